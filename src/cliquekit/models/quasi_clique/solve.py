"""The backends `cpsat` and `pulp` for μ-cliques and densest k-subgraphs.

A model holds only sets that beat the run's solution. So it is a cutoff, and not a hint.
"""

from __future__ import annotations

import math
from typing import TypeAlias

from cliquekit.combinatorial.quasi_clique.narrowing import Narrowing, Size, narrowings
from cliquekit.errors import WrongAnswerError
from cliquekit.graph.core import Vertices
from cliquekit.models.clique.solve import solve_by_packing
from cliquekit.models.quasi_clique.edge_model import formulate
from cliquekit.models.solvers.adapter import Budget
from cliquekit.models.solvers.backends import require_installed
from cliquekit.models.solvers.running import (
    Encoding,
    SolverStatus,
    ones_among,
    require_consistent,
    run_model,
)
from cliquekit.problems import Clique, DensestKSubgraph, QuasiClique
from cliquekit.problems.algorithm import on_both_solvers
from cliquekit.problems.run import Run

_Problem: TypeAlias = QuasiClique | DensestKSubgraph


def _solve(problem: _Problem, run: Run) -> None:
    if isinstance(problem, QuasiClique) and problem.mu == 1:
        solve_by_packing(Clique(problem.graph), run)
        return
    require_installed(backend := run.backend)
    for narrowing in narrowings(problem, run):
        if not run.is_open() or not solve_narrowing(problem, narrowing, run, backend):
            return


def solve_narrowing(
    problem: _Problem, narrowing: Narrowing, run: Run, backend: str, flow: bool = False
) -> bool:
    """Improve the run's solution or its bound. Return False if the run ends before the solver.

    Good sets are mostly connected anyway, and the `flow` slows a solver down. So it is added only
    once a solver has come up with a disconnected set. Bounds found without it hold with it.
    """
    graph, start, floor = narrowing.graph, run.value, int(run.value or 0)
    if narrowing.complete and run.target is not None:
        floor = max(floor, math.ceil(run.target) - 1)
    if not (sizes := _open_sizes(problem, narrowing, floor)):
        run.tighten(floor)
        return True
    if run.should_stop():
        return False
    found: int | None = None  # the best value among the solver's solutions
    proved: int | None = None  # the solver's bound on this model
    needs_flow = False

    def encode(budget: Budget) -> Encoding[Vertices]:
        count_edges = isinstance(problem, DensestKSubgraph)
        model = formulate(graph, sizes, budget, count_edges=count_edges, connected=flow)
        return model, ones_among(graph.size)

    def on_solution(chosen: Vertices) -> None:
        nonlocal found, needs_flow
        vertices = narrowing.names[chosen]
        if problem.connected and not flow and not problem._is_connected(vertices):
            needs_flow = True
            return
        run.offer(vertices)
        found = int(run.value or 0)
        if proved is not None:
            require_consistent(found, proved, backend)

    def on_bound(bound: int) -> None:
        nonlocal proved
        if found is not None:
            require_consistent(found, bound, backend)
        proved = bound if proved is None else min(bound, proved)
        if narrowing.complete:
            run.tighten(max(bound, floor))  # the model lacks the sets up to the floor

    def wanted() -> bool:
        return not needs_flow and run.is_open()

    outcome = run_model(run, backend, encode, on_solution, on_bound, wanted)
    if needs_flow:
        # An incomplete narrowing says nothing on how to beat a solution that is newer than itself.
        outdated = not narrowing.complete and run.value != start
        return outdated or solve_narrowing(problem, narrowing, run, backend, flow=True)
    if outcome is SolverStatus.INFEASIBLE:
        if found is not None:
            raise WrongAnswerError("the solver called a model infeasible that has a solution")
        run.tighten(floor)
    elif outcome is SolverStatus.SOLVED and (found is None or found != proved or found <= floor):
        raise WrongAnswerError("the solver called a solution optimal that is below its bound")
    return outcome is not SolverStatus.STOPPED


def _open_sizes(problem: _Problem, narrowing: Narrowing, floor: int) -> list[Size]:
    """Return the sizes at which the narrowing's graph may hold a solution above the floor."""
    graph, sizes = narrowing.graph, []
    for vertices, least_edges, most_edges, least_degree in narrowing.sizes:
        if isinstance(problem, DensestKSubgraph):
            least_edges = max(least_edges, floor + 1)
        elif vertices <= floor:
            continue
        if problem.connected and vertices > 1:
            least_edges, least_degree = max(least_edges, vertices - 1), max(least_degree, 1)
        most_edges = min(most_edges, graph.edge_count)
        if vertices <= graph.size and least_edges <= most_edges:
            sizes.append(Size(vertices, least_edges, most_edges, least_degree))
    return sizes


EDGE_MODELS = on_both_solvers(
    "edge-model",
    (QuasiClique.name, DensestKSubgraph.name),
    _solve,
    cpsat="a variable per vertex, edge and size, and a flow if the set must be connected",
    pulp="the same model as an integer program, solved by HiGHS",
)
