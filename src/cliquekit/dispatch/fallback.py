"""How `auto` goes on when an outside solver fails, or when threads or memory run out."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from itertools import count

from cliquekit._native import ThreadError
from cliquekit.errors import NoRoomError
from cliquekit.plans.registry import plan_for
from cliquekit.plans.solver_turn import solve_or_retract
from cliquekit.problems.run import Run


def with_fallbacks(run: Run, solve: Callable[[], None], guess: Callable[[], None] | None) -> None:
    """Call `solve` until it ends without a failure. Out of memory, settle for `guess`.

    There is no guess if the user has chosen the way, and then what would not fit is refused.
    """
    if (cause := _until_it_ends(run, solve, may_refuse=guess is None)) is None:
        return
    # The error is gone by now, and with it all that the method held.
    run.warn(f"{cause}, so the exact search was given up; this is the best answer without it")
    with suppress(MemoryError):
        run.recover()
        if guess is not None and run.is_open() and not run.should_stop():
            _until_it_ends(run, guess)
            run.collect()
    run.stopped_by = "interrupt" if run.stopped_by == "interrupt" else "size"


def _until_it_ends(run: Run, solve: Callable[[], None], may_refuse: bool = False) -> str | None:
    """Return the cause if it ends for lack of memory."""
    for attempt in count():
        try:
            if solve_or_retract(run, solve):
                if attempt:  # which has said much of it again
                    run.explanation[:] = dict.fromkeys(run.explanation)
                return None
            plan_for(run.problem.name).search.announce(run)
        except ThreadError:
            if run.threads == 1:
                return "no thread can start"
            run.recover()
            run.warn(f"the system cannot start {run.threads} threads, so the run goes on with one")
            run.threads = 1
        except MemoryError:
            return "memory ran out"
        except NoRoomError as error:
            if may_refuse:
                raise
            return str(error)
        if run.should_stop():
            break
    return None
