"""What the solvers add to set cover: the linear relaxation, and this model over given sets.

Variables:    x[s] in {0, 1} for each set s of a family of maximal ones without a conflict.
Constraints:  Σ x[s] ≥ 1 over the sets that hold v, for each vertex v;  Σ x[s] ≤ k.
Objective:    minimise Σ x[s].
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np

from cliquekit.combinatorial.partition.covering import SetCovering
from cliquekit.combinatorial.partition.families import Prices, as_parts
from cliquekit.combinatorial.partition.pieces import PartitionPiece, PartitionPieces
from cliquekit.combinatorial.portfolio import ENDLESS_ROUND, Portfolio, Turn, rounds
from cliquekit.errors import SolverUnavailableError
from cliquekit.graph.sets import Sets
from cliquekit.models.partition.piece_solver import PieceSolver
from cliquekit.models.set_cover.solve import formulate
from cliquekit.models.solvers.adapter import Budget
from cliquekit.models.solvers.linear import require_room
from cliquekit.models.solvers.running import Encoding
from cliquekit.models.solvers.worker import run_stoppable
from cliquekit.problems.partition import Parts
from cliquekit.problems.run import Run

if TYPE_CHECKING:
    from cliquekit.models.partition.master import MasterProblem

_FIRST_WORK = 6_000_000


def cover_to_the_end(solver: PieceSolver) -> None:
    """Return with the piece still open only if too many sets could be in a better partition."""
    pieces, piece, run = solver.pieces, solver.piece, solver.run

    def solve(sets: Sets, count: int, work: int, complete: bool = True) -> None:
        def encode(budget: Budget) -> Encoding[Parts]:
            require_room(len(sets.members) + sets.size)
            model = formulate(sets, None, None, budget)
            model.add_row(range(sets.size), upper=count)
            return model, lambda values: as_parts(sets.take(np.flatnonzero(values)), piece.size)

        if complete or covering.exhausted:
            solver.solve(encode, count, None if complete else work, complete=complete)

    covering = SetCovering(pieces, piece, run, solve, ColumnGeneration(pieces, piece, run))
    portfolio = Portfolio(
        [Turn(covering)], lambda: pieces.is_open(piece) and not covering.exhausted, run
    )
    portfolio.solve(rounds(_FIRST_WORK, ENDLESS_ROUND))


class ColumnGeneration:
    """Runs the relaxation on the worker thread, where HiGHS is imported when first needed."""

    _master: MasterProblem

    def __init__(self, pieces: PartitionPieces, piece: PartitionPiece, run: Run) -> None:
        self._pieces, self._piece, self._run = pieces, piece, run
        self._started = False

    def advance(self, work: int) -> Prices | None:
        pieces, piece, start = self._pieces, self._piece, self._piece.best

        def task(budget: Budget, post: Callable[[int], None]) -> None:
            if not self._started:
                try:
                    from cliquekit.models.partition.master import MasterProblem
                except ImportError as error:
                    raise SolverUnavailableError(
                        f"column generation needs highspy: {error}"
                    ) from error
                self._master, self._started = MasterProblem(piece.conflicts, budget), True
            self._master.advance(start, work, budget, post)

        def receive(bound: int) -> bool:
            pieces.tighten(piece, bound)
            return pieces.is_open(piece)

        run_stoppable(self._run, task, receive)
        self._run.check()
        return self._master.prices if self._started and pieces.is_open(piece) else None

    def columns(self) -> Sets:
        return self._master.columns()
