"""The backend `auto` for colouring and clique partition.

No method wins everywhere, so several take turns on each piece and share its solution and bound.
The native ones begin, and settle most graphs before a solver would have been imported.
"""

from __future__ import annotations

from cliquekit.combinatorial.partition.exact import NativeMethods
from cliquekit.combinatorial.partition.families import Prices
from cliquekit.combinatorial.partition.pieces import Piece, Pieces
from cliquekit.combinatorial.partition.presolve import presolve
from cliquekit.combinatorial.partition.rounds import Method, in_rounds
from cliquekit.dispatch import thresholds
from cliquekit.dispatch.fallback import may_ask, solver_turn
from cliquekit.dispatch.table import native_algorithm
from cliquekit.graph.core import counted
from cliquekit.models.partition.colors import Clauses
from cliquekit.models.partition.covers import ColumnGeneration
from cliquekit.models.partition.piece_solver import PieceSolver
from cliquekit.problems.partition import FewestPartsProblem
from cliquekit.problems.run import Run

_WORK_FOR_A_CLAUSE = 300


def solve_partition(problem: FewestPartsProblem, run: Run) -> None:
    with presolve(problem, run) as pieces:
        if not (unsolved := pieces.open()):
            return
        run.explain(
            f"reduction leaves {counted(len(unsolved), 'piece')}; the largest has "
            f"{unsolved[-1].size} vertices, and {unsolved[-1].conflict_density:.1%} of their pairs "
            "may not share a part; bounds, local search and the exact searches take turns"
        )
        in_rounds(pieces, run, lambda piece: _Plan(pieces, piece, run).methods())


class _Plan(ColumnGeneration):
    """The native methods, with the two solvers beside them for as long as those do not fail."""

    def __init__(self, pieces: Pieces, piece: Piece, run: Run) -> None:
        super().__init__(pieces, piece, run)
        self._native = NativeMethods(pieces, piece, run, relaxer=self)
        self._clauses = Clauses(PieceSolver(pieces, piece, run, "cpsat"), pieces.goal)

    def methods(self) -> list[Method]:
        return [self._announce, *self._native.methods(), self._ask_clauses]

    def advance(self, work: int) -> Prices | None:
        if self._joins("column generation", "the parts are small, but too many to list"):
            with solver_turn(self._run, "column generation"):
                return super().advance(work)
        return None

    def _announce(self, work: int) -> None:
        native_algorithm(self._run.problem.name).announce(self._run)

    def _ask_clauses(self, work: int) -> None:
        piece, run = self._piece, self._run
        set_up = max(
            thresholds.WORTH_CLAUSES, _WORK_FOR_A_CLAUSE * piece.conflict_count * piece.bound
        )
        due = work >= set_up and self._native.suits_coloring()
        if due and self._joins("CP-SAT", "the clique is nearly as large as the best solution"):
            with solver_turn(run, "CP-SAT"):
                self._clauses(2 * work)
            if not self._pieces.is_open(piece):
                run.backend, run.algorithm = "cpsat", "clauses"

    def _joins(self, solver: str, reason: str) -> bool:
        if not may_ask(self._run, solver):
            return False
        if (joins := f"{solver} joins, since {reason}") not in self._run.explanation:
            self._run.explain(joins)
        return True
