"""A `LinearModel` for PuLP, by default solved by HiGHS. Importing this module imports both.

Status, solution and bound are read from HiGHS. The two versions of PuLP report them differently,
and 3.3 calls a time-out optimal.
"""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Any, cast

import highspy
import numpy as np
import pulp

from cliquekit.arguments import as_kind
from cliquekit.errors import SolverError, UnboundedError
from cliquekit.graph.memory import free_address_space
from cliquekit.models.solvers import pulp_others, solver_process
from cliquekit.models.solvers.adapter import Budget, Listener, log
from cliquekit.models.solvers.linear import LinearModel
from cliquekit.models.solvers.pulp_model import PulpModel

# The limit that HiGHS is given ends just after ours, so that ours is the reason for the stop.
_LATE_SECONDS = 0.02
_FEW_VARIABLES = 100
# Up to this many coefficients, HiGHS keeps a time limit well enough for a first try of so long.
_FIRST_TRY_NONZEROS, _FIRST_TRY_SECONDS = 20_000, 0.3
# With these settings there is no first try, since a second solve would repeat their effect.
_NO_FIRST_TRY = {"output_flag", "log_file", "time_limit"}
_NODES_IN_A_SECOND = 100
_NODES_FOR_A_START = 500
# These change what HiGHS calls feasible or optimal.
_MISLEADING = re.compile(
    r"objective_bound|solve_relaxation|solver|infinite_.*|user_.*_scale|.*_(tolerance|value)"
)
_AT_A_LIMIT = ("kOptimal", "kTimeLimit", "kIterationLimit", "kSolutionLimit", "kObjectiveTarget")


def known_settings(solver: str | None) -> list[str]:
    if solver is not None:
        return pulp_others.known_settings(solver)
    return [name for name in dir(highspy.HighsOptions) if name[0].islower()]


def read_setting(solver: str | None, name: str, value: Any) -> Any:
    if solver is not None:
        return pulp_others.read_setting(name, value)
    if _MISLEADING.fullmatch(name):
        raise ValueError("it could make a false proof")
    highs: Any = highspy.Highs()
    highs.setOptionValue("log_to_console", False)
    value = as_kind(type(getattr(highs.getOptions(), name)), value)
    if highs.setOptionValue(name, value) != highspy.HighsStatus.kOk:
        raise ValueError("that is not among its values")
    return value


def solve(model: LinearModel, budget: Budget, listener: Listener) -> bool:
    """HiGHS may overlook a stop for minutes, so it runs in a process that can be killed. To
    start one takes longer than most small models do, which therefore get a first try here.
    """
    if budget.solver.name is not None:
        return pulp_others.solve(model, budget, listener)
    if not solver_process.possible():
        return _solve(model, budget, listener)
    small = model.nonzeros <= _FIRST_TRY_NONZEROS
    safe = small and not model.out_of_range and free_address_space() is None
    if safe and not budget.processes and _NO_FIRST_TRY.isdisjoint(budget.solver.settings):
        with suppress(_TooLong):
            return _solve(model, budget, listener, _FIRST_TRY_SECONDS)
    return solver_process.solve("HiGHS", _solve, model, budget, listener)


def _solve(
    model: LinearModel, budget: Budget, listener: Listener, seconds: float | None = None
) -> bool:
    problem = PulpModel(model, budget.check).problem
    solver = _Highs(budget, model, listener, seconds)
    with suppress(_Ran):
        problem.solve(solver)
    highs = problem.solverModel
    status, info = highs.getModelStatus(), highs.getInfo()
    statuses = highspy.HighsModelStatus
    unbounded = status in (statuses.kUnbounded, statuses.kUnboundedOrInfeasible)
    if unbounded and model.may_be_unbounded():
        raise UnboundedError("HiGHS finds the model unbounded or infeasible")
    if status in (statuses.kInfeasible, statuses.kUnboundedOrInfeasible):
        return False
    if info.primal_solution_status == highspy.kSolutionStatusFeasible:
        solver.report_solution(highs.getSolution().col_value)
    if status == statuses.kOptimal:
        linear = len(model.continuous) == len(model.objective)
        bound = info.objective_function_value if linear else info.mip_dual_bound
        solver.report_bound(bound)
        # HiGHS also says "optimal" at a gap that the user allows.
        allowed = {"mip_rel_gap", "mip_abs_gap"} & set(budget.solver.settings)
        if not allowed or info.objective_function_value - bound < (0.9 if model.whole else 1e-9):
            return True
    budget.check()
    if status == statuses.kTimeLimit and seconds is not None:
        raise _TooLong
    if status == statuses.kInterrupt or status.name in _AT_A_LIMIT:
        budget.raise_if_limited(status == statuses.kInterrupt)
    raise SolverError(f"HiGHS gave up: {highs.modelStatusToString(status)}")


