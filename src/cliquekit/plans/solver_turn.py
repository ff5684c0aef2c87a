"""A turn of an outside solver under `auto`, and what follows if that solver fails.

The run then begins again with its best solution, without the solver, and with the bound from before
any solver had a turn. So no search has to know which of its conclusions rested on a false bound.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

from cliquekit.errors import SolverError, SolverUnavailableError, WrongAnswerError
from cliquekit.problems.run import Run

_Answer = TypeVar("_Answer")


class _TurnFailed(Exception):  # noqa: N818
    """The arguments are the solver's name and its error."""


def solver_turn(run: Run, solver: str, reason: str, solve: Callable[[], _Answer]) -> _Answer | None:
    """Explain the turn and take it. Return None if the solver has failed, or cannot begin."""
    root = run.root
    if solver in root.failed_solvers:
        return None
    run.check()
    if reason not in run.explanation:
        run.explain(reason)
    if not root.asked_solvers:
        root.own_bound = root.current_bound()
    root.asked_solvers.add(solver)
    try:
        return solve()
    except SolverUnavailableError as error:
        _give_up_on(solver, error, run)
        return None
    except SolverError as error:
        raise _TurnFailed(solver, error) from error


def solve_or_retract(run: Run, solve: Callable[[], None]) -> bool:
    """Call `solve`. If a solver fails or is refuted, retract its bounds and return False."""
    try:
        solve()
        run.require_consistent()
    except _TurnFailed as failure:
        _retract(run, [failure.args[0]], failure.args[1])
    except WrongAnswerError as error:  # a later solution has beaten a bound
        if not run.asked_solvers:
            raise
        _retract(run, sorted(run.asked_solvers), error)
    else:
        return True
    return False


def _retract(run: Run, solvers: list[str], error: SolverError) -> None:
    run.collect()
    run.bound, run.infeasible = run.own_bound, False
    run.asked_solvers.clear()
    for solver in solvers:
        _give_up_on(solver, error, run)


def _give_up_on(solver: str, error: SolverError, run: Run) -> None:
    run.root.failed_solvers.add(solver)
    run.explain(f"{solver} failed, so the native methods go on: {error}")
