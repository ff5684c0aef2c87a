"""A user's model in numbers that a floating-point solver holds.

What does not fit is rounded outwards or left out, so no solution is lost. The solver's bound and
its "infeasible" thus hold for the user's model, but its solutions have to be checked.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from statistics import fmean
from typing import Any

from cliquekit.models.limits import Limits
from cliquekit.models.linear import Exact, LinearModel, Row, exact
from cliquekit.models.open.inequality import Inequality, exponent

# Floats are scaled so that the largest of a row or objective has this many bits.
FLOAT_BITS = 12
# Without a proof in view, a solver may as well try any bound that it does not take for infinite.
_LARGEST_TRIED = 2**49


class Relaxation:
    """Makes the models that a solver is given. Their first variables stand for the user's.

    Attributes:
        scales: By continuous variable, the power of two that its value in the solver counts.
        faithful: The last relaxation was the user's model as it stands.
        cause: ("row", number) or ("variable", number) of something that it left out, if any.
    """

    def __init__(self, model: LinearModel, limits: Limits) -> None:
        self._user, self._limits = model, limits
        self.scales = {v: Fraction(2) ** bits for v, bits in _magnitudes(model).items()}
        self._precision: dict[int, int] = defaultdict(lambda: limits.coefficient)
        self._rounded: set[int] = set()  # the rows that more precision would change
        self.faithful = True
        self.cause: tuple[str, int] | None = None

    def formulate(self, check: Callable[[], None]) -> LinearModel:
        """Return a model within the limits that has every solution of the user's."""
        if self._user.native is not None:  # CP-SAT holds whatever it has accepted
            return self._user.copy()
        model, limits, self._rounded, self.cause = self._without_rows(), self._limits, set(), None
        self.faithful = not self.scales
        for number, row in enumerate(self._user.rows):
            check()
            if self._fits(row):
                model.add_row(row.variables, row.coefficients, lower=row.lower, upper=row.upper)
                continue
            self.faithful = False
            for inequality in self._inequalities(row, model):
                parts = self._shortened(number, inequality.without_big_m(model), model)
                if not parts or any(abs(part.side) > 2**limits.total for part in parts):
                    self.cause = "row", number
                    continue
                for part in parts:
                    _add(model, part)
        for variable in _limit_bounds(model, 2**limits.value, None):
            if variable < len(self._user.objective):
                self.faithful, self.cause = False, self.cause or ("variable", variable)
        return model

    def formulate_unbelieved(self, check: Callable[[], None]) -> LinearModel:
        """Return the user's model, only scaled. It may give solutions, but proves nothing."""
        model = self._without_rows()
        for row in self._user.rows:
            check()
            for inequality in self._inequalities(row, model):
                sizes = [exponent(factor) for factor in inequality.terms.values()] or [0]
                _add(model, _times(inequality, -(min(sizes) + max(sizes)) // 2))
        _limit_bounds(model, _LARGEST_TRIED, _LARGEST_TRIED)
        return model

    def refine(self, rows: Iterable[int]) -> bool:
        """Double the precision of those rows that were rounded. Tell whether there was one."""
        coarse = self._rounded.intersection(rows)
        for number in coarse:
            self._precision[number] *= 2
        return bool(coarse)

    def restore(self, values: Sequence[Any]) -> list[Any]:
        """Return the user's variables of a solver's solution, each moved into its bounds."""
        user, restored = self._user, list(values[: len(self._user.objective)])
        for variable, scale in self.scales.items():
            restored[variable] *= float(scale)
        for variable, value in enumerate(restored):
            lower, upper = user.lower[variable], user.upper[variable]
            value = value if upper is None else min(value, upper)
            restored[variable] = value if lower is None else max(value, lower)
        return restored

    def too_large(self, values: Sequence[Any]) -> int | None:
        """Return one of the user's variables to which the solver gave more than it holds."""
        own, most = values[: len(self._user.objective)], 2**self._limits.value
        return next((variable for variable, value in enumerate(own) if abs(value) > most), None)

    def _without_rows(self) -> LinearModel:
        model = replace(self._user.copy(), rows=[], nonzeros=0)
        for variable, scale in self.scales.items():
            bounds: Any
            for bounds in model.lower, model.upper:
                if bounds[variable] is not None:
                    bounds[variable] = exact(bounds[variable]) / scale
        return model

    def _fits(self, row: Row) -> bool:
        """Tell whether the row is of small whole numbers, as nearly all are."""
        sides = [side for side in (row.lower, row.upper) if side is not None]
        factors, limits = row.coefficients or (1,), self._limits
        return (
            all(type(c) is int and abs(c) <= 2**limits.coefficient for c in factors)
            and all(type(side) is int and abs(side) <= 2**limits.total for side in sides)
            and self._user.continuous.isdisjoint(row.variables)
            and bool(row.variables)
        )

    def _inequalities(self, row: Row, model: LinearModel) -> Iterable[Inequality]:
        """Yield the sides of the row that the bounds do not imply, over the solver's variables."""
        for terms, side in Inequality.of(row, self._user.rounding(row), self._user):
            inequality = Inequality({v: c * self.scales.get(v, 1) for v, c in terms.items()}, side)
            if model.continuous.isdisjoint(terms):
                inequality = inequality.whole()
            most, least = inequality.most(model), inequality.least(model)
            if least is not None and least > inequality.side and not model.continuous & {*terms}:
                yield Inequality({model.add_variable(): 1}, -1)
            elif most is None or most > inequality.side:
                yield inequality

    def _shortened(self, number: int, row: Inequality, model: LinearModel) -> list[Inequality]:
        """Return rows within the limits that this one implies."""
        limits = self._limits
        if not model.continuous.isdisjoint(row.terms):
            if (kept := row.without_small_terms(limits.span, model)) is None:
                return []
            if len(kept.terms) < len(row.terms):
                self.cause = "row", number
            return [_times(kept, FLOAT_BITS - max(map(exponent, kept.terms.values())))]
        row, precision = row.whole(), self._precision[number]
        # Digits are sound only while their carries stay small. So beside a variable of wide range
        # a row gets few, and none if it may call for a value beyond the limits.
        narrow = 2 ** (limits.total - limits.weight)
        wide = [abs(c) for v, c in row.terms.items() if model.reach(v) > narrow]
        if wide and max(abs(row.side), *map(abs, row.terms.values())) > min(wide) << limits.value:
            return []
        if row.bits() > precision and (not wide or precision < limits.total):
            self._rounded.add(number)
        if (kept := row.rounded(precision, model)) is None:
            return []
        fits = max(map(abs, kept.terms.values()), default=0) <= 2**limits.coefficient
        return [kept] if fits else list(kept.in_digits(limits.weight, model))


def _magnitudes(model: LinearModel) -> dict[int, int]:
    """Guess log₂ of each continuous variable: what balances its rows, if its bounds allow that."""
    known: dict[int, int] = {}
    rows = [row for row in model.rows if not model.continuous.isdisjoint(row.variables)]
    for _ in range(3):  # a variable may meet a known size only through others
        guesses = defaultdict(list)
        for row in rows:
            sizes = {v: exponent(exact(c)) for v, c in row.terms() if c}
            unknown = [v for v in sizes if v in model.continuous and v not in known]
            others = [size + known.get(v, 0) for v, size in sizes.items() if v not in unknown]
            others = others or [exponent(exact(side)) for side in (row.lower, row.upper) if side]
            for variable in unknown if others else ():
                guesses[variable].append(max(others) - sizes[variable])
        known |= {variable: round(fmean(own)) for variable, own in guesses.items()}
    for variable in model.continuous:
        lower, upper = model.lower[variable], model.upper[variable]
        sizes_of_bounds = [exponent(exact(end)) for end in (lower, upper) if end]
        guess = known.get(variable, max(sizes_of_bounds, default=0))
        if sizes_of_bounds and None not in (lower, upper):
            guess = min(guess, max(sizes_of_bounds))
        if nearest := max(lower or 0, -(upper or 0), 0):  # the least size that it can have
            guess = max(guess, exponent(exact(nearest)))
        known[variable] = guess
    return known


def _times(row: Inequality, bits: int) -> Inequality:
    scale = Fraction(2) ** bits
    return Inequality({v: c * scale for v, c in row.terms.items()}, row.side * scale)


def _add(model: LinearModel, row: Inequality) -> None:
    model.add_row(list(row.terms), list(map(_plain, row.terms.values())), upper=_plain(row.side))


def _limit_bounds(model: LinearModel, most: int, beyond: int | None) -> list[int]:
    """Give a bound that allows more than `most` the size `beyond`, and move one that demands more
    outwards to `most`. Return the variables whose bounds have changed.
    """
    bounds: Any
    changed = []
    for bounds, sign in (model.lower, -1), (model.upper, 1):
        for variable, end in enumerate(bounds):
            if end is not None and abs(end) > most:
                bounds[variable] = (beyond and sign * beyond) if sign * end > 0 else -sign * most
                changed.append(variable)
            elif end is not None:
                bounds[variable] = _plain(end)
    return changed


def _plain(number: Exact) -> Any:
    try:
        return number if isinstance(number, int) else float(number)
    except OverflowError:
        return math.inf if number > 0 else -math.inf
