"""A solve with a checkpoint or a cluster."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from cliquekit.dispatch.conclude import conclude
from cliquekit.dispatch.request import Request
from cliquekit.dispatch.saved_answer import AnswerRecorder, restore, restore_ending
from cliquekit.dispatch.session import Session
from cliquekit.errors import InputError, InvalidSolutionError
from cliquekit.formats.stored.checkpoint import refusal
from cliquekit.graph.fingerprint import digest
from cliquekit.plans.registry import PROBLEMS, plan_for
from cliquekit.problems.base import Problem
from cliquekit.problems.result import Result
from cliquekit.problems.run import Run


def solve_long(request: Request, session: Session, run: Run, solve: Callable[[], Result]) -> Result:
    """Go on from the checkpoint, if there is one. `solve` runs the algorithm."""
    if session.place is not None and (reason := _cluster_refusal(request, run.problem)):
        raise InputError(f"a cluster cannot run {reason}")
    with session.claim(run):
        start = session.load(run, _question(run))
        if session.path and start.answer and _resume(request, session.path, run, start.answer):
            return conclude(run, finished=True)
        answer = AnswerRecorder(run)
        with session.keep(run, start, answer):
            result = solve()
            if result.stopped_by not in ("time_limit", "solver_limit", "interrupt"):
                answer.finish(_settings(request, run), result.stopped_by)
            if result.status == "optimal" and run.saved is not None:
                run.saved.searches.clear()
    late = [warning for warning in run.warnings if warning not in result.warnings]
    return replace(result, warnings=result.warnings + late)


def _resume(request: Request, path: Path, run: Run, answer: Mapping[str, Any]) -> bool:
    """Give the run the saved solution and bound. Tell whether that is its result."""
    asked, via = request.algorithm, request.via
    try:
        restore(run, answer)
        named = answer["backend"], answer["algorithm"]
        same = asked is None or named == (asked.backend, asked.name)
        same &= via is None or answer["via"] == via.target
        settled = not run.is_open() and same
        if finished := all(named) and (settled or answer["finished"] == _settings(request, run)):
            restore_ending(run, answer)
    except (InvalidSolutionError, LookupError, TypeError, ValueError) as error:
        raise refusal(path, f"the checkpoint's answer is damaged ({error})") from None
    run.explain(f"{'the result is that of' if finished else 'resumed from'} {path}")
    return bool(finished)


def _settings(request: Request, run: Run) -> str:
    """Return a digest of all that decides where a run ends if nothing stops it."""
    algorithm, via = request.algorithm, request.via
    return digest(
        algorithm and [algorithm.backend, algorithm.name],
        sorted(request.parameters.items()),
        via and [via.target, via._route and str(via._route._epsilon)],
        [run.seed, run.presolve, run.time_limit, run.solver.name, dict(run.solver.settings)],
    )


def _cluster_refusal(request: Request, problem: Problem) -> str | None:
    plan, algorithm = plan_for(problem.name), request.algorithm
    if not plan.resumes:
        others = ", ".join(name for name in PROBLEMS if plan_for(name).resumes)
        return f"{problem.name}; it takes {others} and the counts"
    if algorithm is not None and algorithm.name != plan.search.name:
        return f"{algorithm.name}; use the backend auto or combinatorial"
    if request.via is not None:
        return "a reduction; leave out via"
    return plan.cluster_refusal(problem)


def _question(run: Run) -> dict[str, Any]:
    weights = getattr(run.problem, "_weights", None)
    return {
        "problem": run.problem.name,
        **run.problem._options(),
        "weights": None if weights is None else digest(weights.dtype.kind, weights),
        "target": run.target,
    }
