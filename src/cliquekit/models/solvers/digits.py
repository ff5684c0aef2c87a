"""Exact maximisation of weights that are too large for a solver, one digit at a time.

Round the weights up to multiples of 2^j: q = ⌈w / 2^j⌉ and Q(x) = q · x, so w · x ≤ 2^j · Q(x).
A round maximises Q. Its optimum U gives the bound 2^j · U, and every solution heavier than the
floor has Q(x) ≥ L = ⌈(floor + 1) / 2^j⌉. The next round keeps only those, by an integer
s ≤ Q(x) − L in [0, U − L], and looks at d more bits:

    Q'(x) = 2^d · (L + s) − r · x,  where r = 2^d · q − q' lies in [0, 2^d).

Maximising makes s = Q(x) − L. The constant stays outside the solver, and U − L is less than the
number of ones in the round's optimum, so the solver sees only small numbers. At j = 0, Q is the
true objective. Small weights start there, and take one round.

From the third round on, the slacks form a chain that multiplies a floating-point solver's errors.
HiGHS then misses the optimum of one small model with near-ties in several thousand. So such a proof
counts only once a second one, with digits of another length, has found nothing better.
"""

from __future__ import annotations

import threading
from collections.abc import Sequence
from dataclasses import replace
from itertools import count

from cliquekit.errors import WrongAnswerError
from cliquekit.models.solvers.adapter import Adapter, Budget, Listener
from cliquekit.models.solvers.backends import load_adapter
from cliquekit.models.solvers.limits import Limits, limits_of
from cliquekit.models.solvers.linear import LinearModel, dot
from cliquekit.models.solvers.running import SolverStatus


def maximize_exactly(
    backend: str, model: LinearModel, budget: Budget, listener: Listener, floor: int
) -> SolverStatus:
    """Find the optimum of the model, or prove that it is not above `floor`.

    The objective has weights of any size and sign on binary variables. The floor is at least the
    value of the hint. The listener hears solutions and bounds of the model as given.
    """
    adapter, limits = load_adapter(backend), limits_of(backend, budget.solver.name)
    for attempt in count():
        descent = _Descent(model, floor, limits, listener)
        descent.run(adapter, limits.weight - attempt % 2, budget)
        if not descent.doubtful:
            break
        if attempt and descent.floor == floor:
            listener.bound(floor)
            break
        model, floor = replace(model, hint=descent.incumbent), descent.floor
    return SolverStatus.SOLVED


class _Descent:
    """The rounds. It turns the solutions and bounds of each into those of the given model."""

    def __init__(self, model: LinearModel, floor: int, limits: Limits, listener: Listener) -> None:
        self._model, self._limits = model.copy(), limits
        self._weights = model.objective
        self._listener = listener
        self._lock = threading.Lock()
        self.floor = floor
        self.incumbent = model.hint
        self._bound = sum(weight for weight in self._weights if weight > 0) + 1
        self._shift = 0  # j
        self._constant = 0  # Q less the solver's objective
        self._most: int | None = None  # U, or the solver's bound on it so far
        self._excluded = min(floor, 0)  # the round's model may lack solutions up to this value

    @property
    def doubtful(self) -> bool:
        return self._model.chained and not self._limits.exact

    def run(self, adapter: Adapter, bits: int, budget: Budget) -> None:
        top_bits = max(map(abs, self._weights), default=0).bit_length()
        self._shift = max(top_bits - bits, 0)
        self._model.objective = self._rounded_weights()
        hint = self._model.hint
        hinted = hint is not None and dot(self._weights, hint) == self.floor
        model = self._model if hinted else self._only_improvements()
        while adapter.solve(model, budget, Listener(self._on_solution, self._on_bound)):
            if self._bound <= self.floor:
                return
            if self._shift == 0 or self._most is None:
                raise WrongAnswerError(
                    "the solver called a solution optimal that is below its bound"
                )
            self._descend(min(bits, self._shift), self._most)
            model = self._only_improvements()
        if model.hint is not None:
            raise WrongAnswerError("the solver called a model infeasible that has a solution")
        self._report(self.floor)

    def _on_solution(self, values: Sequence[int]) -> None:
        values = list(values[: len(self._weights)])
        with self._lock:
            value = dot(self._weights, values)
            if value > self.floor:
                self.floor, self.incumbent = value, values
            self._listener.solution(values)

    def _on_bound(self, bound: int) -> None:
        with self._lock:
            most = self._constant + bound
            if self._most is not None and most >= self._most:
                return
            self._most = most
            proved = max(most << self._shift, self._excluded)
            if proved < self._bound:
                self._bound = proved
                self._report(proved)

    def _report(self, bound: int) -> None:
        if not self.doubtful:
            self._listener.bound(bound)

    def _rounded_weights(self) -> list[int]:
        return [-(-weight >> self._shift) for weight in self._weights]

    def _least(self) -> int:
        """Return L, the least Q of a solution above the floor."""
        return (self.floor >> self._shift) + 1

    def _descend(self, bits: int, most: int) -> None:
        model, least, coarse = self._model, self._least(), self._rounded_weights()
        model.chained = len(model.objective) > len(self._weights)  # from the third round on
        model.add_variable(0, most - least, objective=-1)
        model.add_full_row(model.objective, lower=least - self._constant)
        self._shift -= bits
        self._constant, self._most = least << bits, None
        fine = self._rounded_weights()
        objective = [new - (old << bits) for old, new in zip(coarse, fine, strict=True)]
        objective += [0] * (len(model.objective) - len(objective) - 1)
        model.objective = [*objective, 1 << bits]

    def _only_improvements(self) -> LinearModel:
        """Return the round's model without solutions that are known not to beat the floor."""
        self._excluded = self.floor
        model = self._model.copy()
        model.hint = None
        model.add_full_row(model.objective, lower=self._least() - self._constant)
        if self.incumbent is not None:
            # A heavier solution adds a positive weight to the incumbent, or drops a negative one.
            pairs = zip(self._weights, self.incumbent, strict=True)
            changes = [-(weight < 0) if value else int(weight > 0) for weight, value in pairs]
            model.add_full_row(changes, lower=1 - changes.count(-1))
        return model
