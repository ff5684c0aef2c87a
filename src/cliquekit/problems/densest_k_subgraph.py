"""Densest k-subgraph."""

from __future__ import annotations

from collections.abc import Mapping
from numbers import Integral
from typing import Any

import numpy as np

from cliquekit._native import Control
from cliquekit.errors import InputError, InvalidSolutionError
from cliquekit.graph.core import Vertices, degrees
from cliquekit.problems.conditions import Members
from cliquekit.problems.edge_count import EdgeCountProblem


class DensestKSubgraph(EdgeCountProblem):
    """The set of `size` vertices with the most edges among them.

    With `connected` there is no solution if every component is smaller than that.

    Args:
        graph: Anything that `as_graph` takes.
        size: The number of vertices.
        connected: Ask for a connected set.
        include: Vertices that the set must hold.
        exclude: Vertices that it must not hold.

    Examples:
        >>> DensestKSubgraph([(1, 2), (2, 3), (3, 4)], size=3).check([1, 2, 4])
        1
    """

    name = "densest-k-subgraph"
    _summary = "the set of --size vertices with the most edges; --connected"
    _flags = ("size", "connected", *Members._fields)
    _required = "size", "the number of vertices"

    def __init__(
        self,
        graph: Any,
        size: int,
        connected: bool = False,
        *,
        include: Any = None,
        exclude: Any = None,
    ) -> None:
        super().__init__(graph, connected, include, exclude)
        most = self.graph.vertex_count
        if isinstance(size, bool) or not isinstance(size, int | Integral) or not 0 <= size <= most:
            raise InputError(
                f"size must be a whole number from 0 to the graph's {most} vertices, not {size!r}"
            )
        self.size = int(size)

    def _measure(self, solution: Vertices) -> int:
        edges = self._edges_inside(solution)
        if len(solution) != self.size:
            raise InvalidSolutionError(f"the set has {len(solution)} vertices, not {self.size}")
        self._require_connected(solution)
        return edges

    def _trivial_solution(self) -> Vertices | None:
        graph = self.graph._adjacency
        if not self.connected or self.size == 0:
            return np.argsort(-degrees(graph), kind="stable")[: self.size].astype(np.int32)
        component = graph.components(Control())
        start = int(np.bincount(component)[component].argmax())
        reached = graph.breadth_first(start, self.size)
        return reached if len(reached) == self.size else None

    def _trivial_bound(self) -> int:
        largest = np.sort(degrees(self.graph._adjacency))[::-1][: self.size]
        return int(np.minimum(largest, self.size - 1).sum()) // 2

    def _options(self) -> dict[str, Any]:
        return {"size": self.size, "connected": self.connected, **super()._options()}

    @classmethod
    def _describe(cls, options: Mapping[str, Any]) -> str:
        kind = "connected set" if options["connected"] else "set"
        return f"the {kind} of {options['size']} vertices with the most edges among them"
