"""The backends `cpsat` and `pulp` for μ-cliques and densest k-subgraphs.

A model holds only sets that beat the run's solution. That solution is thus a cutoff, and no hint.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from enum import Enum, auto
from typing import TypeAlias

from cliquekit.combinatorial.clique.presolve import presolve
from cliquekit.combinatorial.quasi_clique.narrowing import Narrowing, Size, narrowings
from cliquekit.errors import WrongAnswerError
from cliquekit.graph.core import Vertices
from cliquekit.models.clique.solve import solve_pieces
from cliquekit.models.quasi_clique.edge_model import formulate
from cliquekit.models.solvers.adapter import Budget
from cliquekit.models.solvers.backends import load_adapter, require_installed
from cliquekit.models.solvers.findings import Finding, relay_vertices, require_consistent
from cliquekit.models.solvers.worker import run_stoppable
from cliquekit.problems import Clique, DensestKSubgraph, QuasiClique
from cliquekit.problems.run import Run

_Problem: TypeAlias = QuasiClique | DensestKSubgraph


class _Outcome(Enum):
    STOPPED = auto()
    SOLVED = auto()
    INFEASIBLE = auto()
    DISCONNECTED = auto()  # the model lacks the flow, and needs it


def solve_with_cpsat(problem: _Problem, run: Run) -> None:
    _solve(problem, run, "cpsat")


def solve_with_pulp(problem: _Problem, run: Run) -> None:
    _solve(problem, run, "pulp")


def _solve(problem: _Problem, run: Run, backend: str) -> None:
    require_installed(backend)
    if isinstance(problem, QuasiClique) and problem.mu == 1:
        with presolve(Clique(problem.graph), run) as pieces:
            solve_pieces(pieces, run, backend)
        return
    for narrowing in narrowings(problem, run):
        if not run.is_open() or not solve_narrowing(problem, narrowing, run, backend):
            return


def solve_narrowing(problem: _Problem, narrowing: Narrowing, run: Run, backend: str) -> bool:
    """Improve the run's solution or its bound. Return False if the run ends before the solver.

    Dense sets are mostly connected anyway, and the flow slows a solver down. So it is added only
    once a solver has come up with a disconnected set. Bounds found without it hold with it.
    """
    start = run.value
    outcome = _Attempt(problem, narrowing, run, backend, flow=False).solve()
    # An incomplete narrowing says nothing on how to beat a solution that is newer than itself.
    if outcome is _Outcome.DISCONNECTED and (narrowing.complete or run.value == start):
        outcome = _Attempt(problem, narrowing, run, backend, flow=True).solve()
    return outcome is not _Outcome.STOPPED


class _Attempt:
    """One model, of the sets in a narrowing whose value is above a floor."""

    def __init__(
        self, problem: _Problem, narrowing: Narrowing, run: Run, backend: str, *, flow: bool
    ) -> None:
        self._problem = problem
        self._narrowing = narrowing
        self._run = run
        self._backend = backend
        self._flow = flow
        self._outcome = _Outcome.STOPPED
        self._floor = int(run.value or 0)
        if narrowing.complete and run.target is not None:
            self._floor = max(self._floor, math.ceil(run.target) - 1)
        self._found: int | None = None  # the best value among the solver's solutions
        self._bound: int | None = None  # the solver's bound on this model

    def solve(self) -> _Outcome:
        sizes = _open_sizes(self._problem, self._narrowing, self._floor)
        if not sizes:
            self._conclude(_Outcome.INFEASIBLE)
        elif not self._run.should_stop():
            self._run_solver(sizes)
        return self._outcome

    def _run_solver(self, sizes: list[Size]) -> None:
        # The task may outlive this call, so it gets only what never changes.
        graph, backend, flow = self._narrowing.graph, self._backend, self._flow
        count_edges = isinstance(self._problem, DensestKSubgraph)

        def task(budget: Budget, post: Callable[[Finding | _Outcome], None]) -> None:
            model = formulate(graph, sizes, budget, count_edges=count_edges, connected=flow)
            feasible = load_adapter(backend)(model, budget).solve(relay_vertices(graph.size, post))
            post(_Outcome.SOLVED if feasible else _Outcome.INFEASIBLE)

        self._run.count("models", 1)
        run_stoppable(self._run, task, self._receive)

    def _receive(self, message: Finding | _Outcome) -> bool:
        if isinstance(message, _Outcome):
            self._conclude(message)
        elif isinstance(message, int):
            self._take_bound(message)
        else:
            self._take_solution(self._narrowing.names[message])
        return self._outcome is _Outcome.STOPPED and self._run.is_open()

    def _take_solution(self, vertices: Vertices) -> None:
        problem = self._problem
        if problem.connected and not self._flow and not problem._is_connected(vertices):
            self._outcome = _Outcome.DISCONNECTED
            return
        self._run.offer(vertices)
        self._found = int(self._run.value or 0)
        if self._bound is not None:
            require_consistent(self._found, self._bound, self._backend)

    def _take_bound(self, bound: int) -> None:
        if self._found is not None:
            require_consistent(self._found, bound, self._backend)
        self._bound = bound if self._bound is None else min(bound, self._bound)
        if self._narrowing.complete:
            # The model lacks the sets up to the floor.
            self._run.tighten(max(bound, self._floor))

    def _conclude(self, outcome: _Outcome) -> None:
        if outcome is _Outcome.INFEASIBLE:
            if self._found is not None:
                raise WrongAnswerError("the solver called a model infeasible that has a solution")
            self._run.tighten(self._floor)
        elif self._found is None or self._found != self._bound or self._found <= self._floor:
            raise WrongAnswerError("the solver called a solution optimal that is below its bound")
        self._outcome = outcome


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
