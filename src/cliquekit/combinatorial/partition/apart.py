"""A graph to colour, with groups of which no two share a colour and whose pairs are too many."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from cliquekit._native import Adjacency, Conflicts, Control, conditioned_first_fit
from cliquekit.combinatorial.partition import starts
from cliquekit.combinatorial.partition.bounds import greedy_clique
from cliquekit.combinatorial.partition.pieces import renumbered
from cliquekit.graph.core import Vertices, all_vertices, degrees, edge_arrays, neighbors, pairs
from cliquekit.graph.sets import Sets
from cliquekit.problems.partition import Parts

# Pairs are listed up to this number, and a few more for each edge and each member of a group.
_MOST_PAIRS = 2_000_000
_PAIRS_FOR_AN_ENTRY = 2
_MOST_ROUNDS = 50
_GROUPS_TO_EXTEND = 8
_GROUPS_TO_CLEAR = 1_000
_WORK_FOR_KINDS = 200_000_000


class Apart:
    """Two vertices conflict if they are adjacent or share a group. No vertex repeats in a group."""

    def __init__(self, graph: Adjacency, groups: Sets) -> None:
        self.graph, self.groups = graph, groups

    @cached_property
    def _groups_of(self) -> Sets:
        members = self.groups.members
        lengths = np.bincount(members, minlength=self.graph.size)
        return Sets.of_lengths(lengths, self.groups.owners[members.argsort(kind="stable")])

    def degrees(self) -> NDArray[np.int64]:
        """Count each vertex's conflicts. One that has several causes counts for each."""
        lengths = self.groups.lengths
        mates = np.bincount(self.groups.members, (lengths - 1).repeat(lengths), self.graph.size)
        return degrees(self.graph) + mates.astype(np.int64)

    def rivals(self, vertex: int) -> Vertices:
        """Return the vertices that conflict with this one, with repeats and perhaps itself."""
        groups = (self.groups.row(group) for group in self._groups_of.row(vertex).tolist())
        return np.concatenate([neighbors(self.graph, vertex), *groups])

    def induced(self, vertices: Vertices, control: Control) -> Apart:
        places = starts.unplaced(self.graph.size)
        places[vertices] = np.arange(len(vertices))
        members = places[self.groups.members]
        lengths = np.bincount(self.groups.owners[members >= 0])
        groups = Sets.of_lengths(lengths, members[members >= 0]).take(np.flatnonzero(lengths > 1))
        return Apart(self.graph.induced(vertices, control), groups)

    def largest_first(self) -> Parts:
        """First fit, by falling number of conflicts."""
        nothing = np.empty(0, np.int32)
        return self.extend(nothing, nothing, self.degrees().argsort(kind="stable").astype(np.int32))

    def extend(self, names: Vertices, parts: Parts, removed: Vertices) -> Parts:
        """Colour the vertices `names` as given, and the removed ones from the last one back."""
        size = self.graph.size
        start, ones = starts.unplaced(size), np.ones(size, np.int32)
        start[names] = renumbered(parts)
        conflicts = Conflicts(self.graph, False)
        return conditioned_first_fit(
            conflicts, self.groups, ones, size, start, removed[::-1].copy()
        )

    def peel(self, least: int, control: Control) -> tuple[Apart, Vertices, Vertices]:
        """Remove vertices with fewer than `least` conflicts, which cannot use up that many colours.

        Returns the core, its vertices, and the others in the order of their removal.
        """
        # An edge within a group would count twice.
        graph = without_edges_within(self.graph, self.largest(_GROUPS_TO_CLEAR), control)
        core, names = Apart(graph, self.groups), all_vertices(graph)
        removed = [names[:0]]
        for _ in range(_MOST_ROUNDS):
            control.check()
            if not (low := core.degrees() < least).any():
                break
            removed.append(names[low])
            core, names = core.induced(all_vertices(core.graph)[~low], control), names[~low]
        return core, names, np.concatenate(removed)

    def clique_size(self, control: Control) -> int:
        """Return the size of a set of vertices that all conflict, grown from a large group."""
        largest = self.largest(_GROUPS_TO_EXTEND)
        grown = (self._grown(largest.row(group), control) for group in range(largest.size))
        return max([len(greedy_clique(Conflicts(self.graph, False), control)), *grown])

    def _grown(self, members: Vertices, control: Control) -> int:
        rest, size = self, 0
        while True:
            size += len(members)
            rest = rest.induced(rest._common_rivals(members, control), control)
            if rest.has_few_pairs():
                return size + len(greedy_clique(Conflicts(rest.with_pairs(), False), control))
            members = rest.largest(1).members

    def _common_rivals(self, members: Vertices, control: Control) -> Vertices:
        """Return other vertices that conflict with all of these."""
        size, groups = self.graph.size, self.groups
        inside = np.zeros(size, np.bool_)
        inside[members] = True
        shared = np.bincount(groups.owners, inside[groups.members])
        at_most = np.bincount(groups.members, shared[groups.owners], size)
        at_most += np.bincount(self._rows(members).members, minlength=size)
        candidates = all_vertices(self.graph)[(at_most >= len(members)) & ~inside]
        found = np.zeros(size, np.bool_)
        for alike, mates in self._kinds(candidates, control):
            wanted, rows = inside & ~mates, self._rows(alike)
            found[alike] = (
                np.bincount(rows.owners, wanted[rows.members], len(alike)) == wanted.sum()
            )
        return all_vertices(self.graph)[found]

    def has_few_pairs(self) -> bool:
        lengths = self.groups.lengths
        return int(lengths @ (lengths - 1)) // 2 <= self._most_pairs()

    def with_pairs(self) -> Adjacency:
        """Return the graph of all conflicts."""
        ends = zip(edge_arrays(self.graph), self.groups.pairs(), strict=True)
        return Adjacency.from_edges(self.graph.size, *map(np.concatenate, ends))

    def compatible(self, control: Control) -> Adjacency | None:
        """Return the graph of the pairs without a conflict. None if they are too many."""
        size, room = self.graph.size, 2 * self._most_pairs()
        if 2 * pairs(size) - int(self.degrees().clip(0, size - 1).sum()) > room:
            return None
        tails, heads, done = [np.empty(0, np.int32)], [np.empty(0, np.int32)], 0
        for alike, mates in self._kinds(all_vertices(self.graph), control):
            others, rows = all_vertices(self.graph)[~mates], self._rows(alike)
            if (room := room - len(alike) * len(others)) < 0:
                return None
            fit, listed = alike[:, None] < others, ~mates[rows.members]
            fit[rows.owners[listed], others.searchsorted(rows.members[listed])] = False
            own, other = fit.nonzero()
            tails.append(alike[own])
            heads.append(others[other])
            done += len(alike)
        if done < size:
            return None
        return Adjacency.from_edges(size, np.concatenate(tails), np.concatenate(heads))

    def _kinds(
        self, vertices: Vertices, control: Control
    ) -> Iterator[tuple[Vertices, NDArray[np.bool_]]]:
        """Yield the vertices that have the same groups, and a mask of those groups' members.

        It ends early if the kinds are many.
        """
        kinds: dict[tuple[int, ...], list[int]] = {}
        for vertex, own in zip(vertices, self._groups_of.take(vertices).tolist(), strict=True):
            control.check()
            kinds.setdefault(tuple(own), []).append(vertex)
        work = _WORK_FOR_KINDS
        for groups, alike in kinds.items():
            control.check()
            members = self.groups.take(np.array(groups, np.int32)).members
            mates = np.zeros(self.graph.size, np.bool_)
            mates[members] = True
            yield np.array(alike, np.int32), mates
            if (work := work - len(mates) - 8 * len(members)) < 0:
                return

    def largest(self, count: int) -> Sets:
        return self.groups.take(np.argsort(-self.groups.lengths, kind="stable")[:count])

    def _rows(self, vertices: Vertices) -> Sets:
        return Sets(self.graph.indptr, self.graph.indices).take(vertices)

    def _most_pairs(self) -> int:
        entries = self.graph.edge_count + len(self.groups.members)
        return _MOST_PAIRS + _PAIRS_FOR_AN_ENTRY * entries


def without_edges_within(graph: Adjacency, groups: Sets, control: Control) -> Adjacency:
    places = Sets(graph.indptr, np.arange(len(graph.indices), dtype=np.int32))
    kept, marked = np.ones(len(graph.indices), np.bool_), np.zeros(graph.size, np.bool_)
    for number, members in enumerate(map(groups.row, range(groups.size))):
        if number >= _GROUPS_TO_CLEAR:  # a few are worth an answer that is a little late
            control.check()
        marked[members] = True
        own = places.take(members).members
        kept[own[marked[graph.indices[own]]]] = False
        marked[members] = False
    return Adjacency.from_edges(graph.size, places.owners[kept], graph.indices[kept])
