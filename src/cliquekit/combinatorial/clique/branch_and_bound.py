"""Exact search for cliques and independent sets.

The native search runs in rounds of growing length, with local search in between. Budgets count
work and never time, so that a run on one thread repeats exactly.
"""

from __future__ import annotations

import math

from cliquekit._native import BitGraph, Neighborhoods, Search
from cliquekit.combinatorial.clique.layout import LARGEST_MATRIX, fits, lay_out, suits_weight_order
from cliquekit.combinatorial.clique.local_search import (
    CliqueLocalSearch,
    default_steps,
    improve_pieces,
)
from cliquekit.combinatorial.clique.pieces import CliquePiece, CliquePieces
from cliquekit.combinatorial.clique.presolve import presolve_clique
from cliquekit.combinatorial.vector_path import vector_path
from cliquekit.graph.core import density
from cliquekit.problems import Clique, IndependentSet
from cliquekit.problems.algorithm import EXPONENTIAL, Algorithm, Parameter
from cliquekit.problems.run import Run
from cliquekit.problems.subset import HeaviestSubsetProblem

ORDERS = ("auto", "degeneracy", "color")

# In the search's units of work.
WORK_IN_A_SECOND = 300_000_000
_FIRST_ROUND = 500_000
_LONGEST_ROUND = 250_000_000
_QUICK_LOOK = 4_000_000
_WORK_IN_A_STEP = 80
_STEPS_BEFORE_AN_ESTIMATE = 100  # for each vertex
_STEPS_FOR_A_CLASS = 4, 400  # for each vertex
_FEW_CONFLICTS = 0.05


def branch_and_bound(problem: HeaviestSubsetProblem, run: Run, order: str = "auto") -> None:
    with presolve_clique(problem, run, quick_search=order == "auto") as pieces:
        search_pieces(pieces, run, order)
        settle_oversized(pieces, run)


def settle_oversized(pieces: CliquePieces, run: Run) -> None:
    """Give local search to the pieces that the search has left, as they do not fit."""
    if unsolved := pieces.open():
        run.check()
        run.warn(
            f"a sparse part of {unsolved[-1].graph.size:,} vertices is left, and the exact search "
            f"takes {LARGEST_MATRIX:,} at most, so it got local search only; "
            "the backend cpsat can try to prove more"
        )
        improve_pieces(pieces, run)
        run.stopped_by = run.stopped_by or "size"


