"""Side conditions, for every plan that takes them.

Reductions remove most, and whatever was asked for then runs on the plain problem. Three need a
search of their own: `include` for a quasi-clique, `max_part_size`, and large groups of `apart`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from cliquekit._native import Control
from cliquekit.graph.core import counted
from cliquekit.problems.conditions import ContradictionError
from cliquekit.problems.partition import PartitionProblem
from cliquekit.problems.run import Run
from cliquekit.problems.subset import SubsetProblem
from cliquekit.problems.subsolver import Subsolver


def solve_with_members(
    problem: SubsetProblem,
    run: Run,
    solver: Subsolver,
    anchored: Callable[[Any, Run, Subsolver], None] | None = None,
) -> None:
    """Keep `include` and `exclude`. `anchored` takes over where no reduction removes them."""
    from cliquekit.reductions.restriction import Restriction

    with _unless_contradictory(run):
        step = Restriction(problem, Control())
        left = step.target.graph.vertex_count
        if anchored and step.target._conditions is not None and left == problem.graph.vertex_count:
            anchored(problem, run, solver)
            return
        run.explain(f"the side conditions leave {counted(left, 'vertex', 'vertices')}")
        solved = step.follow(run, solver)
        # Rounded floats can hide a gap in the target, but not after a search that ran to its end.
        ended = solved.value == solved.bound and solved.target is None and not solved.should_stop()
        if ended and run.value is not None:
            run.tighten(run.value)


def solve_with_grouping(problem: PartitionProblem, run: Run, solver: Subsolver) -> None:
    """Keep `together`, `apart` and `max_part_size`."""
    from cliquekit.reductions.merging import Merging

    assert problem._conditions is not None
    most = problem._conditions.max_part_size
    with _unless_contradictory(run):
        step = Merging(problem, run, plain=solver.named)
        if most is not None and most < problem.graph.vertex_count:
            from cliquekit.plans.capped import solve_capped

            solve_capped(step, most, run, solver)
        elif step.apart.size:
            from cliquekit.plans.apart import solve_apart

            solve_apart(step, run, solver)
        else:
            run.explain("groups that stay together are merged, and those that stay apart conflict")
            step.follow(run, solver)
            if run.is_open() and run.should_stop():  # perhaps before the algorithm had a solution
                run.offer(step.first_fit())


@contextmanager
def _unless_contradictory(run: Run) -> Iterator[None]:
    try:
        yield
    except ContradictionError as error:
        run.explain(f"the side conditions contradict each other: {error}")
        run.infeasible = True
