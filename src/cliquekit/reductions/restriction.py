"""`include` and `exclude`, as a problem on the vertices that a solution can still hold.

A clique with the included vertices lies among their common neighbours, and takes them in for free.
The same holds for independent sets and non-neighbours, so no condition is left. A dense set keeps
its `include`. The target never grows.
"""

from __future__ import annotations

import math
from fractions import Fraction

import numpy as np

from cliquekit._native import Control
from cliquekit.errors import InvalidSolutionError
from cliquekit.graph.core import Vertices, all_vertices
from cliquekit.graph.sets import Sets
from cliquekit.problems import DensestKSubgraph, IndependentSet
from cliquekit.problems.base import Value
from cliquekit.problems.conditions import ContradictionError, Members
from cliquekit.problems.edge_count import EdgeCountProblem
from cliquekit.problems.subset import HeaviestSubsetProblem, SubsetProblem
from cliquekit.reductions.base import Elimination


class Restriction(Elimination):
    source: SubsetProblem
    target: SubsetProblem

    def __init__(self, source: SubsetProblem, control: Control) -> None:
        assert source._conditions is not None
        self.source, (self._include, exclude) = source, source._conditions
        for vertex in np.intersect1d(self._include, exclude)[:1].tolist():
            raise ContradictionError(f"{source.graph.labels[vertex]!r} is included and excluded")
        self._offset: Fraction | int = 0  # the weight of included vertices that no optimum wants
        self._names = np.delete(all_vertices(source.graph._stored), exclude)
        if isinstance(source, HeaviestSubsetProblem):
            self._keep_compatible(source)
        elif isinstance(source, EdgeCountProblem):
            self._keep_reachable(source, control)
        self.target = source._relaxed(source.graph._induced(self._names, control))
        if isinstance(self.target, HeaviestSubsetProblem):
            if self.target._weights is not None:
                self.target._weights = self.target._weights[self._names]
        elif len(self._include):
            self.target._conditions = Members(self.project(self._include), exclude[:0])

    def project(self, solution: Vertices) -> Vertices:
        return np.flatnonzero(np.isin(self._names, solution)).astype(np.int32)

    def _keep_compatible(self, source: HeaviestSubsetProblem) -> None:
        try:
            source._measure(self._include)
        except InvalidSolutionError as error:
            raise ContradictionError(f"the included vertices are {error}") from None
        graph = source.graph._stored
        rows = Sets(graph.indptr, graph.indices).take(self._include)
        avoids = isinstance(source, IndependentSet) != source.graph._complemented
        links = np.bincount(rows.members, minlength=graph.size)
        fits = links == (0 if avoids else len(self._include))
        fits[self._include] = True
        if source._weights is not None:
            unwanted = self._include[source._weights[self._include] <= 0]
            fits[unwanted] = False
            self._offset = sum(map(Fraction, source._weights[unwanted].tolist()))
        self._names = self._names[fits[self._names]]

    def _keep_reachable(self, source: EdgeCountProblem, control: Control) -> None:
        if source.connected and len(self._include):
            component = source.graph._adjacency.induced(self._names, control).components(control)
            own = component[self.project(self._include)]
            if (own != own[0]).any():
                raise ContradictionError("no path joins all the included vertices")
            self._names = self._names[component == own[0]]
        if isinstance(source, DensestKSubgraph):
            if source.size < len(self._include):
                raise ContradictionError(f"more than {source.size} vertices are included")
            if source.size > len(self._names):
                raise ContradictionError(f"fewer than {source.size} vertices can be in the set")

    def _lift(self, solution: Vertices) -> Vertices:
        return np.union1d(self._names[solution], self._include)

    def _bound(self, target_bound: Value) -> Value:
        if not self._offset or isinstance(target_bound, int):
            return target_bound + int(self._offset)
        # The target's bound is a rounded sum, and the offset may cancel all but its error.
        return float(Fraction(math.nextafter(target_bound, math.inf)) + self._offset)

    def _goal(self, value: Value) -> Value | None:
        if not self._offset:
            return value
        whole = isinstance(self.source._trivial_bound(), int)
        return math.ceil(value) - int(self._offset) if whole else None
