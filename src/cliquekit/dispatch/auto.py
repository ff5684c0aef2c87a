"""The backend `auto`: an easy class of graphs if there is one, and else a plan for the problem."""

from __future__ import annotations

from cliquekit.dispatch.auto_subset import solve_heaviest_subset
from cliquekit.dispatch.easy_classes import solve_if_easy
from cliquekit.dispatch.table import native_algorithm
from cliquekit.problems.algorithm import deferred
from cliquekit.problems.base import Problem
from cliquekit.problems.cover import CoverProblem
from cliquekit.problems.partition import FewestPartsProblem
from cliquekit.problems.run import Run
from cliquekit.problems.subset import HeaviestSubsetProblem


def choose_and_solve(problem: Problem, run: Run) -> None:
    native, said = native_algorithm(problem.name), len(run.explanation)
    native.announce(run)
    try:
        if run.presolve and solve_if_easy(problem, run):
            return
        if isinstance(problem, HeaviestSubsetProblem):
            solve_heaviest_subset(problem, run)
        elif isinstance(problem, FewestPartsProblem):
            deferred("dispatch.auto_partition", "solve_partition")(problem, run)
        elif isinstance(problem, CoverProblem):
            deferred("dispatch.auto_cover", "solve_cover")(problem, run)
        else:
            run.explain(
                "the native search beats the models on this problem at every size and density"
            )
            native.function(problem, run)
    finally:
        if len(run.explanation) == said:
            stopped = run.is_open() and run.should_stop()
            run.explain(
                "the run ended during data reduction"
                if stopped
                else "reduction and its bounds leave nothing to search"
            )
