"""The complete model of any problem, and solving it as it is."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from cliquekit.models.clique.complete import DenseSubset, HeaviestSubset
from cliquekit.models.cover.complete import Covering
from cliquekit.models.partition.complete import Partition
from cliquekit.models.solvers.adapter import Budget
from cliquekit.models.solvers.backends import load_adapter, require_installed
from cliquekit.models.solvers.findings import Decoder
from cliquekit.models.solvers.formulation import Formulation, Setting
from cliquekit.models.solvers.worker import run_stoppable
from cliquekit.problems.base import Problem
from cliquekit.problems.cover import CoverProblem
from cliquekit.problems.dense_subset import DenseSubsetProblem
from cliquekit.problems.partition import PartitionProblem
from cliquekit.problems.run import Run
from cliquekit.problems.subset import HeaviestSubsetProblem

_FORMULATIONS: dict[type, type[Formulation]] = {
    HeaviestSubsetProblem: HeaviestSubset,
    DenseSubsetProblem: DenseSubset,
    PartitionProblem: Partition,
    CoverProblem: Covering,
}


def formulation_of(problem: Problem) -> type[Formulation]:
    return next(kind for family, kind in _FORMULATIONS.items() if isinstance(problem, family))


def formulate(problem: Problem, setting: Setting, budget: Budget) -> Formulation:
    return formulation_of(problem)(problem, setting, budget)


def for_an_optimum(run: Run) -> Setting:
    """Return the smallest setting that still holds an optimum, if nothing is added."""
    parts = int(run.value) if run.problem._minimize and run.value is not None else None
    return Setting(run.solution, run.bound, parts, break_symmetry=True)


def solve_complete(run: Run, backend: str) -> None:
    """Solve the run's problem, which has no weights, with its side conditions."""
    require_installed(backend)
    problem, setting = run.problem, for_an_optimum(run)
    sign = -1 if problem._minimize else 1

    def task(budget: Budget, post: Callable[[Any], None]) -> None:
        formulation = formulate(problem, setting, budget)
        model = formulation.model
        model.hint = formulation.hint
        for variable in formulation.objective:
            model.objective[variable] = sign
        if not load_adapter(backend)(model, budget).solve(Decoder(formulation.solution, post)):
            post(None)

    def receive(finding: Any) -> bool:
        if finding is None:
            run.infeasible = True
        elif isinstance(finding, int):
            run.tighten(sign * finding)
        else:
            run.offer(finding)
        return run.is_open()

    run.count("models", 1)
    run_stoppable(run, task, receive)
