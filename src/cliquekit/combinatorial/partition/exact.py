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
from cliquekit.combinatorial.partition.improvers import PartitionLocalSearch
from cliquekit.combinatorial.partition.local_search import improve_pieces
from cliquekit.combinatorial.partition.pieces import PartitionPiece, PartitionPieces
from cliquekit.combinatorial.partition.presolve import presolve_partition
from cliquekit.combinatorial.partition.rounds import Method, in_rounds, share, threads_for
from cliquekit.problems import CliquePartition, Coloring
from cliquekit.problems.algorithm import EXPONENTIAL, Algorithm
from cliquekit.problems.partition import FewestPartsProblem
from cliquekit.problems.run import Run

# From this density of conflicts on, parts are small enough for set cover to bound their number.
_SUITS_COVER = 0.15
# A search over colours stands no chance if the best solution has more colours beyond the clique.
_NARROW_GAP = 4
# Local search goes on up to rounds of this length on a piece that is too large for a proof.
_LAST_ROUND = 1_000_000_000


def branch_and_bound(problem: FewestPartsProblem, run: Run) -> None:
    def methods(piece: PartitionPiece) -> list[Method]:
        native = NativeMethods(pieces, piece, run)

        def give_up(work: int) -> None:
            if work > _LAST_ROUND and not native.can_prove() and not run.stopped_by:
                _report_oversized(piece, run)
                if run.time_limit is None:
                    run.stop("size")

        return [*native.methods(), give_up]

    with presolve_partition(problem, run) as pieces:
        in_rounds(pieces, run, methods)


def dsatur_search(problem: FewestPartsProblem, run: Run) -> None:
    def methods(piece: PartitionPiece) -> list[Method]:
        parties = (pieces, piece, run)
        helpers = [share(LowerBounds(*parties), 0.1), share(PartitionLocalSearch(*parties), 0.25)]
        return [*(helpers if run.presolve else []), Prover(*parties)]

    with presolve_partition(problem, run) as pieces:
        if oversized := [piece for piece in pieces.open() if piece.size > LARGEST_MATRIX]:
            _report_oversized(oversized[-1], run)
            improve_pieces(pieces, run)
        else:
            in_rounds(pieces, run, methods)


def _report_oversized(piece: PartitionPiece, run: Run) -> None:
    run.warn(
        f"a piece of {piece.size:,} vertices is left, and the exact search takes "
        f"{LARGEST_MATRIX:,} at most, so it got local search only; "
        "the backend auto can try to prove more"
    )
    run.stopped_by = "size"


class NativeMethods:
    """All of them for one piece, each with a share of the work that follows its prospects."""

    def __init__(
        self,
        pieces: PartitionPieces,
        piece: PartitionPiece,
        run: Run,
        relaxation: CoverRelaxation | None = None,
    ) -> None:
        self._piece, self._parties = piece, (pieces, piece, run)
        self._covering = SetCovering(*self._parties, NativeCoverSolver(*self._parties), relaxation)

    def methods(self) -> list[Method]:
        improver, prover = PartitionLocalSearch(*self._parties), Prover(*self._parties)
        cover = [self._cover] if self._piece.conflict_density >= _SUITS_COVER else []
        return [
            share(LowerBounds(*self._parties), 0.25),
            lambda work: improver(work if self._covering.listed is None else work // 4),
            *cover,
            lambda work: prover(work // (2 if self.suits_coloring() else 16)),
        ]

    def can_prove(self) -> bool:
        covers = self._piece.conflict_density >= _SUITS_COVER and not self._covering.exhausted
        return covers or self._piece.size <= LARGEST_MATRIX

    def suits_coloring(self) -> bool:
        narrow = self._piece.value - len(self._piece.clique) <= _NARROW_GAP
        return narrow and self._covering.listed is None

    def _cover(self, work: int) -> None:
        self._covering(work if self._covering.listed is None else 3 * work)


class Prover:
    """Asks the branch and bound whether the goal can be met. Each no raises the bound.

    Without local search beside it, that alone would give no better solution until the end. So a
    part of the work goes to the question whether one part fewer than the best will do.
    """

    def __init__(self, pieces: PartitionPieces, piece: PartitionPiece, run: Run) -> None:
        self._pieces, self._piece, self._run = pieces, piece, run
        self._searches: dict[int, tuple[DecisionProblem, ColoringSearch, int]] = {}

    def __call__(self, work: int) -> None:
        if self._piece.size <= LARGEST_MATRIX and work >= self._piece.size**2 // 8:
            self._ask(self._pieces.goal, work - work // 4)
            self._ask(self._pieces.ceiling, work // 4)

    def _ask(self, count_for: Callable[[PartitionPiece], int], work: int) -> None:
        pieces, piece, run = self._pieces, self._piece, self._run
        while work > 0 and pieces.is_open(piece):
            run.check()
            decision, search = self._search(count_for(piece))
            spent, nodes = search.spent(), search.nodes()
            search.run(run.control, threads_for(work, run), work)
            work -= search.spent() - spent + piece.size**2 // 16
            run.count("nodes", search.nodes() - nodes)
            if len(found := search.solution()) == decision.size:
                pieces.offer(piece, decision.lift(found))
            elif search.refuted():
                pieces.tighten(piece, decision.count + 1)

    def _search(self, count: int) -> tuple[DecisionProblem, ColoringSearch]:
        """Go on with an earlier search, unless a larger clique has been found since."""
        piece, control = self._piece, self._run.control
        wanted = (self._pieces.goal(piece), self._pieces.ceiling(piece))
        self._searches = {
            key: entry
            for key, entry in self._searches.items()
            if key in wanted and entry[2] == len(piece.clique)
        }
        if count not in self._searches:
            decision = DecisionProblem(piece, count, control)
            search = ColoringSearch(decision.conflicts, count, decision.clique(control), control)
            self._searches[count] = decision, search, len(piece.clique)
        return self._searches[count][:2]


BRANCH_AND_BOUND = Algorithm(
    "branch-and-bound",
    "combinatorial",
    (CliquePartition.name, Coloring.name),
    branch_and_bound,
    exact=True,
    summary="data reduction, then dsatur-search and a native search for set cover in turns",
    authors="cliquekit, after Brélaz; Strash and Thompson",
    running_time=EXPONENTIAL,
)
DSATUR_SEARCH = Algorithm(
    "dsatur-search",
    "combinatorial",
    (CliquePartition.name, Coloring.name),
    dsatur_search,
    exact=True,
    summary="a parallel DSATUR branch and bound, with clique and Mycielski bounds",
    authors="Brélaz; Sewell; Hébrard and Katsirelos",
    running_time=EXPONENTIAL,
)
