"""The plans for clique covers, biclique covers and edge-clique partitions.

`auto` runs the native search, which is faster than either solver on the same listed sets. Only
where a few blocks cover a dense graph is the LP bound of little use, and there CP-SAT's compact
model takes turns.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from cliquekit.combinatorial.cover import solve_clusters
from cliquekit.combinatorial.cover.kernel import Cover, CoverKernel
from cliquekit.combinatorial.cover.solve import BRANCH_AND_CUT, REBUILDING, choose_blocks
from cliquekit.combinatorial.cover.steps import settle_for_local_search
from cliquekit.combinatorial.portfolio import WORK_IN_A_SECOND
from cliquekit.combinatorial.set_cover.choice import SetChoice
from cliquekit.graph.core import counted
from cliquekit.plans import thresholds
from cliquekit.plans.conditions import solve_with_grouping
from cliquekit.plans.plan import FormulationClass, PictureStyle, Plan
from cliquekit.plans.solver_turn import solver_turn
from cliquekit.problems import BicliqueCover, CliqueCover, EdgeCliquePartition
from cliquekit.problems.algorithm import Algorithm
from cliquekit.problems.run import Run

_FIRST_TURN = 31_250_000
# CP-SAT's effort in a turn, as a multiple of all the work that local search has had.
_MODEL_SHARE = 1.2


def _algorithms() -> Iterator[Algorithm]:
    yield from (BRANCH_AND_CUT, solve_clusters.BRANCH_AND_CUT, REBUILDING, solve_clusters.ANNEALING)

    from cliquekit.combinatorial.cover.greedy import GREEDY_CLUSTERS, GREEDY_COVER, KELLERMAN
    from cliquekit.combinatorial.named.gramm import GRAMM

    yield from (GRAMM, KELLERMAN, GREEDY_COVER, GREEDY_CLUSTERS)

    from cliquekit.models.cover.solve import SET_MODELS

    yield from SET_MODELS


def _formulation() -> FormulationClass:
    from cliquekit.models.cover.complete import CoverFormulation

    return CoverFormulation


def _partition_formulation() -> FormulationClass:
    from cliquekit.models.partition.complete import PartitionFormulation

    return PartitionFormulation


def _auto(problem: Cover, run: Run) -> None:
    kernel = CoverKernel(problem, run)
    if not run.is_open():
        return
    run.explain(f"reduction leaves {counted(len(kernel.open), 'edge')} for the native search")
    model = _CompactModel(kernel, run)
    if choose_blocks(kernel, run, partial(SetChoice.solve, beside=[kernel, model])):
        return
    run.explain("the sets to choose from are too many to list")
    kernel.advance(_FIRST_TURN)
    model.try_slots(None)
    settle_for_local_search(kernel, len(kernel.open), run)


class _CompactModel:
    """CP-SAT begins anew in each turn, so it takes one only when its work so far has doubled."""

    def __init__(self, kernel: CoverKernel, run: Run) -> None:
        self._kernel, self._run = kernel, run
        self._credit, self._due = 0, _FIRST_TURN

    def advance(self, work: int) -> None:
        self._credit += work
        if self._credit >= self._due:
            self._due = 2 * self._credit
            self.try_slots(_MODEL_SHARE * self._credit / WORK_IN_A_SECOND)

    def try_slots(self, effort: float | None) -> None:
        run = self._run
        if self._kernel.value <= thresholds.FEW_BLOCKS and run.is_open():
            reason = "a few sets cover them, so CP-SAT's compact model joins"
            solver_turn(run, "CP-SAT", reason, lambda: self._solve_slots(effort))
            if run.is_open():
                BRANCH_AND_CUT.announce(run)

    def _solve_slots(self, effort: float | None) -> None:
        from cliquekit.models.cover.slots import solve_by_slots
        from cliquekit.models.solvers.backends import require_installed

        require_installed("cpsat")
        self._run.backend, self._run.algorithm = "cpsat", "set-model"
        solve_by_slots(self._kernel, self._run, "cpsat", effort)


PLANS = [
    *(
        Plan(problem, BRANCH_AND_CUT, _algorithms, _formulation, picture, auto=_auto)
        for problem, picture in (
            (CliqueCover, PictureStyle("cover", "clique", "cliques")),
            (BicliqueCover, PictureStyle("cover", "biclique", "bicliques")),
        )
    ),
    Plan(
        EdgeCliquePartition,
        solve_clusters.BRANCH_AND_CUT,
        _algorithms,
        _partition_formulation,
        PictureStyle("partition", "edge kept", "edges kept"),
        constraints=solve_with_grouping,
    ),
]
