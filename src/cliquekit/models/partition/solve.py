"""The backends `cpsat` and `pulp` for colouring and clique partition."""

from __future__ import annotations

from collections.abc import Callable

from cliquekit.combinatorial.partition.bounds import LowerBounds
from cliquekit.combinatorial.partition.presolve import presolve_partition
from cliquekit.models.partition.colors import close_in, minimize_colors
from cliquekit.models.partition.covers import cover_to_the_end
from cliquekit.models.partition.piece_solver import PieceSolver
from cliquekit.models.solvers.backends import require_installed
from cliquekit.problems import CliquePartition, Coloring
from cliquekit.problems.algorithm import EXPONENTIAL, Algorithm
from cliquekit.problems.partition import FewestPartsProblem
from cliquekit.problems.run import Run

# From this density of conflicts on, parts are small and set cover has the tighter bound.
SUITS_COVER = 0.3
_BOUND_WORK = 9_000_000


def by_density(problem: FewestPartsProblem, run: Run) -> None:
    def solve(solver: PieceSolver) -> None:
        if solver.piece.conflict_density >= SUITS_COVER:
            cover_to_the_end(solver)
        if solver.pieces.is_open(solver.piece):
            (close_in if solver.backend == "cpsat" else minimize_colors)(solver)

    _solve(problem, run, solve)


def assignment(problem: FewestPartsProblem, run: Run) -> None:
    _solve(problem, run, minimize_colors)


def clauses(problem: FewestPartsProblem, run: Run) -> None:
    _solve(problem, run, close_in)


def set_cover(problem: FewestPartsProblem, run: Run) -> None:
    def solve(solver: PieceSolver) -> None:
        cover_to_the_end(solver)
        if solver.pieces.is_open(solver.piece) and not run.should_stop() and not run.stopped_by:
            run.warn("too many sets could be in a better partition; by-density would go on")
            run.stopped_by = "size"

    _solve(problem, run, solve)


def _solve(problem: FewestPartsProblem, run: Run, solve: Callable[[PieceSolver], None]) -> None:
    require_installed(run.backend)
    with presolve_partition(problem, run) as pieces:
        for piece in filter(pieces.is_open, pieces.open()):
            if run.presolve:
                LowerBounds(pieces, piece, run).advance(_BOUND_WORK)
            if pieces.is_open(piece):
                solve(PieceSolver(pieces, piece, run, run.backend))


_SUMMARIES = {
    by_density: "set-cover where conflicts are dense; then clauses, or on pulp assignment",
    assignment: "a variable per vertex and colour, with a clique fixed and the colours ordered",
    clauses: "asks whether k colours suffice, as clauses, from above and from below",
    set_cover: "a variable per maximal clique or independent set, listed or priced",
}
PARTITION_MODELS = [
    Algorithm(
        function.__name__.replace("_", "-"),
        backend,
        (CliquePartition.name, Coloring.name),
        function,
        summary=summary,
        authors="cliquekit, after Mehrotra and Trick; Held, Cook and Sewell"
        if function in (by_density, set_cover)
        else "cliquekit, after Méndez-Díaz and Zabala",
        running_time=EXPONENTIAL,
    )
    for backend in ("cpsat", "pulp")
    for function, summary in _SUMMARIES.items()
    if (backend, function) != ("pulp", clauses)
]
