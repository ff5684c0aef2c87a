"""What is known of f(k), the most edges on k vertices of one graph, and the means to learn more.

The sizes form a ladder. In a set of k vertices with T edges, every member has at least T − f(k−1)
neighbours, so a good bound on one rung confines the search on the next to a small core. Any bound
serves, and rungs on the way get only a budget.
"""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cliquekit._native import Adjacency, DenseEnd, RankedGraph, SwapSearch, densest_set
from cliquekit.combinatorial.quasi_clique.edge_bounds import edge_bounds
from cliquekit.combinatorial.vector_path import vector_path
from cliquekit.graph.core import Vertices, pairs
from cliquekit.problems.run import Run

_ALL_RULES = 63
# Less work is done before another thread has started.
_WORTH_THREADS = 400_000
_LOAD_PASSES = 24
_QUICK_SIZES = 10_000
# A search whose end is this many budgets away goes on.
_IN_SIGHT = 30


class _Passed(NamedTuple):
    """A search was cut short, but has shown that the first vertices hold no better set."""

    vertices: int = 0
    cost: int = 0


class Ladder:
    """Sets and bounds for the sizes up to `top`. Vertex v of `graph` is `names[v]` to the run.

    Attributes:
        upper: Bounds on f, by size.
        unfinished: How often the work ran out. If it did not, what is open is too large to search.
        start: The warm start, if there is one.
    """

    def __init__(self, graph: Adjacency, top: int, run: Run, names: Vertices | None = None) -> None:
        self._run = run
        self._path = vector_path()
        self.graph = RankedGraph.of(graph, run.control)
        self.names = self.graph.names if names is None else names[self.graph.names]
        self.top = min(top, graph.size)
        self.upper = edge_bounds(self.graph, self.graph.cores, self.top)
        self.unfinished = 0
        self.start: Vertices | None = None
        self._connected_upper: dict[int, int] = {}
        self._affordable: dict[int, int] = {}  # by size, the least degree to start from
        # By size and connectedness, and then by floor.
        self._passed: dict[tuple[int, bool], dict[int, _Passed]] = defaultdict(dict)
        self._sets: SwapSearch | None = None
        self._has_load_bounds = False

    def shorten(self, top: int) -> None:
        """Forget the sizes above `top`."""
        self.top = min(self.top, top)
        self.upper = self.upper[: self.top + 1]

    @property
    def sets(self) -> SwapSearch:
        """Made on first use, since bounds may have shortened the ladder by then."""
        if self._sets is None:
            self._sets = SwapSearch(self.graph, self.top, self._run.seed, self._run.control)
        return self._sets

    @property
    def has_sets(self) -> bool:
        return self._sets is not None

    def start_from(self, solution: Vertices | None) -> None:
        """Give the local search the part of a solution of the run that lies in this graph."""
        self.start = solution
        if solution is not None and len(ranks := np.flatnonzero(np.isin(self.names, solution))):
            self.sets.offer(ranks.astype(np.int32), self._run.control)

    def connected_sizes_below(self, edges: NDArray[np.int64]) -> set[int]:
        """Return the sizes at which a search has shown that no connected set has `edges[size]`."""
        return {size for size, bound in self._connected_upper.items() if bound < edges[size]}

    def witness(self, size: int, connected: bool) -> Vertices:
        return self.names[self.sets.witness(size, connected)]

    def bound(self, size: int, connected: bool) -> int:
        bound = int(self.upper[size])
        return min(bound, self._connected_upper.get(size, bound)) if connected else bound

    def improve(self, size: int, connected: bool, goal: int, work: int) -> None:
        """Run the local search at one size."""
        goal = min(goal, self.bound(size, connected))
        self.sets.run(self._run.control, self._threads(work), size, connected, goal, work)

    def climb(self, top: int, work: int) -> int:
        """Tighten each size up to `top` in turn. Returns how many of them are still open."""
        still_open = 0
        for size in range(2, top + 1):
            self._run.check()
            self._inherit(size)
            if self.upper[size] > self.sets.edges(size, False):
                if work > _WORTH_THREADS:
                    self.improve(size, False, int(self.upper[size]), work // 16)
                still_open += not self.tighten(size, work)
        return still_open

    def tighten(self, size: int, work: int, enough: int = 0) -> bool:
        """Lower the bound to the best set, or to `enough`. Tells whether it got there.

        The lower the bound to prove, the lower the least degree, and the cost rises steeply as that
        falls. So it starts at a degree that was affordable before, and goes down while it is cheap.
        """
        self._inherit(size)
        below = int(self.upper[size - 1])
        degree = self._affordable.get(size, self._affordable.get(size - 1, 0))
        step, last_cost, failed = 1, None, False
        while (base := self._base(size, enough)) < self.upper[size]:
            floor = min(max(below + degree - 1, base), int(self.upper[size]) - 1)
            degree = self._affordable[size] = floor + 1 - below
            cost = self.search(size, False, floor, work)
            if cost is None:
                self._affordable[size] = degree + 1
                if last_cost is not None or floor == self.upper[size] - 1:
                    break
                degree, step, failed = degree + step, 2 * step, True
            else:
                dear = failed or cost > work // 3
                self._affordable[size] = degree if dear or floor > base else degree // 2
                if dear:
                    self.unfinished += floor > base
                    break
                flat = cost < work // 32 or 2 * cost < 3 * (last_cost or 0)
                step = 2 * step if flat else 1 + degree // 12
                degree, last_cost = degree - step, cost
        return bool(self.upper[size] <= self._base(size, enough))

    def is_promising(self, size: int, edges: int) -> bool:
        """Tell whether a search for that many edges has a least degree near those that worked."""
        return 4 * (edges - int(self.upper[size - 1])) >= 3 * self._affordable.get(size - 1, 0)

    def search(
        self, size: int, connected: bool, floor: int, work: int, goal: int | None = None
    ) -> int | None:
        """Look for a set with more than `floor` edges. Returns the cost if the search completes."""
        run, bound = self._run, self.bound(size, connected)
        if bound <= floor:
            return 0
        goal = bound if goal is None else min(goal, bound)
        end, cost = self._look_for(size, connected, floor, goal, work)
        best = self.sets.edges(size, connected)
        if end != DenseEnd.complete and best < bound:
            self.unfinished += end == DenseEnd.cut_short
            run.check()
            return None
        if connected:
            self._connected_upper[size] = max(floor, best)
        else:
            self.upper[size] = max(floor, best)
        return cost

    def search_on(self, size: int, floor: int, work: int, goal: int | None) -> bool:
        """Search all sets, beyond `work` if the end is in sight. Tells whether it completes."""
        core = self.graph.core_size(floor + 1 - int(self.upper[size - 1]))
        before, budgets = self._passed_for(size, False, floor).vertices, 1
        while self.search(size, False, floor, budgets * work, goal) is None:
            now = self._passed_for(size, False, floor).vertices
            far = _IN_SIGHT * (now - before) <= budgets * max(core - now, 0)
            if far or self.sets.edges(size, False) > floor:
                return False
            # Each cut loses the subproblems that the threads are in.
            before, budgets = now, min(2 * budgets, _IN_SIGHT // 3)
        return True

    def add_load_bounds(self) -> None:
        """Take the bounds of the linear relaxation, which are the better ones for large sizes."""
        if not self._has_load_bounds:
            loads = self.graph.load_bounds(self.top, _LOAD_PASSES, self._run.control)
            self.upper = np.minimum(self.upper, loads)
            self._has_load_bounds = True

    def pass_bounds_up(self) -> None:
        for size in range(3, self.top + 1):
            if size > _QUICK_SIZES and self._run.should_stop():
                return
            self._inherit(size)

    def _look_for(
        self, size: int, connected: bool, floor: int, goal: int, work: int
    ) -> tuple[DenseEnd, int]:
        """Run the native search, and keep the set that it finds."""
        control = self._run.control
        question = self.graph, self.upper[:size], connected, _ALL_RULES
        before = self._passed_for(size, connected, floor)
        end, found, nodes, cost, passed = densest_set(
            *question, floor, goal, work, self._threads(work), self._path, control, before.vertices
        )
        self._run.count("nodes", nodes)
        cost += before.cost
        if len(found):
            self.sets.offer(found, control)
            floor = self.sets.edges(size, connected)
        if end == DenseEnd.cut_short and passed > before.vertices:
            self._passed[size, connected][floor] = _Passed(passed, cost)
        return end, cost

    def _passed_for(self, size: int, connected: bool, floor: int) -> _Passed:
        known = self._passed[size, connected].items()
        return max((passed for its_floor, passed in known if its_floor <= floor), default=_Passed())

    def _inherit(self, size: int) -> None:
        # A member of least degree has at most the mean degree, so density never rises with size.
        if size > 2:
            inherited = int(self.upper[size - 1]) * pairs(size) // pairs(size - 1)
            self.upper[size] = min(int(self.upper[size]), inherited)

    def _base(self, size: int, enough: int) -> int:
        return max(self.sets.edges(size, False), enough)

    def _threads(self, work: int) -> int:
        return self._run.threads if work > _WORTH_THREADS else 1
