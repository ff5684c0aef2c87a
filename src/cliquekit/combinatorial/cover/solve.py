"""The native algorithms for clique covers and biclique covers."""

from __future__ import annotations

from cliquekit.combinatorial.cover.catalog import make_catalog
from cliquekit.combinatorial.cover.kernel import Cover, CoverKernel
from cliquekit.combinatorial.cover.steps import COVER_STEPS, settle_for_local_search, spend_steps
from cliquekit.combinatorial.portfolio import (
    Callback,
)
from cliquekit.combinatorial.set_cover.choice import Report, SetChoice, Settle
from cliquekit.problems import BicliqueCover, CliqueCover
from cliquekit.problems.algorithm import BUDGETED, EXPONENTIAL, Algorithm
from cliquekit.problems.run import Run

_ENTRIES_FOR_A_HEURISTIC = 300_000
_WORK_FOR_A_RELAXATION = 500


def choose_blocks(kernel: CoverKernel, run: Run, settle: Settle) -> bool:
    """List the blocks and settle the choice among them. False if they are too many."""
    catalog = make_catalog(kernel, run)
    if catalog is None:
        return False

    def report() -> bool:
        catalog.report()
        return run.is_open()

    settle(catalog.choice, report)
    return True


def branch_and_cut(problem: Cover, run: Run) -> None:
    kernel = CoverKernel(problem, run)

    def settle(choice: SetChoice, report: Report) -> None:
        choice.solve(report, beside=[kernel])

    if run.is_open() and not choose_blocks(kernel, run, settle):
        settle_for_local_search(kernel, len(kernel.open), run)


def rebuild(problem: Cover, run: Run, steps: int | None = None) -> None:
    kernel = CoverKernel(problem, run)
    catalog = make_catalog(kernel, run, _ENTRIES_FOR_A_HEURISTIC) if run.is_open() else None

    def improve(work: int) -> None:
        if catalog is not None:
            work //= 2
            catalog.choice.improve(work // 2)
            if work > _WORK_FOR_A_RELAXATION * len(catalog.edges.members):
                catalog.choice.search(work // 2)  # whose bound mostly ends the run early
            catalog.report()
        kernel.advance(work)

    spend_steps(Callback(improve), len(kernel.open), run, steps)
    if run.is_open():
        run.stopped_by = "steps"


BRANCH_AND_CUT = Algorithm(
    "branch-and-cut",
    "combinatorial",
    (CliqueCover.name, BicliqueCover.name),
    branch_and_cut,
    exact=True,
    summary="data reduction, then a parallel search for a set cover or packing with LP bounds",
    authors="cliquekit",
    running_time=EXPONENTIAL,
)
REBUILDING = Algorithm(
    "rebuilding",
    "heuristic",
    (CliqueCover.name, BicliqueCover.name),
    rebuild,
    exact=False,
    summary="data reduction, then local search that covers a few edges anew; cheap LP bounds",
    authors="cliquekit",
    running_time=BUDGETED,
    parameters=(COVER_STEPS,),
)
