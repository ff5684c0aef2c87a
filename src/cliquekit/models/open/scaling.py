"""The units in which a model's numbers are counted."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Set
from fractions import Fraction
from statistics import fmean

from cliquekit.models.open.inequality import Inequality
from cliquekit.models.solvers.linear import Exact, LinearModel, exact, is_rounded

# Floats are scaled to this many bits: the largest of a row, or the step of an objective.
FLOAT_BITS = 12
_LONGEST_CHAIN = 30  # of rows, each of which makes the next variable larger
_NEAR_ONE = 6  # bits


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
    rows = [row for _, row in _rows_with(model.continuous, model)]
    for _ in range(3):  # a variable may meet a known size only through others
        guesses = defaultdict(list)
        for row in rows:
            sizes = {v: exponent(c) for v, c in row.terms.items()}
            unknown = {v for v in sizes if v in model.continuous and v not in known}
            others = [size + known.get(v, 0) for v, size in sizes.items() if v not in unknown]
            if others or row.side:
                largest = max(others) if others else exponent(row.side)
                for variable in unknown:
                    guesses[variable].append(largest - sizes[variable])
        known |= {variable: round(fmean(own)) for variable, own in guesses.items()}
    return known


def rows_that_force(model: LinearModel, most: int) -> set[int]:
    """Return the rows that may force an integer variable to be larger than `most`.

    A solver would not be seen to fail on those: it would only lose the solutions.
    """
    integers = set(range(len(model.objective))) - model.continuous
    wide = {variable for variable in integers if model.reach(variable) > most}
    rows, sizes, found = list(_rows_with(wide, model)), dict[int, Exact](), set[int]()
    for _ in range(_LONGEST_CHAIN):
        before = dict(sizes)
        for number, (terms, side) in rows:
            # The variables that can make up for any amount, and the amount that they may have to.
            free = {v for v in wide & {*terms} if _has_room(v, -terms[v], most, model)}
            amount = max(
                [-side, *(abs(c) * sizes.get(v, 1) for v, c in terms.items() if v not in free)]
            )
            for variable in free:
                if (size := amount // abs(terms[variable])) > most:
                    found.add(number)
                elif size > sizes.get(variable, 1):
                    sizes[variable] = size
        if sizes == before:
            break
    return found


def _has_room(variable: int, direction: Exact, most: int, model: LinearModel) -> bool:
    end = model.upper[variable] if direction > 0 else model.lower[variable]
    return end is None or abs(end) > most


def _rows_with(variables: Set[int], model: LinearModel) -> Iterator[tuple[int, Inequality]]:
    """Yield each side of the rows with any of these variables, with its row's number."""
    for number, row in enumerate(model.rows if variables else ()):
        if not variables.isdisjoint(row.variables):
            for inequality in Inequality.of(row, model):
                yield number, inequality.without_big_m(model)
