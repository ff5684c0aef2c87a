"""The outcome of `compare`, and the faults that its runs reveal in each other."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from cliquekit.problems.base import Problem, Value
from cliquekit.problems.result import FORMAT, Result

# Ratios are floats, and one that is met exactly must not fail by their rounding.
_ROUNDING = 1 + Fraction(1, 10**12)


@dataclass(frozen=True, kw_only=True)
class ComparisonRow:
    """One run of one solver on one graph.

    Attributes:
        graph: The name of the graph.
        solver: The backend or algorithm that was asked for.
        seed: That of this run.
        backend: The backend that ran.
        algorithm: The algorithm that ran.
        status: That of the result. Without one, "wrong" if its answer failed a check, "skipped" if
            it cannot take this problem, or "failed" if it raised an error.
        value: That of the result. So are `lower_bound`, `upper_bound`, `seconds` and `stopped_by`.
        gap: How far the value is from the optimum, or else from the best bound of all runs, as a
            share of the larger of the two. It is no proof if there are faults.
        note: Why there is no result.
        result: The whole result, if there is one.
    """

    graph: str
    solver: str
    seed: int
    backend: str | None = None
    algorithm: str | None = None
    status: str
    value: Value | None = None
    lower_bound: Value | None = None
    upper_bound: Value | None = None
    gap: float | None = None
    seconds: float | None = None
    stopped_by: str | None = None
    note: str | None = None
    result: Result | None = field(default=None, repr=False)

    def to_dict(self) -> dict[str, Any]:
        """Return all but `result`."""
        return {key: value for key, value in vars(self).items() if key != "result"}


@dataclass(frozen=True, kw_only=True)
class Comparison:
    """Solvers side by side. Iterating gives its rows.

    Attributes:
        problem: The name of the problem.
        rows: By graph, then by solver, then by seed.
        faults: What was found wrong, in words.
        interrupted: Ctrl-C ended it early.
    """

    problem: str
    rows: list[ComparisonRow]
    faults: list[str]
    interrupted: bool = False

    @property
    def ok(self) -> bool:
        """No fault was found."""
        return not self.faults

    def __iter__(self) -> Iterator[ComparisonRow]:
        return iter(self.rows)

    def to_dict(self) -> dict[str, Any]:
        """Return the object that `--json` prints."""
        rows = [row.to_dict() for row in self.rows]
        return {"format": FORMAT, **vars(self), "rows": rows, "ok": self.ok}


def bound_of(problem: Problem, row: ComparisonRow) -> Value | None:
    return row.lower_bound if problem._minimize else row.upper_bound


def gap_of(problem: Problem, row: ComparisonRow, rows: Sequence[ComparisonRow]) -> float | None:
    bounds = [bound for other in rows if (bound := bound_of(problem, other)) is not None]
    if row.value is None or not bounds:
        return None
    bound = max(bounds) if problem._minimize else min(bounds)
    return abs(bound - row.value) / (max(abs(bound), abs(row.value)) or 1)


def find_faults(
    problem: Problem, rows: Sequence[ComparisonRow], ratios: Sequence[float | None]
) -> Iterator[str]:
    """Every value is checked, so the best one refutes each claim that it contradicts."""
    best_row = max(rows, key=lambda row: _rank(problem, row))
    finder, best = best_row.solver, best_row.value
    for row, ratio in zip(rows, ratios, strict=True):
        where, bound = f"{row.graph}: {row.solver} (seed {row.seed})", bound_of(problem, row)
        if row.status == "wrong":
            yield f"{where}: {row.note}"
        elif best is None:
            continue
        elif row.status == "infeasible":
            yield f"{where} says that there is no solution, but {finder} found one"
        elif bound is not None and problem._beats(best, bound):
            claim = "calls {} optimal" if row.status == "optimal" else "gives the bound {}"
            yield f"{where} {claim.format(bound)}, but {finder} found {best}"
        elif ratio is not None and row.value is not None and row.stopped_by is None:
            smaller, larger = sorted((Fraction(row.value), Fraction(best)))
            if smaller >= 0 and larger > smaller * Fraction(min(ratio, 1e300)) * _ROUNDING:
                found = f"it found {row.value}, and {finder} {best}"
                yield f"{where} misses its ratio of {ratio:.4g}: {found}"


def _rank(problem: Problem, row: ComparisonRow) -> tuple[bool, Value]:
    return row.value is not None, (row.value or 0) * (-1 if problem._minimize else 1)
