"""A row Σ coefficient · variable ≤ side in exact arithmetic, and steps that shorten its numbers.

Each step keeps every solution that is within the bounds of the variables.
"""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from cliquekit.models.solvers.linear import ROUNDING, Exact, LinearModel, Row, exact, is_rounded

_USUAL = 2**20  # the most that a variable is taken to be, in the allowance for rounded floats


class Inequality(NamedTuple):
    terms: dict[int, Exact]  # by variable
    side: Exact

    @classmethod
    def of(cls, row: Row, model: LinearModel) -> Iterator[Inequality]:
        """Yield one for each side of the row. A variable with only one value joins the side."""
        terms = {variable: exact(factor) for variable, factor in row.terms() if factor}
        fixed = [v for v in terms if model.lower[v] == model.upper[v] is not None]
        constant = sum(terms.pop(v) * exact(model.lower[v]) for v in fixed)
        slack, drift = 0, dict[int, Exact]()
        # Beside a continuous variable, the solver's tolerance allows for the rounding of floats.
        if model.continuous.isdisjoint(terms):
            rounded = [v for v, c in row.terms() if is_rounded(c) and v in terms]
            # The allowance for a variable that is never negative grows with its value.
            growing = [v for v in rounded if model.lower[v] is not None and model.lower[v] >= 0]
            drift = {v: ROUNDING * abs(terms[v]) for v in growing if not model.is_binary(v)}
            slack = model.rounding(row, lambda v: 1 if v in drift else min(model.reach(v), _USUAL))
        for sign, side in (1, row.upper), (-1, row.lower):
            if side is not None:
                signed = {v: sign * c - drift.get(v, 0) for v, c in terms.items()}
                yield cls(signed, sign * (exact(side) - constant) + slack)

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

    def shifted(self, bits: int) -> Inequality:
        """Multiply by a power of two."""
        scale = Fraction(2) ** bits
        return Inequality({v: c * scale for v, c in self.terms.items()}, self.side * scale)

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

    def on_a_grid(self, bits: int, model: LinearModel) -> Inequality | None:
        """As `rounded`, for the integer terms beside continuous ones that have a least sum."""
        continuous = {v: c for v, c in self.terms.items() if v in model.continuous}
        integers = {v: c for v, c in self.terms.items() if v not in continuous}
        if not integers:
            return self
        least, unit = Inequality(continuous, 0).least(model), common_unit(list(integers.values()))
        whole = Inequality({v: c // unit for v, c in integers.items()}, (self.side - least) // unit)
        if (kept := whole.rounded(bits, model)) is None:
            return None
        step = unit * 2 ** max(whole.bits() - bits, 0)
        terms = {v: c * step for v, c in kept.terms.items()}
        return Inequality(terms | continuous, (kept.side + 1) * step + least)

    def cover(self, values: Sequence[Any], model: LinearModel) -> Inequality | None:
        """Return an extended cover inequality (Balas; Wolsey) that the values break, if any.

        A binary variable is *on* where it adds to the sum. Some k that are on pass the side, even
        with all other variables at their best. So would any k of them and of heavier ones.
        """
        weights = {v: abs(c) for v, c in self.terms.items() if model.is_binary(v)}
        others = Inequality({v: c for v, c in self.terms.items() if v not in weights}, 0)
        if (least := others.least(model)) is None:
            return None
        room = self.side - least - sum(min(self.terms[v], 0) for v in weights)
        heaviest_first, members, total = sorted(weights, key=weights.__getitem__)[::-1], set(), 0
        for variable in heaviest_first:
            if total <= room and bool(values[variable]) == (self.terms[variable] > 0):
                members.add(variable)
                total += weights[variable]
        if total <= room or not members:
            return None
        lightest = sorted(-weights[variable] for variable in members)  # the k lightest, negated
        for variable in (v for v in heaviest_first if v not in members):
            total += weights[variable] + heapq.heappushpop(lightest, -weights[variable])
            if total <= room:
                break
            members.add(variable)
        signs = {variable: 1 if self.terms[variable] > 0 else -1 for variable in sorted(members)}
        return Inequality(signs, len(lightest) - 1 - sum(sign < 0 for sign in signs.values()))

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