def search_pieces(
    pieces: CliquePieces, run: Run, order: str = "auto", work: float = math.inf
) -> None:
    """Solve the pieces that fit, smallest first. Give up on each after `work`."""
    unsolved = pieces.open()
    if len(unsolved) > 1:
        # No hard piece may keep the others from a good solution.
        for piece in filter(fits, unsolved):
            _search(pieces, piece, run, order, _QUICK_LOOK)
        improve_pieces(pieces, run, default_steps(pieces) // 10)
    for piece in filter(fits, unsolved):
        _search(pieces, piece, run, order, work)


def _search(
    pieces: CliquePieces, piece: CliquePiece, run: Run, order: str, most_work: float
) -> None:
    if not pieces.is_open(piece):
        return
    run.check()
    if run.subproblems is None:
        Searcher(pieces, piece, run, order).advance(most_work)
    else:
        from cliquekit.combinatorial.clique.resume import search_piece

        search_piece(pieces, piece, run, order, most_work)


class Searcher:
    """The search of one piece. Each call of `advance` goes on where the last one ended.

    Attributes:
        expected: The work that the proof is estimated to take, or 0 while that is not known.
    """

    def __init__(
        self, pieces: CliquePieces, piece: CliquePiece, run: Run, order: str = "auto"
    ) -> None:
        self._pieces, self._piece, self._run, self._order = pieces, piece, run, order
        self.layout = lay_out(piece, run)
        self.search = _start(self.layout, piece, run, order)
        self.spent, self.expected = 0, 0.0
        self._length = 0  # of the last round
        self._improver = CliqueLocalSearch(pieces, piece, run, self.layout)
        if isinstance(self.layout, BitGraph):
            self._improver.improve(4 * piece.graph.size)

    def advance(self, work: float) -> None:
        """Search until the piece is settled, or whole rounds have spent this much more work."""
        pieces, piece, end = self._pieces, self._piece, self.spent + work
        while pieces.is_open(piece) and self.spent < end:
            if self._length:
                self._between_rounds()
            if pieces.is_open(piece):
                self._length = min(2 * self._length or _FIRST_ROUND, _LONGEST_ROUND)
                _run_round(self.search, pieces, piece, self._run, self._length)
                self.spent += self._length

    def _between_rounds(self) -> None:
        self._run.check()
        self._improver.improve(steps_after(self._piece, self._length, self.spent, self.expected))
        matrix = self.layout
        if isinstance(matrix, BitGraph) and self.spent - self._length < _QUICK_LOOK <= self.spent:
            if _is_nearly_complete(self._piece):
                # There, each vertex that the best solution lacks multiplies the estimate.
                self._improver.improve(_STEPS_BEFORE_AN_ESTIMATE * self._piece.graph.size)
            self.search, self.expected = _choose_order(
                self.search, matrix, self._pieces, self._piece, self._run, self._order
            )


def steps_after(piece: CliquePiece, length: int, spent: int, expected: float) -> int:
    """Return the steps of local search that follow a round of that length."""
    # While the proof is far off, a better solution is all that the user can get.
    share = 1.0 if expected > 100 * spent else 0.1 if spent < _LONGEST_ROUND else 0.03
    # With weights, a step compares all swaps, and the sparser the graph, the more there are.
    swaps = piece.graph.size // 8 if suits_weight_order(piece) else 0
    return int(share * length) // max(_WORK_IN_A_STEP, swaps)


def _is_nearly_complete(piece: CliquePiece) -> bool:
    """Tell whether it is as a clique problem, and has no weights."""
    return piece.independent and piece.weights.unit and density(piece.graph) <= _FEW_CONFLICTS


def _start(layout: BitGraph | Neighborhoods, piece: CliquePiece, run: Run, order: str) -> Search:
    path = vector_path()
    if isinstance(layout, Neighborhoods):
        return Search(layout, path)
    if order == "color":
        return _start_by_color(layout, piece, run, 10 * _QUICK_LOOK)
    if order == "auto" and suits_weight_order(piece):
        return Search(layout.in_weight_order(), False, piece.bound, path)
    return Search(layout, True, piece.bound, path)


def _start_by_color(matrix: BitGraph, piece: CliquePiece, run: Run, work: int) -> Search:
    """Spend about `work` on the order. Larger colour classes can shrink the search tenfold."""
    size, path = piece.graph.size, vector_path()
    least, most = _STEPS_FOR_A_CLASS
    steps = work // (_WORK_IN_A_STEP * size * min(piece.bound, size) // 2 + 1)
    ordered = matrix.in_color_order(min(max(steps, least), most), run.seed, path, run.control)
    return Search(ordered, False, piece.bound, path)


def _run_round(
    search: Search, pieces: CliquePieces, piece: CliquePiece, run: Run, work: int
) -> None:
    threads = run.threads if work > _FIRST_ROUND else 1
    nodes = search.nodes()
    search.run(run.control, threads, pieces.floor(piece), pieces.goal(piece), work)
    pieces.offer(piece, search.best())
    pieces.tighten(piece, search.bound())
    run.count("nodes", search.nodes() - nodes)


def _choose_order(
    search: Search, matrix: BitGraph, pieces: CliquePieces, piece: CliquePiece, run: Run, order: str
) -> tuple[Search, float]:
    """Return the search in the order that promises less work, and that work."""
    run.check()
    if order == "auto" and suits_weight_order(piece):
        return search, 0  # probes do not pack their rows, and would overrate this search
    expected = search.estimate(pieces.floor(piece), run.seed, _QUICK_LOOK // 8)
    # Only a dense graph has few colour classes for its cliques.
    dense = (density(piece.graph) > 0.5) != piece.independent
    if order != "auto" or not dense or expected < 4 * _QUICK_LOOK or not pieces.is_open(piece):
        return search, expected
    work = int(min(expected / 100, _LONGEST_ROUND))
    by_color, probes = _start_by_color(matrix, piece, run, work), max(_QUICK_LOOK // 2, work // 16)
    pieces.tighten(piece, by_color.bound())
    run.check()
    expected_by_color = by_color.estimate(pieces.floor(piece), run.seed, probes)
    expected = search.estimate(pieces.floor(piece), run.seed, probes)
    # Estimates are rough, and miss what a degeneracy order gains by reordering its subtrees. In
    # a nearly complete graph, few nodes have the branches to deserve that.
    if (1.5 if _is_nearly_complete(piece) else 10) * expected_by_color < expected:
        return by_color, expected_by_color
    return search, expected


BRANCH_AND_BOUND = Algorithm(
    "branch-and-bound",
    "combinatorial",
    (Clique.name, IndependentSet.name),
    branch_and_bound,
    summary="data reduction, then a parallel search on bitsets with colour and MaxSAT bounds",
    authors="cliquekit, after Li, Jiang and Manyà; Tavares; Xiao and Nagamochi",
    running_time=EXPONENTIAL,
    parameters=(Parameter("order", "the vertex order on a dense graph", ORDERS),),
)
