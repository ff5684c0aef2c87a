"""Local search for cliques and independent sets, with a bound beside its answer."""

from __future__ import annotations

from cliquekit._native import Annealing, BitGraph, CliqueSearch, LocalSearch, Neighborhoods
from cliquekit.combinatorial.clique.layout import fits, lay_out
from cliquekit.combinatorial.clique.pieces import CliquePiece, CliquePieces
from cliquekit.combinatorial.clique.presolve import presolve_clique
from cliquekit.combinatorial.portfolio import Turn, rounds, solve_pieces, step_budget
from cliquekit.combinatorial.vector_path import vector_path
from cliquekit.graph.core import density
from cliquekit.problems import Clique, IndependentSet
from cliquekit.problems.algorithm import DEFAULT_STEPS, STEPS, Algorithm
from cliquekit.problems.run import Run
from cliquekit.problems.subset import HeaviestSubsetProblem

WORK_IN_A_STEP = 80
_DEFAULT_STEPS_PER_VERTEX = 40
_STEPS_IN_A_ROUND = 1_000, 1_000_000  # in the first and in the longest
# Fewer steps are done before another thread has started.
_WORTH_THREADS = 4_000


def local_search(problem: HeaviestSubsetProblem, run: Run, steps: int | None = None) -> None:
    with presolve_clique(problem, run) as pieces:
        improve_pieces(pieces, run, steps)
        if pieces.open() and not run.should_stop():
            run.stopped_by = "steps"


def default_steps(pieces: CliquePieces) -> int:
    vertices = sum(piece.graph.size for piece in pieces.open())
    return max(DEFAULT_STEPS, _DEFAULT_STEPS_PER_VERTEX * vertices)


def improve_pieces(pieces: CliquePieces, run: Run, steps: int | None = None) -> None:
    """Share the steps among the open pieces by size. Without a number, a time limit ends it."""
    lengths = rounds(*_STEPS_IN_A_ROUND, budget=step_budget(steps, default_steps(pieces), run))
    solve_pieces(
        pieces,
        run,
        lambda piece: [Turn(CliqueLocalSearch(pieces, piece, run))],
        (length * WORK_IN_A_STEP for length in lengths),
    )


class CliqueLocalSearch:
    """The local search that suits one piece. Each call goes on where the last one ended."""

    def __init__(
        self,
        pieces: CliquePieces,
        piece: CliquePiece,
        run: Run,
        layout: BitGraph | Neighborhoods | None = None,
        seed: int | None = None,
    ) -> None:
        seed = run.seed if seed is None else seed
        self._pieces, self._piece, self._run = pieces, piece, run
        self._engine: Annealing | LocalSearch
        self._layout, self._bounded = None, False
        if _suits_annealing(piece):
            self._engine = Annealing(piece.graph, piece.weights, seed)
        else:
            self._layout = layout or lay_out(piece, run)
            self._engine = LocalSearch(self._layout, seed, vector_path())

    def advance(self, work: int) -> None:
        """Search as a method of its own, which also gives a bound after its first turn."""
        self.improve(-(-work // WORK_IN_A_STEP))
        if not self._bounded:
            self._bounded = True
            self._tighten()

    def improve(self, steps: int) -> None:
        piece, run = self._piece, self._run
        threads = run.threads if steps >= _WORTH_THREADS else 1
        self._engine.run(run.control, threads, piece.value, self._pieces.goal(piece), steps)
        self._pieces.offer(piece, self._engine.best())

    def _tighten(self) -> None:
        """Take the bound at the root of a branch and bound, which is cheap on a matrix."""
        piece = self._piece
        if isinstance(self._layout, BitGraph) and self._pieces.is_open(piece):
            root = CliqueSearch(self._layout, True, piece.bound, vector_path())
            self._pieces.tighten(piece, root.bound())


def _suits_annealing(piece: CliquePiece) -> bool:
    # A tabu step reads rows of the matrix, and an annealing move only the lists.
    sparse = piece.graph.size > 300 and density(piece.graph) < 0.03
    return piece.independent and (sparse or not fits(piece))


LOCAL_SEARCH = Algorithm(
    "local-search",
    "heuristic",
    (Clique.name, IndependentSet.name),
    local_search,
    summary="data reduction, then tabu search, or annealing for sparse independent sets",
    authors="cliquekit, after Wu, Hao and Glover; Pullan and Hoos",
    parameters=(STEPS,),
)
