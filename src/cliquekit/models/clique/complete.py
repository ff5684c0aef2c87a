"""The complete model of a clique or an independent set.

Variables:    x[v] in {0, 1} for each vertex v.
Constraints:  x[v] = 1 for `include`, and x[v] = 0 for `exclude`;
              the rows of `packing.py`.
Objective:    maximise Σ weight[v] · x[v].
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from cliquekit._native import Control
from cliquekit.graph.core import Vertices
from cliquekit.models.clique.conflicts import fits_bit_matrix
from cliquekit.models.clique.packing import add_conflict_rows
from cliquekit.models.clique.size import least_clique_cover
from cliquekit.models.solvers.formulation import Formulation, ModelOptions
from cliquekit.models.solvers.linear import require_room
from cliquekit.problems import IndependentSet
from cliquekit.problems.subset import HeaviestSubsetProblem, SubsetProblem


class SubsetFormulation(Formulation):
    """The base for problems whose solution is one set. x[v] is variable number v."""

    def solution(self, values: Sequence[int]) -> Vertices:
        return np.flatnonzero(values[: len(self.x)]).astype(np.int32)

    def _add_vertices(self, problem: SubsetProblem, start: Vertices | None) -> set[int]:
        chosen = set() if start is None else set(start.tolist())
        self.x = {(v,): self._add(v in chosen) for v in range(problem.graph.vertex_count)}
        if problem._conditions is not None:
            for value, vertices in zip((1, 0), problem._conditions, strict=True):
                for vertex in vertices.tolist():
                    # A row and no bound, since the conditions may contradict each other.
                    self.model.add_row([vertex], lower=value, upper=value)
        return chosen


class CliqueFormulation(SubsetFormulation):
    @classmethod
    def require_room(
        cls, problem: HeaviestSubsetProblem, options: ModelOptions, control: Control
    ) -> None:
        graph = problem.graph._stored
        others = graph.size * (options.bound is not None and problem._weights is None)
        sparse = not fits_bit_matrix(graph)
        if isinstance(problem, IndependentSet) != problem.graph._complemented:
            require_room(2 * graph.edge_count * sparse)
            require_room(others + least_clique_cover(graph, control)[1])
        elif sparse:
            require_room(others + 2 * graph.edge_count + 4 * graph.size)

    def _build(self, problem: HeaviestSubsetProblem, options: ModelOptions) -> bool:
        chosen, graph = self._add_vertices(problem, options.start), problem.graph
        independent = isinstance(problem, IndependentSet) != graph._complemented
        add_conflict_rows(self.model, graph._stored, independent, self._budget)
        self._values += [len(chosen)] * (len(self.model.objective) - len(self.x))
        weights = [1] * len(self.x) if problem._weights is None else problem._weights.tolist()
        self.objective = dict(enumerate(weights))
        return options.start is not None
