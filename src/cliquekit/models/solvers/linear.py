"""An integer linear model as plain data, which belongs to no solver."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from cliquekit.errors import SolverUnavailableError

Exact: TypeAlias = Any  # an int or a Fraction; mypy cannot follow arithmetic on their union

# The solvers and their Python layers take a few hundred bytes for each.
MAX_NONZEROS = 10_000_000
ROUNDING = Fraction(1, 2**50)  # what a few operations on floats may lose


class TooLargeError(SolverUnavailableError):
    """The model would not fit."""


class Row(NamedTuple):
    """lower ≤ Σ coefficient · variable ≤ upper, over distinct variables.

    A side that is None is open. Without coefficients, all are 1.
    """

    variables: Sequence[int]
    coefficients: Sequence[int] | None
    lower: int | None
    upper: int | None

    def factors(self) -> Sequence[int]:
        return self.coefficients or [1] * len(self.variables)

    def terms(self) -> Iterable[tuple[int, int]]:
        return zip(self.variables, self.factors(), strict=True)


@dataclass
class LinearModel:
    """Maximise a linear objective over bounded integer variables, numbered from 0.

    Attributes:
        lower, upper, objective: One entry for each variable.
        hint: A feasible value for every variable, if such values are known.
        guess: Values for the first variables, which need not be feasible.
        chained: Some rows are the digits of longer ones, which HiGHS's presolve would get wrong.

    A user's model may go beyond that. Its rows and bounds may be floats, and a bound may be None.

    Attributes:
        continuous: The variables that need not be integers.
        out_of_range: Its numbers are beyond the solver's limits, and may crash it.
        whole: False if the objective need not be a whole number.
        native: A CP-SAT model, or its text, with the first variables and constraints on them.
    """

    lower: list[int] = field(default_factory=list)
    upper: list[int] = field(default_factory=list)
    objective: list[int] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
    hint: list[int] | None = None
    nonzeros: int = 0
    guess: list[int] | None = None
    chained: bool = False
    continuous: frozenset[int] = frozenset()
    out_of_range: bool = False
    whole: bool = True
    native: Any = None

    @classmethod
    def of_binaries(cls, objective: list[int]) -> LinearModel:
        """Return a model without rows, with a binary variable for each coefficient."""
        return cls([0] * len(objective), [1] * len(objective), objective)

    def add_variable(self, lower: int = 0, upper: int = 1, *, objective: int = 0) -> int:
        self.lower.append(lower)
        self.upper.append(upper)
        self.objective.append(objective)
        return len(self.objective) - 1

    def add_row(
        self,
        variables: Sequence[int],
        coefficients: Sequence[int] | None = None,
        *,
        lower: int | None = None,
        upper: int | None = None,
    ) -> None:
        self.nonzeros += len(variables)
        require_room(self.nonzeros)
        self.rows.append(Row(variables, coefficients, lower, upper))

    def add_difference(
        self,
        variables: Sequence[int],
        other: int,
        times: int = 1,
        *,
        lower: int | None = None,
        upper: int | None = None,
    ) -> None:
        """Add the row lower ≤ Σ variables − times · other ≤ upper."""
        self.add_row([*variables, other], [1] * len(variables) + [-times], lower=lower, upper=upper)

    def add_product(self, first: int, second: int, *, exact: bool) -> int:
        """Add a binary variable that is 1 only if both are, and if `exact` whenever they are."""
        product = self.add_variable()
        self.add_row((product, first), (1, -1), upper=0)
        self.add_row((product, second), (1, -1), upper=0)
        if exact:
            self.add_row((first, second, product), (1, 1, -1), upper=1)
        return product

    def add_full_row(self, coefficients: Sequence[int], *, lower: int) -> None:
        """Add a row that is given as the objective is, with a coefficient for each variable."""
        variables = [variable for variable, coefficient in enumerate(coefficients) if coefficient]
        self.add_row(variables, [coefficients[variable] for variable in variables], lower=lower)

    def rounded(self, values: Sequence[float]) -> list[int]:
        """Return a solver's floating-point values, with those of the integer variables rounded."""
        numbers: list[Any] = list(map(int, np.rint(values[: len(self.objective)]).tolist()))
        for variable in self.continuous:
            numbers[variable] = float(values[variable])
        return numbers

    def is_binary(self, variable: int) -> bool:
        ends = {self.lower[variable], self.upper[variable]}
        return ends <= {0, 1} and variable not in self.continuous

    def reach(self, variable: int) -> Any:
        """Return the largest size that its bounds allow the variable, which may be infinite."""
        ends = self.lower[variable], self.upper[variable]
        return math.inf if None in ends else max(map(abs, ends))

    def has_empty_domain(self) -> bool:
        bounds = zip(self.lower, self.upper, strict=True)
        return any(None not in (lower, upper) and lower > upper for lower, upper in bounds)

    def may_be_unbounded(self) -> bool:
        """Tell whether the bounds of the variables leave the objective without a limit."""
        ends = zip(self.objective, self.lower, self.upper, strict=True)
        return any(c and (upper if c > 0 else lower) is None for c, lower, upper in ends)

    def is_feasible(self, values: Sequence[float]) -> bool:
        bounds = zip(values, self.lower, self.upper, strict=True)
        return all(_within(*own) for own in bounds) and next(self.broken_rows(values), None) is None

    def broken_rows(self, values: Sequence[float]) -> Iterator[int]:
        """Yield the number of each row that the values break. The arithmetic is exact."""
        for number, row in enumerate(self.rows):
            total: Any = sum(c * values[v] for v, c in row.terms())
            if not isinstance(total, int):
                total = sum(exact(c) * exact(values[v]) for v, c in row.terms() if values[v])
            if not _within(total, row.lower, row.upper):
                slack = self.rounding(row, values.__getitem__) + self._tolerance(row, values)
                if not _within(total, row.lower, row.upper, slack):
                    yield number

    def rounding(self, row: Row, value: Callable[[int], float]) -> Exact:
        """Return by how much a row may be missed since its floats are not quite the numbers that
        they stand for, as in 0.1 + 0.2 ≤ 0.3. It is 0 for whole numbers, halves and quarters.
        """
        sizes: list[float] = [
            abs(side) for side in {row.lower, row.upper} if side and is_rounded(side)
        ]
        sizes += [abs(c) * max(abs(value(v)), 1) for v, c in row.terms() if is_rounded(c)]
        smallest = min((abs(factor) for _, factor in row.terms() if factor), default=0)
        return min(ROUNDING * sum(map(exact, sizes)), Fraction(smallest) / 2)

    def _tolerance(self, row: Row, values: Sequence[float]) -> Exact:
        """10⁻⁷ of the row's continuous terms, and 10⁻⁶ of its smallest number."""
        terms = [abs(c * values[v]) for v, c in row.terms() if c and v in self.continuous]
        numbers = [*(factor for _, factor in row.terms()), row.lower, row.upper]
        smallest = min((abs(number) for number in numbers if number), default=0)
        return exact(1e-7 * sum(terms) + 1e-6 * smallest) if terms else 0

    def copy(self) -> LinearModel:
        """Return a model that can grow without changing this one."""
        return replace(
            self,
            lower=self.lower.copy(),
            upper=self.upper.copy(),
            objective=self.objective.copy(),
            rows=self.rows.copy(),
        )


