"""The budget of one solve, and the best solution and bound that it has so far."""

from __future__ import annotations

import logging
import threading
import time
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from cliquekit._native import Control, Stopped
from cliquekit.errors import InvalidSolutionError, WrongAnswerError
from cliquekit.graph.memory import threads_that_fit
from cliquekit.problems.base import Problem, Value
from cliquekit.problems.reduction_rules import PLAIN_RULES, ReductionRules

if TYPE_CHECKING:
    from cliquekit.problems.saved_search import SavedSearches

_log = logging.getLogger(__name__)
_FOREVER = 1e300


class SolverChoice(NamedTuple):
    """The solver behind PuLP, if it is not HiGHS, and the solver's own parameters."""

    name: str | None = None
    settings: Mapping[str, Any] = {}


class Run:
    """What an algorithm is given besides its problem, and where it leaves its answer.

    An algorithm calls `offer` and `tighten` as it goes, and returns or raises `Stopped` soon
    after `should_stop` turns true. There may be a solution before it begins: a warm start.
    """

    def __init__(
        self,
        problem: Problem,
        *,
        started: float | None = None,
        time_limit: float | None = None,
        target: Value | None = None,
        threads: int = 1,
        seed: int = 0,
        presolve: bool = True,
    ) -> None:
        self.problem = problem
        self.started = time.perf_counter() if started is None else started
        self.time_limit = time_limit
        self.target = target
        self.threads = threads
        self.seed = seed
        self.presolve = presolve
        self.solver = SolverChoice()
        self.thorough = False  # the explanation is worth time of its own
        self.control = self._new_control()

        self.backend = self.algorithm = ""  # what has run last
        self.solution: Any = None
        self.value: Value | None = None
        self.bound: Value | None = None
        self.infeasible = False  # it is proved that no solution keeps the side conditions
        self.stopped_by: str | None = None
        self.statistics: dict[str, int] = {}
        self.warnings: list[str] = []
        self.explanation: list[str] = []
        self.details: dict[str, Any] = {}  # further attributes of the result
        # Words for the live line, from an algorithm that is ahead of its offers.
        self.progress: Callable[[], str] | None = None
        # The solution and bound of such an algorithm. Another thread may ask for them.
        self.pending: Callable[[], tuple[Any, Value]] | None = None
        self.saved: SavedSearches | None = None  # only a run with a checkpoint or cluster has any
        self.processes: list[Any] = []  # of solvers, which wait for another model until `close`
        # For `auto`: the outside solvers that its bound may rest on, the bound from before those,
        # and the solvers that it asks no more.
        self.asked_solvers: set[str] = set()
        self.own_bound: Value | None = None
        self.failed_solvers: set[str] = set()
        self._parent: Run | None = None
        self._brief: list[Control] = []
        if (fitting := threads_that_fit(threads)) < threads:
            self.threads = fitting
            self.warn(f"the limit on memory leaves room for {fitting} of the {threads} threads")

    @property
    def root(self) -> Run:
        """The run that the user asked for, on whose way this one has come up."""
        return self if self._parent is None else self._parent.root

    @property
    def reduction_rules(self) -> ReductionRules:
        return PLAIN_RULES if self.saved is None else self.saved.rules

    def close(self) -> None:
        while self.processes:
            self.processes.pop().close()

    def collect(self) -> None:
        """Take the answer of an algorithm that an error has kept from reporting it."""
        if self.pending is not None:
            solution, bound = self.pending()
            if solution is not None:
                self.offer(solution)
            self.tighten(bound)
        self.progress = self.pending = None

    def recover(self) -> None:
        """Go on after an error in native code, which stops the control to end its other threads."""
        self.collect()
        self.control = self._new_control()
        if self.stopped_by is not None:
            self.control.stop()

    def _new_control(self) -> Control:
        remaining = self.remaining()
        main = threading.current_thread() is threading.main_thread()
        return Control(_FOREVER if remaining is None else remaining, signals=main)

    def aside(self, problem: Problem, target: Value | None = None, share: float = 1) -> Run:
        """Return a run for a problem that comes up on the way. It stops when this one does.

        Under a time limit it gets only a `share` of what is left.
        """
        remaining = None if share == 1 or self.should_stop() else self.remaining()
        other = Run(
            problem,
            started=self.started,
            time_limit=self.time_limit if remaining is None else self.elapsed() + share * remaining,
            target=target,
            seed=self.seed,
        )
        other.threads = self.threads
        other.solver, other._brief, other._parent = self.solver, self._brief, self
        if remaining is None:
            other.control = self.control
        else:
            self._brief.append(other.control)
        return other

    def absorb(self, other: Run) -> None:
        """Take over what has run on the way, with its warnings and counts."""
        self.backend, self.algorithm = other.backend, other.algorithm
        self.warnings += [warning for warning in other.warnings if warning not in self.warnings]
        for name, amount in other.statistics.items():
            self.count(name, amount)

    def elapsed(self) -> float:
        return time.perf_counter() - self.started

    def remaining(self) -> float | None:
        return None if self.time_limit is None else max(self.time_limit - self.elapsed(), 0.0)

    def stop(self, reason: str) -> None:
        self.stopped_by = self.stopped_by or reason
        for control in (self.control, *self._brief):
            control.stop()

    def should_stop(self) -> bool:
        return self.control.should_stop()

    def check(self) -> None:
        if self.should_stop():
            raise Stopped

    def offer(self, solution: Any) -> None:
        """Check a solution, and keep it if it is the best so far."""
        try:
            value = self.problem._evaluate(solution)
        except InvalidSolutionError as error:
            raise WrongAnswerError(f"a solver's answer failed the check: {error}") from error
        if self.value is None or self.problem._beats(value, self.value):
            self.solution, self.value = solution, value

    def tighten(self, bound: Value) -> None:
        """Record a proof that no solution is better than `bound`."""
        if self.bound is None or self.problem._beats(self.bound, bound):
            self.bound = bound

    def current_bound(self) -> Value | None:
        """Return the bound, with what the running algorithm has not yet reported."""
        bounds = [self.bound, None if self.pending is None else self.pending()[1]]
        tighter = max if self.problem._minimize else min
        return tighter((bound for bound in bounds if bound is not None), default=None)

    def require_consistent(self) -> None:
        value, bound = self.value, self.bound
        if value is not None and (
            self.infeasible or (bound is not None and self.problem._beats(value, bound))
        ):
            claim = "that there is no solution" if self.infeasible else f"the bound {bound}"
            raise WrongAnswerError(f"{self.algorithm} proved {claim}, yet found the value {value}")

    def target_decided(self) -> bool:
        return self.target is not None and (
            (self.value is not None and not self.problem._beats(self.target, self.value))
            or (self.bound is not None and self.problem._beats(self.target, self.bound))
        )

    def is_open(self) -> bool:
        """Tell whether there is neither a proof nor an answer to the target."""
        proved = self.infeasible if self.value is None else self.value == self.bound
        return not proved and not self.target_decided()

    def count(self, name: str, amount: int) -> None:
        self.statistics[name] = self.statistics.get(name, 0) + amount

    def warn(self, message: str) -> None:
        _log.warning(message)
        self.warnings.append(message)

    def explain(self, reason: str) -> None:
        self.explanation.append(reason)


def describe_progress(value: Value | None, bound: Value | None) -> str:
    known = {"best": value, "bound": bound}
    return "   ".join(f"{name} {number}" for name, number in known.items() if number is not None)
