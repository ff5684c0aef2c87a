"""A user's model in numbers that a floating-point solver holds.

What does not fit is rounded outwards or left out, so no solution is lost. The solver's bound and
its "infeasible" thus hold for the user's model, but its solutions have to be checked. One that
breaks a row is cut off where that is possible, and the solver is asked again.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from typing import Any

from cliquekit.models.open.inequality import Inequality, common_unit
from cliquekit.models.open.scaling import (
    FLOAT_BITS,
    as_decimal,
    exponent,
    rows_that_force,
    variable_scales,
)
from cliquekit.models.solvers.limits import Limits
from cliquekit.models.solvers.linear import Exact, LinearModel, Row, as_float, exact

_MOST_REFINEMENTS = 100
# A model that is not believed may have any bound that the solver does not take for infinite.
_LARGEST_TRIED = 2**49


class Relaxation:
    """Makes the models that a solver is given. Their first variables stand for the user's.

    Attributes:
        scales: By continuous variable, the unit that its value in the solver counts.
        faithful: The last relaxation was the user's model as it stands.
        cause: ("row", number) or ("variable", number) of something that it weakened, if any.
    """

    def __init__(self, model: LinearModel, limits: Limits) -> None:
        self._user, self._limits = model, limits
        self.scales = variable_scales(model)
        self.faithful = True
        self.cause: tuple[str, int] | None = None
        self._rounded: set[int] = set()  # the rows over binary variables that have lost digits
        self._precise: set[int] = set()  # those that get as many as a solver can take
        self._cuts: list[Inequality] = []
        self._refinements = 0

    def formulate(self, check: Callable[[], None]) -> LinearModel:
        """Return a model within the limits that has every solution of the user's."""
        if self._user.native is not None:  # CP-SAT holds whatever it has accepted
            return self._user.copy()
        model, self.faithful, self.cause = self._without_rows(), not self.scales, None
        for number, row in enumerate(self._user.rows):
            check()
            if number in self._forcing:
                self.faithful, self.cause = False, ("row", number)
                continue
            if self._fits(row):
                model.add_row(row.variables, row.coefficients, lower=row.lower, upper=row.upper)
                continue
            self.faithful = False
            for inequality in self._scaled(row, model):
                kept = self._shortened(number, inequality.without_big_m(model), model)
                if kept is None or abs(kept.side) > 2**self._limits.total:
                    self.cause = "row", number
                else:
                    _add(model, kept)
        for cut in self._cuts:
            _add(model, cut)
        for variable in _limit_bounds(model, 2**self._limits.value, None):
            self.faithful, self.cause = False, self.cause or ("variable", variable)
        return model

    def formulate_unbelieved(self, margin: Exact, check: Callable[[], None]) -> LinearModel:
        """Return the user's model, only scaled. It may give solutions, but proves nothing.

        Each long inequality is tightened by a `margin`, as a share of its largest coefficient.
        """
        if self._user.native is not None:
            return self._user.copy()
        model = replace(self._without_rows(), out_of_range=True)
        for row in self._user.rows:
            check()
            share = 0 if row.lower == row.upper or self._fits(row) else margin
            for terms, side in self._scaled(row, model):
                sizes = sorted(map(abs, terms.values()))
                middle = (exponent(sizes[0]) + exponent(sizes[-1])) // 2
                _add(model, Inequality(terms, side - share * sizes[-1]).shifted(-middle))
        _limit_bounds(model, _LARGEST_TRIED, _LARGEST_TRIED)
        return model

    def refine(self, broken: Iterable[int], values: Sequence[Any]) -> bool:
        """Tighten the relaxation where the values break rows. Tell whether it has changed."""
        before = len(self._cuts), len(self._precise)
        for number in broken if self._refinements < _MOST_REFINEMENTS else ():
            self._precise |= {number} & self._rounded
            for inequality in Inequality.of(self._user.rows[number], self._user):
                if (cut := inequality.cover(values, self._user)) is not None:
                    self._cuts.append(cut)
        changed = before != (len(self._cuts), len(self._precise))
        self._refinements += changed
        return changed

    def restore(self, values: Sequence[Any]) -> list[Any]:
        """Return the user's variables of a solver's solution, each moved into its bounds."""
        user, restored = self._user, list(values[: len(self._user.objective)])
        for variable, scale in self.scales.items():
            restored[variable] = _plain(Fraction(repr(restored[variable])) * scale)
        for variable, value in enumerate(restored):
            lower, upper = user.lower[variable], user.upper[variable]
            value = value if upper is None else min(value, upper)
            restored[variable] = value if lower is None else max(value, lower)
        return restored

    def too_large(self, values: Sequence[Any]) -> int | None:
        """Return one of the user's variables to which the solver gave more than it holds."""
        own, most = values[: len(self._user.objective)], 2**self._limits.value
        return next((variable for variable, value in enumerate(own) if abs(value) > most), None)

    @cached_property
    def _forcing(self) -> set[int]:
        return rows_that_force(self._user, 2**self._limits.value)

    def _without_rows(self) -> LinearModel:
        model = replace(self._user.copy(), rows=[], nonzeros=0)
        for variable, scale in self.scales.items():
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

    def _scaled(self, row: Row, model: LinearModel) -> Iterator[Inequality]:
        """Yield the sides of the row that the bounds do not imply, over the solver's variables."""
        for terms, side in Inequality.of(row, self._user):
            inequality = Inequality({v: c * self.scales.get(v, 1) for v, c in terms.items()}, side)
            if integers := model.continuous.isdisjoint(terms):
                inequality = inequality.whole()
            most, least = inequality.most(model), inequality.least(model)
            if integers and least is not None and least > inequality.side:
                yield Inequality({model.add_variable(): 1}, -1)  # infeasible too, in small numbers
            elif most is None or most > inequality.side:
                yield inequality

    def _shortened(self, number: int, row: Inequality, model: LinearModel) -> Inequality | None:
        """Return a row with coefficients within the limits that this one implies, if any."""
        limits = self._limits
        if not model.continuous.isdisjoint(row.terms):
            kept = row.without_small_terms(limits.span, model)
            if kept is not None and limits.fears_ties and self._may_nearly_tie(number, kept, model):
                kept, self.cause = kept.on_a_grid(limits.coefficient, model), ("row", number)
            if kept is None or len(kept.terms) < len(row.terms):
                self.cause = "row", number
            if kept is None or not model.continuous.isdisjoint(kept.terms):
                return kept and kept.shifted(FLOAT_BITS - max(map(exponent, kept.terms.values())))
            row = kept
        # Only a row over binary variables can be mended by cuts, so any other gets all digits.
        binary = all(map(model.is_binary, row.terms))
        bits = limits.coefficient if binary and number not in self._precise else limits.span
        if (row := row.whole()).bits() > bits:
            if binary:
                self._rounded.add(number)
            else:
                self.cause = "row", number
        return row.rounded(bits, model)

    def _may_nearly_tie(self, number: int, row: Inequality, model: LinearModel) -> bool:
        """Tell whether the row limits the integer variables even with the continuous ones at their
        best, by long decimals such as millions with cents. Floats of full length seldom tie.
        """
        continuous = Inequality({v: c for v, c in row.terms.items() if v in model.continuous}, 0)
        given = self._user.rows[number]
        decimals = [as_decimal(c) for v, c in given.terms() if c and v not in model.continuous]
        if continuous.least(model) is None or not decimals or None in decimals:
            return False
        decimals += filter(None, (as_decimal(side or 0) for side in (given.lower, given.upper)))
        return bool(max(map(abs, decimals)) > common_unit(decimals) * 2**self._limits.span)


def _add(model: LinearModel, row: Inequality) -> None:
    terms = row.terms or {model.add_variable(0, 0): 1}  # PuLP wants a variable in each row
    model.add_row(list(terms), list(map(_plain, terms.values())), upper=_plain(row.side))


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
    return number if isinstance(number, int) else as_float(number)