def exact(number: float | Fraction) -> Exact:
    return number if isinstance(number, int) else Fraction(number)


def as_float(number: Exact) -> float:
    """Return the nearest float, or an infinity where `float` might overflow."""
    if abs(number) < 2**1023:
        return float(number)
    return math.inf if number > 0 else -math.inf


def is_rounded(number: float | None) -> bool:
    """Tell whether it is a float with a fraction that uses nearly all its bits, as 0.1 does."""
    if not isinstance(number, float):
        return False
    numerator, denominator = number.as_integer_ratio()
    return denominator > 1 and numerator.bit_length() > 44


def _within(number: Any, lower: float | None, upper: float | None, slack: Exact = 0) -> bool:
    return (lower is None or number + slack >= lower) and (upper is None or number - slack <= upper)


def dot(coefficients: Sequence[int], values: Sequence[int]) -> int:
    return sum(c * value for c, value in zip(coefficients, values, strict=True) if c and value)


def require_room(nonzeros: int) -> None:
    """Refuse a model of this size before a solver is given it."""
    if nonzeros > MAX_NONZEROS:
        raise TooLargeError(
            f"the model would have more than {MAX_NONZEROS:,} coefficients, which is too many to "
            "hold; the backends 'combinatorial' and 'heuristic' need no model"
        )
