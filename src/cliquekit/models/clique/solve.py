"""The backends `cpsat` and `pulp` for cliques and independent sets."""

from __future__ import annotations

from functools import partial

import numpy as np

from cliquekit.combinatorial.clique.pieces import CliquePiece, CliquePieces
from cliquekit.combinatorial.clique.presolve import presolve_clique
from cliquekit.errors import WrongAnswerError
from cliquekit.graph.core import Vertices, degrees
from cliquekit.models.clique.packing import formulate
from cliquekit.models.solvers.adapter import Budget
from cliquekit.models.solvers.backends import require_installed
from cliquekit.models.solvers.digits import maximize_exactly
from cliquekit.models.solvers.running import Encoding, ones_among, require_consistent, run_model
from cliquekit.problems import Clique, IndependentSet
from cliquekit.problems.algorithm import on_both_solvers
from cliquekit.problems.run import Run
from cliquekit.problems.subset import HeaviestSubsetProblem


def solve_by_packing(problem: HeaviestSubsetProblem, run: Run) -> None:
    """Give each open piece a model, the smallest first."""
    require_installed(run.backend)
    with presolve_clique(problem, run) as pieces:
        for piece in pieces.open():
            if run.should_stop():
                return
            if pieces.is_open(piece):
                solve_piece(pieces, piece, run, run.backend)


def solve_piece(
    pieces: CliquePieces, piece: CliquePiece, run: Run, backend: str, effort: float | None = None
) -> None:
    """For `effort`, see `Budget`."""
    require_installed(backend)
    graph, weights, independent = piece.graph, piece.weights, piece.independent
    start = piece.best.tolist()

    def encode(budget: Budget) -> Encoding[Vertices]:
        whole = [1] * graph.size if weights.unit else weights.tolist()
        return formulate(graph, whole, independent, start, budget), ones_among(graph.size)

    def on_solution(vertices: Vertices) -> None:
        _verify(piece, vertices, backend)
        require_consistent(weights.total(vertices), piece.bound, backend)
        pieces.offer(piece, vertices)

    def on_bound(bound: int) -> None:
        require_consistent(piece.value, bound, backend)
        pieces.tighten(piece, bound)

    wanted = partial(pieces.is_open, piece)
    by_digits = partial(maximize_exactly, floor=pieces.floor(piece))
    run_model(run, backend, encode, on_solution, on_bound, wanted, solve=by_digits, effort=effort)


def _verify(piece: CliquePiece, vertices: Vertices, backend: str) -> None:
    chosen = np.zeros(piece.graph.size, np.bool_)
    chosen[vertices] = True
    tails = np.repeat(chosen, degrees(piece.graph))
    arcs = np.count_nonzero(chosen[piece.graph.indices[tails]])
    if arcs != (0 if piece.independent else len(vertices) * (len(vertices) - 1)):
        kind = "an independent set" if piece.independent else "a clique"
        raise WrongAnswerError(f"the backend {backend!r} gave a solution that is not {kind}")


PACKING_MODELS = on_both_solvers(
    "packing-model",
    (Clique.name, IndependentSet.name),
    solve_by_packing,
    cpsat="a variable per vertex, and at most one from each set of conflicting vertices",
    pulp="the same model as an integer program, solved by HiGHS",
)
