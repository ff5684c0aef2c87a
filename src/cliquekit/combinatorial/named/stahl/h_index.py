"""The h-index algorithm (1.5, 4): ever larger μ-cliques, until a size is missed."""

from __future__ import annotations

import math

from cliquekit._native import HIndex
from cliquekit.combinatorial.named.stahl.sizes import open_sizes
from cliquekit.problems.algorithm import Algorithm, Parameter, Probability
from cliquekit.problems.quasi_clique import QuasiClique
from cliquekit.problems.run import Run

_DEFAULT_STEPS = 500_000
_ENDLESS = 2**62


def h_index(problem: QuasiClique, run: Run, error: float = 0.01, steps: int | None = None) -> None:
    if steps is None:
        steps = _DEFAULT_STEPS if run.time_limit is None else _ENDLESS
    required = open_sizes(problem, run)
    search = HIndex.of(problem.graph._adjacency, run.control)
    # A miss at any size ends the run, so the sizes share the error probability.
    certainty = math.log(len(required)) - math.log(error)
    while run.is_open():
        size = int(run.value or 0) + 1
        decision = search.decide(
            size, int(required[size]), certainty, steps, run.seed + size, run.threads, run.control
        )
        run.count("steps", decision.work)
        steps -= decision.work
        if len(decision.solution):
            run.offer(decision.solution)
        elif decision.exhausted:
            # Colour coding can miss, so this is no bound.
            run.explain(
                f"a larger set, if there is one, is missed with probability {error} or less"
            )
            return
        else:
            run.check()
            run.stopped_by = "steps" if steps < 0 else "size"
            return


H_INDEX = Algorithm(
    "h-index",
    "heuristic",
    (QuasiClique.name,),
    h_index,
    summary="subsets of the vertices of high degree, and colour coding for the rest",
    authors="Stahl; colour coding by Alon, Yuster and Zwick",
    running_time="exponential in the h-index and in the size of the set",
    guarantee="a finished run is optimal with probability 1 − error; that is no bound",
    parameters=(
        Probability("error", "the chance that a finished run misses; by default 0.01"),
        Parameter("steps", "the budget; by default 500,000, or the time limit"),
    ),
    refusal=lambda problem: (
        "may find a set that is not connected; drop --connected, or use delta"
        if problem.connected
        else None
    ),
)
