"""Solves a problem with side conditions.

Reductions remove most conditions, and whatever was asked for then runs on the plain problem. Three
need more: `include` for a dense set, `max_part_size`, and large groups of `apart`.
"""

from __future__ import annotations

from collections.abc import Callable

from cliquekit._native import Control
from cliquekit.dispatch.inner import Inner
from cliquekit.dispatch.request import Request
from cliquekit.graph.core import counted
from cliquekit.problems.algorithm import deferred
from cliquekit.problems.partition import PartitionProblem
from cliquekit.problems.result import Result
from cliquekit.problems.run import Run
from cliquekit.problems.subset import SubsetProblem
from cliquekit.reductions.base import ContradictionError
from cliquekit.reductions.merging import Merging
from cliquekit.reductions.restriction import Restriction


def solve_conditioned(
    request: Request, run: Run, execute: Callable[[Request, Run], Result]
) -> None:
    inner, problem = Inner(request, run, execute), run.problem
    try:
        if isinstance(problem, PartitionProblem):
            _solve_partition(problem, run, inner)
        elif isinstance(problem, SubsetProblem):
            _solve_subset(problem, run, inner)
    except ContradictionError as error:
        run.explain(f"the side conditions contradict each other: {error}")
        run.infeasible = True


def _solve_subset(problem: SubsetProblem, run: Run, inner: Inner) -> None:
    step = Restriction(problem, Control())
    left = step.target.graph.vertex_count
    if step.target._conditions is not None and left == problem.graph.vertex_count:
        deferred("dispatch.anchored", "solve_anchored")(problem, run, inner)
        return
    run.explain(f"the side conditions leave {counted(left, 'vertex', 'vertices')}")
    solved = inner.follow(step)
    # Rounded floats can hide a gap in the target, but not after a search that ran to its end.
    ended = solved.value == solved.bound and solved.target is None and not solved.should_stop()
    if ended and run.value is not None:
        run.tighten(run.value)


def _solve_partition(problem: PartitionProblem, run: Run, inner: Inner) -> None:
    assert problem._conditions is not None
    most = problem._conditions.max_part_size
    step = Merging(problem, run, plain=inner.names_an_algorithm())
    if most is not None and most < problem.graph.vertex_count:
        deferred("dispatch.capped", "solve_capped")(step, most, run, inner)
    elif step.apart.size:
        deferred("dispatch.apart", "solve_apart")(step, run, inner)
    else:
        run.explain("groups that stay together are merged, and those that stay apart conflict")
        inner.follow(step)
        if run.is_open() and run.should_stop():  # perhaps before the algorithm had a solution
            run.offer(step.first_fit())
