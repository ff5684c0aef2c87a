"""The solver for subproblems that a plan is handed. `Subsolver` says what its methods do."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from cliquekit.dispatch.request import Request
from cliquekit.errors import InputError
from cliquekit.plans.registry import find_algorithm, plan_for
from cliquekit.plans.solver_turn import solver_turn
from cliquekit.problems.algorithm import MODEL_BACKENDS, Algorithm
from cliquekit.problems.base import Problem
from cliquekit.problems.run import Run


class RequestedSolver:
    def __init__(self, request: Request, run: Run, solve: Callable[[Request, Run], None]) -> None:
        self._request, self._run, self._solve = request, run, solve
        asked = request.algorithm
        self.backend = "auto" if asked is None else asked.backend
        self.steps: int | None = request.parameters.get("steps")
        self.named = request.via is not None or asked is not self._default(self.backend)
        if self.backend in MODEL_BACKENDS:
            from cliquekit.models.solvers.backends import require_installed

            require_installed(self.backend)
        self.announce()

    def announce(self) -> None:
        (self._request.algorithm or plan_for(self._run.problem.name).search).announce(self._run)

    def require_default(self, condition: str) -> None:
        if self._request.via is not None:
            raise InputError(f"a reduction cannot keep {condition}; drop via")
        if self.named and (asked := self._request.algorithm):
            raise InputError(f"{asked.name} cannot keep {condition}; name only a backend, or auto")

    def solve(self, other: Run) -> None:
        asked = None if self._request.via else self._request.algorithm
        if asked and asked.refusal(other.problem):
            raise InputError(f"{asked.name} cannot take the graph that these side conditions leave")
        self._solve(self._request, other)
        self._run.absorb(other)

    def solve_relaxation(self, problem: Problem, start: Any, share: float) -> Run:
        other = self._run.aside(problem, share=share)
        other.presolve = self._run.presolve
        if start is not None:
            other.offer(start)
        if self.backend == "heuristic":
            other.time_limit = None
        self.solve(other)
        if other.stopped_by == "solver_limit":
            self._run.stop("solver_limit")
        return other

    def guess(self, problem: Problem, steps: int) -> Run:
        other = self._run.aside(problem)
        other.presolve = self._run.presolve
        self._solve(Request(problem.name, backend="heuristic", param={"steps": steps}), other)
        return other

    def solve_model(self) -> bool:
        run = self._run
        if self.backend != "auto" and self.backend not in MODEL_BACKENDS:
            return False
        run.check()
        if self.backend != "auto":
            return self._solve_model(self.backend)
        reason = "the native methods leave a gap, so CP-SAT gets the complete model"
        if solver_turn(run, "CP-SAT", reason, lambda: self._solve_model("cpsat")):
            return True
        self.announce()
        return False

    def _solve_model(self, backend: str) -> bool:
        from cliquekit.models.open.complete import solve_complete

        if default := self._default(backend):
            default.announce(self._run)
        solve_complete(plan_for(self._run.problem.name).formulation(), self._run, backend)
        return True

    def _default(self, backend: str) -> Algorithm | None:
        return find_algorithm(self._run.problem.name, backend, None)
