"""What the open models of CP-SAT and PuLP have in common, and a snapshot of one as plain data."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import islice
from typing import Any, NamedTuple, Protocol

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


class OpenModel(Protocol):
    """A model in the solver's own classes, which the user may change.

    Attributes:
        warnings: What may not have reached the model as the user meant it.
    """

    native: Any
    variables: list[Any]
    warnings: list[str]

    def expression(self, terms: Mapping[int, Value]) -> Any: ...

    def add(self, constraint: Any) -> Any: ...

    def set_objective(self, expression: Any, minimize: bool) -> None: ...

    def snapshot(self) -> Snapshot: ...

    def admits(self, model: LinearModel, values: Sequence[int]) -> bool:
        """Tell whether values of our variables are known to be a solution of this snapshot."""

    def keep(self, values: Sequence[Value]) -> None:
        """Take a solution of the last snapshot."""

    def value(self, expression: Any) -> Value: ...


def int_if_whole(number: Any) -> Value:
    """The solvers hand back whole numbers as floats."""
    return int(number) if number % 1 == 0 else float(number)
