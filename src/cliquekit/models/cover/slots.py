"""The compact model of a cover, which needs no list of cliques or bicliques.

There are as many slots as a known cover has blocks. A seat is a vertex or, in a biclique, a vertex
on one side. Two seats clash if no block can have both, and a link is two seats that cover an edge.

Variables:    x[k, s] for each slot k and seat s; y[k, l] for each link l; used[k]. All in {0, 1}.
Constraints:  x[k, s] + x[k, t] ≤ used[k] for seats that clash;
              y[k, l] ≤ x[k, s] for both seats of the link, and x[k, s] ≤ used[k];
              Σ y[k, l] ≥ 1 over all slots and the links of each open edge;
              for a disjoint cover that sum is 1, and y[k, l] ≥ x[k, s] + x[k, t] − 1;
              used[k] ≥ used[k + 1], and edges that fit no common block fill the first slots.
Objective:    minimise Σ used[k].
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations, pairwise

import numpy as np

from cliquekit._native import Shape
from cliquekit.combinatorial.cover.kernel import CoverKernel
from cliquekit.graph.core import edge_pairs, pairs
from cliquekit.graph.sets import Sets
from cliquekit.models.solvers.adapter import Budget
from cliquekit.models.solvers.linear import LinearModel, require_room
from cliquekit.models.solvers.running import Encoding, require_consistent, run_model
from cliquekit.problems.run import Run


class Slots:
    """Seat `side · n + i` is the i-th of the n vertices that have an open edge."""

    def __init__(self, kernel: CoverKernel, run: Run) -> None:
        self._width, self._count = kernel.width, kernel.value
        self._disjoint = kernel.shape is Shape.disjoint_clique
        self._vertices, ends = np.unique(kernel.edges.ends(kernel.open), return_inverse=True)
        self._seats = self._width * len(self._vertices)
        require_room(self._count * (3 * pairs(self._seats) + 6 * self._width * len(kernel.open)))
        self._open: list[list[int]] = np.sort(ends.reshape(-1, 2)).tolist()
        self._first = [self._open[i] for i in np.searchsorted(kernel.open, kernel.scattered)]
        usable = edge_pairs(kernel.graph.induced(self._vertices, run.control))
        self._edges = set(map(tuple, self._open) if self._disjoint else usable)

    def encode(self, budget: Budget) -> Encoding[Sets]:
        model = LinearModel.of_binaries([0] * (self._count * self._seats))
        used = [model.add_variable(objective=-1) for _ in range(self._count)]
        clashes = [pair for pair in combinations(range(self._seats), 2) if self._clash(*pair)]
        covering: list[list[int]] = [[] for _ in self._open]
        for slot, in_use in enumerate(used):
            x = range(slot * self._seats, (slot + 1) * self._seats)
            for s, t in clashes:
                budget.check()
                model.add_row([x[s], x[t], in_use], [1, 1, -1], upper=0)
            for seat in x:
                model.add_row([seat, in_use], [1, -1], upper=0)
            for (u, v), links in zip(self._open, covering, strict=True):
                budget.check()
                links += [
                    model.add_product(x[s], x[t], exact=self._disjoint)
                    for s, t in self._links(u, v)
                ]
            if slot < len(self._first):
                for seat in self._links(*self._first[slot])[0]:
                    model.lower[x[seat]] = 1
        for links in covering:
            model.add_row(links, lower=1, upper=1 if self._disjoint else None)
        for earlier, later in pairwise(used):
            model.add_row([earlier, later], [1, -1], lower=0)
        return model, self._blocks

    def _blocks(self, values: Sequence[int]) -> Sets:
        """Return the slots that hold an edge."""
        chosen = np.flatnonzero(values[: self._count * self._seats])
        sets, seated = np.divmod(chosen, len(self._vertices))
        lengths = np.bincount(sets, minlength=self._count * self._width)
        filled = lengths.reshape(-1, self._width).min(axis=1) >= 2 // self._width
        every = Sets.of_lengths(lengths, self._vertices[seated])
        return every.take(np.flatnonzero(filled.repeat(self._width)))

    def _clash(self, s: int, t: int) -> bool:
        (side, u), (other_side, v) = divmod(s, len(self._vertices)), divmod(t, len(self._vertices))
        must_be_adjacent = self._width == 1 or side != other_side
        return ((min(u, v), max(u, v)) in self._edges) != must_be_adjacent

    def _links(self, u: int, v: int) -> list[tuple[int, int]]:
        right = len(self._vertices)
        return [(u, v)] if self._width == 1 else [(u, right + v), (v, right + u)]


def solve_by_slots(
    kernel: CoverKernel, run: Run, backend: str, effort: float | None = None
) -> None:
    encode = Slots(kernel, run).encode

    def on_bound(bound: int) -> None:
        require_consistent(-kernel.value, bound, backend)
        kernel.tighten(-bound)

    run_model(
        run, backend, encode, kernel.offer, on_bound, run.is_open, feasible=True, effort=effort
    )
