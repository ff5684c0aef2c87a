"""Minimum edge clique cover."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from cliquekit._native import check_cliques
from cliquekit.arguments import flag
from cliquekit.errors import InvalidSolutionError
from cliquekit.graph.core import Vertices, degrees, pairs
from cliquekit.graph.sets import Sets
from cliquekit.problems.base import collection
from cliquekit.problems.cover import CoverProblem, labeled


class CliqueCover(CoverProblem):
    """The fewest cliques that hold both ends of every edge.

    Args:
        graph: Anything that `as_graph` takes.
        disjoint: Each edge must lie in exactly one clique.
        cover_isolated: Each vertex without an edge needs a clique too.

    Examples:
        >>> CliqueCover([(1, 2), (2, 3), (1, 3), (3, 4)]).check([[1, 2, 3], [3, 4]])
        2
    """

    name = "clique-cover"
    _summary = "the fewest cliques that hold each edge; --disjoint, --cover-isolated"
    _flags = ("disjoint", "cover_isolated")
    _other_reading = "this covers the edges; to cover the vertices, solve clique-partition"

    def __init__(self, graph: Any, disjoint: bool = False, cover_isolated: bool = False) -> None:
        super().__init__(graph)
        self.disjoint = bool(flag("disjoint", disjoint, self._warn))
        self.cover_isolated = bool(flag("cover_isolated", cover_isolated, self._warn))

    def _lone_vertices(self) -> Vertices:
        """Return the vertices that need a clique to themselves."""
        if not self.cover_isolated:
            return np.empty(0, np.int32)
        return np.flatnonzero(degrees(self.graph._adjacency) == 0).astype(np.int32)

    def _measure(self, solution: Sets) -> int:
        if not solution.lengths.all():
            raise InvalidSolutionError("a clique is empty")
        verdict = check_cliques(self.graph._adjacency, solution, self.disjoint)
        self._require_flawless(verdict, "clique")
        if len(lone := self._lone_vertices()):
            uses = np.bincount(solution.members, minlength=self.graph.vertex_count)
            for vertex in lone[uses[lone] == 0][:1].tolist():
                raise InvalidSolutionError(f"vertex {self._name(vertex)} is in no clique")
        return solution.size

    def _to_numbers(self, solution: Any) -> Sets:
        complaint = "a solution is a collection of cliques, each a collection of vertices"
        cliques = collection(solution, complaint)
        return self._numbered([list(collection(clique, complaint)) for clique in cliques])

    def _to_labels(self, solution: Sets) -> list[Any]:
        return labeled(solution, self.graph.labels)

    def _trivial_solution(self) -> Sets:
        edges = Sets.of_width(2, self._ends_of_edges())
        return Sets.joined([edges, Sets.of_width(1, self._lone_vertices())])

    def _trivial_bound(self) -> int:
        """No clique has more edges than the largest degree allows."""
        largest = int(degrees(self.graph._adjacency).max(initial=1)) + 1
        return -(-self.graph.edge_count // pairs(largest)) + len(self._lone_vertices())

    def _options(self) -> dict[str, Any]:
        return {"disjoint": self.disjoint, "cover_isolated": self.cover_isolated}

    @classmethod
    def _describe(cls, options: Mapping[str, Any]) -> str:
        once = " exactly once" if options["disjoint"] else ""
        lone = ", and each vertex without one" if options["cover_isolated"] else ""
        return f"the fewest cliques that hold each edge{once}{lone}"