class _TooLong(Exception):  # noqa: N818
    """The first try is over."""


class _Ran(Exception):  # noqa: N818
    """Keeps PuLP from reading the outcome, since version 3 fails on some of the statuses."""


class _Highs(pulp.HiGHS):  # type: ignore[misc]
    """PuLP's link to HiGHS, with a start, reports on the way, and a stop."""

    def __init__(
        self, budget: Budget, model: LinearModel, listener: Listener, seconds: float | None
    ) -> None:
        super().__init__(
            msg=False,
            output_flag=False,
            log_to_console=False,
            gapRel=0.0,
            gapAbs=0.0,
            threads=budget.threads,
            random_seed=budget.seed,
            # This heuristic has a fixed effort, which is most of the time of a small solve.
            mip_heuristic_run_feasibility_jump=len(model.objective) > _FEW_VARIABLES,
        )
        self._budget = budget
        self._model = model
        self._listener = listener
        self._seconds = math.inf if seconds is None else seconds

    def callSolver(self, lp: Any, **_: Any) -> None:  # noqa: N802
        self._budget.check()
        highs = lp.solverModel
        # Presolve and the LP solver watch the clock but make no callbacks.
        remaining = self._budget.remaining()
        late = math.inf if remaining is None else remaining + _LATE_SECONDS
        highs.setOptionValue("time_limit", min(late, self._seconds))
        # Presolve loses solutions of such models, above all if a bound is loose: one in 25 where
        # a coefficient times a bound reaches 1e8.
        model = self._model
        if (model.chained or model.continuous) and not model.out_of_range:
            highs.setOptionValue("presolve", "off")
        for name, value in self._budget.solver.settings.items():
            highs.setOptionValue(name, value)
        highs.setOptionValue("log_to_console", False)  # which is standard output
        if self._budget.solver.settings.get("output_flag"):
            highs.cbLogging.subscribe(lambda event: log(event.message))
        try:
            if start := self._model.hint or self._completed(highs, self._model.guess or []):
                highs.setSolution(len(start), _columns(start), np.array(start, np.float64))
            highs.cbMipImprovingSolution.subscribe(self._on_solution)
            highs.cbMipInterrupt.subscribe(self._on_progress)
            highs.run()
        finally:
            # HiGHS keeps a scheduler for the calling thread, and fails a later solve there that
            # asks for another number of threads.
            highspy.Highs.resetGlobalScheduler(True)
        raise _Ran

    def _completed(self, highs: Any, guess: list[int]) -> list[Any]:
        """Return values for all variables that agree with those of the first ones, if any.

        HiGHS would do this itself, but report the bounds of that search as those of the model.
        """
        if len(guess) in (0, len(self._model.objective)):
            return guess
        fixed: Any = highspy.Highs()
        fixed.setOptionValue("output_flag", False)
        for name in ("time_limit", "threads", "random_seed"):
            fixed.setOptionValue(name, getattr(highs.getOptions(), name))
        fixed.setOptionValue("mip_max_nodes", _NODES_FOR_A_START)
        fixed.passModel(highs.getModel())
        values = np.array(guess, np.float64)
        fixed.changeColsBounds(len(guess), _columns(guess), values, values)
        fixed.run()
        found = fixed.getInfo().primal_solution_status == highspy.kSolutionStatusFeasible
        return list(fixed.getSolution().col_value) if found else []

    def report_solution(self, values: Sequence[float]) -> None:
        self._listener.solution(self._model.rounded(values))

    def report_bound(self, least_cost: float) -> None:
        """Round down to a whole number, after allowing for far more than the tolerances."""
        if math.isfinite(least_cost) and not self._model.whole:
            self._listener.bound(cast(int, -least_cost))
        elif math.isfinite(least_cost):
            self._listener.bound(math.floor(-least_cost + 0.05 + 1e-10 * abs(least_cost)))

    def _on_solution(self, event: Any) -> None:
        self.report_solution(event.data_out.mip_solution)

    def _on_progress(self, event: Any) -> None:
        self.report_bound(event.data_out.mip_dual_bound)
        effort, nodes = self._budget.effort, event.data_out.mip_node_count
        spent = effort is not None and nodes >= int(_NODES_IN_A_SECOND * effort)
        if spent or self._budget.control.should_stop():
            event.interrupt()


def _columns(values: Sequence[float]) -> Any:
    return np.arange(len(values), dtype=np.int32)
