"""What every reduction provides."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from fractions import Fraction
from numbers import Real
from typing import Any

from cliquekit.errors import InputError
from cliquekit.graph.memory import require_memory
from cliquekit.problems.base import Problem, Value
from cliquekit.problems.run import Run
from cliquekit.problems.subsolver import Subsolver

# While a target is built: the arrays of ends, their temporaries, and the graph; and a label.
_BYTES_FOR_AN_EDGE = 64
_BYTES_FOR_A_VERTEX = 100
_MOST_VERTICES = 100_000_000


class Reduction(ABC):
    """A problem posed as another. `reduce` makes one.

    Attributes:
        source: The problem that was given.
        target: The problem to solve instead.
        ratio: A solution within a factor r of the target's optimum lifts to one within r · ratio
            of the source's. None if no constant does that.
        preserves_optimum: An optimum of the target lifts to an optimum.
    """

    source: Problem
    target: Problem
    ratio: Fraction | None = Fraction(1)
    preserves_optimum: bool = True

    def lift(self, solution: Any) -> list[Any]:
        """Turn any solution of the target into one of the source.

        Raises:
            InvalidSolutionError: It is no solution of the target.
        """
        numbers = self.target._to_numbers(solution)
        self.target._evaluate(numbers)
        lifted = self._lift(numbers)
        self.source._evaluate(lifted)
        return self.source._to_labels(lifted)

    def bound(self, target_bound: Value) -> Value:
        """Turn a bound that no solution of the target beats into such a bound for the source."""
        if not isinstance(target_bound, Real) or not -math.inf < target_bound < math.inf:
            raise InputError(f"a bound is a finite number, not {target_bound!r}")
        return self._bound(target_bound)

    def __repr__(self) -> str:
        return f"<Reduction: {self.source!r} to {self.target!r}>"

    @abstractmethod
    def _lift(self, solution: Any) -> Any:
        """The same as `lift`, on a checked solution in vertex numbers."""

    def _bound(self, target_bound: Value) -> Value:
        return target_bound

    def _answer_of(self, run: Run) -> tuple[Any, Value]:
        """Lift what a run on the target has so far. The solution may be None."""
        pending, solution, bound = run.pending, run.solution, run.bound
        if pending is not None:
            newer, bound = pending()
            measure, beats = self.target._evaluate, self.target._beats
            if solution is None or (newer is not None and beats(measure(newer), measure(solution))):
                solution = newer
        bound = self.target._trivial_bound() if bound is None else bound
        return None if solution is None else self._lift(solution), self._bound(bound)

    def _solve_target(self, run: Run, inner: Run, solve: Callable[[Run], object]) -> None:
        """Solve `inner`, a run on the target, and give the run on the source all that is found."""
        run.pending = lambda: self._answer_of(inner)
        solve(inner)
        run.collect()
        run.stopped_by = run.stopped_by or inner.stopped_by
        run.explanation += inner.explanation

    def _run_on_target(self, run: Run) -> Run:
        inner = run.aside(self.target, None if run.target is None else self._goal(run.target))
        inner.presolve = run.presolve
        return inner

    def _goal(self, value: Value) -> Value | None:
        """Return a value that the target reaches exactly if the source reaches `value`, or None."""
        return value


class Elimination(Reduction):
    """It removes side conditions and loses nothing, so solutions go both ways."""

    @abstractmethod
    def project(self, solution: Any) -> Any:
        """Turn a solution of the source into one of the target."""

    def follow(self, run: Run, solver: Subsolver) -> Run:
        """Solve the source by way of the target, and return the run on that."""
        inner = self._run_on_target(run)
        inner.saved = run.saved
        if run.solution is not None:
            inner.offer(self.project(run.solution))
        self._solve_target(run, inner, solver.solve)
        run.infeasible = inner.infeasible
        run.details |= inner.details
        return inner


def require_no_conditions(problem: Problem) -> None:
    if problem._conditions is not None:
        raise InputError(
            "a reduction would lose the side conditions; `solve` with `via` keeps them"
        )


def require_target_fits(vertices: int, edges: int, at_least: bool = False) -> None:
    """Refuse a target of this size before it is built."""
    what = f"the target, with {vertices:,} vertices and {'at least ' * at_least}{edges:,} edges,"
    if vertices > _MOST_VERTICES:
        raise InputError(f"{what} has more than the {_MOST_VERTICES:,} vertices that a graph may")
    require_memory(_BYTES_FOR_A_VERTEX * vertices + _BYTES_FOR_AN_EDGE * edges, what)
