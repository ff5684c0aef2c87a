"""Solves a piece by the assignment model, at once or as a series of questions."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from cliquekit.combinatorial.partition.pieces import Piece
from cliquekit.combinatorial.partition.question import Question
from cliquekit.models.partition.assignment import Assignment
from cliquekit.models.partition.attempt import Attempt
from cliquekit.models.solvers.adapter import Budget

_FIRST_WORK = 500_000_000


def minimize_colors(attempt: Attempt) -> None:
    piece, count = attempt.piece, attempt.pieces.ceiling(attempt.piece)
    attempt.solve(partial(Assignment, piece.conflicts, count, piece.clique, True), count)


def close_in(attempt: Attempt) -> None:
    """Ask from above and from below in turn, for ever longer, until the two questions are one."""
    pieces, piece, work = attempt.pieces, attempt.piece, _FIRST_WORK
    above, below = Clauses(attempt, pieces.ceiling), Clauses(attempt, pieces.goal)
    while pieces.is_open(piece):
        if pieces.goal(piece) == pieces.ceiling(piece):
            above(None)
        else:
            above(work)
            below(work)
        work *= 2


class Clauses:
    """Asks whether `count_for(piece)` colours suffice, until an answer takes too much work."""

    def __init__(self, attempt: Attempt, count_for: Callable[[Piece], int]) -> None:
        self._attempt, self._count_for = attempt, count_for
        self._built: dict[tuple[int, int], Assignment] = {}

    def __call__(self, work: int | None) -> None:
        while self._attempt.pieces.is_open(self._attempt.piece) and self._ask(work):
            pass

    def _ask(self, work: int | None) -> bool:
        attempt, piece, control = self._attempt, self._attempt.piece, self._attempt.run.control
        question = Question(piece, self._count_for(piece), control)
        clique = question.clique(control)
        if len(clique) > question.count:
            attempt.pieces.tighten(piece, len(clique))
            return True
        if not question.size:
            attempt.pieces.improve(piece, question.lift(question.start()))
            return True
        key = (question.count, len(clique))

        def formulate(budget: Budget) -> Assignment:
            if key not in self._built:
                self._built = {key: Assignment(question.conflicts, key[0], clique, False, budget)}
            return self._built[key]

        return attempt.solve(formulate, question.count, work, question.lift)
