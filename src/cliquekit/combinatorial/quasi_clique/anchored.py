"""μ-cliques and densest k-subgraphs that must hold given vertices, the anchors.

Beside the ladder of f(k), the most edges on any k vertices, stands one of g(k), the most on k that
hold the anchors. In such a set with T edges an anchor has at least T − f(k−1) neighbours, and any
other member T − g(k−1). An anchor cannot be shed, so the sizes of μ-cliques have gaps.
"""

from __future__ import annotations

import math
from typing import cast

import numpy as np

from cliquekit._native import Adjacency, QuasiCliqueSearch, SwapSearch
from cliquekit.combinatorial.quasi_clique.anchored_sets import AnchoredSets
from cliquekit.combinatorial.quasi_clique.goals import QuasiCliqueProblem
from cliquekit.combinatorial.quasi_clique.ladder import Ladder
from cliquekit.combinatorial.quasi_clique.solve import FIRST_WORK, GROWTH
from cliquekit.graph.core import Vertices, pairs
from cliquekit.graph.sets import Sets
from cliquekit.problems import DensestKSubgraph, QuasiClique
from cliquekit.problems.run import Run

# Greedy sets are made for no more sizes than these below a fixed one.
_MANY_SIZES = 200


class AnchoredLadder(Ladder):
    """`upper` bounds g, from the number of anchors on. Its ranks are those of the plain ladder."""

    def __init__(self, source: Adjacency, plain: Ladder, anchors: Vertices, run: Run) -> None:
        super().__init__(source, plain.top, run)
        self._plain, graph = plain, self.graph
        self._anchors = np.flatnonzero(np.isin(plain.names, anchors)).astype(np.int32)
        self.records = AnchoredSets(graph, self._anchors, self._run.control)
        self._sets = cast(SwapSearch, self.records)
        links = np.bincount(
            Sets(graph.indptr, graph.indices).take(self._anchors).members, minlength=graph.size
        )
        links[self._anchors] = 0
        # By the number of other members, the most edges that have an anchor as an end.
        self._own = self.records.edges(len(anchors), False)
        self._at_anchors = self._own + np.concatenate(
            [[0], np.sort(links)[::-1][: self.top].cumsum()]
        )

    def climb(self, top: int, work: int) -> int:
        sizes = range(len(self._anchors) + 1, top + 1)
        return sum(not self.tighten(size, work) for size in sizes)

    def pass_bounds_up(self) -> None:
        for size in range(len(self._anchors), self.top + 1):
            self._inherit(size)

    def _inherit(self, size: int) -> None:
        others = size - len(self._anchors)
        bound = min(
            int(self._plain.upper[size]), int(self._plain.upper[others] + self._at_anchors[others])
        )
        if others > 2:
            # The degrees of the others add up to at most twice the edges outside the anchors.
            bound = min(
                bound, self._own + (int(self.upper[size - 1]) - self._own) * others // (others - 2)
            )
        self.upper[size] = min(int(self.upper[size]), bound)

    def _start(self, size: int, connected: bool, floor: int, passed: int) -> QuasiCliqueSearch:
        search = QuasiCliqueSearch(self.graph, self._plain.upper[:size], connected, self._path)
        search.start_anchored(floor, self._anchors, int(self.upper[size - 1]), self._run.control)
        return search


