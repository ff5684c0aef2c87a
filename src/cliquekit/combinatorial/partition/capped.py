"""Partitions whose parts have a largest size: bounds, first fit, and the list of possible parts.

The vertices here are groups that must stay together, so each has a size.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cliquekit import _native
from cliquekit._native import Adjacency, Conflicts, Control, maximum_matching
from cliquekit.combinatorial.partition import starts
from cliquekit.combinatorial.partition.apart import Apart
from cliquekit.graph.core import Vertices, all_vertices, edge_arrays, pairs
from cliquekit.graph.sets import Sets
from cliquekit.problems.partition import Parts
from cliquekit.problems.run import Run

_MOST_ENTRIES = 2_000_000


class Capped(NamedTuple):
    conflicts: Conflicts
    apart: Sets
    sizes: NDArray[np.int64]
    most: int

    def fewest_parts(self) -> int:
        """All vertices need room, and no two groups that each fill over half a part share one."""
        graph, large = self.conflicts.graph, 2 * self.sizes > self.most
        # No clique spans two components.
        side = graph.components(Control()) if self.conflicts.cliques else np.zeros(graph.size, int)
        room = -(-np.bincount(side, self.sizes).astype(np.int64) // self.most)
        return int(np.maximum(room, np.bincount(side, large)).sum())

    def pairing(self, run: Run) -> Parts | None:
        """For parts of at most two vertices, a maximum matching is optimal. None if too large."""
        graph = self._compatible(run)
        if graph is None:
            return None
        single, parts = np.flatnonzero(self.sizes == 1).astype(np.int32), all_vertices(graph)
        mates = maximum_matching(graph.induced(single, run.control), run.control)
        parts[single[mates >= 0]] = np.minimum(single, single[mates])[mates >= 0]
        return parts

    def _compatible(self, run: Run) -> Adjacency | None:
        graph = self.conflicts.graph
        if self.conflicts.cliques:
            return graph
        if self.apart.size:
            return Apart(graph, self.apart).compatible(run.control)
        fits = 2 * (pairs(graph.size) - graph.edge_count) <= _MOST_ENTRIES
        return graph.complement(run.control) if fits else None

    def most_edges(self) -> int:
        """Full parts hold the most, and no vertex keeps more edges than it has."""
        full, rest = divmod(int(self.sizes.sum()), self.most)
        graph = self.conflicts.graph
        rows = Sets(graph.indptr, graph.indices)
        adjacent = np.bincount(rows.owners, self.sizes[rows.members], graph.size).astype(np.int64)
        reach = self.sizes + adjacent if self.conflicts.cliques else self.sizes.sum() - adjacent
        by_degrees = int(self.sizes @ (np.minimum(reach, self.most) - 1)) // 2
        return min(full * pairs(self.most) + pairs(rest), by_degrees)

    def refits(self, uncapped: Parts) -> list[Parts]:
        """Cut the parts to size, and place their vertices anew by first fit, part after part."""
        order = np.lexsort((-self.sizes, uncapped, -np.bincount(uncapped, self.sizes)[uncapped]))
        by_parts = order.astype(np.int32)
        cut = _native.cut_to_size(uncapped, self.sizes.astype(np.int32), self.most, by_parts)
        found = [cut, self._first_fit(by_parts)]
        if not self.conflicts.cliques:
            # The members of a large clique need a part each, and the others can fill those up.
            conflicts = Apart(self.conflicts.graph, self.apart).degrees()[by_parts]
            found.append(self._first_fit(by_parts[np.argsort(-conflicts, kind="stable")]))
        return found

    def _first_fit(self, order: Vertices) -> Parts:
        sizes, start = self.sizes.astype(np.int32), starts.unplaced(len(order))
        return _native.conditioned_first_fit(
            self.conflicts, self.apart, sizes, self.most, start, order
        )

    def possible_parts(self, run: Run, every: bool) -> Sets | None:
        """List every part, or else those that no later vertex can join. None if too many."""
        if (graph := self._compatible(run)) is None:
            return None
        tails, heads = edge_arrays(graph)
        later = Sets.of_lengths(np.bincount(tails, minlength=graph.size), heads)
        codes = tails.astype(np.int64) * graph.size + heads
        level, found, entries = all_vertices(graph)[:, None], [], 0
        while len(level):
            run.check()
            entries += level.size
            room = self.most - self.sizes[level].sum(axis=1)
            growing = np.flatnonzero(room > 0)
            tries = later.lengths[level[growing, -1]].sum()
            if entries > _MOST_ENTRIES or tries > 2 * _MOST_ENTRIES:
                return None
            offers = later.take(level[growing, -1])
            rows, joining = growing[offers.owners], offers.members
            fits = self.sizes[joining] <= room[rows]
            for column in level.T[:-1]:
                run.check()
                rows, joining = rows[fits], joining[fits]
                wanted = column[rows].astype(np.int64) * graph.size + joining
                fits = codes.take(codes.searchsorted(wanted), mode="clip") == wanted
            rows, joining = rows[fits], joining[fits]
            kept = level if every else np.delete(level, rows, axis=0)
            found.append(Sets.of_width(level.shape[1], kept.ravel()))
            level = np.column_stack([level[rows], joining])
        return Sets.joined(found)
