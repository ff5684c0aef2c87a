"""An open model as plain data, as it was when a solve began."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import islice
from typing import Any, NamedTuple

from cliquekit.models.solvers.linear import LinearModel
from cliquekit.problems.base import Value

_TERMS_SHOWN = 4


class Objective(NamedTuple):
    """`terms` has the coefficient of each variable, by its number."""

    terms: Mapping[int, Value]
    constant: Value = 0
    minimize: bool = False


class Snapshot(NamedTuple):
    """A copy of an open model. The formulation's variables come first, and then the user's.

    Attributes:
        columns: The name of each variable.
        rows: The name of each row, if the user gave it one.
    """

    model: LinearModel
    objective: Objective
    columns: Sequence[str] = ()
    rows: Sequence[str | None] = ()

    def describe(self, kind: str, number: int) -> str:
        """Name a "row" or a "variable" so that the user can find it."""
        if kind == "variable":
            return f"the variable {self.columns[number]!r}"
        row = self.model.rows[number]
        terms = [f"{c:g}*{self.columns[v]}" for v, c in islice(row.terms(), _TERMS_SHOWN)]
        total = " + ".join(terms + ["..."] * (len(row.variables) > _TERMS_SHOWN))
        sense = "<=" if row.lower is None else ">=" if row.upper is None else "=="
        text = f"{total} {sense} {row.upper if row.lower is None else row.lower}"
        name = self.rows[number]
        return f"the row {text}" if name is None else f"the row {name!r} ({text})"


def int_if_whole(number: Any) -> Value:
    """The solvers hand back whole numbers as floats."""
    return int(number) if number % 1 == 0 else float(number)
