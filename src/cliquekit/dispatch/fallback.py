"""How `auto` goes on when an outside solver fails, or when threads or memory run out.

It begins again with the best solution so far, and without what has failed. So no search has to
know which of its conclusions rested on a failed solver's bound.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from itertools import count

from cliquekit._native import ThreadError
from cliquekit.dispatch.table import native_algorithm
from cliquekit.errors import NoRoomError, SolverError, SolverUnavailableError, WrongAnswerError
from cliquekit.problems.run import Run


class _SolverFailed(Exception):  # noqa: N818
    """The arguments are the solver's name and its error."""


def may_ask(run: Run, solver: str) -> bool:
    return solver not in run.root.failed_solvers


@contextmanager
def solver_turn(run: Run, solver: str) -> Iterator[None]:
    """A turn of an outside solver under `auto`. One that cannot begin is simply left out."""
    root = run.root
    if not root.asked_solvers:
        root.own_bound = root.current_bound()
    root.asked_solvers.add(solver)
    try:
        yield
    except SolverUnavailableError as error:
        _give_up_on(solver, error, run)
    except SolverError as error:
        raise _SolverFailed(solver, error) from error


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
            solve()
            run.require_consistent()
        except _SolverFailed as failure:
            _take_back(run, [failure.args[0]], failure.args[1])
        except WrongAnswerError as error:  # a later solution has beaten a bound
            if not run.asked_solvers:
                raise
            _take_back(run, sorted(run.asked_solvers), error)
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
        else:
            if attempt:  # which has said much of it again
                run.explanation[:] = dict.fromkeys(run.explanation)
            return None
        if run.should_stop():
            break
    return None


def _take_back(run: Run, solvers: list[str], error: SolverError) -> None:
    """Go back to the bound from before the first turn of any solver."""
    run.collect()
    run.bound, run.infeasible = run.own_bound, False
    run.asked_solvers.clear()
    native_algorithm(run.problem.name).announce(run)
    for solver in solvers:
        _give_up_on(solver, error, run)


def _give_up_on(solver: str, error: SolverError, run: Run) -> None:
    run.root.failed_solvers.add(solver)
    run.explain(f"{solver} failed, so the native methods go on: {error}")
