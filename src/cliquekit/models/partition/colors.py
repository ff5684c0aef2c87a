"""Solves a piece by the assignment model, at once or as a series of questions."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from cliquekit.combinatorial.partition.decision import DecisionProblem
from cliquekit.combinatorial.partition.pieces import PartitionPiece
from cliquekit.combinatorial.portfolio import ENDLESS_ROUND, rounds
from cliquekit.models.partition.assignment import encode_assignment
from cliquekit.models.partition.piece_solver import PieceSolver
from cliquekit.models.solvers.adapter import Budget
from cliquekit.models.solvers.running import Encoding
from cliquekit.problems.partition import Parts

_FIRST_WORK = 150_000_000


def minimize_colors(solver: PieceSolver) -> None:
    piece, count = solver.piece, solver.pieces.ceiling(solver.piece)
    solver.solve(partial(encode_assignment, piece.conflicts, count, piece.clique, True), count)


def close_in(solver: PieceSolver) -> None:
    """Ask from above and from below in turn, for ever longer, until the two questions are one."""
    pieces, piece = solver.pieces, solver.piece
    above, below = Clauses(solver, pieces.ceiling), Clauses(solver, pieces.goal)
    for work in rounds(_FIRST_WORK, ENDLESS_ROUND):
        if not pieces.is_open(piece):
            return
        if pieces.goal(piece) == pieces.ceiling(piece):
            above.advance(None)
        else:
            above.advance(work)
            below.advance(work)


class Clauses:
    """Asks whether `count_for(piece)` colours suffice, until an answer takes too much work."""

    def __init__(self, solver: PieceSolver, count_for: Callable[[PartitionPiece], int]) -> None:
        self._solver, self._count_for = solver, count_for
        self._built: dict[tuple[int, int], Encoding[Parts]] = {}

    def advance(self, work: int | None) -> None:
        while self._solver.pieces.is_open(self._solver.piece) and self._ask(work):
            pass

    def _ask(self, work: int | None) -> bool:
        solver, piece, control = self._solver, self._solver.piece, self._solver.run.control
        decision = DecisionProblem(piece, self._count_for(piece), control)
        clique = decision.clique(control)
        if len(clique) > decision.count:
            solver.pieces.tighten(piece, len(clique))
            return True
        if not decision.size:
            solver.pieces.offer(piece, decision.lift(decision.start()))
            return True
        key = (decision.count, len(clique))

        def encode(budget: Budget) -> Encoding[Parts]:
            if key not in self._built:
                built = encode_assignment(decision.conflicts, decision.count, clique, False, budget)
                self._built = {key: built}
            return self._built[key]

        return solver.solve(encode, decision.count, work, decision.lift)
