"""The units in which a model's numbers are counted."""

from __future__ import annotations

import math
from collections import defaultdict
from fractions import Fraction
from statistics import fmean

from cliquekit.models.linear import Exact, LinearModel, exact, is_rounded

# Floats are scaled so that the largest of a row or objective has this many bits.
FLOAT_BITS = 12
_NEAR_ONE = 6  # bits


def common_unit(numbers: list[Exact]) -> Exact:
    """Return the largest number of which all are whole multiples, or 1 if there is none."""
    numerator = math.gcd(*(number.numerator for number in numbers)) or 1
    denominator = math.lcm(*(number.denominator for number in numbers))
    return numerator if denominator == 1 else Fraction(numerator, denominator)


def as_decimal(number: float) -> Exact:
    """Return the decimal that a float stands for, or None if that would take all its digits."""
    if not is_rounded(number):
        return exact(number)
    decimal = Fraction(f"{number:.14g}")
    return decimal if decimal == Fraction(f"{number:.15g}") else None


def exponent(number: Exact) -> int:
    """Return log₂ of the size of a number that is not zero, give or take one."""
    ratio = exact(number)
    return int(abs(ratio.numerator).bit_length() - ratio.denominator.bit_length())


def variable_scales(model: LinearModel) -> dict[int, Fraction]:
    """Guess the size of each continuous variable: what balances its rows, if its bounds allow.

    It is a power of ten, so that a solution in a solver's file keeps its digits.
    """
    if not model.continuous:
        return {}
    balanced, scales = _balancing_exponents(model), {}
    for variable in model.continuous:
        lower, upper = model.lower[variable], model.upper[variable]
        largest = max((exponent(end) for end in (lower, upper) if end), default=0)
        bits = balanced.get(variable, largest)
        if 0 < model.reach(variable) < math.inf:
            bits = min(bits, largest)
        if least := max(lower or 0, -(upper or 0), 0):
            bits = max(bits, exponent(least))
        scales[variable] = Fraction(10) ** (
            round(bits * math.log10(2)) if abs(bits) > _NEAR_ONE else 0
        )
    return scales


def _balancing_exponents(model: LinearModel) -> dict[int, int]:
    known: dict[int, int] = {}
    rows = [row for row in model.rows if not model.continuous.isdisjoint(row.variables)]
    for _ in range(3):  # a variable may meet a known size only through others
        guesses = defaultdict(list)
        for row in rows:
            sizes = {v: exponent(c) for v, c in row.terms() if c}
            unknown = {v for v in sizes if v in model.continuous and v not in known}
            others = [size + known.get(v, 0) for v, size in sizes.items() if v not in unknown]
            if others := others or [exponent(side) for side in (row.lower, row.upper) if side]:
                largest = max(others)
                for variable in unknown:
                    guesses[variable].append(largest - sizes[variable])
        known |= {variable: round(fmean(own)) for variable, own in guesses.items()}
    return known
