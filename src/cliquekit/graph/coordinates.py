"""Real numbers as the user wrote them: floats for speed, and their exact values to break ties."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from datetime import date, time, timedelta
from decimal import Decimal
from fractions import Fraction
from numbers import Rational
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from cliquekit.errors import InputError

DECIMAL = r"[-+]?(?:[0-9]{1,400}(?:\.[0-9]{0,400})?|\.[0-9]{1,400})(?:[eE][-+]?[0-9]{1,3})?"
_LARGEST = 1e300
_TIMES = (date, time, timedelta, np.datetime64, np.timedelta64)


class Coordinates(NamedTuple):
    """A float stands for the shortest decimal that gives it, so 0.1 is one tenth."""

    floats: NDArray[np.float64]  # each the nearest to its exact value
    given: NDArray[Any]

    @classmethod
    def of(cls, given: NDArray[Any], name: Callable[[int], str]) -> Coordinates:
        """`name(row)` says in an error whose numbers these are."""
        if given.dtype == object and set(map(type, given.flat)) <= {float, np.float64}:
            given = given.astype(np.float64)
        if given.dtype.kind in "iu":
            return cls(given.astype(np.float64), given.copy())
        if given.dtype.kind == "f" and given.itemsize <= 8:
            floats = (given if given.itemsize == 8 else given.astype(str)).astype(np.float64)
            return cls(floats, floats).checked(name)
        floats = np.array([_nearest(value) for value in given.flat], np.float64)
        return cls(floats.reshape(given.shape), given.copy()).checked(name)

    def checked(self, name: Callable[[int], str]) -> Coordinates:
        for row, column in np.argwhere(~(np.abs(self.floats) <= _LARGEST))[:1].tolist():
            value = self.given[row].tolist()[column]
            if isinstance(self.given[row, column], _TIMES):
                raise InputError(f"{name(row)} is a time; give it as a number, such as of seconds")
            raise InputError(f"{name(row)} must be a number within ±1e300, not {value!r:.60}")
        return self

    def whole(self, rows: NDArray[Any], unit: Fraction) -> tuple[NDArray[Any], Any]:
        """Return these rows and `unit` exactly, scaled alike: to integers if not too long."""
        values = [*map(exact, self.given[rows].ravel().tolist()), unit]
        scale = 1
        for denominator in {value.denominator for value in values}:
            if (scale := math.lcm(scale, denominator)).bit_length() > 4096:
                return np.array(values[:-1], object).reshape(len(rows), -1), unit
        *scaled, last = (value.numerator * (scale // value.denominator) for value in values)
        return np.array(scaled, object).reshape(len(rows), -1), last

    def ranks(self) -> NDArray[np.int64]:
        """Return integers that compare as the exact values do."""
        floats, given = self.floats.ravel(), self.given.ravel()
        _, firsts, ranks = np.unique(floats, return_index=True, return_inverse=True)
        if given.dtype != np.float64:
            # Rounding keeps the order, so only numbers with the same float can be misplaced.
            twins = given[firsts][ranks]
            alike = given == twins
            if given.dtype == object:  # a float can equal a fraction that it does not stand for
                alike &= _TYPE(given) == _TYPE(twins)
            tied = np.flatnonzero(np.isin(ranks, ranks[~alike]))
            values = [exact(value) for value in given[tied].tolist()]
            place = {value: index for index, value in enumerate(sorted(set(values)))}
            ranks = ranks * (len(place) + 1)
            ranks[tied] += np.array([place[value] for value in values], np.int64)
        return ranks.astype(np.int64).reshape(self.floats.shape)


_TYPE = np.frompyfunc(type, 1, 1)


def exact(value: Any) -> Fraction:
    if isinstance(value, Rational):
        return Fraction(int(value.numerator), int(value.denominator))
    return Fraction(Decimal(str(value)))


def _nearest(value: Any) -> float:
    """Return NaN for what is no number."""
    # NumPy counts its spans of time as integers, but can convert only the finest units.
    if isinstance(value, bool) or (
        isinstance(value, np.timedelta64) and not isinstance(value.item(), int)
    ):
        return math.nan
    if isinstance(value, int | Rational):
        return float(value) if abs(exact(value)) <= _LARGEST else math.nan
    if isinstance(value, str | float | Decimal | np.floating) and re.fullmatch(DECIMAL, str(value)):
        return float(str(value))
    return math.nan
