"""A cover problem as a choice among listed blocks."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from cliquekit._native import PRICE_UNIT, Adjacency, Shape, profitable_cliques
from cliquekit.combinatorial.cover.kernel import CoverKernel
from cliquekit.combinatorial.listing.collect import collect_maximal_cliques
from cliquekit.combinatorial.set_cover.choice import SetChoice
from cliquekit.graph.core import Vertices
from cliquekit.graph.sets import Sets
from cliquekit.problems.run import Run

# The search takes some 60 bytes for each element of a set.
MOST_ENTRIES = 10_000_000
_WORK_FOR_AN_ENTRY = 150


class ListedBlocks(NamedTuple):
    """Blocks that are enough for an optimum, and the choice among their sets of open edges.

    An overlapping cover needs only maximal blocks. A disjoint one starts from the single edges,
    and packs cliques: each saves all its edges but one.
    """

    kernel: CoverKernel
    blocks: Sets
    edges: Sets
    choice: SetChoice

    def report(self) -> None:
        """Hand the choice's solution and bound to the kernel."""
        value, bound = self.choice.value, self.choice.bound
        if self.choice.values is not None:
            value, bound = len(self.kernel.open) - value, len(self.kernel.open) - bound
        if value < self.kernel.value:
            self.kernel.offer(self._cover(self.choice.chosen()))
        self.kernel.tighten(bound)

    def _cover(self, chosen: Vertices) -> Sets:
        kernel = self.kernel
        blocks = self.blocks.take(
            (kernel.width * chosen[:, None] + np.arange(kernel.width)).ravel()
        )
        if self.choice.values is None:
            return blocks
        alone = np.delete(kernel.open, self.edges.take(chosen).members)
        return Sets.joined([blocks, Sets.of_width(2, kernel.edges.ends(alone))])


def list_blocks(kernel: CoverKernel, run: Run, most: int = MOST_ENTRIES) -> ListedBlocks | None:
    """Return None if the blocks have more than about `most` open edges in all."""
    lister = {
        Shape.clique: _maximal_cliques,
        Shape.disjoint_clique: _all_cliques,
        Shape.biclique: _bicliques,
    }
    blocks = lister[kernel.shape](kernel, most, run)
    if blocks is None or (within := kernel.edges.within(blocks, most, run.control)) is None:
        return None
    edges = Sets(*within)
    run.count("sets", edges.size)
    if kernel.shape is Shape.disjoint_clique:
        # De Bruijn and Erdős: unless one clique holds it, a k-clique falls into k or more.
        limits = (edges.lengths - blocks.lengths).astype(np.int32)
        choice = SetChoice(edges, len(kernel.open), run, edges.lengths - 1, limits)
    else:
        choice = SetChoice(edges, len(kernel.open), run)
    return ListedBlocks(kernel, blocks, edges, choice)


def _maximal_cliques(kernel: CoverKernel, most: int, run: Run) -> Sets | None:
    ends = kernel.edges.ends(kernel.open)
    vertices = np.flatnonzero(np.bincount(ends)).astype(np.int32)
    limit = most // max(10, int(kernel.best.lengths.max()) // 3)
    graph = kernel.graph.induced(vertices, run.control)
    cliques = collect_maximal_cliques(graph, limit, run.control)
    return None if cliques is None else Sets(*cliques).renamed(vertices)


def _all_cliques(kernel: CoverKernel, most: int, run: Run) -> Sets | None:
    ends, size = kernel.edges.ends(kernel.open), kernel.graph.size
    graph = Adjacency.from_edges(size, ends[::2].copy(), ends[1::2].copy())
    single, free = np.ones(size, np.int32), np.zeros(size, np.int64)
    limits = most // 2, most * _WORK_FOR_AN_ENTRY
    cliques, _, _, complete = profitable_cliques(
        graph, single, free, 3 * PRICE_UNIT, False, *limits, run.control
    )
    return Sets(*cliques) if complete else None


def _bicliques(kernel: CoverKernel, most: int, run: Run) -> Sets | None:
    sides = kernel.edges.list_bicliques(most, most * _WORK_FOR_AN_ENTRY, run.control)
    return None if sides is None else Sets(*sides)
