"""Bipartite graphs and their complements, by a maximum matching and König's theorem."""

from __future__ import annotations

import numpy as np

from cliquekit import _native
from cliquekit._native import Control, Weights
from cliquekit.combinatorial.classes.perfect import PerfectProblem, class_algorithm, solve_perfect
from cliquekit.graph.core import Graph, Vertices, WeightArray, all_vertices
from cliquekit.problems import Clique, IndependentSet
from cliquekit.problems.partition import Parts
from cliquekit.problems.run import Run


def bipartite(problem: PerfectProblem, run: Run, sides: Vertices) -> None:
    if isinstance(problem, IndependentSet):
        _offer_sides(problem, run, sides)
    solve_perfect(problem, run, _Bipartite(problem.graph, sides, run.control))


def co_bipartite(problem: PerfectProblem, run: Run, sides: Vertices) -> None:
    if isinstance(problem, Clique):
        _offer_sides(problem, run, sides)
    graph = _Bipartite(problem.graph._complement(), sides, run.control)
    solve_perfect(problem, run, graph, flipped=True)


def _offer_sides(problem: Clique | IndependentSet, run: Run, sides: Vertices) -> None:
    """One of them is half the optimum or more, for a run that is stopped during the matching."""
    useful = problem._useful_vertices()
    for side in (0, 1):
        run.offer(useful[sides[useful] == side])


class _Bipartite:
    def __init__(self, graph: Graph, sides: Vertices, control: Control) -> None:
        # Where a bipartite graph is the complement of the stored one, it is no larger than that.
        self._graph = graph._stored.complement(control) if graph._complemented else graph._stored
        self._sides, self._control = sides, control

    def clique_and_coloring(self) -> tuple[Vertices, Parts]:
        return _native.heaviest_bipartite_clique(self._graph, Weights()), self._sides.copy()

    def independent_set_and_cliques(self) -> tuple[Vertices, Parts]:
        mates = _native.maximum_matching(self._graph, self._control)
        best = _native.koenig_independent_set(self._graph, self._sides, mates, self._control)
        return best, np.maximum(all_vertices(self._graph), mates)

    def heaviest_clique(self, weights: WeightArray) -> Vertices:
        return _native.heaviest_bipartite_clique(self._graph, Weights(weights))

    def heaviest_independent_set(self, weights: WeightArray) -> Vertices:
        useful = np.flatnonzero(weights).astype(np.int32)
        graph, positive = self._graph.induced(useful, self._control), Weights(weights[useful])
        return useful[_native.heaviest_bipartite_independent_set(graph, positive, self._control)]


BIPARTITE, CO_BIPARTITE = (
    class_algorithm(
        name,
        function,
        summary=f"a maximum matching in the {where}, or with weights a maximum flow",
        authors="König; Egerváry",
        running_time="O(n·m); with weights O(n²·m)",
    )
    for name, function, where in (
        ("bipartite", bipartite, "graph"),
        ("co-bipartite", co_bipartite, "complement"),
    )
)
