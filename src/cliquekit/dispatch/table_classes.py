"""The table's entries for the algorithms that need a class of graphs, or a geometric model."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeAlias

from cliquekit._native import Control, Stopped
from cliquekit.dispatch.table_named import refuse_weights
from cliquekit.graph.classes import membership, why_not
from cliquekit.problems import Clique, CliquePartition, Coloring, IndependentSet, Problem
from cliquekit.problems.algorithm import Algorithm, Parameter, Positive, deferred

Refusal: TypeAlias = Callable[[Any], str | None]

PERFECT = (Clique.name, IndependentSet.name, Coloring.name, CliquePartition.name)
_OPTIMAL = "optimal; refuses a graph outside its class"
_SECONDS_TO_REFUSE = 0.3


def _outside(name: str) -> Refusal:
    def refusal(problem: Problem) -> str | None:
        try:
            found = membership(problem.graph, name, Control(_SECONDS_TO_REFUSE))
        except Stopped:
            return None  # the algorithm finds out, within the time limit
        return None if found.holds else why_not(problem.graph, name, found.cycle)

    return refusal


def _lacks_disks(problem: Problem) -> str | None:
    model = problem.graph._model
    if model is None or model.graph_class != "unit-disk":
        return "needs a disk model, and this graph has none; read a .udg file or call disk_graph"
    return refuse_weights(problem)


def _lacks_intervals(problem: Problem) -> str | None:
    model = problem.graph._model
    if model is None or model.graph_class == "unit-disk":
        return (
            "needs an interval model, and this graph has none; "
            "read an .interval file or call interval_graph"
        )
    return refuse_weights(problem)


ALGORITHMS = [
    Algorithm(
        "chordal",
        "combinatorial",
        PERFECT,
        deferred("combinatorial.classes.chordal", "chordal"),
        exact=True,
        summary="greedy along a perfect elimination order; covers interval graphs and trees",
        refusal=_outside("chordal"),
        one_pass=True,
        authors="Gavril; Tarjan and Yannakakis; with weights, Frank",
        guarantee=_OPTIMAL,
        running_time="O(n + m)",
    ),
    *(
        Algorithm(
            name,
            "combinatorial",
            PERFECT,
            deferred("combinatorial.classes.bipartite", name.replace("-", "_")),
            exact=True,
            summary=f"a maximum matching in the {where}, or with weights a maximum flow",
            refusal=_outside(name),
            one_pass=True,
            authors="König; Egerváry",
            guarantee=_OPTIMAL,
            running_time="O(n·m); with weights O(n²·m)",
        )
        for name, where in (("bipartite", "graph"), ("co-bipartite", "complement"))
    ),
    Algorithm(
        "unit-disk",
        "combinatorial",
        (Clique.name,),
        deferred("combinatorial.classes.unit_disk", "unit_disk"),
        exact=True,
        summary="a matching in the lens between the ends of each edge; needs a disk model",
        refusal=_lacks_disks,
        one_pass=True,
        authors="Clark, Colbourn and Johnson",
        guarantee="optimal",
        running_time="O(m·Δ³) for the largest degree Δ",
    ),
    Algorithm(
        "francis-goncalves-ochem",
        "heuristic",
        (Clique.name,),
        deferred("combinatorial.named.francis_goncalves_ochem", "francis_goncalves_ochem"),
        exact=False,
        summary="a matching for each vertex and two of its intervals; needs a t-interval model",
        refusal=_lacks_intervals,
        one_pass=True,
        ratio=lambda problem: problem.graph._model.multiplicity,
        authors="Francis, Gonçalves and Ochem",
        guarantee="at least 1 + (ω − 1)/t vertices, so within a factor t, and optimal for t = 1",
        running_time="O(t²·(m + n·Δ³)) for the largest degree Δ",
    ),
    Algorithm(
        "pirwani-salavatipour",
        "heuristic",
        (CliquePartition.name,),
        deferred("combinatorial.named.pirwani_salavatipour", "pirwani_salavatipour"),
        exact=False,
        summary="solves each cell of a randomly shifted grid exactly; needs a disk model",
        parameters=(
            Positive("epsilon", "the cells are 16/epsilon diameters wide; by default 1"),
            Parameter("steps", "the budget for a cell; by default 2 million, or the time limit"),
        ),
        refusal=_lacks_disks,
        authors="Pirwani and Salavatipour",
        guarantee="a finished run is within 1 + epsilon with high probability; that is no bound",
        running_time="⌈log n⌉ exact solves of each cell",
    ),
]
