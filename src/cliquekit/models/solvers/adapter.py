"""What an adapter between a `LinearModel` and a solver provides."""

from __future__ import annotations

import sys
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Protocol

from cliquekit._native import Control, Stopped
from cliquekit.errors import SolverUnavailableError
from cliquekit.models.solvers.linear import LinearModel
from cliquekit.problems.run import SolverChoice

_POLL_SECONDS = 0.01


class LimitReached(Exception):  # noqa: N818
    """The solver has ended at a limit of its own. The argument is the run's `stopped_by`."""


@dataclass(frozen=True)
class Budget:
    """What a solver may use. It stands in for the run, which a late solver must not touch."""

    control: Control
    threads: int = 1
    seed: int = 0  # below 2^31
    deadline: float | None = None  # on the clock `time.perf_counter`
    effort: float | None = None  # roughly seconds, but counted in the solver's own steps
    solver: SolverChoice = SolverChoice()  # noqa: RUF009
    processes: list[Any] = field(default_factory=list)  # the run's idle `SolverProcess`

    def check(self) -> None:
        if self.control.should_stop():
            raise Stopped

    def raise_if_limited(self, effort_spent: bool) -> None:
        """The solver has ended early. Raise if a limit that it was given explains that."""
        if self.solver.settings and not effort_spent:
            raise LimitReached("solver_limit")
        if self.effort is not None:
            raise Stopped

    def remaining(self) -> float | None:
        return None if self.deadline is None else max(self.deadline - time.perf_counter(), 0.0)

    @contextmanager
    def forwarding_stop(self, stop: Callable[[], object], patience: float = 0) -> Iterator[None]:
        """Call `stop` repeatedly, from `patience` seconds after the budget has run out."""
        done = threading.Event()

        def watch() -> None:
            while not done.wait(_POLL_SECONDS):
                if self.control.should_stop() and not done.wait(patience):
                    stop()

        watcher = start_thread(watch, "cliquekit-model-stop")
        try:
            yield
        finally:
            done.set()
            watcher.join()


def start_thread(work: Callable[[], None], name: str) -> threading.Thread:
    thread = threading.Thread(target=work, name=name, daemon=True)
    try:
        thread.start()
    except RuntimeError as error:
        raise SolverUnavailableError(f"the solver's thread cannot start: {error}") from None
    return thread


def log(text: str) -> None:
    """Write a piece of a solver's log to standard error, if that works."""
    with suppress(OSError, ValueError, AttributeError):
        sys.stderr.write(text)


class Listener(NamedTuple):
    """Hears what a solver finds, possibly on the solver's threads. Neither function may raise.

    Attributes:
        solution: Takes a value for each variable. They are rounded, and not yet checked.
        bound: Takes a proof that the objective of no solution is above this number.
    """

    solution: Callable[[Sequence[int]], None]
    bound: Callable[[int], None]


class Adapter(Protocol):
    """The functions of an adapter's module."""

    def known_settings(self, solver: str | None) -> list[str]:
        """Return the names of the solver's own parameters."""

    def read_setting(self, solver: str | None, name: str, value: Any) -> Any:
        """Return the value as the solver wants it, or raise `ValueError` or `TypeError`."""

    def solve(self, model: LinearModel, budget: Budget, listener: Listener) -> bool:
        """Solve to the end, and tell whether the model is feasible.

        If it is, the listener has heard an optimal solution and the bound that proves it.

        Raises:
            Stopped: The budget ran out first.
            LimitReached: So did a limit among the solver's own parameters.
            UnboundedError: The objective has no limit, unless the model is infeasible.
            SolverError: The solver gave up.
        """