class AnchoredSearch:
    """Passes over both ladders with ever more work. The graph is connected if the set must be."""

    def __init__(self, problem: QuasiCliqueProblem, run: Run) -> None:
        assert problem._conditions is not None
        self._problem, self._run, anchors = problem, run, problem._conditions.include
        top = problem.size if isinstance(problem, DensestKSubgraph) else problem._trivial_bound()
        self._least, self._work = len(anchors), FIRST_WORK
        self._plain = Ladder(problem.graph._adjacency, max(top, self._least), run)
        self._ladder = AnchoredLadder(problem.graph._adjacency, self._plain, anchors, run)
        self._top = self._plain.top
        self._report()
        if run.solution is not None:
            self._spread(np.flatnonzero(np.isin(self._plain.names, run.solution)).astype(np.int32))

    def advance(self, prove: bool) -> bool:
        """Make one pass, by local search alone unless `prove`. Tell whether more work can help."""
        run, plain, ladder, work = self._run, self._plain, self._ladder, self._work
        unfinished, self._work = plain.unfinished + ladder.unfinished, GROWTH * work
        try:
            self._improve(work)
            if prove and run.is_open():
                self._climb_plain(work)
                self._improve(0)
                ladder.climb(self._top - 1, work)
                self._decide(work)
        finally:
            self._report()
        return not prove or unfinished < plain.unfinished + ladder.unfinished

    def _improve(self, work: int) -> None:
        plain, least = self._plain, self._least
        if work > FIRST_WORK:
            plain.add_load_bounds()
        if self._top > _MANY_SIZES and isinstance(self._problem, DensestKSubgraph):
            self._spread(plain.sets.witness(self._top, False))
        else:
            self._spread(np.empty(0, np.int32))
        sizes = range(1, self._top + 1)
        for size in sizes if isinstance(self._problem, QuasiClique) else sizes[-least - 1 :]:
            if work and size > 1:
                plain.improve(size, False, pairs(size), work // 4)
            self._spread(plain.sets.witness(size, False), size)
            if not self._could_be(size, plain.sets.edges(size, False)):
                break
        self._report()

    def _spread(self, seed: Vertices, near: int | None = None) -> None:
        """A seed of some size serves the sizes near it, and at the top all the others too."""
        sizes = range(self._least, self._top + 1)
        if isinstance(self._problem, DensestKSubgraph):
            sizes = sizes[-_MANY_SIZES:]
        if near is not None and near < self._top - self._least:
            sizes = range(max(near - 1, self._least), min(near + self._least + 3, self._top) + 1)
        for connected in {False, self._problem.connected}:
            self._ladder.records.spread(seed, sizes, connected, self._run.control)

    def _climb_plain(self, work: int) -> None:
        for size in range(2, self._top + 1):
            self._run.check()
            self._plain.tighten(size, work)
            if not self._could_be(size, self._plain.bound(size, False)):
                break
        self._report()

    def _could_be(self, size: int, edges: int) -> bool:
        return isinstance(
            self._problem, DensestKSubgraph
        ) or edges >= self._problem._required_edges(size)

    def _decide(self, work: int) -> None:
        problem, run, ladder = self._problem, self._run, self._ladder
        self._report()
        for size in range(self._top, self._least, -1):
            if not run.is_open():
                return
            if size > self._top:  # the last report has ruled it out
                continue
            if isinstance(problem, QuasiClique):
                floor = problem._required_edges(size) - 1
                goal = floor + 1
            else:
                floor = max(
                    int(run.value or 0), -1 if run.target is None else math.ceil(run.target) - 1
                )
                goal = pairs(size) if run.target is None else floor + 1
            if isinstance(problem, DensestKSubgraph) or size > (run.value or 0):
                ladder.tighten(size, work, floor)
                ladder.search(size, problem.connected, floor, 2 * work, goal)
                self._report()
            if isinstance(problem, DensestKSubgraph):
                return

    def _report(self) -> None:
        problem, run, ladder, connected = (
            self._problem,
            self._run,
            self._ladder,
            self._problem.connected,
        )
        self._plain.pass_bounds_up()
        ladder.pass_bounds_up()
        sizes = range(self._top, self._least - 1, -1)
        if isinstance(problem, DensestKSubgraph):
            sizes, needed = sizes[:1], [self._top - 1 if connected else 0]
        else:
            needed = [problem._required_edges(size) for size in sizes]
            needed = [
                max(e, size - 1) if connected else e for size, e in zip(sizes, needed, strict=True)
            ]
        for size, edges in zip(sizes, needed, strict=True):
            if ladder.records.edges(size, connected) >= edges:
                run.offer(ladder.witness(size, connected))
                break
        possible = (s for s, edges in zip(sizes, needed, strict=True) if self._bound(s) >= edges)
        if (top := next(possible, None)) is None:
            run.infeasible = True
            return
        self._top = top
        for each in (self._plain, ladder):
            each.shorten(top)
        run.tighten(self._bound(top) if isinstance(problem, DensestKSubgraph) else top)

    def _bound(self, size: int) -> int:
        ladder, connected = self._ladder, self._problem.connected
        return (
            ladder.records.edges(size, connected)
            if size == self._least
            else ladder.bound(size, connected)
        )
