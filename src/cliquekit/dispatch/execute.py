"""Runs an algorithm under the rules that every solver keeps, and makes the result."""

from __future__ import annotations

from contextlib import closing, suppress

from cliquekit._native import Stopped
from cliquekit.dispatch.auto import choose_and_solve
from cliquekit.dispatch.explanation import explain_graph
from cliquekit.dispatch.fallback import with_fallbacks
from cliquekit.dispatch.interrupts import CtrlCStops
from cliquekit.dispatch.request import Request
from cliquekit.dispatch.table import native_algorithm
from cliquekit.errors import SolverError, WrongAnswerError
from cliquekit.problems.algorithm import deferred
from cliquekit.problems.base import Value
from cliquekit.problems.result import Result
from cliquekit.problems.run import Run


def execute(request: Request, run: Run) -> Result:
    with closing(run), CtrlCStops(run):
        with suppress(Stopped, MemoryError):
            if request.algorithm is None or run.thorough:
                explain_graph(run)
        if request.algorithm is not None:
            run.explain(f"{request.algorithm.name} ({request.algorithm.backend}) was asked for")
        if request.long_run is None:
            return _solve_whole(request, run)
        return request.long_run.solve(run, lambda: _solve_whole(request, run))


def _solve_whole(request: Request, run: Run) -> Result:
    """Solve the user's problem. Only `auto` outlives a failure."""
    bound, algorithm = run.bound, request.algorithm
    try:
        if algorithm is None:
            guess = None if request.detour else lambda: _guess(run)
            with_fallbacks(run, lambda: _advance(request, run), guess)
        else:
            _advance(request, run)
        return conclude(run, finished=_is_finished(request, run))
    except SolverError as error:
        outside = algorithm is not None and algorithm.backend in ("cpsat", "pulp")
        if outside or isinstance(error, WrongAnswerError):  # a checkpoint must not keep the bound
            run.pending, run.bound, run.infeasible = None, bound, False
        raise


def _guess(run: Run) -> None:
    _advance(Request(run.problem.name, backend="heuristic"), run)


def _solve(request: Request, run: Run) -> Result:
    _advance(request, run)
    return conclude(run, finished=_is_finished(request, run))


def _advance(request: Request, run: Run) -> None:
    def solve_target(inner: Run) -> Result:
        request.require_suited(inner.problem)
        with suppress(Stopped):
            _run_algorithm(request, inner)
        return conclude(inner, finished=_is_heuristic(request) and inner.remaining() != 0)

    with suppress(Stopped):
        if run.problem._conditions is not None:
            deferred("dispatch.conditioned", "solve_conditioned")(request, run, _solve)
        elif request.detour is not None:
            (request.algorithm or native_algorithm(request.detour.target)).announce(run)
            request.detour.solve(run, solve_target)
        else:
            _run_algorithm(request, run)


def _run_algorithm(request: Request, run: Run) -> None:
    if request.algorithm is None:
        choose_and_solve(run.problem, run)
    else:
        request.algorithm.announce(run)
        request.algorithm.function(run.problem, run, **request.parameters)


def _is_finished(request: Request, run: Run) -> bool:
    """An exact solver without a proof was cut short, if only by a clock of its own."""
    indirect = run.problem._conditions is not None or request.detour is not None
    return (indirect or _is_heuristic(request)) and run.remaining() != 0


def _is_heuristic(request: Request) -> bool:
    return request.algorithm is not None and not request.algorithm.exact


def conclude(run: Run, finished: bool) -> Result:
    problem = run.problem
    if not run.value and problem._conditions is None:
        if (trivial := problem._trivial_solution()) is None:
            run.infeasible = True
        else:
            run.offer(trivial)
    if run.value is None or run.bound != run.value:
        run.tighten(problem._trivial_bound())
    run.require_consistent()
    value, bound = run.value, None if run.infeasible else run.bound
    return Result(
        problem=problem.name,
        options=problem._options(),
        graph={"vertices": problem.graph.vertex_count, "edges": problem.graph.edge_count},
        status=status_of(value, bound),
        value=value,
        lower_bound=bound if problem._minimize else value,
        upper_bound=value if problem._minimize else bound,
        solution=None if value is None else problem._to_labels(run.solution),
        backend=run.backend,
        algorithm=run.algorithm,
        stopped_by=None if value == bound else _reason_to_stop(run, finished),
        seconds=run.elapsed(),
        statistics=run.statistics,
        explanation=run.explanation,
        warnings=[*problem.graph.warnings, *run.warnings],
        **run.details,
        **({} if value is None else problem._details(run.solution)),
    )


def status_of(value: Value | None, bound: Value | None) -> str:
    """Without a bound, it is proved that there is no solution."""
    if value is None:
        return "infeasible" if bound is None else "unknown"
    return "optimal" if value == bound else "feasible"


def _reason_to_stop(run: Run, finished: bool) -> str | None:
    if run.stopped_by == "interrupt":
        return "interrupt"
    if run.target_decided():
        return "target"
    return run.stopped_by or (None if finished or run.time_limit is None else "time_limit")
