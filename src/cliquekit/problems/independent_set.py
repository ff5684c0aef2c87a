"""Maximum independent set."""

from __future__ import annotations

from cliquekit.errors import InvalidSolutionError
from cliquekit.graph.core import Vertices
from cliquekit.problems.base import Value
from cliquekit.problems.subset import HeaviestSubsetProblem


class IndependentSet(HeaviestSubsetProblem):
    """The largest set of vertices without an edge, or with `weight` the heaviest.

    Args:
        graph: Anything that `as_graph` takes.
        weight: A vertex attribute, a mapping or a pandas Series.
        include: Vertices that the set must hold.
        exclude: Vertices that it must not hold.

    Examples:
        >>> IndependentSet([(1, 2), (2, 3)], weight={1: 2, 2: 5, 3: 2}).check([2])
        5
    """

    name = "independent-set"
    _summary = "the largest set of which no two are adjacent; --weighted"
    _goal = "set of vertices of which no two are adjacent"

    def _measure(self, solution: Vertices) -> Value:
        if self._edges_inside(solution):
            pair = self._odd_pair(solution, adjacent=True)
            raise InvalidSolutionError(f"not independent: {pair} are adjacent")
        return self._weigh(solution)
