"""How a plan solves the plain problems that come up on the way to one with side conditions."""

from __future__ import annotations

from typing import Any, Protocol

from cliquekit.problems.base import Problem
from cliquekit.problems.run import Run


class Subsolver(Protocol):
    """It runs what the user has asked for, on behalf of one run.

    Attributes:
        backend: The one that was asked for.
        steps: Its budget, if one was given.
        named: More than a backend was asked for: an algorithm, or a reduction.
    """

    backend: str
    steps: int | None
    named: bool

    def announce(self) -> None:
        """Make what was asked for the algorithm that the result names."""

    def require_default(self, condition: str) -> None:
        """Refuse a named algorithm, which would no longer be itself if it kept the condition."""

    def solve(self, other: Run) -> None:
        """Solve the problem of a run that `Run.aside` has made."""

    def solve_relaxation(self, problem: Problem, start: Any, share: float) -> Run:
        """Solve within a share of the time that is left. A heuristic keeps to its steps."""

    def guess(self, problem: Problem, steps: int) -> Run:
        """Run the default heuristic."""

    def solve_model(self) -> bool:
        """Give the whole problem to a model solver, if one may run. Tell whether it has."""
