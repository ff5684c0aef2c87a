"""Boppana and Halldórsson's approximation of a maximum clique within O(n / log² n).

Ramsey's argument finds a clique and an independent set that cannot both be small. The independent
set is removed, which costs any clique one vertex at most, and so on until nothing is left.
"""

from __future__ import annotations

import math
from typing import Any, TypeAlias

import numpy as np

from cliquekit.combinatorial.named.clique_run import clique_run, refuse_weights
from cliquekit.combinatorial.named.neighbor_sets import NeighborSets
from cliquekit.problems import Clique
from cliquekit.problems.algorithm import Algorithm
from cliquekit.problems.run import Run

# A size, the last member and the chain of the others, so that a set grows without being copied.
_Chain: TypeAlias = tuple[int, int, Any]
_EMPTY: _Chain = (0, -1, None)


def boppana_halldorsson(problem: Clique, run: Run) -> None:
    with clique_run(problem, run):
        remove_independent_sets(NeighborSets(problem.graph, run), run)


def remove_independent_sets(graph: NeighborSets, run: Run) -> None:
    """The removed sets are a colouring, so their number is a bound once all are gone."""
    left, removed = set(range(graph.size)), 0
    while left:
        if run.target_decided():
            return
        clique, independent = ramsey(graph, left, run)
        if len(clique) > (run.value or 0):
            run.offer(np.array(clique, np.int32))
        left.difference_update(independent)
        removed += 1
        run.count("independent_sets", 1)
    run.tighten(removed)


def ramsey(graph: NeighborSets, vertices: set[int], run: Run) -> tuple[list[int], list[int]]:
    """Return a clique and an independent set, of sizes s and t with C(s + t, s) > len(vertices).

    The first vertex joins the clique of its neighbours, or the independent set of the others. The
    procedure is the same on the complement, with the two answers exchanged.
    """
    best_clique = best_independent = _EMPTY
    waiting = [(set(vertices), _EMPTY, _EMPTY)]
    while waiting:
        others, clique, independent = waiting.pop()
        for pivot in sorted(others):
            if pivot not in others:
                continue
            run.check()
            others.remove(pivot)
            larger = (clique[0] + 1, pivot, clique)
            if larger[0] > best_clique[0]:
                best_clique = larger
            if neighbors := others & graph.rows[pivot]:
                others -= neighbors
                waiting.append((neighbors, larger, independent))
            independent = (independent[0] + 1, pivot, independent)
        if independent[0] > best_independent[0]:
            best_independent = independent
    found = _members(best_clique), _members(best_independent)
    return found[::-1] if graph.complemented else found


def _members(chain: _Chain) -> list[int]:
    members = []
    while chain[0]:
        _, vertex, chain = chain
        members.append(vertex)
    return members


def ratio(problem: Clique) -> float:
    """The worst case for this number of vertices: the most rounds for each size of the answer."""
    vertices, worst, size = problem.graph.vertex_count, 1.0, 2
    while vertices / size > worst:
        worst = max(worst, _most_rounds(vertices, size) / size)
        size += 1
    return worst


def _most_rounds(vertices: int, clique: int) -> int:
    """While C(clique + t − 1, clique) vertices or more are left, a round removes t or more."""
    rounds, removed = 0, 1
    while (least := math.comb(clique + removed - 1, clique)) <= vertices:
        most = min(math.comb(clique + removed, clique) - 1, vertices)
        rounds += (most - least) // removed + 1
        removed += 1
    return rounds


BOPPANA_HALLDORSSON = Algorithm(
    "boppana-halldorsson",
    "heuristic",
    (Clique.name,),
    boppana_halldorsson,
    summary="finds a clique and an independent set after Ramsey, removes the set, and repeats",
    refusal=refuse_weights,
    one_pass=True,
    ratio=ratio,
    authors="Boppana and Halldórsson",
    guarantee="within a factor O(n / log² n)",
    running_time="O(n·(n + m))",
)
