"""Optimises a user's model. This is the one gate for what a solver claims of such a model.

A solver's solution counts once it has passed an exact check. Its bound and its "infeasible" count
if it was given a relaxation within its limits, and only until it contradicts itself.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import Any

from cliquekit.errors import SolverError, SolverUnavailableError, UnboundedError, WrongAnswerError
from cliquekit.models.open.model import Objective, Snapshot
from cliquekit.models.open.objective import ScaledObjective
from cliquekit.models.open.relaxation import Relaxation
from cliquekit.models.solvers.adapter import Budget, Listener
from cliquekit.models.solvers.backends import load_adapter
from cliquekit.models.solvers.digits import maximize_exactly
from cliquekit.models.solvers.limits import limits_of
from cliquekit.models.solvers.linear import Exact, LinearModel
from cliquekit.models.solvers.running import Encoding, SolverStatus, run_model
from cliquekit.problems.base import Value
from cliquekit.problems.run import Run

_MARGIN = Fraction(1, 10**5)  # which is beyond a solver's tolerances
# A solver may search for ever among numbers that it does not hold.
_SECONDS_WITHOUT_PROOF = 3.0


class Optimizer:
    """Solves a snapshot. `check` is called on each solution that keeps all rows, and may raise.

    Attributes:
        values: Those of the best solution, or None.
        infeasible: It is proved that there is none.
        doubt: Why the solver's proof, if it has one, is not believed.
    """

    def __init__(
        self, snapshot: Snapshot, run: Run, backend: str, check: Callable[[Sequence[Any]], object]
    ) -> None:
        self._snapshot, self._model, self._run, self._check = snapshot, snapshot.model, run, check
        self._backend, self._limits = backend, limits_of(backend, run.solver.name)
        self._relaxation = Relaxation(self._model, self._limits)
        self._objective = self._scaled(snapshot.objective, self._relaxation)
        self._best: Exact | None = None
        self._bound, self._tolerance = self._objective.most(), 0
        self._rejected: Sequence[Value] | None = None  # the last solution that broke a row
        self._refined = self._discredited = False
        self.values: Sequence[Value] | None = None
        self.infeasible = False
        self.doubt: str | None = None

    @property
    def exact(self) -> bool:
        return self._objective.exact

    @property
    def value(self) -> Value | None:
        return None if self._best is None else self._objective.shown(self._best)

    @property
    def bound(self) -> Value | None:
        """None if there is no solution, or if nothing limits the objective."""
        bound = None if self.infeasible else self._bound
        return None if bound is None else self._objective.shown(bound)

    def solve(self) -> None:
        """Raises `UnboundedError` if the objective has no limit."""
        if self._model.has_empty_domain():
            self.infeasible = True
            return
        outcome = self._solve_relaxations(self._objective)
        if outcome in (SolverStatus.UNBOUNDED, SolverStatus.INFEASIBLE_OR_UNBOUNDED):
            outcome = self._settle_unbounded(outcome)
        if outcome is SolverStatus.INFEASIBLE and self.values is not None:
            self._discredit(f"{self._limits.solver} called the model infeasible, which it is not")
        self.infeasible = outcome is SolverStatus.INFEASIBLE and not self._discredited
        if self._is_open() and self._rejected is not None and self._model.continuous:
            self._repair(self._rejected)
        as_given = self._relaxation.faithful and self._objective.held and not self._discredited
        for margin in () if as_given else (0, _MARGIN):
            if self._is_open() and (not margin or self._rejected is not None):
                formulate = partial(self._relaxation.formulate_unbelieved, margin)
                self._ask(formulate, self._relaxation, self._objective)
        if self._is_open() and self.doubt is None:
            cause = self._relaxation.cause if self._objective.held else None
            self.doubt = self._beyond(self._snapshot.describe(*cause) if cause else "the objective")

    def decides(self, target: Value | None) -> bool:
        if target is None:
            return False
        value, bound, sign = self.value, self.bound, -1 if self._snapshot.objective.minimize else 1
        reached = value is not None and sign * value >= sign * target
        return reached or (bound is not None and sign * bound < sign * target)

    def take(self, values: Sequence[Value]) -> None:
        """Keep a solution that keeps all rows, if it is the best so far."""
        self._check(values)
        value = self._objective.value(values)
        if self._best is None or value > self._best:
            self.values, self._best = values, value
            self._tolerance = self._objective.tolerance(values)
            self._tighten(self._bound)

    def _is_settled(self) -> bool:
        proved = self.infeasible or (self._best is not None and self._best == self._bound)
        return proved or self.decides(self._run.target)

    def _is_open(self) -> bool:
        return not self._is_settled() and not self._run.should_stop()

    def _solve_relaxations(self, objective: ScaledObjective) -> SolverStatus:
        """Solve again for as long as a solution that breaks a row can be cut off."""
        relaxation = self._relaxation
        while True:
            self._refined = False
            outcome = self._ask(relaxation.formulate, relaxation, objective, believed=True)
            if not self._refined or self._discredited or not self._is_open():
                return outcome

    def _settle_unbounded(self, outcome: SolverStatus) -> SolverStatus:
        """Solvers mix up unbounded and infeasible, but not in a model without an objective."""
        nothing = self._scaled(Objective({}), self._relaxation)
        if self.values is None and self._solve_relaxations(nothing) is SolverStatus.INFEASIBLE:
            return SolverStatus.INFEASIBLE
        cause = self._relaxation.cause
        if self.values is not None and outcome is SolverStatus.UNBOUNDED and cause is None:
            raise UnboundedError(
                "the objective is unbounded: the model has solutions, and none is the best; "
                "give its variables bounds"
            )
        if cause is not None:
            self._discredit(self._beyond(self._snapshot.describe(*cause)))
        elif self.values is not None:
            self._discredit(
                f"{self._limits.solver} finds no best solution; the objective may be unbounded"
            )
        return SolverStatus.STOPPED

    def _repair(self, values: Sequence[Value]) -> None:
        """Fix the integer variables and solve for the continuous ones again. Their values may have
        relied on the solver's tolerance, or on a big M times a nearly whole number.
        """
        fixed: Any = replace(self._model.copy(), guess=None)
        for variable in set(range(len(values))) - fixed.continuous:
            fixed.lower[variable] = fixed.upper[variable] = values[variable]
        relaxation = Relaxation(fixed, self._limits)
        objective = self._scaled(self._snapshot.objective, relaxation)
        self._ask(relaxation.formulate, relaxation, objective)

    def _ask(
        self,
        formulate: Callable[[Callable[[], None]], LinearModel],
        relaxation: Relaxation,
        objective: ScaledObjective,
        believed: bool = False,
    ) -> SolverStatus:
        """Run the solver once. Unless it is `believed`, only its solutions count."""

        def encode(budget: Budget) -> Encoding[list[Any]]:
            model = formulate(budget.check)
            objective.apply(model, believed)
            return model, list

        def on_bound(bound: Value) -> None:
            if believed and objective is self._objective and not self._discredited:
                self._tighten(objective.bound(bound))

        def wanted() -> bool:
            outdated = believed and (self._refined or self._discredited)
            return not outdated and not self._is_settled()

        try:
            return run_model(
                self._run,
                self._backend,
                encode,
                partial(self._receive_solution, relaxation=relaxation, believed=believed),
                on_bound,
                wanted,
                solve=partial(_maximize, by_digits=objective.by_digits),
                seconds=None if believed else max(_SECONDS_WITHOUT_PROOF, self._run.elapsed()),
            )
        except SolverError as error:
            # The error stands if there is no solution to lose, and the numbers are not its cause.
            blameless = self._relaxation.faithful or isinstance(error, SolverUnavailableError)
            cannot_run = blameless and not isinstance(error, WrongAnswerError)
            if believed and cannot_run and self.values is None:
                raise
            if believed and not isinstance(error, SolverUnavailableError):
                self._discredit(f"{self._limits.solver} has failed ({error})")
            elif believed:
                self.doubt = str(error)
        return SolverStatus.STOPPED

    def _receive_solution(self, found: list[Any], relaxation: Relaxation, believed: bool) -> None:
        if believed and (variable := relaxation.too_large(found)) is not None:
            self._discredit(self._beyond(self._snapshot.describe("variable", variable)))
        values = relaxation.restore(found)
        broken = list(self._model.broken_rows(values))
        if not broken:
            self.take(values)
            return
        self._rejected = values
        if believed and not self._discredited:
            self._refined = relaxation.refine(broken, values)
            if not self._refined:
                self.doubt = self._beyond(self._snapshot.describe("row", broken[0]))

    def _tighten(self, bound: Exact | None) -> None:
        if bound is not None and (self._bound is None or bound < self._bound):
            self._bound = bound
        if self._best is None or self._bound is None:
            return
        if abs(self._bound - self._best) <= self._tolerance:
            self._bound = self._best
        elif self._bound < self._best:
            self._discredit(f"{self._limits.solver} gave a bound that a solution beats")

    def _discredit(self, doubt: str) -> None:
        """Take back all that the solver has claimed, and believe it no more."""
        self._discredited, self._bound, self.doubt = True, self._objective.most(), doubt

    def _beyond(self, what: str) -> str:
        return f"{what} has numbers beyond the range or the digits that {self._limits.solver} holds"

    def _scaled(self, objective: Objective, relaxation: Relaxation) -> ScaledObjective:
        return ScaledObjective(objective, self._model, relaxation.scales, self._limits)


def _maximize(
    backend: str, model: LinearModel, budget: Budget, listener: Listener, by_digits: bool
) -> SolverStatus:
    # No solution is worth as little as the floor, so a bound at the floor means "infeasible".
    floor, feasible = sum(min(weight, 0) for weight in model.objective) - 1, True

    def on_solution(values: Sequence[int]) -> None:
        nonlocal feasible
        feasible = True
        listener.solution(values)

    def on_bound(bound: int) -> None:
        nonlocal feasible
        if feasible := bound > floor:
            listener.bound(bound)

    try:
        if by_digits:
            maximize_exactly(backend, model, budget, Listener(on_solution, on_bound), floor)
        else:
            feasible = load_adapter(backend).solve(model, budget, listener)
    except UnboundedError:
        return SolverStatus.UNBOUNDED
    if feasible:
        return SolverStatus.SOLVED
    return (
        SolverStatus.INFEASIBLE_OR_UNBOUNDED
        if model.may_be_unbounded()
        else SolverStatus.INFEASIBLE
    )
