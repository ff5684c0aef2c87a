"""The native algorithms for clique covers and biclique covers."""

from __future__ import annotations

from functools import partial

from cliquekit.combinatorial.cover.blocks import list_blocks
from cliquekit.combinatorial.cover.kernel import Cover, CoverKernel
from cliquekit.combinatorial.cover.steps import COVER_STEPS, settle_for_local_search, spend_steps
from cliquekit.combinatorial.portfolio import Callback
from cliquekit.combinatorial.set_cover.choice import SetChoice, Settle
from cliquekit.problems import BicliqueCover, CliqueCover
from cliquekit.problems.algorithm import Algorithm
from cliquekit.problems.run import Run

_ENTRIES_FOR_A_HEURISTIC = 300_000
_WORK_FOR_A_RELAXATION = 500


def choose_blocks(kernel: CoverKernel, run: Run, settle: Settle) -> bool:
    """List the blocks and settle the choice among them. False if they are too many."""
    listed = list_blocks(kernel, run)
    if listed is None:
        return False

    def report() -> bool:
        listed.report()
        return run.is_open()

    settle(listed.choice, report)
    return True


def branch_and_cut(problem: Cover, run: Run) -> None:
    kernel = CoverKernel(problem, run)
    settle = partial(SetChoice.solve, beside=[kernel])
    if run.is_open() and not choose_blocks(kernel, run, settle):
        settle_for_local_search(kernel, len(kernel.open), run)


def rebuild(problem: Cover, run: Run, steps: int | None = None) -> None:
    kernel = CoverKernel(problem, run)
    listed = list_blocks(kernel, run, _ENTRIES_FOR_A_HEURISTIC) if run.is_open() else None

    def improve(work: int) -> None:
        if listed is not None:
            work //= 2
            listed.choice.improve(work // 2)
            if work > _WORK_FOR_A_RELAXATION * len(listed.edges.members):
                listed.choice.search(work // 2)  # whose bound mostly ends the run early
            listed.report()
        kernel.advance(work)

    spend_steps(Callback(improve), len(kernel.open), run, steps)
    if run.is_open():
        run.stopped_by = "steps"


BRANCH_AND_CUT = Algorithm(
    "branch-and-cut",
    "combinatorial",
    (CliqueCover.name, BicliqueCover.name),
    branch_and_cut,
    summary="data reduction, then a parallel search for a set cover or packing with LP bounds",
    authors="cliquekit",
)
REBUILDING = Algorithm(
    "rebuilding",
    "heuristic",
    (CliqueCover.name, BicliqueCover.name),
    rebuild,
    summary="data reduction, then local search that covers a few edges anew; cheap LP bounds",
    authors="cliquekit",
    parameters=(COVER_STEPS,),
)
