"""The backends `cpsat` and `pulp` for cliques and independent sets."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from cliquekit.combinatorial.clique.pieces import Piece, Pieces
from cliquekit.combinatorial.clique.presolve import presolve
from cliquekit.errors import WrongAnswerError
from cliquekit.graph.core import Vertices, degrees
from cliquekit.models.clique.packing import formulate
from cliquekit.models.solvers.adapter import Budget
from cliquekit.models.solvers.backends import load_adapter, require_installed
from cliquekit.models.solvers.digits import maximize_exactly
from cliquekit.models.solvers.findings import Finding, relay_vertices, require_consistent
from cliquekit.models.solvers.worker import run_stoppable
from cliquekit.problems.run import Run
from cliquekit.problems.subset import HeaviestSubsetProblem


def solve_with_cpsat(problem: HeaviestSubsetProblem, run: Run) -> None:
    _solve(problem, run, "cpsat")


def solve_with_pulp(problem: HeaviestSubsetProblem, run: Run) -> None:
    _solve(problem, run, "pulp")


def solve_pieces(pieces: Pieces, run: Run, backend: str) -> None:
    """Solve the open pieces, smallest first, or return when the run is stopped."""
    for piece in pieces.open():
        if run.should_stop():
            return
        if pieces.is_open(piece):
            solve_piece(pieces, piece, run, backend)


def _solve(problem: HeaviestSubsetProblem, run: Run, backend: str) -> None:
    require_installed(backend)
    with presolve(problem, run) as pieces:
        solve_pieces(pieces, run, backend)


def solve_piece(
    pieces: Pieces, piece: Piece, run: Run, backend: str, effort: float | None = None
) -> None:
    """For `effort`, see `Budget`."""
    require_installed(backend)
    # The task may outlive this call, so it gets only what never changes.
    graph, weights, independent = piece.graph, piece.weights, piece.independent
    start, floor = piece.best.tolist(), pieces.floor(piece)

    def task(budget: Budget, post: Callable[[Finding], None]) -> None:
        whole = [1] * graph.size if weights.unit else weights.tolist()
        model = formulate(graph, whole, independent, start, budget)
        budget = replace(budget, effort=effort)
        maximize_exactly(
            model, floor, load_adapter(backend), budget, relay_vertices(graph.size, post)
        )

    def receive(finding: Finding) -> bool:
        if isinstance(finding, int):
            require_consistent(piece.value, finding, backend)
            pieces.tighten(piece, finding)
        else:
            _verify(piece, finding, backend)
            require_consistent(weights.total(finding), piece.bound, backend)
            pieces.improve(piece, finding)
        return pieces.is_open(piece)

    run.count("models", 1)
    run_stoppable(run, task, receive)


def _verify(piece: Piece, vertices: Vertices, backend: str) -> None:
    chosen = np.zeros(piece.graph.size, np.bool_)
    chosen[vertices] = True
    tails = np.repeat(chosen, degrees(piece.graph))
    arcs = np.count_nonzero(chosen[piece.graph.indices[tails]])
    if arcs != (0 if piece.independent else len(vertices) * (len(vertices) - 1)):
        kind = "an independent set" if piece.independent else "a clique"
        raise WrongAnswerError(f"the backend {backend!r} gave a solution that is not {kind}")
