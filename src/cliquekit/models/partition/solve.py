"""The backends `cpsat` and `pulp` for colouring and clique partition."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from cliquekit.combinatorial.partition.bounds import LowerBounds
from cliquekit.combinatorial.partition.presolve import presolve_partition
from cliquekit.models.partition.colors import close_in, minimize_colors
from cliquekit.models.partition.covers import cover_to_the_end
from cliquekit.models.partition.piece_solver import PieceSolver
from cliquekit.models.solvers.backends import require_installed
from cliquekit.problems import CliquePartition, Coloring
from cliquekit.problems.algorithm import MODEL_BACKENDS, Algorithm
from cliquekit.problems.partition import FewestPartsProblem
from cliquekit.problems.run import Run

# From this density of conflicts on, parts are small and set cover has the tighter bound.
SUITS_COVER = 0.3
_BOUND_WORK = 9_000_000


def _by_density(solver: PieceSolver) -> None:
    if solver.piece.conflict_density >= SUITS_COVER:
        cover_to_the_end(solver)
    if solver.pieces.is_open(solver.piece):
        (close_in if solver.backend == "cpsat" else minimize_colors)(solver)


def _by_set_cover(solver: PieceSolver) -> None:
    cover_to_the_end(solver)
    run = solver.run
    if solver.pieces.is_open(solver.piece) and not run.should_stop() and not run.stopped_by:
        run.warn("too many sets could be in a better partition; by-density would go on")
        run.stopped_by = "size"


def _solve(problem: FewestPartsProblem, run: Run, solve: Callable[[PieceSolver], None]) -> None:
    require_installed(run.backend)
    with presolve_partition(problem, run) as pieces:
        for piece in filter(pieces.is_open, pieces.open()):
            if run.presolve:
                LowerBounds(pieces, piece, run).advance(_BOUND_WORK)
            if pieces.is_open(piece):
                solve(PieceSolver(pieces, piece, run, run.backend))


_METHODS = {
    "by-density": _by_density,
    "assignment": minimize_colors,
    "clauses": close_in,
    "set-cover": _by_set_cover,
}
_SUMMARIES = {
    "by-density": "set-cover where conflicts are dense; then clauses, or on pulp assignment",
    "assignment": "a variable per vertex and colour, with a clique fixed and the colours ordered",
    "clauses": "asks whether k colours suffice, as clauses, from above and from below",
    "set-cover": "a variable per maximal clique or independent set, listed or priced",
}
PARTITION_MODELS = [
    Algorithm(
        name,
        backend,
        (CliquePartition.name, Coloring.name),
        partial(_solve, solve=method),
        summary=_SUMMARIES[name],
        authors="cliquekit, after Mehrotra and Trick; Held, Cook and Sewell"
        if name in ("by-density", "set-cover")
        else "cliquekit, after Méndez-Díaz and Zabala",
    )
    for backend in MODEL_BACKENDS
    for name, method in _METHODS.items()
    if (backend, name) != ("pulp", "clauses")
]
