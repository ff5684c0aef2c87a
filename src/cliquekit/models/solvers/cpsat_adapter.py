"""A `LinearModel` for OR-Tools CP-SAT. Importing this module imports OR-Tools."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any, cast

from ortools.sat.python import cp_model

from cliquekit.arguments import as_kind
from cliquekit.errors import SolverError
from cliquekit.graph.memory import free_address_space
from cliquekit.models.solvers import solver_process
from cliquekit.models.solvers.adapter import Budget, Listener, log
from cliquekit.models.solvers.linear import LinearModel, Row, dot

# CP-SAT stops within a moment on a model with fewer coefficients.
_SLOW_TO_STOP = 500_000
_MANY_VARIABLES = 2000
_MISLEADING = ("fix_variables_to_their_hinted_value", "catch_sigint_signal")


def known_settings(solver: str | None) -> list[str]:
    parameters = cp_model.CpSolver().parameters
    names = (name for name in dir(parameters) if name[0].islower())
    return [name for name in names if not callable(getattr(parameters, name))]


def read_setting(solver: str | None, name: str, value: Any) -> Any:
    if name in _MISLEADING or name.startswith("debug_"):
        raise ValueError("it could make a false proof, or keep Ctrl-C from the solve")
    parameters = cp_model.CpSolver().parameters
    default = getattr(parameters, name)
    if hasattr(default, "extend"):
        value = value.split(",") if isinstance(value, str) else list(value)
    elif members := getattr(default, "__members__", None):
        if (value := members.get(str(getattr(value, "name", value)).upper())) is None:
            raise ValueError(f"it takes one of {', '.join(members)}")
    else:
        value = as_kind(type(default), value)
    _set(parameters, name, value)
    return value


def solve(model: LinearModel, budget: Budget, listener: Listener) -> bool:
    """Under a limit on memory CP-SAT may abort, so it gets a process of its own then too."""
    size = model.nonzeros + (0 if model.native is None else 3 * len(model.native.proto.constraints))
    if (size < _SLOW_TO_STOP and free_address_space() is None) or not solver_process.possible():
        return _solve(model, budget, listener)
    if model.native is not None:  # which cannot be pickled
        model = replace(model, native=str(model.native.proto))
    return solver_process.solve("CP-SAT", _solve, model, budget, listener)


def translate(model: LinearModel, check: Callable[[], None]) -> tuple[cp_model.CpModel, list[Any]]:
    """Return CP-SAT's form of the model, and its variables."""
    own = cp_model.CpModel()
    if isinstance(model.native, str):
        own.proto.parse_text_format(model.native)
    elif model.native is not None:
        own = model.native.clone()
    known = len(own.proto.variables)
    variables = list(map(own.get_int_var_from_proto_index, range(known)))
    for lower, upper in zip(model.lower[known:], model.upper[known:], strict=True):
        check()
        variables.append(own.new_int_var(lower, upper, ""))
    for row in model.rows:
        check()
        _add_row(own, row)
    if any(model.objective):
        own.maximize(cp_model.LinearExpr.weighted_sum(variables, model.objective))
    hint = own.proto.solution_hint
    if (values := model.hint or model.guess) and not len(hint.vars):
        hint.vars.extend(range(len(values)))
        hint.values.extend(values)
    return own, variables


def _solve(model: LinearModel, budget: Budget, listener: Listener) -> bool:
    def report_bound(bound: float) -> None:
        if math.isfinite(bound):
            lost = 0 if abs(bound) < 2**53 else 4 * int(math.ulp(bound))
            listener.bound(round(bound) + lost if model.whole else cast(int, bound))

    translated, _ = translate(model, budget.check)
    solver = _solver(translated, budget)
    solver.best_bound_callback = report_bound
    budget.check()
    with budget.forwarding_stop(solver.stop_search):  # it ignores a stop before it has begun
        status = solver.solve(translated, _SolutionCallback(listener))
    # CP-SAT also says "optimal" at a gap that the user allows.
    allowed = solver.parameters.relative_gap_limit or solver.parameters.absolute_gap_limit
    # With any other status the response holds a default of 0, which is no bound.
    if status in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        listener.solution(values := list(solver.response_proto.solution))
        if status == cp_model.OPTIMAL and model.whole and not allowed:
            listener.bound(dot(model.objective, values))
        else:
            report_bound(solver.best_objective_bound)
    short = allowed and solver.objective_value != solver.best_objective_bound
    if status == cp_model.INFEASIBLE or (status == cp_model.OPTIMAL and not short):
        return bool(status == cp_model.OPTIMAL)
    budget.check()
    if status != cp_model.MODEL_INVALID:
        budget.raise_if_limited(solver.deterministic_time >= (budget.effort or math.inf))
    raise SolverError(f"CP-SAT gave up: {solver.status_name(status)} {solver.solution_info()}")


def _add_row(model: cp_model.CpModel, row: Row) -> None:
    linear = model.proto.constraints.add().linear
    linear.vars.extend(row.variables)
    linear.coeffs.extend(row.factors())
    linear.domain.append(cp_model.INT_MIN if row.lower is None else row.lower)
    linear.domain.append(cp_model.INT_MAX if row.upper is None else row.upper)


def _solver(model: cp_model.CpModel, budget: Budget) -> cp_model.CpSolver:
    solver = cp_model.CpSolver()
    parameters, settings = solver.parameters, budget.solver.settings
    parameters.catch_sigint_signal = False
    # CP-SAT refuses a model for which both are set.
    parameters.num_workers = 0 if settings.get("num_search_workers") else budget.threads
    parameters.random_seed = budget.seed
    parameters.absolute_gap_limit = 0
    parameters.relative_gap_limit = 0
    if budget.effort is not None:
        parameters.max_deterministic_time = budget.effort
    # Bounds come from the LP of all rows, which the default level leaves incomplete. Without an
    # objective there is nothing to bound, and clause learning is faster alone.
    parameters.linearization_level = 2 if model.has_objective() else 0
    if budget.threads > 1:
        # Each worker sets its own level, and with few workers none would use this one.
        parameters.extra_subsolvers.append("max_lp" if model.has_objective() else "no_lp")
    if len(model.proto.variables) > _MANY_VARIABLES:
        # Probing a large model can take many times as long as solving it.
        parameters.cp_model_probing_level = 0
        parameters.max_presolve_iterations = 1
    for name, value in settings.items():
        _set(parameters, name, value)
    parameters.log_to_stdout = False
    solver.log_callback = lambda line: log(f"{line}\n")
    return solver


def _set(parameters: Any, name: str, value: Any) -> None:
    if isinstance(value, list):
        getattr(parameters, name).extend(value)
    else:
        setattr(parameters, name, value)


class _SolutionCallback(cp_model.CpSolverSolutionCallback):
    def __init__(self, listener: Listener) -> None:
        super().__init__()
        self._listener = listener

    def on_solution_callback(self) -> None:
        self._listener.solution(list(self.response_proto.solution))
