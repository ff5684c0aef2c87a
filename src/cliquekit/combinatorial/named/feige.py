"""Feige's approximation of a maximum clique (Schrage 3.2.1).

Suppose that a clique has a k-th of the vertices. A phase grows a clique by t vertices at a time,
keeping about a 2k-th of the candidates each time. If it gets stuck, the candidates are poor: no
clique has a 2k-th of them. Without them, the rest still has a clique with a k-th of its vertices.
So some phase runs to its end, with about t·log_3k(n/t) vertices. For very large cliques the
algorithm of Boppana and Halldórsson is better, and the answer is the best of both.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from cliquekit.combinatorial.named.boppana_halldorsson import ratio, remove_independent_sets
from cliquekit.combinatorial.named.clique_run import clique_run, refuse_weights
from cliquekit.combinatorial.named.neighbor_sets import NeighborSets
from cliquekit.problems import Clique
from cliquekit.problems.algorithm import Algorithm, Positive
from cliquekit.problems.run import Run


class Phase(NamedTuple):
    clique: list[int]
    poor: set[int]  # empty if the phase ran to its end
    iterations: int


def feige(problem: Clique, run: Run, k: float | None = None, t: float | None = None) -> None:
    with clique_run(problem, run):
        graph = NeighborSets(problem.graph, run)
        t = t or step_size(graph.size)
        run.statistics.update(phases=0, iterations=0, phase_clique=0)
        for guess in guesses(graph.size, t) if k is None else [k]:
            for phase in phases(graph, guess, t, run):
                run.count("phases", 1)
                run.count("iterations", phase.iterations)
                if len(phase.clique) > run.statistics["phase_clique"]:
                    run.statistics["phase_clique"] = len(phase.clique)
                    run.offer(np.array(phase.clique, np.int32))
                if run.target_decided():
                    return
        remove_independent_sets(graph, run)


def step_size(vertices: int) -> int:
    """About log n / log log n, which keeps the subsets of a part polynomial in number."""
    if vertices < 16:
        return 1
    return round(math.log2(vertices) / math.log2(math.log2(vertices)))


def guesses(vertices: int, t: float) -> Iterator[int]:
    """Powers of two, of which one is within 2 of n/ω. Beyond log³ n, any vertex is close enough."""
    k = 1
    while 6 * k * t <= vertices and k <= 2 * math.log2(vertices) ** 3:
        yield k
        k *= 2


def phases(graph: NeighborSets, k: float, t: float, run: Run) -> Iterator[Phase]:
    left = set(range(graph.size))
    while len(left) >= 6 * k * t:
        phase = _phase(graph, left, k, t, run)
        yield phase
        if not phase.poor:
            return
        left = left - phase.poor


def _phase(graph: NeighborSets, candidates: set[int], k: float, t: float, run: Run) -> Phase:
    clique: list[int] = []
    iterations = 0
    while len(candidates) >= 6 * k * t:
        iterations += 1
        good = _good_subset(graph, candidates, k, t, run)
        if good is None:
            return Phase(clique, candidates, iterations)
        subset, candidates = good
        clique += subset
    return Phase(clique, set(), iterations)


def _good_subset(
    graph: NeighborSets, candidates: set[int], k: float, t: float, run: Run
) -> tuple[list[int], set[int]] | None:
    """Return a clique of t vertices in one part that many candidates are next to, and those.

    A clique with a 2k-th of the candidates has t vertices in one of the parts, since each has 2kt
    vertices or more.
    """
    size, enough = math.ceil(t), len(candidates) / (2 * k) - t
    order = sorted(candidates)
    parts = max(len(order) // math.ceil(2 * k * t), 1)
    for start, end in pairwise(len(order) * index // parts for index in range(parts + 1)):
        subset: list[int] = []
        levels = [(candidates, order[start:end][::-1])]
        while levels:
            run.check()
            common, untried = levels[-1]
            if len(subset) == size:
                return subset, common
            if len(subset) + len(untried) < size:
                levels.pop()
                del subset[-1:]
                continue
            vertex = untried.pop()
            fewer = graph.neighbors_among(vertex, common)
            # The members still to come are among these, and will not count.
            if len(fewer) - (size - len(subset) - 1) >= enough:
                subset.append(vertex)
                levels.append((fewer, sorted(fewer.intersection(untried), reverse=True)))
    return None


FEIGE = Algorithm(
    "feige",
    "heuristic",
    (Clique.name,),
    feige,
    summary="phases that grow a clique or remove a poor subgraph; then boppana-halldorsson",
    parameters=(
        Positive("k", "a clique is assumed to have n/k vertices; by default each power of two"),
        Positive("t", "the vertices added at a time; by default log n / log log n"),
    ),
    refusal=refuse_weights,
    one_pass=True,
    ratio=ratio,
    authors="Feige",
    guarantee="within a factor O(n·(log log n)³ / log³ n), "
    "and O(n·(log log n)² / log³ n) if ω ≤ n / log n",
    running_time="C(2kt, t) times a polynomial, which is one too for the default k and t",
)
