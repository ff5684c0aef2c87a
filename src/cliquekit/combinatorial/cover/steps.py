"""The budget of the local searches on a graph."""

from __future__ import annotations

from cliquekit.combinatorial.portfolio import Method, Portfolio, Turn, rounds, step_budget
from cliquekit.problems.algorithm import DEFAULT_STEPS, Parameter
from cliquekit.problems.run import Run

_WORK_IN_A_STEP = 100
_DEFAULT_STEPS_PER_EDGE = 40
# In steps. Annealing cools down once in each round, so the rounds are its schedules. They grow
# with the graph, also beyond `LONGEST_ROUND`.
_SHORTEST_COOLING, _LONGEST_COOLING = 10_000, 4_000_000


def spend_steps(search: Method, edges: int, run: Run, steps: int | None) -> None:
    """Advance the search in growing rounds, until the run is settled or the steps are spent."""
    budget = step_budget(steps, max(DEFAULT_STEPS, _DEFAULT_STEPS_PER_EDGE * edges), run)
    lengths = rounds(_SHORTEST_COOLING + edges, _LONGEST_COOLING + 20 * edges, budget=budget)
    Portfolio([Turn(search, _WORK_IN_A_STEP)], run.is_open, run).solve(lengths)
    run.check()


def settle_for_local_search(search: Method, edges: int, run: Run) -> None:
    """Stand in for an exact search whose sets are too many to list."""
    spend_steps(search, edges, run, DEFAULT_STEPS // 10)
    if run.is_open():
        run.warn(
            "data reduction leaves too many sets to choose from for an exact search, "
            "so that part got local search only"
        )
        spend_steps(search, edges, run, None)
        run.stopped_by = run.stopped_by or "size"


COVER_STEPS = Parameter(
    "steps", "the budget; by default 2 million or 40 an edge, or the time limit"
)
