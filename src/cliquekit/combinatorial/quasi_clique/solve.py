"""The exact search and the local search for μ-cliques and densest k-subgraphs."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from cliquekit.combinatorial.clique import branch_and_bound, local_search
from cliquekit.combinatorial.portfolio import WORK_IN_A_SECOND, rounds, step_budget
from cliquekit.combinatorial.quasi_clique.goals import Goal, QuasiCliqueProblem, goal_for
from cliquekit.combinatorial.quasi_clique.ladder import Ladder
from cliquekit.graph.core import degrees, split_components
from cliquekit.problems import DensestKSubgraph
from cliquekit.problems.algorithm import DEFAULT_STEPS, STEPS, Algorithm
from cliquekit.problems.clique import Clique
from cliquekit.problems.quasi_clique import QuasiClique
from cliquekit.problems.run import Run
from cliquekit.problems.saved_search import SavedSearches

# In units of work.
FIRST_WORK = 30_000
GROWTH = 3
_WORK_IN_A_STEP = 100
_ROUNDS_BEFORE_LOAD_BOUNDS = 5
_MOST_LADDERS = 64


def size_ladder(problem: QuasiCliqueProblem, run: Run) -> None:
    if is_clique(problem):
        branch_and_bound.branch_and_bound(Clique(problem.graph), run)
        return
    with whole_goal(problem, run, run.saved) as whole:
        if whole is None:
            return
        whole.improve(FIRST_WORK)
        goals = _by_component(problem, whole) if problem.connected else [whole]
        # Even an easy search on a larger graph has to read its core several times.
        work = first_work = min(FIRST_WORK + 24 * problem.graph.edge_count, 32 * FIRST_WORK)
        while goals and run.is_open():
            unfinished = sum(goal.ladder.unfinished for goal in goals)
            try:
                for goal in filter(Goal.is_open, goals):
                    if work > first_work:
                        goal.ladder.add_load_bounds()
                        goal.improve(work)
                    if goal.is_open():
                        goal.prove(work)
            finally:
                report(goals, run)
            if run.is_open() and unfinished == sum(goal.ladder.unfinished for goal in goals):
                _settle_oversized(whole, run)
                return
            work *= GROWTH
        report(goals, run)


def swap_search(problem: QuasiCliqueProblem, run: Run, steps: int | None = None) -> None:
    if is_clique(problem):
        local_search.local_search(Clique(problem.graph), run, steps)
        return
    with whole_goal(problem, run) as whole:
        if whole is not None:
            _improve(whole, run, steps)
            if run.is_open():
                run.stopped_by = run.stopped_by or "steps"


def is_clique(problem: QuasiCliqueProblem) -> bool:
    return isinstance(problem, QuasiClique) and problem.mu == 1


@contextmanager
def whole_goal(
    problem: QuasiCliqueProblem, run: Run, saved: SavedSearches | None = None
) -> Iterator[Goal | None]:
    """Give the goal on the whole graph, or None if that is settled. Reports however it is left."""
    warm_start = run.solution
    if (first := problem._trivial_solution()) is not None:
        run.offer(first)
        run.tighten(problem._trivial_bound())
    if first is None or not run.is_open():
        yield None
        return
    ladder = Ladder(problem.graph._adjacency, _top(problem, run), run, saved=saved)
    whole = goal_for(problem, ladder, run)
    run.tighten(whole.bound())
    whole.offer()
    try:
        whole.ladder.start_from(warm_start)
        yield whole
    finally:
        report([whole], run)


def report(goals: list[Goal], run: Run) -> None:
    """Take solution and bound from goals whose graphs hold every solution that is of use."""
    bound = int(run.value or 0)
    for goal in goals:
        if goal.ladder.has_sets and run.is_open():
            goal.offer()
            goal.ladder.pass_bounds_up()
        bound = max(bound, goal.bound())
    run.tighten(max(bound, int(run.value or 0)))


def _top(problem: QuasiCliqueProblem, run: Run) -> int:
    return int(run.bound or 0) if isinstance(problem, QuasiClique) else problem.size


def _by_component(problem: QuasiCliqueProblem, whole: Goal) -> list[Goal]:
    """A component gets a ladder of its own, whose bounds the denser components do not spoil."""
    run, graph = whole.run, problem.graph._adjacency
    parts = split_components(graph, run.control) if whole.is_open() else []
    if len(parts) < 2:
        return [whole]
    value, all_degrees = int(run.value or 0), degrees(graph)
    size, edges = (
        (value + 1, problem._required_edges(value + 1))
        if isinstance(problem, QuasiClique)
        else (problem.size, value + 1)
    )
    parts = [part for part in parts if len(part) >= size and all_degrees[part].sum() >= 2 * edges]
    if len(parts) > _MOST_LADDERS:
        return [whole]
    goals = []
    for part in sorted(parts, key=len):
        ladder = Ladder(graph.induced(part, run.control), _top(problem, run), run, part, run.saved)
        goals.append(goal_for(problem, ladder, run))
        ladder.start_from(whole.ladder.start)
    return goals


def _improve(goal: Goal, run: Run, steps: int | None) -> None:
    budget = step_budget(steps, DEFAULT_STEPS, run) * _WORK_IN_A_STEP
    for number, work in enumerate(rounds(FIRST_WORK, WORK_IN_A_SECOND // 10, budget=budget), 1):
        if not goal.is_open():
            break
        run.check()
        goal.improve(work)
        if number == _ROUNDS_BEFORE_LOAD_BOUNDS and goal.is_open():
            goal.ladder.add_load_bounds()
            report([goal], run)
    report([goal], run)


def _settle_oversized(whole: Goal, run: Run) -> None:
    run.warn(
        "the core that the bounds leave is too large for the exact search, "
        "so it got local search only"
    )
    _improve(whole, run, None)
    run.stopped_by = run.stopped_by or "size"


SIZE_LADDER = Algorithm(
    "size-ladder",
    "combinatorial",
    (QuasiClique.name, DensestKSubgraph.name),
    size_ladder,
    summary="bounds the most edges for each size in turn, by a parallel search in a small core",
    authors="cliquekit",
)
SWAP_SEARCH = Algorithm(
    "swap-search",
    "heuristic",
    (QuasiClique.name, DensestKSubgraph.name),
    swap_search,
    summary="tabu search that swaps vertices, at one size after the other",
    authors="cliquekit",
    parameters=(STEPS,),
)
