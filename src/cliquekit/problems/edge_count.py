"""Problems that ask for a set of vertices with many edges inside."""

from __future__ import annotations

from typing import Any

import numpy as np

from cliquekit._native import Control
from cliquekit.arguments import flag
from cliquekit.errors import InvalidSolutionError
from cliquekit.graph.core import Vertices, pairs
from cliquekit.problems.subset import SubsetProblem


class EdgeCountProblem(SubsetProblem):
    def __init__(self, graph: Any, connected: bool, include: Any, exclude: Any) -> None:
        super().__init__(graph, include=include, exclude=exclude)
        self.connected = bool(flag("connected", connected, self._warn))

    def _is_connected(self, solution: Vertices) -> bool:
        control = Control()
        return (
            not self.graph._adjacency.induced(np.sort(solution), control).components(control).any()
        )

    def _require_connected(self, solution: Vertices) -> None:
        if self.connected and not self._is_connected(solution):
            raise InvalidSolutionError("the set is not connected")

    def _details(self, solution: Vertices) -> dict[str, Any]:
        possible = pairs(len(solution))
        return {
            "density": self._edges_inside(solution) / possible if possible else 1.0,
            "connected": self._is_connected(solution),
        }
