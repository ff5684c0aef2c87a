"""Solves the complete model of a problem as it is, with nothing added."""

from __future__ import annotations

from typing import Any

from cliquekit.models.solvers.adapter import Budget
from cliquekit.models.solvers.backends import require_installed
from cliquekit.models.solvers.formulation import Formulation, ModelOptions
from cliquekit.models.solvers.running import Encoding, SolverStatus, run_model
from cliquekit.problems.run import Run


def solve_complete(formulate: type[Formulation], run: Run, backend: str) -> None:
    """Solve the run's problem, which has no weights, with its side conditions."""
    require_installed(backend)
    problem, sign = run.problem, -1 if run.problem._minimize else 1
    # Since nothing is added, the smallest model that still holds an optimum is enough.
    parts = int(run.value) if problem._minimize and run.value is not None else None
    options = ModelOptions(run.solution, run.bound, parts, break_symmetry=True)

    def encode(budget: Budget) -> Encoding[Any]:
        formulation = formulate(problem, options, budget)
        model = formulation.model
        model.hint = formulation.hint
        for variable in formulation.objective:
            model.objective[variable] = sign
        return model, formulation.solution

    def on_bound(bound: int) -> None:
        run.tighten(sign * bound)

    if run_model(run, backend, encode, run.offer, on_bound, run.is_open) is SolverStatus.INFEASIBLE:
        run.infeasible = True
