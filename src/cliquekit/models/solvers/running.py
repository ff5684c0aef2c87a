"""Building a model and solving it, both off the caller's thread."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from cliquekit.errors import WrongAnswerError
from cliquekit.models.solvers.adapter import Budget
from cliquekit.models.solvers.backends import load_adapter
from cliquekit.models.solvers.findings import Finding, relay_vertices
from cliquekit.models.solvers.linear import LinearModel
from cliquekit.models.solvers.worker import run_stoppable
from cliquekit.problems.run import Run


def solve_model(
    formulate: Callable[[Budget], LinearModel],
    watched: int,
    receive: Callable[[Finding], bool],
    run: Run,
    backend: str,
    effort: float | None = None,
) -> None:
    """`receive` hears bounds, and which of the first `watched` variables a solution sets.

    `formulate` may outlive this call, so it must read only what never changes. For `effort`,
    see `Budget`.
    """

    def task(budget: Budget, post: Callable[[Finding], None]) -> None:
        model = formulate(budget)
        adapter = load_adapter(backend)(model, replace(budget, effort=effort))
        if not adapter.solve(relay_vertices(watched, post)):
            raise WrongAnswerError(f"the backend {backend!r} is in error: the model has a solution")

    run.count("models", 1)
    run_stoppable(run, task, receive)
