"""Any other solver that PuLP finds. Importing this module imports PuLP.

PuLP has no way to stop one, so it runs in a `SolverProcess`. Nor do all of them give a bound, so
only a finished proof counts.
"""

from __future__ import annotations

import inspect
import os
import tempfile
import time
from contextlib import ExitStack, chdir, suppress
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import pulp

from cliquekit.errors import InputError, SolverError, SolverUnavailableError, UnboundedError
from cliquekit.formats.drafts import scratch_folder
from cliquekit.models.solvers import solver_process
from cliquekit.models.solvers.adapter import Budget, LimitReached, Listener
from cliquekit.models.solvers.linear import LinearModel, dot
from cliquekit.models.solvers.pulp_model import PulpModel

# With any other parameter, such as a gap, the solver's "optimal" is no proof.
_HARMLESS = {
    *("cuts", "keepFiles", "logPath", "maxNodes", "msg", "path", "presolve", "randomSeed"),
    *("strong", "threads", "timeLimit", "timeMode", "warmStart"),
}
_USUAL_GAP = 1e-4
# CBC's preprocessing loses the optimum of some small models. And it drops a whole subproblem whose
# solution is nearly whole, but breaks a row once it is rounded.
_CAREFUL_CBC = ["preprocess off", "integerTolerance 1e-9"]
_OPTIMAL, _INFEASIBLE, _UNBOUNDED = 1, -1, -2  # PuLP's statuses


class _Answer(NamedTuple):
    values: list[float] | None
    finished: bool  # the values are optimal, or without them the model is infeasible
    timed_out: bool


def solver_named(name: Any) -> str | None:
    """Return PuLP's name for the solver, in which "cbc" is enough. None is HiGHS."""
    word = str(name).upper()
    if word == "HIGHS":
        return None
    spellings = {word, f"{word}_CMD", f"{word}_PY", f"PULP_{word}_CMD"}
    if word in ("CBC", "PULP_CBC_CMD"):
        spellings.add("COIN_CMD")
    available: list[str] = pulp.listSolvers(onlyAvailable=True)
    for known in available:
        if known.upper() in spellings:
            return known
    advice = ". PuLP 4 ships no CBC, so run: pip install 'pulp[cbc]'" if _is_cbc(word) else ""
    raise InputError(f"PuLP finds no solver {name!r} here; it finds {', '.join(available)}{advice}")


def _is_cbc(name: str) -> bool:
    return name in ("CBC", "COIN", "COIN_CMD", "PULP_CBC_CMD")


def known_settings(solver: str) -> list[str]:
    parameters = inspect.signature(type(pulp.getSolver(solver, msg=False))).parameters.values()
    named = [p.name for p in parameters if p.kind not in (p.VAR_KEYWORD, p.VAR_POSITIONAL)]
    return [name for name in named if name != "mip" and name[0] != "_"]


def read_setting(name: str, value: Any) -> Any:
    if not isinstance(value, str) or name in ("path", "logPath"):
        return value
    if name == "options":
        return value.split(",")
    for kind in (int, float):
        with suppress(ValueError):
            return kind(value)
    return {"true": True, "false": False}.get(value.lower(), value)


def solve(model: LinearModel, budget: Budget, listener: Listener) -> bool:
    """Solve as `Adapter.solve` does, with the solver's files in a folder that is removed."""
    name = str(budget.solver.name)
    with ExitStack() as stack:
        try:
            folder = stack.enter_context(scratch_folder(Path(tempfile.gettempdir())))
        except OSError as error:
            raise SolverUnavailableError(f"{name} needs a temporary folder: {error}") from None
        return solver_process.solve(name, partial(_solve, str(folder)), model, budget, listener)


def _solve(folder: str, model: LinearModel, budget: Budget, listener: Listener) -> bool:
    name, settings = str(budget.solver.name), budget.solver.settings
    known = known_settings(name)
    wishes = {"gapRel": 0, "gapAbs": 0, "warmStart": bool(model.hint), "msg": False}
    options = {key: value for key, value in wishes.items() if key in known} | dict(settings)
    if budget.threads > 1 and "threads" in known and not _is_cbc(name):  # whose threads deadlock
        options.setdefault("threads", budget.threads)
    careful = {"options": _CAREFUL_CBC} if _is_cbc(name) else {}
    try:
        answer = _run(folder, model, name, careful | options, budget)
    except pulp.PulpSolverError:
        if not careful:
            raise
        # Without preprocessing, CBC 2.10 crashes where bounds alone show a model infeasible.
        answer = _run(folder, model, name, options, budget)

    values = None
    if answer.values is not None:
        values = model.rounded(answer.values)
        fractional = max(abs(a - b) for a, b in zip(values, answer.values, strict=True)) > 1e-5
        if fractional and answer.finished:
            raise SolverError(
                f"{name} gave no solution in integers; it may solve only linear programs"
            )
        if answer.finished or model.is_feasible(values):
            listener.solution(values)
    if not answer.finished or not set(settings) <= _HARMLESS:
        if not settings and not answer.timed_out:
            raise SolverError(f"{name} gave up")
        ours = answer.timed_out and "timeLimit" not in settings
        raise LimitReached("time_limit" if ours else "solver_limit")
    if values is None:
        return False
    value = dot(model.objective, values)
    gap: Any = 0 if "gapRel" in known else _USUAL_GAP * abs(value)
    gap = int(gap) if model.whole else gap
    listener.bound(value + gap)
    if gap:
        raise LimitReached("solver_limit")
    return True


def _run(
    folder: str, model: LinearModel, name: str, options: dict[str, Any], budget: Budget
) -> _Answer:
    translated = PulpModel(model, budget.check)
    problem, variables = translated.problem, translated.variables
    for variable, value in zip(variables, model.hint or [], strict=False):
        variable.setInitialValue(value)
    if (remaining := budget.remaining()) is not None:
        # Early enough to hand over a solution. Some solvers take whole seconds only.
        seconds = max(0.9 * remaining - 0.1, 0.01)
        options.setdefault("timeLimit", max(int(seconds), 1) if "GLPK" in name else seconds)
    # PuLP 3 splits a command line at blanks, so such a folder goes by the name ".".
    inside = len(folder.split()) > 1 and not options.get("keepFiles")
    for key in ("path", "logPath") if inside else ():
        if options.get(key) and (key == "logPath" or os.sep in str(options[key])):
            options[key] = str(Path(options[key]).absolute())
    os.environ["TMPDIR"] = os.environ["TMP"] = "." if inside else folder
    tempfile.tempdir = folder  # which may still be that of the last model
    started = time.perf_counter()
    with chdir(folder if inside else "."):
        stats = problem.solve(pulp.getSolver(name, **options))
    # At their time limit some solvers say "infeasible", and for others PuLP says "optimal".
    limit = options.get("timeLimit")
    timed_out = limit is not None and time.perf_counter() - started > 0.9 * limit
    if isinstance(stats, int):  # PuLP 3
        solved, status = problem.sol_status > 0, stats if stats < 0 else problem.sol_status
    else:
        solved, status = stats.has_solution, int(stats.status)
    if status == _UNBOUNDED and not timed_out:
        raise UnboundedError(f"{name} finds the model unbounded or infeasible")
    values = [variable.varValue or 0.0 for variable in variables] if solved else None
    finished = status == (_OPTIMAL if solved else _INFEASIBLE) and not timed_out
    return _Answer(values, finished, timed_out)
