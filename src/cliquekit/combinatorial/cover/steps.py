"""The budget of the local searches on a graph."""

from __future__ import annotations

from collections.abc import Callable

from cliquekit.problems.algorithm import Parameter
from cliquekit.problems.run import Run

_WORK_IN_A_STEP = 100
_DEFAULT_STEPS = 2_000_000
_DEFAULT_STEPS_PER_EDGE = 40
_FIRST_ROUND = 10_000
_LONGEST_ROUND = 4_000_000


def spend_steps(improve: Callable[[int], None], edges: int, run: Run, steps: int | None) -> None:
    """Call `improve(work)` in growing rounds, until the run is settled or the steps are spent.

    Without a number, a time limit replaces the default.
    """
    if steps is None and run.time_limit is None:
        steps = max(_DEFAULT_STEPS, _DEFAULT_STEPS_PER_EDGE * edges)
    length = _FIRST_ROUND + edges
    while run.is_open() and (steps is None or steps > 0):
        run.check()
        length = length if steps is None else min(length, steps)
        improve(length * _WORK_IN_A_STEP)
        steps = None if steps is None else steps - length
        length = min(2 * length, _LONGEST_ROUND + 20 * edges)
    run.check()


def settle_for_local_search(improve: Callable[[int], None], edges: int, run: Run) -> None:
    """What an exact search does with a graph whose cliques it cannot hold."""
    spend_steps(improve, edges, run, _DEFAULT_STEPS // 10)
    if run.is_open():
        run.warn(
            "data reduction leaves too many sets to choose from for an exact search, "
            "so that part got local search only"
        )
        spend_steps(improve, edges, run, None)
        run.stopped_by = run.stopped_by or "size"


COVER_STEPS = Parameter(
    "steps", "the budget; by default 2 million or 40 an edge, or the time limit"
)
