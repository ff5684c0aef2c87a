"""What data reduction leaves of a cover problem. A block is one of its cliques or bicliques."""

from __future__ import annotations

from typing import TypeAlias

import numpy as np

from cliquekit._native import OpenEdges, Rebuilding, Shape, Stopped, star_cover
from cliquekit.combinatorial.cover.twins import Twins
from cliquekit.graph.core import Vertices
from cliquekit.graph.sets import Sets
from cliquekit.problems import BicliqueCover, CliqueCover
from cliquekit.problems.run import Run

Cover: TypeAlias = CliqueCover | BicliqueCover

_QUICK_REDUCTION = 150_000_000
_NO_LIMIT = 2**62


class CoverKernel:
    """The open edges of a problem, and the way from a cover of those to an offer.

    Making one gives the run a greedy cover and a bound.

    Attributes:
        width: The sets in a block: one for a clique, two for a biclique.
        open: The numbers of the open edges.
        scattered: Open edges of which no two fit in one block.
        best: The best blocks for the open edges so far.
    """

    def __init__(self, problem: Cover, run: Run) -> None:
        self._run = run
        warm: Sets | None = run.solution
        try:
            self._number_edges(problem)
        except Stopped:
            if isinstance(problem, BicliqueCover):
                # Stars are fewer than the edges, and so quicker to check and to label.
                run.offer(Sets(*star_cover(problem.graph._adjacency)))
            raise
        self.bound = 0
        if run.presolve and not self._reduce(_QUICK_REDUCTION):
            # A run that is stopped during a long reduction should have a fair cover.
            self._start_search(self.edges.open_list())
            if not run.is_open():
                return
            run.check()
            del self._search  # its memory serves the next one
            self._reduce(_NO_LIMIT)
        try:
            order = self.edges.by_freedom(run.control)
        except Stopped:
            self._start_search(self.edges.open_list())
            raise
        self._start_search(order)
        if warm is not None:
            self._adopt(warm)
        self.scattered = self.edges.scattered(order, run.control)
        self.tighten(len(self.scattered))

    def _number_edges(self, problem: Cover) -> None:
        self.graph = problem.graph._adjacency
        self._twins: Twins | None = None
        if isinstance(problem, BicliqueCover):
            # A vertex can stand beside its twin in every biclique.
            self._twins = Twins(self.graph, False, self._run)
            self.graph, self.shape, self.width = self._twins.graph, Shape.biclique, 2
            self._taken = Sets.of([])
        else:
            self.shape, self.width = Shape.disjoint_clique if problem.disjoint else Shape.clique, 1
            self._taken = Sets.of_width(1, problem._lone_vertices())
        self.edges = OpenEdges(self.graph, self.shape, self._run.control)

    def _reduce(self, work: int) -> bool:
        forced, finished = self.edges.take_forced_blocks(work, self._run.control)
        self._taken = Sets.joined([self._taken, Sets(*forced)])
        return finished

    def _adopt(self, cover: Sets) -> None:
        """Take the blocks of a cover of the whole graph that hold open edges."""
        blocks = self._twins.contract(cover) if self._twins else cover
        within = self.edges.within(blocks, _NO_LIMIT, self._run.control)
        assert within is not None
        held = Sets(*within).lengths
        # In a disjoint cover, a block must not hold an edge that reduction has covered.
        if self.shape is Shape.disjoint_clique:
            edges = blocks.lengths * (blocks.lengths - 1) // 2
            if ((held > 0) & (held < edges)).any():
                return
        self.offer(blocks.take(np.flatnonzero((held > 0).repeat(self.width))))

    def _start_search(self, order: Vertices) -> None:
        self.open = self.edges.open_list()
        self._search = Rebuilding(self.edges, order, self._run.seed, self._run.control)
        self._keep(Sets(*self._search.blocks()))

    @property
    def value(self) -> int:
        return self.best.size // self.width

    def offer(self, blocks: Sets) -> None:
        if blocks.size < self.best.size:
            self._keep(blocks)

    def _keep(self, blocks: Sets) -> None:
        self.best = blocks
        value = self._taken.size // self.width + self.value
        if self._run.value is None or value < self._run.value:
            cover = Sets.joined([self._taken, blocks])
            self._run.offer(self._twins.expand(cover) if self._twins else cover)
        self.tighten(0)

    def tighten(self, bound: int) -> None:
        """Record that the open edges need this many blocks."""
        self.bound = max(self.bound, bound)
        self._run.tighten(self._taken.size // self.width + self.bound)

    def advance(self, work: int) -> None:
        """Run local search on the graph. It goes on where it ended."""
        self._search.improve(self.bound, work)
        if self._search.size < self.value:
            self._keep(Sets(*self._search.blocks()))
