"""A user's objective in numbers that a solver holds, and the way back from the solver's bound.

Over integer variables it is counted in whole units. If those are long, `digits.py` still makes
the proof exact over binary variables. Any other objective is scaled by a power of two and optimised
within a tolerance. Where that would be too coarse, integer variables are written in binary.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Any

from cliquekit.models.open.inequality import Inequality, common_unit
from cliquekit.models.open.model import Objective
from cliquekit.models.open.scaling import FLOAT_BITS, exponent
from cliquekit.models.solvers.limits import Limits
from cliquekit.models.solvers.linear import Exact, LinearModel, as_float, exact, is_rounded
from cliquekit.problems.base import Value

_TOLERANCE = Fraction(1, 10**6)
_OVERLOOKED = Fraction(1, 10**5)  # the gain, in the solver's unit, that it may not care for


class ScaledObjective:
    """Values and bounds here are exact, are maximised, and lack the constant.

    Attributes:
        by_digits: The solver's objective has weights of any size on binary variables.
        exact: No tolerance is in the solver's bound.
        held: The solver tells all coefficients apart. If not, its bound is widened.
    """

    def __init__(
        self, objective: Objective, model: LinearModel, scales: Mapping[int, Exact], limits: Limits
    ) -> None:
        self._objective, self._model = objective, model
        self._sign = sign = -1 if objective.minimize else 1
        self._terms = terms = {v: sign * exact(c) for v, c in objective.terms.items() if c}
        self._unit = common_unit(list(terms.values()))
        self._integers = model.continuous.isdisjoint(terms)
        self._factors: dict[int, Any] = {v: c // self._unit for v, c in terms.items()}
        self._offset: Exact | None = 0  # what the solver's bound lacks, if that has a limit
        self._small: set[int] = set()  # the variables whose terms the solver would overlook

        binary = all(map(model.is_binary, terms))
        short = all(abs(c) <= 2**limits.weight for c in self._factors.values())
        if model.native is not None:  # CP-SAT refuses sums that could overflow
            reach = sum(abs(c) * model.reach(v) for v, c in self._factors.items())
            short &= reach < 2**limits.total
        narrow = all(model.reach(variable) <= 2**limits.coefficient for variable in terms)
        scaled = {v: c * scales.get(v, 1) for v, c in terms.items()}
        step, largest = self._step(scaled), max(map(abs, scaled.values()), default=0)
        told_apart = model.native is None and step * 2**limits.objective >= largest
        self.by_digits = self._integers and (binary or (narrow and not short and not told_apart))
        self.exact = self._integers and (self.by_digits or short)
        self.held = self.exact or told_apart
        if self.by_digits:
            self._offset = sum(
                c * model.lower[v] for v, c in terms.items() if not model.is_binary(v)
            )
        elif not self.exact:
            bits = exponent(largest) - (limits.objective if self.held else limits.span)
            self._unit = Fraction(2) ** max(exponent(step) - FLOAT_BITS, bits)
            self._factors = {v: float(c / self._unit) for v, c in scaled.items()}
            self._offset = _OVERLOOKED * self._unit
            if not self.held:
                self._small = {v for v, c in scaled.items() if abs(c) * 2**limits.span < largest}
                most = Inequality({v: terms[v] for v in self._small}, 0).most(model)
                self._offset = None if most is None else most + _TOLERANCE * largest
        # A guess that a variable is large must not widen the tolerance.
        self._smallest = min(
            (abs(c) * min(scales.get(v, 1), 1) for v, c in terms.items()), default=0
        )
        self._widest_tolerance = Fraction(step) / 10 if self.held and not self.exact else 0

    def tolerance(self, values: Sequence[Value]) -> Exact:
        """Return how close to the value of this solution a bound has to be to prove it."""
        if not self._widest_tolerance:
            return 0
        size = sum(abs(c * exact(values[v])) for v, c in self._terms.items())
        return min(_TOLERANCE * max(size, self._smallest), self._widest_tolerance)

    def value(self, values: Sequence[Value]) -> Exact:
        return sum(c * exact(values[v]) for v, c in self._terms.items() if values[v])

    def most(self) -> Exact | None:
        """Return what the bounds of the variables allow, or None if they set no limit."""
        return Inequality(self._terms, 0).most(self._model)

    def apply(self, model: LinearModel, believed: bool) -> None:
        """Give it to a model whose first variables stand for the user's."""
        model.whole = self.exact
        for variable, factor in self._factors.items():
            if believed and variable in self._small:
                continue
            if not self.by_digits or model.is_binary(variable):
                model.objective[variable] = factor
                continue
            lower, upper = model.lower[variable], model.upper[variable]
            powers = [1 << bit for bit in range((upper - lower).bit_length())]
            bits = [model.add_variable(objective=factor * power) for power in powers]
            model.add_row([*bits, variable], [*powers, -1], lower=-lower, upper=-lower)

    def bound(self, bound: Value) -> Exact | None:
        """Turn the solver's bound into one on the user's objective, or None."""
        return None if self._offset is None else exact(bound) * self._unit + self._offset

    def shown(self, number: Exact) -> Value:
        """Return a value or a bound as the user counts it."""
        terms, constant, _ = self._objective
        if self._integers and all(isinstance(c, int) for c in (constant, *terms.values())):
            return int(self._sign * math.floor(number) + constant)
        return as_float(self._sign * number + exact(constant))

    def _step(self, scaled: Mapping[int, Exact]) -> Exact:
        """Return the least difference that matters. Sums of long numbers may differ by a unit."""
        steps = [abs(factor) for factor in scaled.values()]
        given = [self._objective.terms[v] for v in scaled if v not in self._model.continuous]
        if given and not any(map(is_rounded, given)):
            steps.append(common_unit(list(map(exact, given))))
        return min(steps, default=0)
