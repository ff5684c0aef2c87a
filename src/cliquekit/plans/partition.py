"""The plans for colouring and clique partition.

No method wins everywhere, so under `auto` several take turns on each piece and share its solution
and bound. The native ones begin, and settle most graphs before a solver would have been imported.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from cliquekit.combinatorial.partition.covering import CoverRelaxation
from cliquekit.combinatorial.partition.exact import BRANCH_AND_BOUND, DSATUR_SEARCH, NativeMethods
from cliquekit.combinatorial.partition.families import Prices
from cliquekit.combinatorial.partition.local_search import HYBRID, MACOL, TABUCOL
from cliquekit.combinatorial.partition.pieces import PartitionPiece, PartitionPieces
from cliquekit.combinatorial.partition.presolve import presolve_partition
from cliquekit.combinatorial.partition.rounds import in_rounds
from cliquekit.combinatorial.portfolio import Callback, Turn
from cliquekit.graph.core import counted
from cliquekit.plans import thresholds
from cliquekit.plans.conditions import solve_with_grouping
from cliquekit.plans.easy_classes import class_algorithms, solve_if_easy
from cliquekit.plans.plan import FormulationClass, PictureStyle, Plan
from cliquekit.plans.solver_turn import solver_turn
from cliquekit.problems import CliquePartition, Coloring
from cliquekit.problems.algorithm import Algorithm
from cliquekit.problems.partition import FewestPartsProblem
from cliquekit.problems.run import Run

_WORK_FOR_A_CLAUSE = 90


def _algorithms() -> Iterator[Algorithm]:
    yield from (BRANCH_AND_BOUND, DSATUR_SEARCH, HYBRID)

    from cliquekit.combinatorial.partition.greedy import DSATUR, GREEDY

    yield from (DSATUR, TABUCOL, MACOL, GREEDY)
    yield from class_algorithms()

    from cliquekit.combinatorial.named.pirwani_salavatipour import PIRWANI_SALAVATIPOUR

    yield PIRWANI_SALAVATIPOUR

    from cliquekit.models.partition.solve import PARTITION_MODELS

    yield from PARTITION_MODELS


def _formulation() -> FormulationClass:
    from cliquekit.models.partition.complete import PartitionFormulation

    return PartitionFormulation


def _auto(problem: FewestPartsProblem, run: Run) -> None:
    if solve_if_easy(problem, run):
        return
    with presolve_partition(problem, run) as pieces:
        if not (unsolved := pieces.open()):
            return
        run.explain(
            f"reduction leaves {counted(len(unsolved), 'piece')}; the largest has "
            f"{unsolved[-1].size} vertices, and {unsolved[-1].conflict_density:.1%} of their pairs "
            "may not share a part; bounds, local search and the exact searches take turns"
        )
        in_rounds(pieces, run, partial(_turns, pieces, run=run))


def _turns(pieces: PartitionPieces, piece: PartitionPiece, run: Run) -> list[Turn]:
    from cliquekit.models.partition.colors import Clauses
    from cliquekit.models.partition.covers import ColumnGeneration
    from cliquekit.models.partition.piece_solver import PieceSolver

    relaxation = _OptionalRelaxation(ColumnGeneration(pieces, piece, run), run)
    native = NativeMethods(pieces, piece, run, relaxation)
    clauses = Clauses(PieceSolver(pieces, piece, run, "cpsat"), pieces.goal)

    def ask_cpsat(work: int) -> None:
        """It joins on a narrow gap, in the rounds that are long enough to pay for its model."""
        set_up = _WORK_FOR_A_CLAUSE * piece.conflict_count * piece.bound
        if work >= max(thresholds.WORTH_CLAUSES, set_up) and native.suits_coloring():
            reason = "CP-SAT joins, since the clique is nearly as large as the best solution"
            solver_turn(run, "CP-SAT", reason, lambda: clauses.advance(2 * work))
            if not pieces.is_open(piece):
                run.backend, run.algorithm = "cpsat", "clauses"

    # CP-SAT may have ended another piece, and left its name on the run.
    announce = Callback(lambda work: BRANCH_AND_BOUND.announce(run))
    return [Turn(announce), *native.turns, Turn(Callback(ask_cpsat))]


class _OptionalRelaxation:
    """Column generation, for as long as its solver does not fail."""

    def __init__(self, relaxation: CoverRelaxation, run: Run) -> None:
        self._advance, self.columns, self._run = relaxation.advance, relaxation.columns, run

    def advance(self, work: int) -> Prices | None:
        reason = "column generation joins, since the parts are small, but too many to list"
        return solver_turn(self._run, "column generation", reason, partial(self._advance, work))


PLANS = [
    Plan(
        problem,
        BRANCH_AND_BOUND,
        _algorithms,
        _formulation,
        picture,
        auto=_auto,
        constraints=solve_with_grouping,
    )
    for problem, picture in (
        (CliquePartition, PictureStyle("partition", "clique", "cliques")),
        (Coloring, PictureStyle("colors", "colour", "colours")),
    )
]
