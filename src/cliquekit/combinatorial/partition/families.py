"""Families of maximal sets without a conflict, from which a partition can be chosen."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cliquekit import _native
from cliquekit._native import Conflicts, Control
from cliquekit.combinatorial.listing.collect import collect_maximal_cliques
from cliquekit.combinatorial.partition.rounds import nanoseconds
from cliquekit.errors import WrongAnswerError
from cliquekit.graph.sets import Sets
from cliquekit.problems.partition import Parts

# The search for heavy sets works on a bit matrix, and recurses as deep as a set is large.
LARGEST_WEIGHED = 2_500
WORK_TO_LIST_A_SET = 300


def as_parts(cover: Sets, size: int) -> Parts:
    """Put each vertex in one of the sets that hold it."""
    parts = np.full(size, -1, np.int32)
    parts[cover.members] = cover.owners
    if parts.min(initial=0) < 0:
        raise WrongAnswerError("a solver's sets do not cover the vertices")
    return parts


class Prices(NamedTuple):
    """Whole weights on the vertices, and a proof that no part weighs more than `heaviest`."""

    weights: NDArray[np.int64]
    heaviest: int

    def bound(self) -> int:
        """The parts share the whole weight. Integers alone decide, whatever chose the weights."""
        return -(-int(self.weights.sum()) // self.heaviest)

    def least_weight(self, count: int) -> int:
        """Of `count` parts, each must carry what the others cannot."""
        return int(self.weights.sum()) - (count - 1) * self.heaviest


def all_sets(conflicts: Conflicts, limit: int, control: Control) -> Sets | None:
    """Return every maximal set, or None if they are more than `limit` or too costly to list."""
    if conflicts.cliques:
        found = collect_maximal_cliques(conflicts.graph, limit, control)
        return None if found is None else Sets(*found)
    free = Prices(np.zeros(conflicts.graph.size, np.int64), 1)
    return heavy_sets(conflicts, free, 1, limit, WORK_TO_LIST_A_SET * limit, control)


def heavy_sets(
    conflicts: Conflicts, prices: Prices, count: int, limit: int, work: int, control: Control
) -> Sets | None:
    """Return the maximal sets that a partition into at most `count` parts can grow into."""
    if conflicts.graph.size > LARGEST_WEIGHED:
        return None
    least = prices.least_weight(count)
    found = _native.heavy_parts(conflicts, prices.weights, least, limit, nanoseconds(work), control)
    return None if found is None else Sets(*found)
