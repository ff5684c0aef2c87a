"""The backends `cpsat` and `pulp` for μ-cliques and densest k-subgraphs.

A model holds only sets that beat the run's solution. So it is a cutoff, and not a hint.
"""

from __future__ import annotations

import math
from typing import TypeAlias

from cliquekit.combinatorial.clique.presolve import presolve_clique
from cliquekit.combinatorial.quasi_clique.narrowing import Narrowing, Size, narrowings
from cliquekit.errors import WrongAnswerError
from cliquekit.graph.core import Vertices
from cliquekit.models.clique.solve import solve_pieces
from cliquekit.models.quasi_clique.edge_model import formulate
from cliquekit.models.solvers.adapter import Budget
from cliquekit.models.solvers.backends import require_installed
from cliquekit.models.solvers.running import (
    Encoding,
    Outcome,
    ones_among,
    require_consistent,
    run_model,
)
from cliquekit.problems import Clique, DensestKSubgraph, QuasiClique
from cliquekit.problems.algorithm import on_both_solvers
from cliquekit.problems.run import Run

_Problem: TypeAlias = QuasiClique | DensestKSubgraph


def _solve(problem: _Problem, run: Run) -> None:
    require_installed(backend := run.backend)
    if isinstance(problem, QuasiClique) and problem.mu == 1:
        with presolve_clique(Clique(problem.graph), run) as pieces:
            solve_pieces(pieces, run, backend)
        return
    for narrowing in narrowings(problem, run):
        if not run.is_open() or not solve_narrowing(problem, narrowing, run, backend):
            return


def solve_narrowing(problem: _Problem, narrowing: Narrowing, run: Run, backend: str) -> bool:
    """Improve the run's solution or its bound. Return False if the run ends before the solver.

    Good sets are mostly connected anyway, and the flow slows a solver down. So it is added only
    once a solver has come up with a disconnected set. Bounds found without it hold with it.
    """
    start = run.value
    model = _NarrowedModel(problem, narrowing, run, backend, flow=False)
    ended = model.solve()
    if not model.needs_flow:
        return ended
    # An incomplete narrowing says nothing on how to beat a solution that is newer than itself.
    if not narrowing.complete and run.value != start:
        return True
    return _NarrowedModel(problem, narrowing, run, backend, flow=True).solve()


class _NarrowedModel:
    """One model, of the sets in a narrowing whose value is above a floor."""

    def __init__(
        self, problem: _Problem, narrowing: Narrowing, run: Run, backend: str, *, flow: bool
    ) -> None:
        self._problem = problem
        self._narrowing = narrowing
        self._run = run
        self._backend = backend
        self._flow = flow
        self.needs_flow = False  # a solver has found a set that is not connected
        self._floor = int(run.value or 0)
        if narrowing.complete and run.target is not None:
            self._floor = max(self._floor, math.ceil(run.target) - 1)
        self._found: int | None = None  # the best value among the solver's solutions
        self._bound: int | None = None  # the solver's bound on this model

    def solve(self) -> bool:
        """Tell whether the model was solved to the end."""
        sizes = _open_sizes(self._problem, self._narrowing, self._floor)
        if sizes and self._run.should_stop():
            return False
        outcome = self._run_solver(sizes) if sizes else Outcome.INFEASIBLE
        if outcome is Outcome.STOPPED:
            return False
        if outcome is Outcome.INFEASIBLE:
            if self._found is not None:
                raise WrongAnswerError("the solver called a model infeasible that has a solution")
            self._run.tighten(self._floor)
        elif self._found is None or self._found != self._bound or self._found <= self._floor:
            raise WrongAnswerError("the solver called a solution optimal that is below its bound")
        return True

    def _run_solver(self, sizes: list[Size]) -> Outcome:
        graph, flow = self._narrowing.graph, self._flow
        count_edges = isinstance(self._problem, DensestKSubgraph)

        def encode(budget: Budget) -> Encoding[Vertices]:
            model = formulate(graph, sizes, budget, count_edges=count_edges, connected=flow)
            return model, ones_among(graph.size)

        def wanted() -> bool:
            return not self.needs_flow and self._run.is_open()

        return run_model(
            self._run, self._backend, encode, self._on_solution, self._on_bound, wanted
        )

    def _on_solution(self, chosen: Vertices) -> None:
        problem, vertices = self._problem, self._narrowing.names[chosen]
        if problem.connected and not self._flow and not problem._is_connected(vertices):
            self.needs_flow = True
            return
        self._run.offer(vertices)
        self._found = int(self._run.value or 0)
        if self._bound is not None:
            require_consistent(self._found, self._bound, self._backend)

    def _on_bound(self, bound: int) -> None:
        if self._found is not None:
            require_consistent(self._found, bound, self._backend)
        self._bound = bound if self._bound is None else min(bound, self._bound)
        if self._narrowing.complete:
            # The model lacks the sets up to the floor.
            self._run.tighten(max(bound, self._floor))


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
