"""Sets of vertices of which a solution holds at most one.

Two vertices conflict if no solution holds both: for cliques if they are not adjacent, and for
independent sets if they are. A conflict set is a set of vertices that all conflict.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

import numpy as np

from cliquekit._native import Adjacency, Conflicts, first_fit
from cliquekit.graph.bit_rows import bit_rows, bits
from cliquekit.graph.core import degrees, density, neighbors, pairs
from cliquekit.graph.sets import Sets
from cliquekit.models.solvers.adapter import Budget
from cliquekit.models.solvers.linear import require_room

_SMALL_SIZE = 2000
_DENSE = 0.1
_LOOKAHEAD = 4


def fits_bit_matrix(graph: Adjacency) -> bool:
    """Tell whether n × n bits are little, or less than the graph's own lists."""
    return graph.size <= _SMALL_SIZE or density(graph) >= _DENSE


def cover_by_bitsets(graph: Adjacency, independent: bool, budget: Budget) -> Iterator[list[int]]:
    """Yield maximal conflict sets that together hold every conflicting pair."""
    conflicts = bit_rows(graph, not independent, budget.check)
    uncovered = conflicts.copy()
    # One set for each vertex in turn, not all for the first: the sets come out more varied.
    pending = list(range(graph.size))
    while pending := [vertex for vertex in pending if uncovered[vertex]]:
        for vertex in pending:
            if uncovered[vertex]:
                budget.check()
                members = _grow(vertex, conflicts, uncovered)
                others = ~sum(1 << member for member in members)
                for member in members:
                    uncovered[member] &= others
                yield members


def cover_by_lists(graph: Adjacency, budget: Budget) -> Iterator[list[int]]:
    """Yield maximal cliques that together hold every edge, without a matrix."""
    adjacent = []
    for vertex in range(graph.size):
        budget.check()
        adjacent.append(set(neighbors(graph, vertex).tolist()))
    uncovered = [row.copy() for row in adjacent]
    for vertex, wanted in enumerate(uncovered):
        while wanted:
            budget.check()
            members = [vertex, wanted.pop()]
            candidates = adjacent[vertex] & adjacent[members[1]]
            while candidates:
                members.append(min(candidates & wanted or candidates))
                candidates &= adjacent[members[-1]]
            for member in members:
                uncovered[member].difference_update(members)
            yield members


def color_classes(graph: Adjacency, budget: Budget) -> list[list[int]]:
    """Partition the vertices into at most degeneracy + 1 independent sets."""
    order = graph.peel(budget.control)[0][::-1].copy()
    colors = first_fit(Conflicts(graph, False), np.full(graph.size, -1, np.int32), order)
    return Sets.of_groups(colors[order]).renamed(order).tolist()


def _grow(vertex: int, conflicts: list[int], uncovered: list[int]) -> list[int]:
    """Extend a vertex to a maximal conflict set that covers many new pairs.

    Candidates whose pairs with all members are new come first, then those with some new pair. Of
    the first few, the one that leaves most candidates joins, since large sets give a tight LP.
    """
    members = [vertex]
    candidates = conflicts[vertex]
    new_with_all = new_with_some = uncovered[vertex]
    while candidates:
        preferred = new_with_all or candidates & new_with_some or candidates
        few = islice(bits(preferred), _LOOKAHEAD)
        _, chosen = max([((candidates & conflicts[v]).bit_count(), v) for v in few])
        members.append(chosen)
        candidates &= conflicts[chosen]
        new_with_all &= uncovered[chosen]
        new_with_some |= uncovered[chosen]
    return members


def cover_for_parts(conflicts: Conflicts, count: int, budget: Budget) -> Iterator[list[int]]:
    """Cover the conflicts of a model with `count` parts. A vertex without any is a set too."""
    graph = conflicts.graph
    for vertex in np.flatnonzero(degrees(graph) == (graph.size - 1) * conflicts.cliques).tolist():
        yield [vertex]
    if fits_bit_matrix(graph):
        yield from cover_by_bitsets(graph, not conflicts.cliques, budget)
    else:
        require_coverable(conflicts, count)
        yield from cover_by_lists(graph, budget)


def require_coverable(conflicts: Conflicts, count: int) -> None:
    """A sparse graph has about a row for each edge, and one held as cliques is out of reach."""
    graph = conflicts.graph
    if not fits_bit_matrix(graph):
        require_room(count * (pairs(graph.size) if conflicts.cliques else graph.edge_count // 4))
