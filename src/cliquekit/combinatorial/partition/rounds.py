"""The rounds in which the methods for a partition take turns."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import TypeAlias

from cliquekit.combinatorial.partition.pieces import PartitionPiece, PartitionPieces
from cliquekit.combinatorial.portfolio import (
    ENDLESS_ROUND,
    WORK_IN_A_SECOND,
    Turn,
    rounds,
    solve_pieces,
)
from cliquekit.problems.run import Run

TurnsFor: TypeAlias = Callable[[PartitionPiece], list[Turn]]

_FIRST_WORK = 150_000
_WORK_IN_A_STEP = 150
# In nanoseconds. Less is done before another thread has started.
_WORTH_THREADS = 1_500_000


def in_rounds(
    pieces: PartitionPieces, run: Run, turns_for: TurnsFor, steps: float = math.inf
) -> None:
    """Double the rounds until the pieces are solved or the steps are spent."""
    lengths = rounds(_FIRST_WORK, ENDLESS_ROUND, budget=steps * _WORK_IN_A_STEP)
    solve_pieces(pieces, run, turns_for, lengths)


def nanoseconds(work: int) -> int:
    """The native partition searches count their operations in nominal nanoseconds."""
    return work * 10**9 // WORK_IN_A_SECOND


def threads_for(nanos: int, run: Run) -> int:
    return run.threads if nanos >= _WORTH_THREADS else 1
