"""What is known of f(k), the most edges on k vertices of one graph, and the means to learn more.

The sizes form a ladder. In a set of k vertices with T edges, every member has at least T − f(k−1)
neighbours, so a good bound on one rung confines the search on the next to a small core. Any bound
serves, and rungs on the way get only a budget.
"""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple, cast

import numpy as np
from numpy.typing import NDArray

from cliquekit._native import Adjacency, QuasiCliqueSearch, RankedGraph, SwapSearch
from cliquekit.combinatorial.driver import Driver
from cliquekit.combinatorial.quasi_clique.edge_bounds import edge_bounds
from cliquekit.combinatorial.quasi_clique.saved_sizes import MostEdges, SavedSizes
from cliquekit.combinatorial.vector_path import vector_path
from cliquekit.graph.core import Vertices, pairs
from cliquekit.problems.run import Run
from cliquekit.problems.saved_search import SavedSearches

# Less work is done before another thread has started.
_WORTH_THREADS = 400_000
_LOAD_PASSES = 24
_QUICK_SIZES = 10_000
# A search whose end is this many budgets away goes on.
_IN_SIGHT = 30
# Only a search that outlasts this much work is saved.
_WORTH_SAVING = 4_000_000
# A set of each larger size is saved only if it was dear, as they add up to the square of the top.
_SMALL_SET = 256


class _Passed(NamedTuple):
    """A search was cut short, but has shown that the first vertices hold no better set."""

    vertices: int = 0
    cost: int = 0


