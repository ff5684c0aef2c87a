"""What the heuristic and the bounds leave for a model to decide."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from cliquekit._native import Adjacency
from cliquekit.combinatorial.quasi_clique.goals import Goal, LargestQuasiClique, QuasiCliqueProblem
from cliquekit.combinatorial.quasi_clique.solve import FIRST_WORK, report, whole_goal
from cliquekit.graph.core import Vertices, all_vertices, pairs
from cliquekit.problems.quasi_clique import QuasiClique
from cliquekit.problems.run import Run

_BUDGETS = (FIRST_WORK, 8 * FIRST_WORK, 64 * FIRST_WORK)


class Size(NamedTuple):
    """What holds for every set of this size that is better than the run's solution."""

    vertices: int
    least_edges: int
    most_edges: int
    least_degree: int  # inside the set


class Narrowing(NamedTuple):
    """If the run's solution can be beaten, then by a set in `graph` with one of these `sizes`.

    Vertex v of `graph` is `names[v]`. With `complete` even an optimum is among those sets, so that
    a bound on them, or the run's value if that is more, bounds the problem.
    """

    graph: Adjacency
    names: Vertices
    sizes: list[Size]
    complete: bool


def narrowings(problem: QuasiCliqueProblem, run: Run) -> Iterator[Narrowing]:
    """Offer a first solution and bound, and yield until the run is settled.

    Before it asks for the next, the caller offers a better solution or tightens the bound to the
    run's value.
    """
    if not run.presolve:
        yield from _bare(problem, run)
        return
    with whole_goal(problem, run) as goal:
        while goal is not None and run.is_open():
            # The search runs only on the sizes below those that are asked for, for their bounds.
            for work in _BUDGETS:
                goal.improve(4 * work)
                if run.is_open():
                    goal.ladder.climb(_sizes(problem, run)[0] - 1, work)
                report([goal], run)
            if run.is_open():
                yield _narrow(problem, goal)


def _bare(problem: QuasiCliqueProblem, run: Run) -> Iterator[Narrowing]:
    graph = problem.graph._adjacency
    if (first := problem._trivial_solution()) is None:
        return
    run.offer(first)
    run.tighten(problem._trivial_bound())
    while run.is_open():
        sizes = [
            Size(size, _least_edges(problem, size, run), pairs(size), 0)
            for size in _sizes(problem, run)
        ]
        yield Narrowing(graph, all_vertices(graph), sizes, complete=True)


def _narrow(problem: QuasiCliqueProblem, goal: Goal) -> Narrowing:
    run, ladder = goal.run, goal.ladder
    candidates = _sizes(problem, run)
    # If a larger μ-clique exists, so does one that is larger by one vertex.
    kept = candidates[:1] if isinstance(goal, LargestQuasiClique) and goal.shrinks else candidates
    sizes = []
    for size in kept:
        least = _least_edges(problem, size, run)
        degree = max(least - ladder.bound(size - 1, False), 0)
        sizes.append(Size(size, least, ladder.bound(size, False), degree))
    core = ladder.graph.core_size(min(size.least_degree for size in sizes))
    graph = ladder.graph.induced(np.arange(core, dtype=np.int32), run.control)
    return Narrowing(graph, ladder.names[:core], sizes, complete=kept == candidates)


def _sizes(problem: QuasiCliqueProblem, run: Run) -> range:
    if isinstance(problem, QuasiClique):
        return range(int(run.value or 0) + 1, int(run.bound or 0) + 1)
    return range(problem.size, problem.size + 1)


def _least_edges(problem: QuasiCliqueProblem, size: int, run: Run) -> int:
    if isinstance(problem, QuasiClique):
        return problem._required_edges(size)
    return int(run.value or 0) + 1
