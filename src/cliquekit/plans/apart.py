"""Colourings whose `apart` groups have too many pairs to list.

First fit mostly meets the size of the largest group. If not, the core gets local search, and then
whatever was asked for, provided that the core's pairs can be listed.
"""

from __future__ import annotations

from contextlib import suppress

from cliquekit.combinatorial.partition import starts
from cliquekit.combinatorial.partition.apart import Apart
from cliquekit.combinatorial.partition.eviction import ConstrainedEviction
from cliquekit.graph.core import counted
from cliquekit.models.solvers.linear import TooLargeError
from cliquekit.problems.conditions import Grouping
from cliquekit.problems.run import Run
from cliquekit.problems.subsolver import Subsolver
from cliquekit.reductions.merging import Merging
from cliquekit.reductions.peeling import Peeling

_FIRST_STEPS = 2_000
_DEFAULT_STEPS = 30_000


def solve_apart(step: Merging, run: Run, solver: Subsolver) -> None:
    run.explain("the groups that stay apart are large, so first fit keeps each as one constraint")
    whole = Apart(step.conflicts.graph, step.apart)
    run.offer(step.first_fit())
    if run.is_open():
        run.tighten(whole.clique_size(run.control))
    if not run.is_open():
        return
    peeling = Peeling(step, int(run.bound or 0), run.control)
    core = peeling.core
    run.explain(f"{counted(core.graph.size, 'vertex', 'vertices')} may need a further part")
    start = starts.fewest(core.largest_first(), peeling.project(run.solution))
    search = ConstrainedEviction(core, start, run.seed)

    def improve(steps: int) -> None:
        search.improve(int(max(run.bound or 0, run.target or 0)), steps, run)
        run.offer(peeling._lift(search.best))
        run.check()

    improve(_FIRST_STEPS)
    if not run.is_open():
        return
    # A model of the pairs may be refused, which is no reason to lose the answer so far.
    with suppress(TooLargeError):
        if peeling.list_pairs(run.control):
            peeling.follow(run, solver)
            return
        if step.apart.size > 1:
            run.explain("the largest group alone gives a bound")
            relaxed = step.target._relaxed()
            relaxed._conditions = Grouping([], whole.largest(1).tolist(), None)
            run.tighten(solver.solve_relaxation(relaxed, start=None, share=0.5).bound or 0)
    solver.announce()
    improve(solver.steps or _DEFAULT_STEPS)
    exact = solver.backend != "heuristic"
    if exact and run.is_open():
        run.warn(
            "reduction leaves groups that stay apart with too many pairs for an exact search, "
            "so they got local search only"
        )
    while run.time_limit is not None and solver.steps is None and run.is_open():
        improve(_DEFAULT_STEPS)
    run.stopped_by = run.stopped_by or ("size" if exact else "steps")
