"""Greedy partitions."""

from __future__ import annotations

import numpy as np

from cliquekit import _native
from cliquekit._native import Adjacency, Conflicts, Control
from cliquekit.combinatorial.partition.pieces import renumbered
from cliquekit.graph.core import Vertices, degrees
from cliquekit.problems.partition import Parts, count_parts


def unplaced(size: int) -> Parts:
    return np.full(size, -1, np.int32)


def in_order(conflicts: Conflicts, order: Vertices) -> Parts:
    return _native.first_fit(conflicts, unplaced(len(order)), order)


def largest_first(conflicts: Conflicts, start: Parts | None = None) -> Parts:
    """First fit, by falling number of conflicts (Welsh and Powell), of what `start` leaves."""
    own = degrees(conflicts.graph)
    order = np.argsort(own if conflicts.cliques else -own, kind="stable").astype(np.int32)
    return _native.first_fit(conflicts, unplaced(len(own)) if start is None else start, order)


def extend(conflicts: Conflicts, names: Vertices, parts: Parts, removed: Vertices) -> Parts:
    """Give the parts to the vertices `names`, and place the removed ones from the last one back."""
    start = unplaced(conflicts.graph.size)
    start[names] = renumbered(parts)
    return _native.first_fit(conflicts, start, removed[::-1].copy())


def smallest_last(conflicts: Conflicts, control: Control) -> Parts:
    """A colouring with at most one colour more than the degeneracy (Matula and Beck)."""
    return in_order(conflicts, conflicts.graph.peel(control)[0][::-1].copy())


def rematched(graph: Adjacency, cliques: Parts, control: Control) -> Parts:
    """Keep the cliques of three vertices or more, and pair as many of the others as can be."""
    loose = np.flatnonzero(np.bincount(cliques)[cliques] < 3).astype(np.int32)
    mates = _native.maximum_matching(graph.induced(loose, control), control)
    own = np.arange(len(loose))
    parts = cliques.copy()
    parts[loose] = graph.size + np.where(mates < 0, own, np.minimum(own, mates))
    return renumbered(parts)


def fewest(*partitions: Parts) -> Parts:
    return min(partitions, key=count_parts)
