"""The heaviest sets without a conflict, by our own weighted clique search."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from cliquekit._native import BitGraph, CliqueSearch, Conflicts, Control, LocalSearch, Weights
from cliquekit.combinatorial.vector_path import vector_path
from cliquekit.graph.core import Vertices

_WORK_IN_A_STEP = 75
_WORK_TO_SET_UP = 30_000


class Pricing:
    """Works on the vertices of positive weight, of which there is one at least.

    Attributes:
        work: What it has spent so far.
    """

    def __init__(self, conflicts: Conflicts, weights: NDArray[np.int64], control: Control) -> None:
        self._names = np.flatnonzero(weights).astype(np.int32)
        graph = conflicts.graph.induced(self._names, control)
        own = Weights(weights[self._names]) if weights.max() > 1 else Weights()
        self._matrix = BitGraph.of(graph, own, not conflicts.cliques, control)
        self._total = int(weights.sum())
        self._search: CliqueSearch | None = None
        self.work = _WORK_TO_SET_UP + 2 * graph.edge_count

    def guess(self, floor: int, steps: int, seed: int, control: Control) -> Vertices:
        """Return a set heavier than `floor` if local search finds one, else no vertices."""
        search = LocalSearch(self._matrix, seed, vector_path())
        search.run(control, 1, floor, self._total, steps)
        self.work += _WORK_TO_SET_UP // 4 + steps * (_WORK_IN_A_STEP + 3 * len(self._names) // 20)
        return self._names[search.best()]

    def prove(self, floor: int, work: int, threads: int, control: Control) -> tuple[Vertices, int]:
        """Go on with the exact search. Return its best set above `floor`, and its bound."""
        if self._search is None:
            self._search = CliqueSearch(self._matrix, True, self._total, vector_path())
        self._search.run(control, threads, floor, self._total, work)
        self.work += work
        return self._names[self._search.best()], self._search.bound()
