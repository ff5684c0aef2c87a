"""Exact search for colourings and clique partitions."""

from __future__ import annotations

from collections.abc import Callable

from cliquekit._native import ColoringSearch
from cliquekit.combinatorial.clique.layout import LARGEST_MATRIX
from cliquekit.combinatorial.partition.bounds import LowerBounds
from cliquekit.combinatorial.partition.covering import (
    CoverRelaxation,
    NativeCoverSolver,
    SetCovering,
)
from cliquekit.combinatorial.partition.decision import DecisionProblem
from cliquekit.combinatorial.partition.heuristics import PartitionLocalSearch
from cliquekit.combinatorial.partition.local_search import improve_partitions
from cliquekit.combinatorial.partition.pieces import PartitionPiece, PartitionPieces
from cliquekit.combinatorial.partition.presolve import presolve_partition
from cliquekit.combinatorial.partition.rounds import in_rounds, nanoseconds, threads_for
from cliquekit.combinatorial.portfolio import WORK_IN_A_SECOND, Callback, Turn
from cliquekit.problems import CliquePartition, Coloring
from cliquekit.problems.algorithm import Algorithm
from cliquekit.problems.partition import FewestPartsProblem
from cliquekit.problems.run import Run

# From this density of conflicts on, parts are small enough for set cover to bound their number.
_SUITS_COVER = 0.15
# A search over colours stands no chance if the best solution has more colours beyond the clique.
_NARROW_GAP = 4
# Local search goes on up to rounds of this length on a piece that is too large for a proof.
_GIVE_UP_AFTER = WORK_IN_A_SECOND


def search_in_turns(problem: FewestPartsProblem, run: Run) -> None:
    def turns(piece: PartitionPiece) -> list[Turn]:
        native = NativeMethods(pieces, piece, run)

        def give_up(work: int) -> None:
            if not native.can_prove() and not run.stopped_by:
                _report_oversized(piece, run)
                if run.time_limit is None:
                    run.stop("size")

        return [*native.turns, Turn(Callback(give_up), after=_GIVE_UP_AFTER)]

    with presolve_partition(problem, run) as pieces:
        in_rounds(pieces, run, turns)


def dsatur_search(problem: FewestPartsProblem, run: Run) -> None:
    def turns(piece: PartitionPiece) -> list[Turn]:
        parties = (pieces, piece, run)
        helpers = [Turn(LowerBounds(*parties), 0.1), Turn(PartitionLocalSearch(*parties), 0.25)]
        return [*(helpers if run.presolve else []), Turn(DsaturSearch(*parties))]

    with presolve_partition(problem, run) as pieces:
        if oversized := [piece for piece in pieces.open() if piece.size > LARGEST_MATRIX]:
            _report_oversized(oversized[-1], run)
            improve_partitions(pieces, run)
        else:
            in_rounds(pieces, run, turns)


def _report_oversized(piece: PartitionPiece, run: Run) -> None:
    run.warn(
        f"a piece of {piece.size:,} vertices is left, and the exact search takes "
        f"{LARGEST_MATRIX:,} at most, so it got local search only; "
        "the backend auto can try to prove more"
    )
    run.stopped_by = "size"


class NativeMethods:
    """The native methods for one piece. The share of each follows its prospects."""

    def __init__(
        self,
        pieces: PartitionPieces,
        piece: PartitionPiece,
        run: Run,
        relaxation: CoverRelaxation | None = None,
    ) -> None:
        parties = (pieces, piece, run)
        self._piece, self._covers = piece, piece.conflict_density >= _SUITS_COVER
        self._covering = SetCovering(*parties, NativeCoverSolver(*parties), relaxation)
        cover = Turn(self._covering, lambda: 3 if self._is_listed() else 1)
        self.turns = [
            Turn(LowerBounds(*parties), 1 / 4),
            Turn(PartitionLocalSearch(*parties), lambda: 1 / 4 if self._is_listed() else 1),
            *([cover] if self._covers else []),
            Turn(DsaturSearch(*parties), lambda: 1 / 2 if self.suits_coloring() else 1 / 16),
        ]

    def can_prove(self) -> bool:
        return self._piece.size <= LARGEST_MATRIX or (self._covers and not self._covering.exhausted)

    def suits_coloring(self) -> bool:
        narrow = self._piece.value - len(self._piece.clique) <= _NARROW_GAP
        return narrow and not self._is_listed()

    def _is_listed(self) -> bool:
        return self._covering.listed is not None


class DsaturSearch:
    """Asks the DSATUR branch and bound whether the goal can be met. Each no raises the bound.

    That alone would give no better solution until the end. So a quarter of the work goes to the
    question whether one part fewer than the best will do.
    """

    def __init__(self, pieces: PartitionPieces, piece: PartitionPiece, run: Run) -> None:
        self._pieces, self._piece, self._run = pieces, piece, run
        self._searches: dict[int, tuple[DecisionProblem, ColoringSearch]] = {}
        self._clique_size = 0

    def advance(self, work: int) -> None:
        nanos = nanoseconds(work)
        if self._piece.size <= LARGEST_MATRIX and nanos >= self._piece.size**2 // 8:
            self._ask(self._pieces.goal, nanos - nanos // 4)
            self._ask(self._pieces.ceiling, nanos // 4)

    def _ask(self, count_for: Callable[[PartitionPiece], int], nanos: int) -> None:
        pieces, piece, run = self._pieces, self._piece, self._run
        while nanos > 0 and pieces.is_open(piece):
            run.check()
            decision, search = self._search(count_for(piece))
            spent, nodes = search.spent(), search.nodes()
            search.run(run.control, threads_for(nanos, run), nanos)
            nanos -= search.spent() - spent + piece.size**2 // 16
            run.count("nodes", search.nodes() - nodes)
            if len(found := search.solution()) == decision.size:
                pieces.offer(piece, decision.lift(found))
            elif search.refuted():
                pieces.tighten(piece, decision.count + 1)

    def _search(self, count: int) -> tuple[DecisionProblem, ColoringSearch]:
        """Go on with an earlier search, unless a larger clique has been found since."""
        piece, control = self._piece, self._run.control
        wanted = (self._pieces.goal(piece), self._pieces.ceiling(piece))
        if len(piece.clique) != self._clique_size:
            self._searches, self._clique_size = {}, len(piece.clique)
        self._searches = {key: entry for key, entry in self._searches.items() if key in wanted}
        if count not in self._searches:
            decision = DecisionProblem(piece, count, control)
            search = ColoringSearch(decision.conflicts, count, decision.clique(control), control)
            self._searches[count] = decision, search
        return self._searches[count]


BRANCH_AND_BOUND = Algorithm(
    "branch-and-bound",
    "combinatorial",
    (CliquePartition.name, Coloring.name),
    search_in_turns,
    summary="data reduction, then dsatur-search and a native search for set cover in turns",
    authors="cliquekit, after Brélaz; Strash and Thompson",
)
DSATUR_SEARCH = Algorithm(
    "dsatur-search",
    "combinatorial",
    (CliquePartition.name, Coloring.name),
    dsatur_search,
    summary="a parallel DSATUR branch and bound, with clique and Mycielski bounds",
    authors="Brélaz; Sewell; Hébrard and Katsirelos",
)
