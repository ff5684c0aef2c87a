"""The Δ-algorithm (3): the largest connected μ-clique, by deciding one size after another."""

from __future__ import annotations

import math
from collections.abc import Collection
from fractions import Fraction

import numpy as np

from cliquekit._native import Adjacency, Delta, Stopped
from cliquekit.combinatorial.named.stahl.greedy import grow, shrink
from cliquekit.combinatorial.named.stahl.sizes import open_sizes
from cliquekit.graph.core import Vertices, all_vertices, degrees
from cliquekit.problems.algorithm import Algorithm, Parameter, Selection
from cliquekit.problems.quasi_clique import QuasiClique
from cliquekit.problems.run import Run

_LOWER_BOUNDS = {"subtractive": shrink, "additive": grow}


def delta(
    problem: QuasiClique,
    run: Run,
    order: str = "score",
    bounds: Collection[str] = ("3.3", "3.4"),
    lower_bound: str = "subtractive",
) -> None:
    run.count("nodes", 0)
    required = open_sizes(problem, run)
    if lower_bound != "none":
        _LOWER_BOUNDS[lower_bound](problem, run, required)
    if not run.is_open():
        return
    graph = problem.graph._adjacency
    chosen = sum(1 << i for i in range(6) if f"3.{i + 1}" in bounds)
    search = Delta.of(graph, vertex_order(graph, order, run), order == "score", chosen, run.control)

    def exists(size: int) -> bool:
        decision = search.decide(size, int(required[size]), run.threads, run.control)
        run.count("nodes", decision.work)
        if decision.exhausted:
            return False
        if not len(decision.solution):
            raise Stopped
        run.offer(decision.solution)
        return True

    size = max(int(run.value or 0) + 1, math.ceil(run.target or 0))
    while run.is_open() and exists(size):
        size += 1
    # From μ = 1/2 up, a connected μ-clique holds one of each smaller size (Satz 2). Below that the
    # sizes have gaps (Satz 1), so each larger one is decided: from the top, to lower the bound.
    while run.is_open():
        top = int(run.bound or 0)
        if top == size or problem.mu >= Fraction(1, 2):
            run.tighten(size - 1)
        elif not exists(top):
            run.tighten(top - 1)


def vertex_order(graph: Adjacency, order: str, run: Run) -> Vertices:
    """The orders of 3.2.1. A regular graph is left as it is."""
    degree = degrees(graph)
    if order == "none" or degree.min() == degree.max():
        return all_vertices(graph)
    peeled, cores = graph.peel(run.control)
    if order == "degeneracy" or (order == "score" and 10 * int(cores.max()) < degree.max()):
        return peeled[::-1].copy()
    return np.argsort(-degree, kind="stable").astype(np.int32)


DELTA = Algorithm(
    "delta",
    "combinatorial",
    (QuasiClique.name,),
    delta,
    summary="enumeration of the connected sets around pivot vertices; for --connected",
    authors="Stahl",
    running_time="exponential in the size of the set, to a base of about the degree",
    parameters=(
        Parameter(
            "order",
            "the order of pivots and neighbours; by default score",
            ("none", "degree", "degeneracy", "score"),
        ),
        Selection(
            "bounds",
            "the bounds that prune; by default 3.3,3.4",
            ("3.1", "3.2", "3.3", "3.4", "3.5", "3.6"),
        ),
        Parameter(
            "lower_bound",
            "the heuristic that runs first; by default subtractive",
            ("none", "additive", "subtractive"),
        ),
    ),
    refusal=lambda problem: (
        None
        if problem.connected
        else "searches connected sets only; add --connected, or use the backend auto"
    ),
)
