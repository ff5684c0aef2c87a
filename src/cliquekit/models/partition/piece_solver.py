"""Runs a solver on models of the partitions of a piece into at most so many parts."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from cliquekit.combinatorial.partition.pieces import PartitionPiece, PartitionPieces
from cliquekit.combinatorial.portfolio import WORK_IN_A_SECOND
from cliquekit.models.solvers.adapter import Budget
from cliquekit.models.solvers.running import Encoding, SolverStatus, run_model
from cliquekit.problems.partition import Parts
from cliquekit.problems.run import Run


@dataclass(frozen=True)
class PieceSolver:
    """A backend at work on one piece. It passes solutions and bounds on to `pieces`."""

    pieces: PartitionPieces
    piece: PartitionPiece
    run: Run
    backend: str

    def solve(
        self,
        encode: Callable[[Budget], Encoding[Parts]],
        count: int,
        work: int | None = None,
        lift: Callable[[Parts], Parts] = lambda parts: parts,
        complete: bool = True,
    ) -> bool:
        """Report what the solver finds, and tell whether it came to an end within the work.

        The model maximises minus the number of parts, or has no objective. A `complete` model
        holds an optimal partition if one has at most `count` parts. The bounds of any other say
        nothing about the piece.
        """
        pieces, piece = self.pieces, self.piece

        def on_bound(bound: int) -> None:
            if complete:
                pieces.tighten(piece, min(-bound, count + 1))

        self.run.check()
        outcome = run_model(
            self.run,
            self.backend,
            encode,
            lambda parts: pieces.offer(piece, lift(parts)),
            on_bound,
            partial(pieces.is_open, piece),
            effort=None if work is None else work / WORK_IN_A_SECOND,
        )
        if outcome is SolverStatus.INFEASIBLE and complete:
            pieces.tighten(piece, count + 1)
        return outcome is not SolverStatus.STOPPED
