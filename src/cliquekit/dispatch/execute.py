"""Runs what was asked for, under the rules that every solver keeps."""

from __future__ import annotations

from contextlib import closing, suppress
from functools import partial

from cliquekit._native import Stopped
from cliquekit.dispatch.conclude import complete, conclude
from cliquekit.dispatch.fallback import with_fallbacks
from cliquekit.dispatch.interrupts import CtrlCStops
from cliquekit.dispatch.request import Request
from cliquekit.dispatch.subsolver import RequestedSolver
from cliquekit.errors import SolverError, WrongAnswerError
from cliquekit.graph.core import counted, pairs
from cliquekit.plans.registry import plan_for
from cliquekit.problems.algorithm import MODEL_BACKENDS
from cliquekit.problems.result import Result
from cliquekit.problems.run import Run


def execute(request: Request, run: Run) -> Result:
    with closing(run), CtrlCStops(run):
        with suppress(Stopped, MemoryError):
            if request.algorithm is None or run.thorough:
                _explain_graph(run)
        if request.algorithm is not None:
            run.explain(f"{request.algorithm.name} ({request.algorithm.backend}) was asked for")
        if request.session is None:
            return _solve_whole(request, run)
        from cliquekit.dispatch.long_run import solve_long

        return solve_long(request, request.session, run, lambda: _solve_whole(request, run))


def _solve_whole(request: Request, run: Run) -> Result:
    """Solve the user's problem. Only `auto` outlives a failure."""
    bound, algorithm = run.bound, request.algorithm
    try:
        if algorithm is None:
            guess = None if request.via else lambda: _guess(run)
            with_fallbacks(run, lambda: _advance(request, run), guess)
        else:
            _advance(request, run)
        # An exact solver without a proof was cut short, if only by a clock of its own.
        indirect = run.problem._conditions is not None or request.via is not None
        return conclude(run, finished=(indirect or request.is_heuristic) and run.remaining() != 0)
    except SolverError as error:
        outside = algorithm is not None and algorithm.backend in MODEL_BACKENDS
        if outside or isinstance(error, WrongAnswerError):  # a checkpoint must not keep the bound
            run.pending, run.bound, run.infeasible = None, bound, False
        raise


def _advance(request: Request, run: Run) -> None:
    """Deal with side conditions first, then with a reduction, and then run the algorithm."""
    with suppress(Stopped):
        if run.problem._conditions is not None:
            constraints = plan_for(run.problem.name).constraints
            assert constraints is not None
            constraints(run.problem, run, RequestedSolver(request, run, _solve_subproblem))
        elif request.via is not None:
            (request.algorithm or plan_for(request.via.target).search).announce(run)
            request.via.solve(run, partial(_solve_target, request))
        else:
            _run_algorithm(request, run)


def _run_algorithm(request: Request, run: Run) -> None:
    if request.algorithm is None:
        plan_for(run.problem.name).solve(run)
    else:
        request.algorithm.solve(run, **request.parameters)


def _guess(run: Run) -> None:
    _advance(Request(run.problem.name, backend="heuristic"), run)


def _solve_subproblem(request: Request, run: Run) -> None:
    _advance(request, run)
    complete(run)


def _solve_target(request: Request, run: Run) -> Result:
    """Solve the problem that `via` has led to."""
    request.require_suited(run.problem)
    with suppress(Stopped):
        _run_algorithm(request, run)
    return conclude(run, finished=request.is_heuristic and run.remaining() != 0)


def _explain_graph(run: Run) -> None:
    graph = run.problem.graph
    size, edges = graph.vertex_count, graph.edge_count
    words = (
        f"the graph has {counted(size, 'vertex', 'vertices')}, {counted(edges, 'edge')}, "
        f"density {edges / max(pairs(size), 1):.2g}"
    )
    cheap = edges <= plan_for(run.problem.name).most_edges_to_peel
    if (cheap or run.thorough) and not graph._complemented and not run.should_stop():
        degeneracy = graph._stored.degeneracy(run.control)
        words += f", degeneracy {degeneracy}, h-index {graph._stored.h_index()}"
    run.explain(words)
