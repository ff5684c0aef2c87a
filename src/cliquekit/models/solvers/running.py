"""A model's run: it is built and solved on a worker thread, and the caller hears what is found."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from enum import Enum, auto
from functools import partial
from typing import TypeAlias, TypeVar

import numpy as np

from cliquekit.errors import WrongAnswerError
from cliquekit.graph.core import Vertices
from cliquekit.models.solvers.adapter import Budget, Listener
from cliquekit.models.solvers.backends import load_adapter
from cliquekit.models.solvers.linear import LinearModel
from cliquekit.models.solvers.worker import run_stoppable
from cliquekit.problems.run import Run

Solution = TypeVar("Solution")
# A model, and the function that reads a solution from the values of its variables.
Encoding: TypeAlias = tuple[LinearModel, Callable[[Sequence[int]], Solution]]


class SolverStatus(Enum):
    STOPPED = auto()  # by a limit, or since the caller wanted no more
    SOLVED = auto()
    INFEASIBLE = auto()
    # Only a user's model can end in these.
    UNBOUNDED = auto()  # or infeasible
    INFEASIBLE_OR_UNBOUNDED = auto()  # CBC says only the first


def _solve_once(
    backend: str, model: LinearModel, budget: Budget, listener: Listener
) -> SolverStatus:
    feasible = load_adapter(backend).solve(model, budget, listener)
    return SolverStatus.SOLVED if feasible else SolverStatus.INFEASIBLE


def run_model(
    run: Run,
    backend: str,
    encode: Callable[[Budget], Encoding[Solution]],
    on_solution: Callable[[Solution], object],
    on_bound: Callable[[int], object],
    wanted: Callable[[], bool],
    *,
    solve: Callable[[str, LinearModel, Budget, Listener], SolverStatus] = _solve_once,
    feasible: bool = False,
    effort: float | None = None,
    seconds: float | None = None,
) -> SolverStatus:
    """Build a model and maximise it, until it is solved, the run stops or `wanted` says no.

    `encode` and `solve` run on the worker thread. They may outlive this call, so they must read
    only what never changes. The other functions run on this thread, and may raise.

    Args:
        on_solution: Takes each solution, which is decoded but not checked.
        on_bound: Takes each upper bound on the model's objective.
        wanted: Is asked after each solution and bound. After a no, nothing more is heard.
        feasible: The model is known to have a solution, so a solver that denies it is in error.
        effort: A limit in the solver's own steps; see `Budget`.
        seconds: A time limit for this model alone.
    """

    def task(budget: Budget, post: Callable[[Callable[[], object]], None]) -> SolverStatus:
        model, decode = encode(budget)
        listener = Listener(
            lambda values: post(partial(on_solution, decode(values))),
            lambda bound: post(partial(on_bound, bound)),
        )
        return solve(backend, model, replace(budget, effort=effort), listener)

    def receive(report: Callable[[], object]) -> bool:
        report()
        return wanted()

    run.count("models", 1)
    outcome = run_stoppable(run, task, receive, seconds) or SolverStatus.STOPPED
    if feasible and outcome is SolverStatus.INFEASIBLE:
        raise WrongAnswerError(f"the backend {backend!r} is in error: the model has a solution")
    return outcome


def ones_among(count: int) -> Callable[[Sequence[int]], Vertices]:
    """Decode a solution as those of the first `count` variables that are 1."""
    return lambda values: np.flatnonzero(values[:count]).astype(np.int32)


def require_consistent(value: int, bound: int, backend: str) -> None:
    if value > bound:
        raise WrongAnswerError(
            f"the backend {backend!r} is in error: a solution of value {value} "
            f"exceeds the bound {bound}"
        )
