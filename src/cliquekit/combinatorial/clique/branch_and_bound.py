"""Exact search for cliques and independent sets.

The native search runs in rounds of growing length, with local search in between. Budgets count
work and never time, so that a run on one thread repeats exactly.
"""

from __future__ import annotations

import math

import numpy as np

from cliquekit._native import BitGraph, CliqueSearch, Control, Neighborhoods
from cliquekit.combinatorial.clique.layout import LARGEST_MATRIX, fits, lay_out, suits_weight_order
from cliquekit.combinatorial.clique.local_search import (
    WORK_IN_A_STEP,
    CliqueLocalSearch,
    default_steps,
    improve_pieces,
)
from cliquekit.combinatorial.clique.pieces import CliquePiece, CliquePieces
from cliquekit.combinatorial.clique.presolve import presolve_clique
from cliquekit.combinatorial.driver import ANY_WORK, Driver, Entry
from cliquekit.combinatorial.portfolio import FIRST_ROUND, LONGEST_ROUND, rounds
from cliquekit.combinatorial.vector_path import vector_path
from cliquekit.graph.core import Vertices, density
from cliquekit.graph.fingerprint import of_structure
from cliquekit.problems import Clique, IndependentSet
from cliquekit.problems.algorithm import Algorithm, Parameter
from cliquekit.problems.run import Run
from cliquekit.problems.saved_search import Key, Progress
from cliquekit.problems.subproblems import NO_VERTICES, Instance, Node, SearchSpec
from cliquekit.problems.subset import HeaviestSubsetProblem

ORDERS = ("auto", "degeneracy", "color")

# In units of work.
_QUICK_LOOK = 4_000_000
_WORTH_SAVING = 15_000_000  # by then a search has chosen its order
_STEPS_BEFORE_AN_ESTIMATE = 100  # for each vertex
_STEPS_FOR_A_CLASS = 4, 400  # for each vertex
_FEW_CONFLICTS = 0.05
# In steps. Workers that finish a task meanwhile have to wait for the local search.
_LONGEST_PAUSE = 300_000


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
    key = None
    if run.saved is not None:
        key = Key("clique", of_structure(piece.graph, piece.independent, piece.weights.tolist()))
        if progress := run.saved.searches.get(key):
            _report_saved(progress, pieces, piece)
            if progress.open and pieces.is_open(piece) and progress.work < most_work:
                Searcher(pieces, piece, run, order, key).advance(most_work - progress.work)
            # A search that has ended may have had a higher floor than is of use now.
            if run.saved.searches[key].open or not pieces.is_open(piece):
                return
    Searcher(pieces, piece, run, order, key).advance(most_work)


class Searcher:
    """The search of one piece. Each call of `advance` goes on where the last one ended.

    With a `key`, it resumes the open search that the run has saved there, or else saves its own
    once that proves long.

    Attributes:
        spent: The work so far, that of earlier runs too.
        expected: The work that the proof is estimated to take, or 0 while that is not known.
    """

    def __init__(
        self,
        pieces: CliquePieces,
        piece: CliquePiece,
        run: Run,
        order: str = "auto",
        key: Key | None = None,
    ) -> None:
        self._pieces, self._piece, self._run = pieces, piece, run
        self._order, self._key = order, key
        self.spent, self.expected = 0, 0.0
        self._rounds = rounds(FIRST_ROUND)
        self._length: int | None = None  # of the last round
        if key and run.saved and (progress := run.saved.searches.get(key)) and progress.open:
            self._resume(progress)
        else:
            self._begin()

    def _begin(self) -> None:
        piece, run = self._piece, self._run
        self._layout = lay_out(piece, run)
        self._search = _start(self._layout, piece, run, self._order)
        self._driver = Driver(run, self._search)
        self._local_search = CliqueLocalSearch(self._pieces, piece, run, self._layout)
        if isinstance(self._layout, BitGraph):
            self._local_search.improve(4 * piece.graph.size)

    def _resume(self, progress: Progress) -> None:
        reorder = bool(progress.hints.get("reorder", 1))
        self._driver = Driver.resume(self._run, self._entry(progress.order, reorder))
        self.spent, self.expected = progress.work, progress.hints.get("expected", 0)
        # With the seed of the last run, the local search would only retrace its steps.
        seed = self._run.seed ^ progress.work % 2**63
        self._local_search = CliqueLocalSearch(self._pieces, self._piece, self._run, seed=seed)

    def advance(self, work: float) -> None:
        """Search until the piece is settled, or whole rounds have spent this much more work."""
        end = self.spent + work
        try:
            with self._driver as driver:
                while self._is_open() and self.spent < end:
                    if self._length is not None:
                        self._between_rounds(self._length)
                    if self._is_open():
                        self._run_round(end - self.spent)
                    is_long = _WORTH_SAVING <= self.spent < end and self._is_open()
                    if is_long and self._key is not None and driver.entry is None:
                        self._save()
        finally:
            if self._driver.entry is not None:  # a cluster may have handed in more at the end
                self._report()

    def _is_open(self) -> bool:
        return not self._driver.finished and self._pieces.is_open(self._piece)

    def _run_round(self, work_left: float) -> None:
        driver, threads = self._driver, self._run.threads
        floor, goal = self._pieces.floor(self._piece), self._pieces.goal(self._piece)
        if driver.entry is None:
            self._length = length = next(self._rounds)
            driver.run_round(floor, goal, length, threads if length > FIRST_ROUND else 1)
        else:  # the driver knows how often to save
            self._length = driver.run_round(floor, goal, int(min(work_left, ANY_WORK)), threads)
        self.spent += self._length
        self._report()

    def _report(self) -> None:
        pieces, piece, driver = self._pieces, self._piece, self._driver
        if driver.entry is None:
            pieces.offer(piece, driver.total.best)
            pieces.tighten(piece, self._search.bound())
        else:
            _report_saved(driver.entry.progress, pieces, piece)

    def _between_rounds(self, length: int) -> None:
        piece, driver = self._piece, self._driver
        self._run.check()
        steps = _steps_after(piece, length, self.spent, self.expected)
        self._local_search.improve(min(steps, _LONGEST_PAUSE) if driver.is_spread else steps)
        driver.keep_best(piece.best)
        has_had_a_look = driver.entry is None and self.spent - length < _QUICK_LOOK <= self.spent
        if has_had_a_look and isinstance(self._layout, BitGraph):
            if _is_nearly_complete(piece):
                # There, each vertex that the best solution lacks multiplies the estimate.
                self._local_search.improve(_STEPS_BEFORE_AN_ESTIMATE * piece.graph.size)
            self._search, self.expected = _choose_order(
                self._search, self._layout, self._pieces, piece, self._run, self._order
            )
            driver.search = self._search

    def _save(self) -> None:
        order = self._layout.order() if isinstance(self._layout, Neighborhoods) else None
        reorder = self._search.reorders()
        hints = {"reorder": int(reorder), "expected": int(min(self.expected, 1e30))}
        self._driver.keep_best(self._piece.best)
        self._driver.save(self._entry(order, reorder), hints)

    def _entry(self, order: Vertices | None, reorder: bool) -> Entry:
        piece, saved = self._piece, self._run.saved
        assert saved is not None
        assert self._key is not None
        instance = Instance(piece.graph, NO_VERTICES if order is None else order, piece.weights)
        return Entry(saved, self._key, HeaviestClique(piece.independent, reorder), instance)


