"""Chordal graphs, in linear time along a perfect elimination order (Gavril; Frank)."""

from __future__ import annotations

from cliquekit import _native
from cliquekit._native import Control, Weights
from cliquekit.combinatorial.classes.perfect import PerfectProblem, class_algorithm, solve_perfect
from cliquekit.graph.core import Graph, Vertices, WeightArray
from cliquekit.problems.partition import Parts
from cliquekit.problems.run import Run


def chordal(problem: PerfectProblem, run: Run, order: Vertices) -> None:
    solve_perfect(problem, run, _Chordal(problem.graph, order, run.control))


class _Chordal:
    def __init__(self, graph: Graph, order: Vertices, control: Control) -> None:
        self._side, self._order = (graph._stored, graph._complemented), order
        self._control = control

    def clique_and_coloring(self) -> tuple[Vertices, Parts]:
        clique = _native.heaviest_chordal_clique(*self._side, self._order, Weights(), self._control)
        return clique, _native.color_in_order(*self._side, self._order, self._control)

    def independent_set_and_cliques(self) -> tuple[Vertices, Parts]:
        return self._independent_set(Weights())

    def heaviest_clique(self, weights: WeightArray) -> Vertices:
        return _native.heaviest_chordal_clique(
            *self._side, self._order, Weights(weights), self._control
        )

    def heaviest_independent_set(self, weights: WeightArray) -> Vertices:
        return self._independent_set(Weights(weights))[0]

    def _independent_set(self, weights: Weights) -> tuple[Vertices, Parts]:
        return _native.heaviest_chordal_independent_set(
            *self._side, self._order, weights, self._control
        )


CHORDAL = class_algorithm(
    "chordal",
    chordal,
    summary="greedy along a perfect elimination order; covers interval graphs and trees",
    authors="Gavril; Tarjan and Yannakakis; with weights, Frank",
    running_time="O(n + m)",
)
