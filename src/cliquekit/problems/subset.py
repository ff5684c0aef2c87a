"""Problems whose solution is a set of vertices."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any, Self

import numpy as np

from cliquekit.errors import InputError, InvalidSolutionError
from cliquekit.graph.core import Graph, Vertices, all_vertices, neighbors, pairs
from cliquekit.graph.vertex_sets import chosen_labels
from cliquekit.graph.weights import WeightSource, resolve_weights
from cliquekit.problems.base import Problem, Value, collection, vertex_numbers
from cliquekit.problems.conditions import Members


class SubsetProblem(Problem):
    _conditions: Members | None

    def __init__(self, graph: Any, *, include: Any = None, exclude: Any = None) -> None:
        super().__init__(graph)
        self._conditions = Members.of(self.graph, include, exclude)

    def _to_numbers(self, solution: Any) -> Vertices:
        items = collection(solution, "a solution is a collection of vertices")
        try:
            labels = chosen_labels(self.graph, items, "the solution")
        except InputError as error:
            raise InvalidSolutionError(str(error)) from None
        return vertex_numbers(self.graph, labels)

    def _to_labels(self, solution: Vertices) -> list[Any]:
        labels = self.graph.labels
        return [labels[vertex] for vertex in sorted(solution.tolist())]

    def _to_saved(self, solution: Vertices) -> tuple[Value, list[Any]]:
        """This spares a large graph the index of its labels."""
        return self._evaluate(solution), np.sort(solution).tolist()

    def _edges_inside(self, solution: Vertices) -> int:
        if len(set(solution.tolist())) < len(solution):
            repeated = self.graph.labels[int(np.bincount(solution).argmax())]
            raise InvalidSolutionError(f"vertex {repeated!r} is listed twice")
        stored = self.graph._stored.edges_among(solution)
        return pairs(len(solution)) - stored if self.graph._complemented else stored

    def _odd_pair(self, solution: Vertices, adjacent: bool) -> str:
        """Name two vertices of the solution that are adjacent, or two that are not."""
        for u in solution.tolist():
            linked = np.isin(solution, neighbors(self.graph._stored, u)) != self.graph._complemented
            for v in solution[(linked == adjacent) & (solution != u)].tolist():
                return f"{self.graph.labels[u]!r} and {self.graph.labels[v]!r}"
        raise AssertionError("there is no such pair")


class HeaviestSubsetProblem(SubsetProblem):
    """The largest or heaviest set with a property that its subsets inherit."""

    _flags = ("weighted", *Members._fields)

    def __init__(
        self, graph: Any, weight: WeightSource = None, *, include: Any = None, exclude: Any = None
    ) -> None:
        super().__init__(graph, include=include, exclude=exclude)
        self._weights = resolve_weights(graph, self.graph, weight, self._warn)

    def _weigh(self, vertices: Vertices) -> Value:
        if self._weights is None:
            return len(vertices)
        values: list[Value] = self._weights[vertices].tolist()
        return sum(values) if self._weights.dtype == np.int64 else math.fsum(values)

    def _useful_vertices(self) -> Vertices:
        """Return the vertices of positive weight. No optimum needs another."""
        vertices = all_vertices(self.graph._stored)
        return vertices if self._weights is None else vertices[self._weights > 0]

    def _trivial_solution(self) -> Vertices:
        useful = self._useful_vertices()
        if self._weights is None or not len(useful):
            return useful[:1]
        return np.array([self._weights.argmax()], np.int32)

    def _trivial_bound(self) -> Value:
        return self._weigh(self._useful_vertices())

    def _options(self) -> dict[str, Any]:
        return {"weighted": self._weights is not None, **super()._options()}

    @classmethod
    def _from_options(cls, graph: Graph, options: Mapping[str, Any]) -> Self:
        weight = "weight" if options.get("weighted") else None
        return cls(graph, weight, include=options.get("include"), exclude=options.get("exclude"))

    @classmethod
    def _describe(cls, options: Mapping[str, Any]) -> str:
        return f"the {'heaviest' if options['weighted'] else 'largest'} {cls._goal}"