class HeaviestClique(SearchSpec):
    """The search of a piece, as a later run or a worker sets it up."""

    def __init__(self, independent: bool, reorder: bool) -> None:
        self._independent, self._reorder = independent, reorder

    def new_search(self, instance: Instance, control: Control) -> CliqueSearch:
        roots = instance.layout(_neighborhoods, control) if len(instance.order) else None
        graph, weights = instance.graph, instance.weights
        return CliqueSearch(graph, weights, self._independent, self._reorder, roots, vector_path())

    def halve(self, node: Node) -> tuple[Node, ...]:
        # A clique has one of the branches that the search takes first, or it has none of them.
        if len(node.marked) < 2:
            return ()
        later, first = np.array_split(node.marked, 2)
        others = node.candidates[np.isin(node.candidates, first, invert=True)]
        return node._replace(marked=first), node._replace(candidates=others, marked=later)


def _neighborhoods(instance: Instance, control: Control) -> Neighborhoods:
    return Neighborhoods.of(instance.graph, instance.weights, instance.order[::-1].copy(), control)


def _report_saved(progress: Progress, pieces: CliquePieces, piece: CliquePiece) -> None:
    pieces.offer(piece, progress.best)
    pieces.tighten(piece, max([progress.floor, *(some.number for some in progress.open)]))


def _steps_after(piece: CliquePiece, length: int, spent: int, expected: float) -> int:
    """Return the steps of local search that follow a round of that length."""
    # While the proof is far off, a better solution is all that the user can get.
    share = 1.0 if expected > 100 * spent else 0.1 if spent < LONGEST_ROUND else 0.03
    # With weights, a step compares all swaps, and the sparser the graph, the more there are.
    swaps = piece.graph.size // 8 if suits_weight_order(piece) else 0
    return int(share * length) // max(WORK_IN_A_STEP, swaps)


def _is_nearly_complete(piece: CliquePiece) -> bool:
    """Tell whether it is as a clique problem, and has no weights."""
    return piece.independent and piece.weights.unit and density(piece.graph) <= _FEW_CONFLICTS


def _start(
    layout: BitGraph | Neighborhoods, piece: CliquePiece, run: Run, order: str
) -> CliqueSearch:
    path = vector_path()
    if isinstance(layout, Neighborhoods):
        return CliqueSearch(layout, path)
    if order == "color":
        return _start_by_color(layout, piece, run, 10 * _QUICK_LOOK)
    if order == "auto" and suits_weight_order(piece):
        return CliqueSearch(layout.in_weight_order(), False, piece.bound, path)
    return CliqueSearch(layout, True, piece.bound, path)


def _start_by_color(matrix: BitGraph, piece: CliquePiece, run: Run, work: int) -> CliqueSearch:
    """Spend about `work` on the order. Larger colour classes can shrink the search tenfold."""
    size, path = piece.graph.size, vector_path()
    least, most = _STEPS_FOR_A_CLASS
    steps = work // (WORK_IN_A_STEP * size * min(piece.bound, size) // 2 + 1)
    ordered = matrix.in_color_order(min(max(steps, least), most), run.seed, path, run.control)
    return CliqueSearch(ordered, False, piece.bound, path)


def _choose_order(
    search: CliqueSearch,
    matrix: BitGraph,
    pieces: CliquePieces,
    piece: CliquePiece,
    run: Run,
    order: str,
) -> tuple[CliqueSearch, float]:
    """Return the search in the order that promises less work, and that work."""
    run.check()
    if order == "auto" and suits_weight_order(piece):
        return search, 0  # probes do not pack their rows, and would overrate this search
    expected = search.estimate(pieces.floor(piece), run.seed, _QUICK_LOOK // 8)
    # Only a dense graph has few colour classes for its cliques.
    dense = (density(piece.graph) > 0.5) != piece.independent
    if order != "auto" or not dense or expected < 4 * _QUICK_LOOK or not pieces.is_open(piece):
        return search, expected
    work = int(min(expected / 100, LONGEST_ROUND))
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
    parameters=(Parameter("order", "the vertex order on a dense graph", ORDERS),),
)
