"""The complete formulation of a problem, with a hint and a bound from a short heuristic run."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from cliquekit._native import Control
from cliquekit.arguments import whole_number
from cliquekit.dispatch.execute import execute
from cliquekit.dispatch.request import Request
from cliquekit.errors import InputError, SolverError
from cliquekit.models.solvers.adapter import Budget
from cliquekit.models.solvers.formulation import Formulation, ModelOptions
from cliquekit.models.solvers.linear import TooLargeError
from cliquekit.plans.registry import plan_for
from cliquekit.problems.base import Problem
from cliquekit.problems.run import Run
from cliquekit.problems.subset import SubsetProblem

_STEPS = 20_000


def model_options(
    problem: Problem, parts: int | None, break_symmetry: bool, fewest: bool = False
) -> ModelOptions:
    """With `fewest` and no `parts`, a minimum gets as many slots as the heuristic's solution needs.

    A model that is sure to be too large is refused before that heuristic runs.
    """
    if parts is not None and isinstance(problem, SubsetProblem):
        raise InputError(f"{problem.name} asks for one set, and has no parts")
    count = None if parts is None else whole_number("parts", parts, 1)
    fewest = fewest and count is None and problem._minimize
    kind, control = plan_for(problem.name).formulation(), Control(signals=True)
    with _advice_on_size(problem):
        least = kind.least_parts(problem, control) if fewest else count
        kind.require_room(problem, ModelOptions(parts=least), control)
    look = _first_look(problem)
    if fewest and look.value is not None:
        count = int(look.value)
    bound = None if look.infeasible else look.bound
    return ModelOptions(look.solution, bound, count, break_symmetry)


def formulate_now(problem: Problem, options: ModelOptions) -> Formulation:
    with _advice_on_size(problem):
        return plan_for(problem.name).formulation()(problem, options, Budget(Control(signals=True)))


def _first_look(problem: Problem) -> Run:
    request = Request(problem.name, backend="heuristic", param={"steps": _STEPS}, threads=1)
    run = request.start(problem)
    if execute(request, run).stopped_by == "interrupt":
        raise KeyboardInterrupt
    return run


@contextmanager
def _advice_on_size(problem: Problem) -> Iterator[None]:
    try:
        yield
    except TooLargeError as error:
        if isinstance(problem, SubsetProblem):
            raise
        raise SolverError(f"{error}, and a smaller number of `parts` makes it smaller") from None
