"""Four problems on a perfect graph, where each is the bound of another.

A largest clique has a vertex of each colour of a best colouring, and a largest independent set one
of each clique of a best partition. So without weights every bound here is a solution of the other
problem that has passed its checker.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Protocol, TypeAlias

import numpy as np

from cliquekit._native import Control, Stopped, Weights
from cliquekit.combinatorial.clique.pieces import Scale
from cliquekit.errors import InputError
from cliquekit.graph.classes import membership, why_not
from cliquekit.graph.core import Vertices, WeightArray
from cliquekit.graph.weights import whole_weights
from cliquekit.problems import Clique, CliquePartition, Coloring, IndependentSet, Problem
from cliquekit.problems.algorithm import Algorithm
from cliquekit.problems.partition import FewestPartsProblem, Parts
from cliquekit.problems.run import Run
from cliquekit.problems.subset import HeaviestSubsetProblem

PerfectProblem: TypeAlias = HeaviestSubsetProblem | FewestPartsProblem

_SECONDS_TO_REFUSE = 0.3
_DUAL = {
    Clique.name: Coloring,
    Coloring.name: Clique,
    IndependentSet.name: CliquePartition,
    CliquePartition.name: IndependentSet,
}


class Perfect(Protocol):
    """Weights are whole numbers, and 0 for the vertices that are of no use."""

    def clique_and_coloring(self) -> tuple[Vertices, Parts]: ...
    def independent_set_and_cliques(self) -> tuple[Vertices, Parts]: ...
    def heaviest_clique(self, weights: WeightArray) -> Vertices: ...
    def heaviest_independent_set(self, weights: WeightArray) -> Vertices: ...


def solve_perfect(problem: PerfectProblem, run: Run, graph: Perfect, flipped: bool = False) -> None:
    """`flipped` says that `graph` is the complement of the problem's."""
    cliques = isinstance(problem, Clique | Coloring) != flipped
    if isinstance(problem, HeaviestSubsetProblem) and problem._weights is not None:
        useful = problem._useful_vertices()
        positive, unit = whole_weights(problem._weights[useful])
        weights = np.zeros_like(problem._weights)
        weights[useful] = positive
        best = (graph.heaviest_clique if cliques else graph.heaviest_independent_set)(weights)
        run.offer(best[weights[best] > 0])
        run.tighten(Scale(unit, weights.dtype != np.int64).to_value(Weights(weights).total(best)))
        return
    subset, parts = graph.clique_and_coloring() if cliques else graph.independent_set_and_cliques()
    solution, dual = (parts, subset) if problem._minimize else (subset, parts)
    run.offer(solution)
    run.tighten(_DUAL[problem.name](problem.graph)._evaluate(dual))


def class_algorithm(
    name: str,
    function: Callable[..., None],
    summary: str,
    authors: str,
    running_time: str,
) -> Algorithm:
    """Describe the algorithm for a class. It is `function(problem, run, proof of membership)`."""

    def solve(problem: PerfectProblem, run: Run) -> None:
        found = membership(problem.graph, name, run.control)
        if not found.holds:
            raise InputError(f"{name} {why_not(problem.graph, name, found.cycle)}")
        run.check()
        function(problem, run, found.proof)

    def refusal(problem: Problem) -> str | None:
        try:
            found = membership(problem.graph, name, Control(_SECONDS_TO_REFUSE))
        except Stopped:
            return None  # the algorithm finds out, within the time limit
        return None if found.holds else why_not(problem.graph, name, found.cycle)

    return Algorithm(
        name,
        "combinatorial",
        (Clique.name, IndependentSet.name, Coloring.name, CliquePartition.name),
        solve,
        summary=summary,
        refusal=refusal,
        one_pass=True,
        authors=authors,
        guarantee="optimal; refuses a graph outside its class",
        running_time=running_time,
    )
