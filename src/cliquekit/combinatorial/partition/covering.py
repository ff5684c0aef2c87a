"""A partition as a cover of the vertices by maximal sets without a conflict.

If all those sets are few, they are listed. Otherwise weights on the vertices bound the number of
parts and rule out all light sets, and the sets that are left may be few enough.
"""

from __future__ import annotations

from typing import Protocol

import numpy as np

from cliquekit.combinatorial.partition.families import (
    LARGEST_WEIGHED,
    WORK_TO_LIST_A_SET,
    Prices,
    all_sets,
    as_parts,
    heavy_sets,
)
from cliquekit.combinatorial.partition.pieces import PartitionPiece, PartitionPieces
from cliquekit.combinatorial.partition.pricing import Pricing
from cliquekit.combinatorial.set_cover.choice import SetChoice
from cliquekit.graph.sets import Sets
from cliquekit.problems.run import Run

_FEW_SETS = 4_000
_FEW_SETS_PER_VERTEX = 40
_MOST_SETS = 200_000
_WORK_TO_USE_A_SET = 6_000
_WORTH_A_RELAXATION = 9_000_000
# The shares of a turn for the choice among listed sets, and for the bound from the largest set.
_CHOICE_SHARE = 5 / 6
_COUNTING_SHARE = 5 / 18


class CoverSolver(Protocol):
    def __call__(self, sets: Sets, count: int, work: int, complete: bool = True) -> None:
        """Look for a cover by at most `count` of the sets, and report to the pieces.

        `complete` sets hold an optimal cover if one is that small. Others prove no bound.
        """


class CoverRelaxation(Protocol):
    def advance(self, work: int) -> Prices | None:
        """Work on the linear relaxation, and return its optimal prices once they are known."""

    def columns(self) -> Sets: ...


class NativeCoverSolver:
    """The native search for set cover, or without `prove` its local search alone."""

    def __init__(
        self, pieces: PartitionPieces, piece: PartitionPiece, run: Run, prove: bool = True
    ) -> None:
        self._pieces, self._piece, self._run, self._prove = pieces, piece, run, prove
        self._last: tuple[Sets, SetChoice] | None = None

    def __call__(self, sets: Sets, count: int, work: int, complete: bool = True) -> None:
        pieces, piece = self._pieces, self._piece
        if self._last is None or self._last[0] is not sets:
            self._last = sets, SetChoice(sets, piece.size, self._run)
        choice = self._last[1]

        def report() -> bool:
            if choice.value < piece.value:
                pieces.offer(piece, as_parts(sets.take(choice.chosen()), piece.size))
            if complete:
                pieces.tighten(piece, min(choice.bound, count + 1))
            return pieces.is_open(piece) and choice.bound <= count

        if self._prove:
            choice.solve(report, int(work * _CHOICE_SHARE))
        else:
            choice.improve(int(work * _CHOICE_SHARE))
            report()


class SetCovering:
    """Lists sets for the solver. Without `weigh`, it only tries to list all sets.

    Attributes:
        listed: All maximal sets, if they have turned out to be few.
        exhausted: Too many sets are left, and more work would not change that.
    """

    def __init__(
        self,
        pieces: PartitionPieces,
        piece: PartitionPiece,
        run: Run,
        solver: CoverSolver,
        relaxation: CoverRelaxation | None = None,
        weigh: bool = True,
    ) -> None:
        self._pieces, self._piece, self._run = pieces, piece, run
        self._solver, self._relaxation = solver, relaxation
        self._weigh = weigh and piece.size <= LARGEST_WEIGHED
        self._few = few_sets(piece)  # 0 once it is known whether the sets are that few
        self._counting: Pricing | None = None
        self._largest_part = 0
        self._even: Prices | None = None
        self._optimal: Prices | None = None
        self._heavy: tuple[int, Sets] | None = None
        self._columns: Sets | None = None
        self.listed: Sets | None = None
        self.exhausted = False

    def advance(self, work: int) -> None:
        pieces, piece = self._pieces, self._piece
        if self._few:
            limit = min(self._few, work // WORK_TO_LIST_A_SET)
            self.listed = all_sets(piece.conflicts, limit, self._run.control)
            if self.listed is not None or limit == self._few:
                self._few = 0
        if self.listed is not None:
            self._solver(self.listed, pieces.ceiling(piece), work)
        elif self._few or not self._weigh:
            self.exhausted = not self._few
        else:
            if self._even is None:
                self._weigh_evenly(int(work * _COUNTING_SHARE))
            due = self._optimal is None and work >= _WORTH_A_RELAXATION
            if self._relaxation is not None and due and pieces.is_open(piece):
                self._optimal = self._relaxation.advance(work)
            self._raise_bound(work)

    def _weigh_evenly(self, work: int) -> None:
        """With equal weights the bound is the size over that of the largest part."""
        piece, run, ones = self._piece, self._run, np.ones(self._piece.size, np.int64)
        self._counting = self._counting or Pricing(piece.conflicts, ones, run.control)
        # The search keeps its highest floor, though a later solution may have smaller parts.
        self._largest_part = largest = max(self._largest_part, int(np.bincount(piece.best).max()))
        found, bound = self._counting.prove(largest, work, run.threads, run.control)
        self._pieces.tighten(piece, Prices(ones, bound).bound())
        if bound == max(largest, len(found)):
            self._even = Prices(ones, bound)

    def _raise_bound(self, work: int) -> None:
        """Decide whether the goal can be met, and the next one, while the sets can be listed."""
        pieces, piece, count = self._pieces, self._piece, -1
        while pieces.is_open(piece) and pieces.goal(piece) != count:
            self._run.check()
            count = pieces.goal(piece)
            if (sets := self._heavy_sets(count, work // 4)) is None:
                self._use_columns(work)
            elif np.bincount(sets.members, minlength=piece.size).all():
                self._solver(sets, count, work)
            else:
                pieces.tighten(piece, count + 1)

    def _heavy_sets(self, count: int, work: int) -> Sets | None:
        if self._heavy is not None and self._heavy[0] == count:
            return self._heavy[1]
        piece, limit = self._piece, min(_FEW_SETS + work // _WORK_TO_USE_A_SET, _MOST_SETS)
        for prices in (self._optimal, self._even):
            if prices is not None and prices.least_weight(count) > 0:
                sets = heavy_sets(piece.conflicts, prices, count, limit, work, self._run.control)
                if sets is not None:
                    self._heavy = count, sets
                    return sets
        return None

    def _use_columns(self, work: int) -> None:
        """The columns of the relaxation may hold a better partition."""
        if self._relaxation is not None and self._optimal is not None:
            self.exhausted = work >= _MOST_SETS * _WORK_TO_USE_A_SET
            self._columns = self._columns or self._relaxation.columns()
            self._solver(self._columns, self._piece.value - 1, work // 4, complete=False)


def few_sets(piece: PartitionPiece) -> int:
    """Return the most maximal sets that are worth listing in full."""
    return _FEW_SETS + _FEW_SETS_PER_VERTEX * piece.size
