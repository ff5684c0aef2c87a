"""Shares the work among the pieces, and among the methods for each.

Budgets count work and never time, so that a run on one thread repeats. A unit is roughly a
nanosecond of one core.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import TypeAlias

from cliquekit.combinatorial.partition.pieces import PartitionPiece, PartitionPieces
from cliquekit.problems.run import Run

# Spends about that much work on one piece, going on where it ended, and reports to the pieces.
Method: TypeAlias = Callable[[int], None]

_FIRST_ROUND = 500_000
_LONGEST_ROUND = 2**50
# Less work is done before another thread has started.
_WORTH_THREADS = 1_500_000


def in_rounds(
    pieces: PartitionPieces,
    run: Run,
    methods: Callable[[PartitionPiece], list[Method]],
    budget: float = math.inf,
) -> None:
    """Call each method of each open piece, with twice the work in each round."""
    plans: dict[PartitionPiece, list[Method]] = {}
    work = _FIRST_ROUND
    while budget > 0 and (unsolved := pieces.open()):
        budget -= (work := int(min(work, budget)))
        vertices = sum(piece.size for piece in unsolved)
        for piece in unsolved:
            if piece not in plans:
                plans[piece] = methods(piece)
            for method in plans[piece]:
                if pieces.is_open(piece):
                    run.check()
                    method(work * piece.size // vertices + 1)
            if not pieces.is_open(piece):
                del plans[piece]
        work = min(2 * work, _LONGEST_ROUND)


def threads_for(work: int, run: Run) -> int:
    return run.threads if work >= _WORTH_THREADS else 1


def share(method: Method, fraction: float) -> Method:
    return lambda work: method(int(work * fraction))