class Ladder:
    """Sets and bounds for the sizes up to `top`. Vertex v of `graph` is `names[v]` to the run.

    With `saved`, it starts from what that holds about its graph, and keeps its progress there.

    Attributes:
        upper: Bounds on f, by size.
        unfinished: How often the work ran out. If it did not, what is open is too large to search.
        start: The warm start, if there is one.
    """

    def __init__(
        self,
        graph: Adjacency,
        top: int,
        run: Run,
        names: Vertices | None = None,
        saved: SavedSearches | None = None,
    ) -> None:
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
        self._saved = None if saved is None else SavedSizes(saved, graph, self.graph.names, run)
        if self._saved is not None:
            self._restore(self._saved)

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
        goal, saved = min(goal, self.bound(size, connected)), self._saved
        for length in saved.local_search_rounds(size, connected, work) if saved else (work,):
            self.sets.run(self._run.control, self._threads(length), size, connected, goal, length)
            self._record(size, connected, work)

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
        """Lower the bound to the best set, or to `enough`. Tells whether it got there."""
        self._inherit(size)
        saved, hint = self._saved, "tightened_enough" if enough else "tightened"
        if saved and work <= saved.earlier[size, False][hint]:
            self.unfinished += bool(self.upper[size] > self._base(size, enough))
        else:
            self._descend(size, work, enough)
            if saved:
                saved.effort[size, False][hint] = work
                self._record(size, False, work)
        return bool(self.upper[size] <= self._base(size, enough))

    def _descend(self, size: int, work: int, enough: int) -> None:
        """Prove ever lower bounds.

        The lower the bound to prove, the lower the least degree, and the cost rises steeply as that
        falls. So it starts at a degree that was affordable before, and goes down while it is cheap.
        """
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

    def is_promising(self, size: int, edges: int) -> bool:
        """Tell whether a search for that many edges has a least degree near those that worked."""
        return 4 * (edges - int(self.upper[size - 1])) >= 3 * self._affordable.get(size - 1, 0)

    def search(
        self, size: int, connected: bool, floor: int, work: int, goal: int | None = None
    ) -> int | None:
        """Look for a set with more than `floor` edges. Returns the cost if the search completes."""
        bound = self.bound(size, connected)
        if bound <= floor:
            return 0
        goal = bound if goal is None else min(goal, bound)
        try:
            complete, cost = self._look_for(size, connected, floor, goal, work)
            too_large = False
        except OverflowError:
            complete, cost, too_large = False, 0, True
        best = self.sets.edges(size, connected)
        settled = complete or best >= bound
        if not settled:
            self.unfinished += not too_large
            self._run.check()
        elif connected:
            self._connected_upper[size] = max(floor, best)
        else:
            self.upper[size] = max(floor, best)
        if self._saved:
            self._record(size, connected, work)
            self._saved.forget(size, connected, self.bound(size, connected))
        return cost if settled else None

    def search_on(self, size: int, floor: int, work: int, goal: int | None) -> bool:
        """Search all sets, beyond `work` if the end is in sight. Tells whether it completes."""
        core = self.graph.core_size(floor + 1 - int(self.upper[size - 1]))
        before, budgets = self._passed_for(size, False, floor).vertices, 1
        while self.search(size, False, floor, budgets * work, goal) is None:
            now = self._passed_for(size, False, floor).vertices
            far = _IN_SIGHT * (now - before) <= budgets * max(core - now, 0)
            if far or self.sets.edges(size, False) > floor:
                return False
            # Unless it is saved, each cut loses the subproblems that the threads are in.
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
    ) -> tuple[bool, int]:
        """Run the native search, and keep the set that it finds.

        Returns whether it is complete, and its cost with that of the vertices passed before.
        Raises `OverflowError` if a subproblem is too large for a matrix.
        """
        saved, threads, driver = self._saved, self._threads(work), None
        before = self._passed_for(size, connected, floor)
        if saved:
            spec = MostEdges(self.upper[:size], connected)
            driver = saved.resume(spec, floor, self.sets.edges(size, connected))
        if driver is None:
            search = self._start(size, connected, floor, before.vertices)
            driver = Driver(self._run, search, before.cost)
        total = driver.total
        try:
            with driver:
                if saved and driver.entry is None and work > _WORTH_SAVING:
                    driver.run_round(floor, goal, _WORTH_SAVING, threads)
                    if not driver.finished and total.floor < goal:
                        for known in range(max(size - 2, 1), size + 1):
                            self._record(known, False, 0)  # the roots rest on the bounds below
                        saved.save(driver, spec)
                driver.advance(floor, goal, before.cost + work - total.work, threads)
        finally:
            self._offer(total.best)
        # The ranks of a search that was saved in another order say nothing about these.
        same_order = driver.entry is None or (saved and driver.entry.instance is saved.instance)
        if not driver.finished and same_order:
            passed = cast(QuasiCliqueSearch, driver.search).passed(floor)
            if passed > before.vertices:
                self._passed[size, connected][max(floor, total.floor)] = _Passed(passed, total.work)
        return driver.finished, total.work

    def _start(self, size: int, connected: bool, floor: int, passed: int) -> QuasiCliqueSearch:
        search = QuasiCliqueSearch(self.graph, self.upper[:size], connected, self._path)
        search.start(floor, passed)
        return search

    def _offer(self, vertices: Vertices) -> None:
        """Give the local search a set, numbered as in the graph that the ladder was made of."""
        if len(vertices):
            self.sets.offer(self.graph.ranks_of(vertices), self._run.control)

    def _record(self, size: int, connected: bool, work: int) -> None:
        if saved := self._saved:
            best = None
            if size <= _SMALL_SET or work > _WORTH_SAVING:
                best = saved.instance.order[self.sets.witness(size, connected)]
            degree = self._affordable.get(size, -1)
            saved.record(size, connected, self.bound(size, connected), best, degree)

    def _restore(self, saved: SavedSizes) -> None:
        for size, connected, progress, is_bound in saved.restore(self.top):
            self._offer(progress.best)
            if is_bound and connected:
                self._connected_upper[size] = progress.floor
            elif is_bound:
                self.upper[size] = min(int(self.upper[size]), progress.floor)
                if progress.hints.get("degree", -1) >= 0:
                    self._affordable[size] = progress.hints["degree"]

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
