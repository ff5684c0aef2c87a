"""The option `via`, which solves a problem by way of another: reduce, solve, and lift."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from typing import Any

from cliquekit.errors import InputError
from cliquekit.problems import Clique
from cliquekit.problems.result import Result
from cliquekit.problems.run import Run, describe_progress
from cliquekit.reductions import repeated_clique
from cliquekit.reductions.routes import Route

# Runs the algorithm that was asked for on that run's problem.
Execute = Callable[[Run], Result]


class Via:
    """The way from one problem to another, checked before there is a graph."""

    def __init__(self, source: str, target: str, epsilon: Any) -> None:
        self.target, self._route = target, None
        if target != Clique.name or source not in repeated_clique.PROBLEMS:
            self._route = Route(source, target, epsilon)
        elif epsilon is not None:
            raise InputError("repeated calls of a clique solver take no epsilon")

    def solve(self, run: Run, execute: Execute) -> None:
        run.details["via"] = self.target
        if self._route is None:
            self._repeat(run, execute)
            return
        step = self._route.follow(run.problem, run.control)
        size = step.target.graph
        run.explain(
            f"solved as {self.target} on {size.vertex_count:,} vertices "
            f"and {size.edge_count:,} edges"
        )
        run.details["ratio"] = _shown(step.ratio)
        inner = step._run_on_target(run)
        run.progress = lambda: f"{self.target}: {_progress(inner)}"
        step._solve_target(run, inner, lambda inner: _absorb(run, inner, execute))

    def _repeat(self, run: Run, execute: Execute) -> None:
        def solver(problem: Clique) -> Result:
            inner = run.aside(problem)
            inner.presolve = run.presolve
            inner.time_limit = None  # or a heuristic would spend it all on the first clique
            return _absorb(run, inner, execute)

        rounds = repeated_clique.RepeatedClique(run.problem, solver, run.control)
        run.offer(rounds.solution())
        run.tighten(rounds.bound())
        run.count("calls", rounds.calls)
        run.details["ratio"] = _shown(rounds.ratio(int(run.value or 0)))
        run.explain("a clique solver was called again and again, each time on what was left")


def _absorb(run: Run, inner: Run, execute: Execute) -> Result:
    result = execute(inner)
    run.absorb(inner)
    return result


def _progress(run: Run) -> str:
    return run.progress() if run.progress else describe_progress(run.value, run.bound)


def _shown(ratio: Fraction | None) -> float | None:
    return None if ratio is None else float(ratio)
