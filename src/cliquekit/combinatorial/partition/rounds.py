"""The rounds in which the methods for a partition take turns."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import TypeAlias

from cliquekit._native import ColoringSearch, Evolution
from cliquekit.combinatorial.partition.pieces import PartitionPiece, PartitionPieces
from cliquekit.combinatorial.portfolio import (
    ENDLESS_ROUND,
    FIRST_ROUND,
    WORK_IN_A_SECOND,
    Turn,
    rounds,
    solve_pieces,
)
from cliquekit.problems.run import Run

TurnsFor: TypeAlias = Callable[[PartitionPiece], list[Turn]]

# Several methods take a turn in a round, and an easy piece should not wait for long ones.
_SHORT_FIRST_ROUND = 150_000
_WORK_IN_A_STEP = 150


def in_rounds(
    pieces: PartitionPieces, run: Run, turns_for: TurnsFor, steps: float = math.inf
) -> None:
    """Double the rounds until the pieces are solved or the steps are spent."""
    lengths = rounds(_SHORT_FIRST_ROUND, ENDLESS_ROUND, budget=steps * _WORK_IN_A_STEP)
    solve_pieces(pieces, run, turns_for, lengths)


def nanoseconds(work: int) -> int:
    """Convert work for a native partition search, which counts in nominal nanoseconds."""
    return work * 10**9 // WORK_IN_A_SECOND


def threads_for(work: int, run: Run) -> int:
    return run.threads if work > FIRST_ROUND else 1


def spend(search: ColoringSearch | Evolution, work: int, run: Run) -> int:
    """Go on with a native search for about that much work, and return what it has taken."""
    before = search.spent()
    search.run(run.control, threads_for(work, run), nanoseconds(work))
    return math.ceil((search.spent() - before) * WORK_IN_A_SECOND / 10**9)
