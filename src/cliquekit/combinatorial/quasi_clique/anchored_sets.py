"""The best sets of each size that hold the included vertices, and greedy ways to more."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from cliquekit._native import Adjacency, Control
from cliquekit.graph.core import Vertices, degrees, neighbors
from cliquekit.graph.sets import Sets


class AnchoredSets:
    """It stands in for the `SwapSearch` of a ladder. A size without a set has −1 edges."""

    def __init__(self, graph: Adjacency, anchors: Vertices, control: Control) -> None:
        self._graph, self._anchors = graph, anchors
        self._best: dict[tuple[int, bool], tuple[int, Vertices]] = {}
        self._seen: set[tuple[bytes, bool]] = set()
        self.offer(anchors, control)

    def edges(self, size: int, connected: bool) -> int:
        return self._best.get((size, connected), (-1,))[0]

    def witness(self, size: int, connected: bool) -> Vertices:
        return self._best[size, connected][1]

    def offer(self, members: Vertices, control: Control) -> None:
        members = np.sort(members)
        inside = self._graph.induced(members, control)
        for connected in {False, not inside.components(control).any()}:
            if inside.edge_count > self.edges(len(members), connected):
                self._best[len(members), connected] = inside.edge_count, members

    def spread(self, seed: Vertices, sizes: range, connected: bool, control: Control) -> None:
        """Add the anchors to the seed, and peel and grow that set to all these sizes."""
        members = np.union1d(seed, self._anchors)
        if (key := (members.tobytes() + repr(sizes).encode(), connected)) in self._seen:
            return
        self._seen.add(key)
        members = _joined(self._graph, members, control) if connected else members
        greedy = _GreedySet(self._graph, members, control)
        self._keep(greedy, sizes, connected)
        while greedy.size > sizes.start and greedy.peel(self._anchors, connected):
            self._keep(greedy, sizes, connected)
        while greedy.size < sizes.stop - 1 and greedy.grow(connected):
            self._keep(greedy, sizes, connected)

    def _keep(self, greedy: _GreedySet, sizes: range, connected: bool) -> None:
        for kind in {False, connected}:
            if greedy.size in sizes and greedy.edges > self.edges(greedy.size, kind):
                self._best[greedy.size, kind] = greedy.edges, greedy.members()


class _GreedySet:
    def __init__(self, graph: Adjacency, members: Vertices, control: Control) -> None:
        self._graph, self._control = graph, control
        self._chosen = np.zeros(graph.size, np.bool_)
        self._chosen[members] = True
        rows = Sets(graph.indptr, graph.indices).take(members)
        self._inside = np.bincount(rows.members, minlength=graph.size)
        self._tie_break = degrees(graph) / graph.size
        self.size, self.edges = len(members), int(self._inside[members].sum()) // 2

    def members(self) -> Vertices:
        return np.flatnonzero(self._chosen).astype(np.int32)

    def grow(self, connected: bool) -> bool:
        """Add the vertex with the most neighbours inside."""
        vertex = int(np.where(self._chosen, -1, self._inside + self._tie_break).argmax())
        if self._chosen[vertex] or (connected and not self._inside[vertex]):
            return False
        self._move(vertex, 1)
        return True

    def peel(self, anchors: Vertices, connected: bool) -> bool:
        """Drop the vertex with the fewest neighbours inside that the set can do without."""
        members, control = self.members(), self._control
        free = np.setdiff1d(members, anchors)
        for vertex in free[np.argsort(self._inside[free], kind="stable")].tolist():
            rest = members[members != vertex]
            if not connected or not self._graph.induced(rest, control).components(control).any():
                self._move(vertex, -1)
                return True
        return False

    def _move(self, vertex: int, sign: int) -> None:
        self._control.check()
        self._chosen[vertex] = sign > 0
        self.size += sign
        self.edges += sign * int(self._inside[vertex])
        self._inside[neighbors(self._graph, vertex)] += sign


def _joined(graph: Adjacency, members: Vertices, control: Control) -> Vertices:
    """Add shortest paths until the set is connected, which the graph is."""
    while (component := graph.induced(members, control).components(control)).any():
        own = component == component[0]
        path = _shortest_path(graph, members[own], members[~own], control)
        members = np.union1d(members, np.fromiter(path, np.int32))
    return members


def _shortest_path(
    graph: Adjacency, sources: Vertices, goals: Vertices, control: Control
) -> Iterator[int]:
    parent, frontier = np.full(graph.size, -1, np.int32), sources
    parent[sources] = sources
    while parent[goals].max() < 0:
        control.check()
        rows = Sets(graph.indptr, graph.indices).take(frontier)
        fresh = parent[rows.members] < 0
        parent[rows.members[fresh]] = frontier[rows.owners[fresh]]
        frontier = np.unique(rows.members[fresh])
    vertex = int(goals[parent[goals].argmax()])
    while parent[vertex] != vertex:
        yield vertex
        vertex = int(parent[vertex])
