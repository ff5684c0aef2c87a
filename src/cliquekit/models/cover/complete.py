"""The complete model of a cover of the edges, with a slot k for each possible block.

A seat s is a vertex or, in a biclique, a vertex on one side. Two seats clash if no block can have
both, and a link is two seats that cover an edge.

Variables:    x[s, k], used[k], and link[l, k] for each link l. All in {0, 1}.
Constraints:  Σ x[s, k] ≤ used[k] over each set of a family that covers the clashes;
              used[k] ≤ Σ x[s, k] over the seats of each side;
              link[l, k] ≤ x[s, k] for both seats of the link;
              Σ link[l, k] ≥ 1 over all slots and the links of each edge;
              for a disjoint cover that sum is 1, and link[l, k] ≥ x[s, k] + x[t, k] − 1;
              Σ x[v, k] ≥ 1 over all slots, for a lone vertex v that must be covered.
Objective:    minimise Σ used[k].
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypeAlias, cast

import numpy as np

from cliquekit._native import Adjacency, Conflicts, Control, OpenEdges, Shape
from cliquekit.combinatorial.cover.kernel import Cover
from cliquekit.graph.bipartite import SIDES, Sided
from cliquekit.graph.core import edge_arrays, edge_pairs
from cliquekit.graph.sets import Sets
from cliquekit.models.clique.conflicts import cover_for_parts
from cliquekit.models.clique.size import largest_cliques, require_room_for_slots
from cliquekit.models.solvers.formulation import Formulation, ModelOptions, RowCounter
from cliquekit.models.solvers.linear import require_room
from cliquekit.problems import BicliqueCover, CliqueCover

_Seat: TypeAlias = tuple[int, int]  # vertex and side
_Link: TypeAlias = tuple[int, int]  # the numbers of two seats

_SAMPLED_EDGES = 20_000


class CoverFormulation(Formulation):
    @classmethod
    def require_room(cls, problem: Cover, options: ModelOptions, control: Control) -> None:
        count = _slots(problem, options)
        others = count * _size_of_a_slot(problem)
        require_room(others + count * problem.graph.vertex_count)
        if isinstance(problem, CliqueCover):
            require_room_for_slots(
                Conflicts(problem.graph._adjacency, True), count, others, control
            )
        else:
            require_room(_seat_count(problem) ** 2 // 8)  # the clashes are held as a matrix
            require_room(others + count * _least_clashes_across(problem, control))

    @classmethod
    def least_parts(cls, problem: Cover, control: Control) -> int:
        """Count edges of which no two fit in one block, in a sample."""
        cls.require_room(problem, ModelOptions(parts=min(problem.graph.edge_count, 1)), control)
        edges = OpenEdges(problem.graph._adjacency, _shape(problem), control)
        sample = edges.open_list()[:: problem.graph.edge_count // _SAMPLED_EDGES + 1].copy()
        scattered = len(edges.scattered(sample, control)) + len(_lone_vertices(problem))
        return max(scattered, int(problem._trivial_bound()))

    def _build(self, problem: Cover, options: ModelOptions) -> bool:
        self._width = 2 if isinstance(problem, BicliqueCover) else 1
        disjoint = isinstance(problem, CliqueCover) and problem.disjoint
        graph, count = problem.graph._adjacency, _slots(problem, options)
        self._seats = _seats_of(problem)
        clashes = cover_for_parts(self._clashes(graph), count, self._budget)
        sets = RowCounter(count * _size_of_a_slot(problem)).listed(clashes, count)
        self._number = {seat: number for number, seat in enumerate(self._seats)}
        pins = self._scattered(problem)[:count] if options.break_symmetry else []
        start = [] if options.start is None else self._blocks(options.start, pins)

        slots = [self._add_slot(k, start[k] if k < len(start) else set()) for k in range(count)]
        for members in sets:
            for x, used in zip(slots, self.used, strict=True):
                self._at_most([x[seat] for seat in members], used)
        for u, v in edge_pairs(graph):
            links = [
                self._add_product(x[s], x[t], disjoint) for s, t in self._links(u, v) for x in slots
            ]
            self.model.add_row(links, lower=1, upper=1 if disjoint else None)
        for vertex in _lone_vertices(problem):
            self.model.add_row([x[vertex] for x in slots], lower=1)
        if options.break_symmetry:
            self._fill_slots_in_order()
            for x, link in zip(slots, pins, strict=False):
                for seat in link:
                    self.model.lower[x[seat]] = 1
        self.objective = dict.fromkeys(self.used, 1)
        return options.start is not None and len(start) <= count

    def solution(self, values: Sequence[int]) -> Sets:
        sets: dict[tuple[int, ...], list[int]] = {}
        for (vertex, *place), variable in self.x.items():
            if values[variable]:
                sets.setdefault(tuple(place), []).append(vertex)
        return Sets.of(sets[place] for place in sorted(sets))

    def _add_slot(self, k: int, block: set[int]) -> list[int]:
        x = [self._add(seat in block) for seat in range(len(self._seats))]
        self.used.append(self._add(bool(block)))
        for (vertex, side), variable in zip(self._seats, x, strict=True):
            self.x[(vertex, k, side)[: self._width + 1]] = variable
        for side in range(self._width):
            own = [x[s] for s, seat in enumerate(self._seats) if seat[1] == side]
            self.model.add_difference(own, self.used[k], lower=0)
        return x

    def _links(self, u: int, v: int) -> list[_Link]:
        number, last = self._number, self._width - 1
        ends = [(u, v), (v, u)][: self._width]
        return [
            (number[a, 0], number[b, last])
            for a, b in ends
            if (a, 0) in number and (b, last) in number
        ]

    def _clashes(self, graph: Adjacency) -> Conflicts:
        if self._width == 1:
            return Conflicts(graph, True)
        adjacent = np.zeros((graph.size, graph.size), np.bool_)
        adjacent[edge_arrays(graph)] = True
        vertices, sides = np.array(self._seats, np.int32).reshape(-1, 2).T
        joined = (adjacent | adjacent.T)[np.ix_(vertices, vertices)]
        tails, heads = np.triu(joined != (sides[:, None] != sides), 1).nonzero()
        ends = tails.astype(np.int32), heads.astype(np.int32)
        return Conflicts(Adjacency.from_edges(len(self._seats), *ends), False)

    def _scattered(self, problem: Cover) -> list[_Link]:
        """Return links of which no two fit in one block."""
        control = self._budget.control
        edges = OpenEdges(problem.graph._adjacency, _shape(problem), control)
        ends = edges.ends(edges.scattered(edges.by_freedom(control), control)).reshape(-1, 2)
        return [self._links(u, v)[0] for u, v in ends.tolist()]

    def _blocks(self, cover: Sets, pins: list[_Link]) -> list[set[int]]:
        """Return the seats of each block. Those that hold the pins come first."""
        sets, width, blocks = cover.tolist(), self._width, []
        for sides in zip(*(sets[side::width] for side in range(width)), strict=True):
            ways = (
                [self._number.get((v, side)) for side, members in enumerate(way) for v in members]
                for way in (sides, sides[::-1])
            )
            blocks.append([set(cast("list[int]", way)) for way in ways if None not in way])
        first = []
        for pin in pins:
            holder, block = next((own, way) for own in blocks for way in own if set(pin) <= way)
            blocks.remove(holder)
            first.append(block)
        return first + [own[0] for own in blocks]


def _seats_of(problem: Cover) -> list[_Seat]:
    vertices = range(problem.graph.vertex_count)
    if isinstance(problem, CliqueCover):
        return [(vertex, 0) for vertex in vertices]
    if problem.bipartite:
        labels = cast("Sequence[Sided]", problem.graph.labels)
        return [(vertex, SIDES.index(labels[vertex].side)) for vertex in vertices]
    return [(vertex, side) for side in (0, 1) for vertex in vertices]


def _seat_count(problem: Cover) -> int:
    both_sides = isinstance(problem, BicliqueCover) and not problem.bipartite
    return (1 + both_sides) * problem.graph.vertex_count


def _shape(problem: Cover) -> Shape:
    return Shape.clique if isinstance(problem, CliqueCover) else Shape.biclique


def _lone_vertices(problem: Cover) -> list[int]:
    return problem._lone_vertices().tolist() if isinstance(problem, CliqueCover) else []


def _slots(problem: Cover, options: ModelOptions) -> int:
    most = problem.graph.edge_count + len(_lone_vertices(problem))
    return most if options.parts is None else options.parts


def _size_of_a_slot(problem: Cover) -> int:
    """Count its coefficients, but for those of the clashes."""
    edges = problem.graph.edge_count
    if isinstance(problem, BicliqueCover):
        return _seat_count(problem) + 2 + 5 * edges * (1 if problem.bipartite else 2)
    links = edges * (8 if problem.disjoint else 5)
    return _seat_count(problem) + 1 + links + len(_lone_vertices(problem))


def _least_clashes_across(problem: BicliqueCover, control: Control) -> int:
    """Return a lower estimate of a slot's coefficients for the clashes between its two sides.

    A set of clashing seats is a clique on each side. With a and b seats it has a + b + 1
    coefficients for a·b such clashes, and so 1/a + 1/b + 1/ab for each.
    """
    size, edges = problem.graph.vertex_count, problem.graph.edge_count
    if problem.bipartite:
        right = sum(side for _, side in _seats_of(problem))
        return 3 * (right * (size - right) - edges)
    shares = 1 / largest_cliques(problem.graph._adjacency, control)
    tails, heads = (shares[ends] for ends in edge_arrays(problem.graph._adjacency))
    links = 2 * (tails + heads + tails * heads).sum()
    return int(2 * size * shares.sum() + shares.sum() ** 2 - links)
