"""Maximum clique."""

from __future__ import annotations

from cliquekit.errors import InvalidSolutionError
from cliquekit.graph.core import Vertices, degrees, pairs
from cliquekit.problems.base import Value
from cliquekit.problems.subset import HeaviestSubsetProblem


class Clique(HeaviestSubsetProblem):
    """The largest set of vertices that are all adjacent, or with `weight` the heaviest.

    Args:
        graph: Anything that `as_graph` takes.
        weight: A vertex attribute, a mapping or a pandas Series.
        include: Vertices that the set must hold.
        exclude: Vertices that it must not hold.

    Examples:
        >>> Clique([(1, 2), (2, 3), (1, 3), (3, 4)]).check([1, 2, 3])
        3
    """

    name = "clique"
    _summary = "the largest set of vertices that are all adjacent; --weighted"
    _goal = "set of vertices that are all adjacent"

    def _measure(self, solution: Vertices) -> Value:
        if self._edges_inside(solution) < pairs(len(solution)):
            pair = self._odd_pair(solution, adjacent=False)
            raise InvalidSolutionError(f"not a clique: {pair} are not adjacent")
        return self._weigh(solution)

    def _trivial_bound(self) -> Value:
        if self._weights is not None:
            return super()._trivial_bound()
        own = degrees(self.graph._stored)
        if self.graph._complemented:
            own = self.graph.vertex_count - 1 - own
        return int(own.max(initial=-1)) + 1
