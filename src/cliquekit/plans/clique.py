"""The plans for cliques and independent sets.

`auto` goes piece by piece. The native search is the faster way to cliques of any density, and to
most independent sets. After a quick look it estimates its own proof. Where that is far off, it
takes turns with CP-SAT, whose relaxation sees what colour bounds do not.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial

from cliquekit.combinatorial.clique.branch_and_bound import (
    BRANCH_AND_BOUND,
    Searcher,
    search_pieces,
    settle_oversized,
)
from cliquekit.combinatorial.clique.layout import fits
from cliquekit.combinatorial.clique.local_search import LOCAL_SEARCH, CliqueLocalSearch
from cliquekit.combinatorial.clique.pieces import CliquePiece, CliquePieces
from cliquekit.combinatorial.clique.presolve import presolve_clique
from cliquekit.combinatorial.portfolio import WORK_IN_A_SECOND, Portfolio, Turn
from cliquekit.graph.core import counted, density
from cliquekit.plans import thresholds
from cliquekit.plans.conditions import solve_with_members
from cliquekit.plans.easy_classes import class_algorithms, solve_if_easy
from cliquekit.plans.plan import FormulationClass, PictureStyle, Plan
from cliquekit.plans.solver_turn import solver_turn
from cliquekit.problems import Clique, IndependentSet
from cliquekit.problems.algorithm import Algorithm
from cliquekit.problems.run import Run
from cliquekit.problems.saved_search import Key, Progress
from cliquekit.problems.subset import HeaviestSubsetProblem

_MODEL_SIZES = range(100, 50_000)
# In seconds of one core.
_QUICK_LOOK = 0.03
_BEFORE_A_LONG_SHOT = 2.0
_LONG_SHOT = 1.0
_SHORT_TURN = 0.25
_STEPS_FOR_A_VERTEX = 100
_LARGEST_ESTIMATE = 1e300  # an estimate can overflow to infinity


def _algorithms() -> Iterator[Algorithm]:
    yield from (BRANCH_AND_BOUND, LOCAL_SEARCH)

    from cliquekit.combinatorial.named import searches, walks

    yield from (*searches.SEARCHES, walks.DLS_MC, walks.KLS)

    from cliquekit.combinatorial.classes.unit_disk import UNIT_DISK
    from cliquekit.combinatorial.named import boppana_halldorsson, feige, francis_goncalves_ochem

    yield from (boppana_halldorsson.BOPPANA_HALLDORSSON, feige.FEIGE, *class_algorithms())
    yield from (UNIT_DISK, francis_goncalves_ochem.FRANCIS_GONCALVES_OCHEM)

    from cliquekit.models.clique.solve import PACKING_MODELS

    yield from PACKING_MODELS


def _formulation() -> FormulationClass:
    from cliquekit.models.clique.complete import CliqueFormulation

    return CliqueFormulation


def _auto(problem: HeaviestSubsetProblem, run: Run) -> None:
    if solve_if_easy(problem, run):
        return
    with presolve_clique(problem, run, quick_search=True) as pieces:
        if not (unsolved := pieces.open()):
            if "nodes" in run.statistics:
                run.explain("a very short native search settles what reduction leaves")
            return
        largest = unsolved[-1]
        run.explain(
            f"reduction leaves {counted(len(unsolved), 'part')} for the native search; the largest "
            f"has {largest.graph.size} vertices and density {density(largest.graph):.2g} "
            f"as a problem of {'independent sets' if largest.independent else 'cliques'}"
        )
        suited = [p for p in unsolved if p.independent and p.graph.size in _MODEL_SIZES]
        if run.saved is not None:
            suited = _due_for_a_turn(suited, pieces, run)
        if suited:
            if len(unsolved) > 1:
                search_pieces(pieces, run, work=0)  # which gives each a fair solution
            for piece in filter(pieces.is_open, suited):
                _take_turns(pieces, piece, run)
        search_pieces(pieces, run)
        settle_oversized(pieces, run)


def _due_for_a_turn(suited: list[CliquePiece], pieces: CliquePieces, run: Run) -> list[CliquePiece]:
    """CP-SAT's work cannot be saved or spread. So that runs which are cut short still advance,
    each turn waits until the saved native search has done three times as much as before the last.
    """
    assert run.saved is not None
    saved, key = run.saved, Key("turn", "")
    sparse = [p for p in suited if not saved.cluster and _is_sparse(p)]
    if any(map(fits, sparse)):
        due = saved.searches.get(key, Progress(work=WORK_IN_A_SECOND // 10)).work
        search_pieces(pieces, run, work=due)
        run.check()
        saved.record(key, Progress(work=3 * due))
    return [piece for piece in suited if piece in sparse or not fits(piece)]


def _take_turns(pieces: CliquePieces, piece: CliquePiece, run: Run) -> None:
    """Leaves the piece open only if it is too large, or if its search has to be saved."""
    run.check()
    model = _PackingModel(pieces, piece, run)
    if not fits(piece):
        model.solve("it is too large for the native search", None, 0.9)
        return
    searcher, is_open = Searcher(pieces, piece, run), partial(pieces.is_open, piece)
    searcher.advance(WORK_IN_A_SECOND * (_QUICK_LOOK if _is_sparse(piece) else _BEFORE_A_LONG_SHOT))
    solvers, lengths = [Turn(model)], _work_to_a_proof(searcher)
    if _is_sparse(piece) and run.saved is None:
        Portfolio([*solvers, Turn(searcher, 2)], is_open, run).solve(lengths)
    else:
        Portfolio(solvers, is_open, run).advance(next(lengths))
        if run.saved is None:
            searcher.advance(math.inf)


def _is_sparse(piece: CliquePiece) -> bool:
    return density(piece.graph) <= thresholds.SPARSE


def _work_to_a_proof(searcher: Searcher) -> Iterator[int]:
    """Each round is as long as the rest of the native proof is estimated to be."""
    while True:
        # An estimate that is overdue says only that the proof is not near.
        yield int(min(max(searcher.expected - searcher.spent, searcher.spent), _LARGEST_ESTIMATE))


class _PackingModel:
    """CP-SAT on one piece. It takes a turn only if the native proof is far off."""

    def __init__(self, pieces: CliquePieces, piece: CliquePiece, run: Run) -> None:
        self.pieces, self.piece, self.run = pieces, piece, run

    def advance(self, work: int) -> None:
        piece, run, seconds = self.piece, self.run, work / WORK_IN_A_SECOND
        reason = f"the native proof would take about {seconds:.2g} s"
        if _is_sparse(piece) and seconds > thresholds.PATIENCE:
            hopeless = seconds > 30 * run.threads * (run.remaining() or math.inf)
            # Without weights, CP-SAT mostly ends such a piece at once or not at all.
            effort = max(seconds / 20, _SHORT_TURN) if piece.weights.unit else seconds / 2
            self.solve(reason, effort, 0.9 if hopeless else 0.55)
        elif seconds > 20 * _LONG_SHOT:
            self.solve(reason, _LONG_SHOT, 0.1)

    def solve(self, reason: str, effort: float | None, share: float) -> None:
        """Give CP-SAT about `effort` seconds, and at most a share of the time that is left."""
        from cliquekit.models.clique.solve import solve_piece

        pieces, piece, run = self.pieces, self.piece, self.run
        CliqueLocalSearch(pieces, piece, run).improve(_STEPS_FOR_A_VERTEX * piece.graph.size)
        if not pieces.is_open(piece):
            return
        reason = (
            f"CP-SAT gets a turn on a part of {piece.graph.size} vertices and density "
            f"{density(piece.graph):.2g} with a gap of {1 - piece.value / piece.bound:.0%}: "
            f"{reason}"
        )
        turn, bound = run.aside(run.problem, share=share), piece.bound
        solver_turn(
            run, "CP-SAT", reason, lambda: solve_piece(pieces, piece, turn, "cpsat", effort)
        )
        run.count("models", turn.statistics.get("models", 0))
        if not pieces.is_open(piece) or (piece.bound < bound and run.should_stop()):
            run.backend, run.algorithm = "cpsat", "packing-model"


PLANS = [
    Plan(
        problem,
        BRANCH_AND_BOUND,
        _algorithms,
        _formulation,
        picture,
        auto=_auto,
        constraints=solve_with_members,
        resumes=True,
        most_edges_to_peel=300,
    )
    for problem, picture in (
        (Clique, PictureStyle("clique", "vertex", "vertices")),
        (IndependentSet, PictureStyle("independent", "vertex", "vertices")),
    )
]
