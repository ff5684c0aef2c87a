"""Closed intervals on one line. Two vertices are adjacent if any of their intervals meet."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from cliquekit._native import Adjacency
from cliquekit.graph.sweep import graph_of_blocks, pairs_in_ranges, require_room


@dataclass(frozen=True, eq=False)
class IntervalModel:
    """A row for each interval. Every vertex owns at least one."""

    owners: NDArray[np.int32]
    ends: NDArray[np.float64]
    ranks: NDArray[np.int64]  # of the ends; they compare as the exact values do

    @property
    def multiplicity(self) -> int:
        """The most intervals that a vertex has: the t of a t-interval graph."""
        return int(np.bincount(self.owners).max(initial=1))

    @property
    def graph_class(self) -> str:
        return "interval" if self.multiplicity == 1 else f"{self.multiplicity}-interval"

    def induced(self, vertices: NDArray[np.int32]) -> IntervalModel:
        kept = np.isin(self.owners, vertices)
        owners = vertices.searchsorted(self.owners[kept]).astype(np.int32)
        return IntervalModel(owners, self.ends[kept], self.ranks[kept])

    def adjacency(self) -> Adjacency:
        """In the order of left ends, an interval meets the later ones that start inside it."""
        order = np.argsort(self.ranks[:, 0])
        owners, (left, right) = self.owners[order], self.ranks[order].T.copy()
        starts, ends = np.arange(1, len(order) + 1), left.searchsorted(right, side="right")
        require_room(int((ends - starts).sum()))
        blocks = ((owners[i], owners[j]) for i, j in pairs_in_ranges(starts, ends))
        return graph_of_blocks(int(owners.max(initial=-1)) + 1, blocks)
