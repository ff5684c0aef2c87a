"""The plain problems that come up while one with side conditions is solved."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from cliquekit.dispatch.fallback import may_ask, solver_turn
from cliquekit.dispatch.request import Request
from cliquekit.dispatch.table import find_algorithm
from cliquekit.errors import InputError
from cliquekit.problems.algorithm import Algorithm, deferred
from cliquekit.problems.base import Problem, Value
from cliquekit.problems.result import Result
from cliquekit.problems.run import Run
from cliquekit.reductions.merging import Merging
from cliquekit.reductions.peeling import Peeling
from cliquekit.reductions.restriction import Restriction


class Inner:
    """`backend` is the one that was asked for, and `steps` its budget, if one was given."""

    def __init__(
        self, request: Request, run: Run, execute: Callable[[Request, Run], Result]
    ) -> None:
        self._request, self._run, self._execute = request, run, execute
        self.backend = "auto" if request.algorithm is None else request.algorithm.backend
        self.steps: int | None = request.parameters.get("steps")
        if self.backend in ("cpsat", "pulp"):
            deferred("models.solvers.backends", "require_installed")(self.backend)
        self.announce()

    def announce(self, backend: str | None = None) -> None:
        asked = self._request.algorithm if backend is None else None
        (asked or self._default(backend or "combinatorial")).announce(self._run)

    def names_an_algorithm(self) -> bool:
        """Tell whether more than a backend was asked for."""
        asked = self._request.algorithm
        if self._request.detour is not None:
            return True
        return asked is not None and asked is not self._default(asked.backend)

    def require_default(self, condition: str) -> None:
        """Refuse a named algorithm, which would no longer be itself."""
        asked = self._request.algorithm
        if self._request.detour is not None:
            raise InputError(f"a reduction cannot keep {condition}; drop via")
        if asked is not None and self.names_an_algorithm():
            raise InputError(f"{asked.name} cannot keep {condition}; name only a backend, or auto")

    def follow(self, step: Restriction | Merging | Peeling) -> Run:
        """Solve the target of a step that loses nothing, and lift all that is found."""
        run = self._run
        start = None if run.solution is None else step.project(run.solution)
        solved = self._begin(
            step.target, None if run.target is None else step._goal(run.target), start
        )
        solved.subproblems = run.subproblems
        run.pending = lambda: step._answer_of(solved)
        self._finish(solved)
        solution, bound = step._answer_of(solved)
        if solution is not None:
            run.offer(solution)
        run.tighten(bound)
        run.pending = None
        run.infeasible, run.stopped_by = solved.infeasible, run.stopped_by or solved.stopped_by
        run.details |= solved.details
        run.explanation += solved.explanation
        return solved

    def solve(self, problem: Problem, start: Any, share: float) -> Run:
        """Run what was asked for. A heuristic keeps to its budget of steps."""
        solved = self._begin(problem, None, start, share)
        if self.backend == "heuristic":
            solved.time_limit = None
        self._finish(solved)
        if solved.stopped_by == "solver_limit":
            self._run.stop("solver_limit")
        return solved

    def guess(self, problem: Problem, steps: int) -> Run:
        """Run the default heuristic."""
        solved = self._begin(problem, None, None)
        self._execute(Request(problem.name, backend="heuristic", param={"steps": steps}), solved)
        return solved

    def model(self) -> bool:
        """Give the whole problem to the model solver, if one may run. Tell whether it has."""
        if self.backend not in ("auto", "cpsat", "pulp"):
            return False
        from cliquekit.models.open.complete import solve_complete

        run = self._run
        run.check()
        if self.backend != "auto":
            solve_complete(run, self.backend)
            return True
        if may_ask(run, "CP-SAT"):
            run.explain("the native methods leave a gap, so CP-SAT gets the complete model")
            with solver_turn(run, "CP-SAT"):
                self.announce("cpsat")
                solve_complete(run, "cpsat")
                return True
            self.announce()
        return False

    def _default(self, backend: str) -> Algorithm:
        algorithm = find_algorithm(self._run.problem.name, backend, None)
        assert algorithm is not None
        return algorithm

    def _begin(self, problem: Problem, target: Value | None, start: Any, share: float = 1) -> Run:
        solved = self._run.aside(problem, target, share)
        solved.presolve = self._run.presolve
        if start is not None:
            solved.offer(start)
        return solved

    def _finish(self, solved: Run) -> None:
        asked = None if self._request.detour else self._request.algorithm
        if asked and asked.refusal(solved.problem):
            raise InputError(f"{asked.name} cannot take the graph that these side conditions leave")
        self._execute(self._request, solved)
        self._run.absorb(solved)
