"""The complete model of a partition of the vertices, with a slot k for each possible part.

Variables:    x[v, k] and used[k] in {0, 1}.
Constraints:  Σ x[v, k] = 1 over k, for each v;
              Σ x[v, k] ≤ used[k] over each set of a family that covers the conflicts;
              used[k] ≤ Σ x[v, k] ≤ max_part_size · used[k] over all v;
              x[u, k] = x[v, k] for `together`, and each group of `apart` is a set of conflicts.
Objective:    minimise Σ used[k].

An edge-clique partition adds y[e] in {0, 1} for each edge e = uv, and maximises Σ y[e]:

Constraints:  x[u, k] + x[v, k] − 1 ≤ y[e] ≤ 1 − |x[u, k] − x[v, k]|;
              Σ y[vu] ≤ 1 over each set of a family of independent sets among v's neighbours.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from cliquekit._native import Adjacency, Conflicts, Control
from cliquekit.combinatorial.partition.bounds import greedy_clique
from cliquekit.graph.core import edge_pairs, neighbors
from cliquekit.models.clique import conflicts as conflict_sets
from cliquekit.models.clique.size import require_room_for_slots
from cliquekit.models.solvers.formulation import Formulation, ModelOptions, RowCounter
from cliquekit.models.solvers.linear import require_room
from cliquekit.problems import EdgeCliquePartition
from cliquekit.problems.conditions import Grouping
from cliquekit.problems.partition import PartitionProblem, Parts


class PartitionFormulation(Formulation):
    @classmethod
    def require_room(
        cls, problem: PartitionProblem, options: ModelOptions, control: Control
    ) -> None:
        count = _slots(problem, options)
        others = count * _size_of_a_slot(problem)
        require_room(others + count * problem.graph.vertex_count)
        require_room_for_slots(_conflicts(problem, control), count, others, control)

    @classmethod
    def least_parts(cls, problem: PartitionProblem, control: Control) -> int:
        size = problem.graph.vertex_count
        _, apart, most = problem._conditions or Grouping([], [], None)
        clique = greedy_clique(_conflicts(problem, control), control)
        by_room = 0 if most is None else -(-size // most)
        return max(len(clique), by_room, *(len(set(group)) for group in apart))

    def _build(self, problem: PartitionProblem, options: ModelOptions) -> bool:
        size, count = problem.graph.vertex_count, _slots(problem, options)
        conflicts = _conflicts(problem, self._budget.control)
        counter = RowCounter(count * _size_of_a_slot(problem))
        sets = counter.listed(conflict_sets.cover_for_parts(conflicts, count, self._budget), count)
        rivals = []
        if isinstance(problem, EdgeCliquePartition):
            rivals = [
                counter.listed(self._rivals(problem.graph._adjacency, v)) for v in range(size)
            ]
        first = greedy_clique(conflicts, self._budget.control).tolist()
        order = list(dict.fromkeys([*first, *range(size)]))
        start = self._by_first_vertex(options.start, order)

        self.x = {(v, k): self._add(start[v] == k) for v in range(size) for k in range(count)}
        self.used = [self._add(k <= max(start, default=-1)) for k in range(count)]
        for v in range(size):
            self.model.add_row(range(v * count, (v + 1) * count), lower=1, upper=1)
        for members in sets:
            self._limit(members, 1)
        for k, used in enumerate(self.used):
            self.model.add_difference([self.x[v, k] for v in range(size)], used, lower=0)
        if problem._conditions is not None:
            self._add_conditions(problem._conditions, size)
        self.objective = dict.fromkeys(self.used, 1)
        if isinstance(problem, EdgeCliquePartition):
            self._count_edges(problem, start, rivals)
        if options.break_symmetry:
            self._number_by_first_vertex(order, len(first))
        return options.start is not None and max(start, default=-1) < count

    def solution(self, values: Sequence[int]) -> Parts:
        chosen = np.flatnonzero(values[: len(self.x)])
        return (chosen % max(len(self.used), 1)).astype(np.int32)

    @staticmethod
    def _by_first_vertex(parts: Parts | None, order: list[int]) -> list[int]:
        if parts is None:
            return [-1] * len(order)
        numbers = {part: k for k, part in enumerate(dict.fromkeys(parts[order].tolist()))}
        return [numbers[part] for part in parts.tolist()]

    def _limit(self, members: Sequence[int], most: int) -> None:
        for k, used in enumerate(self.used):
            self._at_most([self.x[v, k] for v in members], used, most)

    def _add_conditions(self, grouping: Grouping, size: int) -> None:
        for group in grouping.together:
            for u, v in pairwise(dict.fromkeys(group)):
                for k in range(len(self.used)):
                    self.model.add_row((self.x[u, k], self.x[v, k]), (1, -1), lower=0, upper=0)
        for group in grouping.apart:
            distinct = list(dict.fromkeys(group))
            self._limit(distinct, int(len(distinct) == len(group)))
        if grouping.max_part_size is not None and grouping.max_part_size < size:
            self._limit(range(size), grouping.max_part_size)

    def _count_edges(
        self, problem: EdgeCliquePartition, start: list[int], rivals: list[list[list[int]]]
    ) -> None:
        graph = problem.graph._adjacency
        for u, v in edge_pairs(graph):
            self.y[u, v] = self._add(start[u] == start[v])
            for k in range(len(self.used)):
                for signs in ((1, 1, -1), (1, -1, 1), (-1, 1, 1)):
                    self.model.add_row((self.x[u, k], self.x[v, k], self.y[u, v]), signs, upper=1)
        most = problem._conditions and problem._conditions.max_part_size
        for vertex in range(graph.size):
            self._limit_mates(graph, vertex, rivals[vertex], most or graph.size)
        self.objective = dict.fromkeys(self.y.values(), 1)

    def _rivals(self, graph: Adjacency, v: int) -> Iterator[list[int]]:
        """Cover the conflicts among v's neighbours, which are numbered in their order."""
        around = graph.induced(neighbors(graph, v), self._budget.control)
        return conflict_sets.cover_by_bitsets(around, False, self._budget)

    def _limit_mates(self, graph: Adjacency, v: int, rivals: list[list[int]], most: int) -> None:
        edges = [self.y[min(u, v), max(u, v)] for u in neighbors(graph, v).tolist()]
        for members in rivals:
            self.model.add_row([edges[member] for member in members], upper=1)
        if len(edges) >= most:
            self.model.add_row(edges, upper=most - 1)

    def _number_by_first_vertex(self, order: list[int], conflicting: int) -> None:
        """The order begins with vertices that all conflict, which thus take the first slots."""
        self._fill_slots_in_order()
        for place, vertex in enumerate(order):
            for k in range(len(self.used)):
                if k > place or k < place < conflicting:
                    self.model.upper[self.x[vertex, k]] = 0


def _slots(problem: PartitionProblem, options: ModelOptions) -> int:
    return problem.graph.vertex_count if options.parts is None else options.parts


def _conflicts(problem: PartitionProblem, control: Control) -> Conflicts:
    graph, complemented = problem.graph._sparser_side(control)
    return Conflicts(graph, problem._cliques != complemented)


def _size_of_a_slot(problem: PartitionProblem) -> int:
    """Count its coefficients, but for those of the conflict sets."""
    size = problem.graph.vertex_count
    together, apart, most = problem._conditions or Grouping([], [], None)
    return (
        (2 * size + 1)
        + sum(2 * (len(set(group)) - 1) for group in together)
        + sum(len(set(group)) + 1 for group in apart)
        + (size + 1) * (most is not None and most < size)
        + 9 * problem.graph.edge_count * isinstance(problem, EdgeCliquePartition)
    )
