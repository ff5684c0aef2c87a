"""Problems whose solution is a partition of the vertices.

Solvers hold one as an array with the number of each vertex's part. Numbers may be left unused.
"""

from __future__ import annotations

from typing import Any, ClassVar, TypeAlias

import numpy as np

from cliquekit._native import Adjacency
from cliquekit.errors import InvalidSolutionError
from cliquekit.graph.core import Vertices, all_vertices, neighbors
from cliquekit.graph.sets import Sets
from cliquekit.problems.base import Problem, collection, vertex_numbers
from cliquekit.problems.conditions import Grouping, Groups
from cliquekit.problems.cover import labeled

Parts: TypeAlias = Vertices


def count_parts(parts: Parts) -> int:
    return int(np.count_nonzero(np.bincount(parts)))


def pairs_within(parts: Parts) -> int:
    sizes = np.bincount(parts)
    return int(sizes @ (sizes - 1)) // 2


def is_proper(graph: Adjacency, parts: Parts, cliques: bool) -> bool:
    """Tell whether every part is a clique, or else whether every part is an independent set."""
    return graph.edges_within(parts) == (pairs_within(parts) if cliques else 0)


class PartitionProblem(Problem):
    _cliques: ClassVar[bool]  # the parts are cliques, or else independent sets
    _flags = Grouping._fields
    _conditions: Grouping | None

    def __init__(
        self,
        graph: Any,
        *,
        together: Groups = None,
        apart: Groups = None,
        max_part_size: int | None = None,
    ) -> None:
        super().__init__(graph)
        self._conditions = Grouping.of(self.graph, together, apart, max_part_size)

    def _require_proper(self, parts: Parts) -> None:
        graph, cliques = self.graph._stored, self._cliques != self.graph._complemented
        if len(parts) != graph.size or parts.min(initial=0) < 0:
            raise InvalidSolutionError("not every vertex is in a part")
        if is_proper(graph, parts, cliques):
            return
        sizes = np.bincount(parts)
        for u, part in enumerate(parts.tolist()):
            row = neighbors(graph, u)
            if np.count_nonzero(parts[row] == part) != (sizes[part] - 1 if cliques else 0):
                mates = np.flatnonzero(parts == part)
                v = mates[(np.isin(mates, row) != cliques) & (mates != u)][0]
                raise InvalidSolutionError(
                    f"{self.graph.labels[u]!r} and {self.graph.labels[v]!r} share a part, "
                    f"but are {'not ' if self._cliques else ''}adjacent"
                )

    def _to_numbers(self, solution: Any) -> Parts:
        complaint = "a solution is a collection of parts, each a collection of vertices"
        groups = [list(collection(part, complaint)) for part in collection(solution, complaint)]
        if not all(groups):
            raise InvalidSolutionError("a part is empty")
        members = vertex_numbers(self.graph, (label for group in groups for label in group))
        uses = np.bincount(members, minlength=self.graph.vertex_count)
        for vertex in np.flatnonzero(uses != 1)[:1].tolist():
            fault = "is listed twice" if uses[vertex] else "is in no part"
            raise InvalidSolutionError(f"vertex {self.graph.labels[vertex]!r} {fault}")
        parts = np.empty(len(members), np.int32)
        parts[members] = np.repeat(np.arange(len(groups)), [len(group) for group in groups])
        return parts

    def _to_labels(self, solution: Parts) -> list[Any]:
        """The parts come in the order of their first vertices."""
        groups = Sets.of_groups(solution)
        used = np.flatnonzero(groups.lengths)
        parts = groups.take(used[groups.members[groups.starts[used]].argsort()])
        return labeled(parts, self.graph.labels)

    def _trivial_solution(self) -> Parts:
        return all_vertices(self.graph._stored)


class FewestPartsProblem(PartitionProblem):
    _minimize = True

    def _measure(self, solution: Parts) -> int:
        self._require_proper(solution)
        return count_parts(solution)

    def _trivial_bound(self) -> int:
        """No clique has more vertices than the largest degree allows."""
        size, degrees = self.graph.vertex_count, np.diff(self.graph._stored.indptr)
        if not size:
            return 0
        cliques = self._cliques != self.graph._complemented
        largest_part = int(degrees.max()) + 1 if cliques else size - int(degrees.min())
        return -(-size // largest_part)
