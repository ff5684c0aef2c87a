"""Minimum biclique cover."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any, cast

import numpy as np
from numpy.typing import NDArray

from cliquekit._native import check_bicliques
from cliquekit.arguments import flag
from cliquekit.errors import InvalidSolutionError
from cliquekit.graph.bipartite import SIDES, Sided, as_bipartite, has_sides
from cliquekit.graph.core import degrees
from cliquekit.graph.sets import Sets
from cliquekit.problems.base import Value, collection, mapped
from cliquekit.problems.cover import CoverProblem, labeled


class BicliqueCover(CoverProblem):
    """The fewest induced bicliques that hold every edge.

    A biclique is a pair `[left, right]` with all edges between the two sides, and none within one.

    Args:
        graph: Anything that `as_graph` takes.
        bipartite: The graph's two sides have separate names. It is then given as pairs
            (left, right), as a matrix with a row for each left vertex, as a networkx graph with
            the vertex attribute "bipartite", as an igraph graph with "type", or by
            `read_graph(path, bipartite=True)`.

    Examples:
        >>> BicliqueCover([(1, 2), (2, 3), (3, 4), (4, 1)]).check([[[1, 3], [2, 4]]])
        1
        >>> roles = BicliqueCover([(1, 1), (1, 2), (2, 2)], bipartite=True)
        >>> roles.check([[[1], [1]], [[1, 2], [2]]])
        2
    """

    name = "biclique-cover"
    _summary = "the fewest induced bicliques that hold each edge; --bipartite"
    _flags = ("bipartite",)

    def __init__(self, graph: Any, bipartite: bool = False) -> None:
        bipartite = flag("bipartite", bipartite)
        super().__init__(as_bipartite(graph) if bipartite else graph)
        self.bipartite = bool(bipartite) or has_sides(self.graph)
        if self.bipartite:
            _ = self._sides_and_names  # after a stop there is no time for a pass over the labels

    @cached_property
    def _sides_and_names(self) -> tuple[NDArray[np.bool_], tuple[Any, ...]]:
        """For each vertex, whether it is on the right, and its name without the side."""
        sided = cast("Sequence[Sided]", self.graph.labels)
        is_right = np.array([label.side == SIDES[1] for label in sided], np.bool_)
        return is_right, tuple(label.name for label in sided)

    # Solvers hold the sides of biclique i as the sets 2i and 2i + 1, in either order.

    def _measure(self, solution: Sets) -> int:
        if not solution.lengths.all():
            raise InvalidSolutionError("a side of a biclique is empty")
        self._require_flawless(check_bicliques(self.graph._adjacency, solution), "biclique")
        return solution.size // 2

    def _name(self, vertex: int) -> str:
        label = self.graph.labels[vertex]
        return f"{label.name!r} ({label.side})" if isinstance(label, Sided) else repr(label)

    def _to_numbers(self, solution: Any) -> Sets:
        complaint = "a solution is a collection of pairs [left, right] of collections of vertices"
        sides: list[list[Any]] = []
        for biclique in collection(solution, complaint):
            pair = [list(collection(side, complaint)) for side in collection(biclique, complaint)]
            if len(pair) != 2:
                raise InvalidSolutionError(complaint)
            if self.bipartite:
                pair = [[(SIDES[i], name) for name in pair[i]] for i in (0, 1)]
            sides += pair
        return self._numbered(sides)

    def _to_labels(self, solution: Sets) -> list[Any]:
        if not self.bipartite:
            return labeled(solution, self.graph.labels, [False] * (solution.size // 2))
        is_right, names = self._sides_and_names
        swapped = is_right[solution.members[solution.starts[:-1:2]]]
        return labeled(solution, names, swapped.tolist())

    def _to_saved(self, solution: Sets) -> tuple[Value, list[Any]]:
        if not self.bipartite:
            return super()._to_saved(solution)
        names, index = self._to_labels(solution), self.graph._index
        return self.check(names), [
            [[index[SIDES[i], name] for name in pair[i]] for i in (0, 1)] for pair in names
        ]

    def _from_saved(self, numbers: list[Any]) -> Sets:
        names = self._sides_and_names[1] if self.bipartite else self.graph.labels
        return self._to_numbers(mapped(numbers, names.__getitem__))

    def _trivial_solution(self) -> Sets:
        return Sets.of_width(1, self._ends_of_edges())

    def _trivial_bound(self) -> int:
        """No side has more vertices than the largest degree."""
        largest = int(degrees(self.graph._adjacency).max(initial=1))
        return -(-self.graph.edge_count // largest**2)

    def _options(self) -> dict[str, Any]:
        return {"bipartite": self.bipartite}

    @classmethod
    def _describe(cls, options: Mapping[str, Any]) -> str:
        return (
            f"the fewest {'' if options['bipartite'] else 'induced '}bicliques that hold each edge"
        )
