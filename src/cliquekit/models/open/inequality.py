"""A row Σ coefficient · variable ≤ side in exact arithmetic, and steps that shorten its numbers.

Each step keeps every solution that is within the bounds of the variables.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from fractions import Fraction
from typing import Any, NamedTuple

from cliquekit.models.linear import Exact, LinearModel, Row, exact


class Inequality(NamedTuple):
    terms: dict[int, Exact]  # by variable
    side: Exact

    @classmethod
    def of(cls, row: Row, slack: Exact, model: LinearModel) -> Iterator[Inequality]:
        """Yield one for each side of the row. A variable with only one value joins the side."""
        terms = {variable: exact(factor) for variable, factor in row.terms() if factor}
        fixed = [v for v in terms if model.lower[v] == model.upper[v] is not None]
        constant = sum(terms.pop(v) * exact(model.lower[v]) for v in fixed)
        if row.upper is not None:
            yield cls(terms, exact(row.upper) - constant + slack)
        if row.lower is not None:
            yield cls({v: -c for v, c in terms.items()}, constant - exact(row.lower) + slack)

    def most(self, model: LinearModel) -> Exact | None:
        """Return the largest sum that the bounds allow, or None if there is no largest."""
        ends = [(c, model.upper[v] if c > 0 else model.lower[v]) for v, c in self.terms.items()]
        return None if any(end is None for _, end in ends) else sum(c * exact(e) for c, e in ends)

    def least(self, model: LinearModel) -> Exact | None:
        most = Inequality({v: -c for v, c in self.terms.items()}, 0).most(model)
        return None if most is None else -most

    def bits(self) -> int:
        """Return the length of the longest coefficient. All must be whole."""
        return int(max(map(abs, self.terms.values()), default=0)).bit_length()

    def whole(self) -> Inequality:
        """Count in the largest unit that divides all coefficients. For integer variables only."""
        unit = common_unit(list(self.terms.values()))
        return Inequality({v: c // unit for v, c in self.terms.items()}, self.side // unit)

    def without_big_m(self, model: LinearModel) -> Inequality:
        """The sum can pass the side by only so much. A binary variable with a larger coefficient
        switches the row off, and still does with that coefficient.
        """
        if (most := self.most(model)) is None or most <= self.side:
            return self
        excess, terms, side = most - self.side, dict(self.terms), self.side
        for variable, factor in self.terms.items():
            if abs(factor) > excess and model.is_binary(variable):
                terms[variable] = excess if factor > 0 else -excess
                side -= max(factor - excess, 0)
        return Inequality(terms, side)

    def rounded(self, bits: int, model: LinearModel) -> Inequality | None:
        """Keep the leading bits of whole coefficients. The side makes up for what a term may lose,
        which takes a bound of its variable. None if one has no bound.
        """
        shift, terms, side = max(self.bits() - bits, 0), {}, self.side
        for variable, factor in self.terms.items():
            kept = factor >> shift
            if kept << shift != factor:
                lower, upper = model.lower[variable], model.upper[variable]
                if lower is None and upper is None:
                    return None
                down = upper is None or (lower is not None and abs(lower) <= abs(upper))
                kept += not down
                side -= (factor - (kept << shift)) * (lower if down else upper)
            if kept:
                terms[variable] = kept
        return Inequality(terms, side >> shift)

    def in_digits(self, bits: int, model: LinearModel) -> Iterator[Inequality]:
        """Yield rows whose coefficients are digits of so many bits, as in written addition.

        With the base b, (b·high + low) · x ≤ b·s + t holds exactly if a whole carry has
        low · x − b·carry ≤ t and high · x + carry ≤ s. The carries are added to the model.
        """
        row, base = self, 1 << bits
        while row.bits() > bits:
            high = {v: c >> bits if c > 0 else -(-c >> bits) for v, c in row.terms.items()}
            low = {v: c - base * high[v] for v, c in row.terms.items() if c != base * high[v]}
            digit = Inequality(low, row.side % base)
            ends: list[Any] = [digit.least(model), digit.most(model)]
            ends = [None if end is None else -((digit.side - end) // base) for end in ends]
            carry = model.add_variable(*ends)
            yield Inequality(low | {carry: -base}, digit.side)
            row = Inequality({v: c for v, c in high.items() if c} | {carry: 1}, row.side >> bits)
        yield row

    def without_small_terms(self, bits: int, model: LinearModel) -> Inequality | None:
        """Replace each term that is so many bits below the largest by the least that it can be.
        None if there is no least.
        """
        largest = max(map(abs, self.terms.values()))
        small = {v: c for v, c in self.terms.items() if abs(c) * 2**bits < largest}
        if (least := Inequality(small, 0).least(model)) is None:
            return None
        kept = {v: c for v, c in self.terms.items() if v not in small}
        return Inequality(kept, self.side - least)


def common_unit(numbers: list[Exact]) -> Exact:
    """Return the largest number of which all are whole multiples, or 1 if there is none."""
    numerator = math.gcd(*(number.numerator for number in numbers)) or 1
    denominator = math.lcm(*(number.denominator for number in numbers))
    return numerator if denominator == 1 else Fraction(numerator, denominator)


def exponent(number: Exact) -> int:
    """Return log₂ of the size of a number that is not zero, give or take one."""
    return int(abs(number.numerator).bit_length() - number.denominator.bit_length())
