"""An open model for PuLP 3.3 or 4. Importing this module imports PuLP."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
import pulp

from cliquekit.errors import InputError
from cliquekit.models.open.model import Objective, Snapshot, int_if_whole
from cliquekit.models.solvers.linear import LinearModel, is_rounded
from cliquekit.models.solvers.pulp_model import PulpModel
from cliquekit.problems.base import Value

_TRUTH = (
    "a constraint was only the truth value {}. That is right for a sum of no variables, but PuLP "
    "turns != into one too; state a != b by linear rows, or use the backend cpsat"
)


class OpenPulpModel:
    def __init__(self, model: LinearModel, names: Sequence[str]) -> None:
        self._translated = PulpModel(model, lambda: None, names)
        self.native, self.variables = self._translated.problem, self._translated.variables
        self._columns = list(names)
        self.warnings: list[str] = []

    def expression(self, terms: Mapping[int, Value]) -> Any:
        return self._translated.expression(terms, terms.values())

    def add(self, constraint: Any) -> Any:
        constraint, *name = constraint if isinstance(constraint, tuple) else (constraint,)
        if isinstance(constraint, bool) and _TRUTH.format(constraint) not in self.warnings:
            self.warnings.append(_TRUTH.format(constraint))
        if isinstance(constraint, np.bool_):
            constraint = bool(constraint)
        if constraint is False:  # as from a sum of no variables
            constraint = self.variables[0] <= -1
        if getattr(constraint, "sense", None) is not None:  # in PuLP 4, an expression has one
            self.native.addConstraint(constraint, *name)
        elif constraint is not True:
            raise InputError(f"expected a constraint, such as x + y <= 1, not {constraint!r:.80}")
        return constraint

    def set_objective(self, expression: Any, minimize: bool) -> None:
        self.native.sense = pulp.LpMinimize if minimize else pulp.LpMaximize
        self.native.setObjective(self.expression({0: 0}) + expression)

    def snapshot(self) -> Snapshot:
        try:
            data = self.native.toDict()
        except pulp.PulpError as error:
            raise InputError(f"PuLP refuses the model: {error}") from None
        if data["sos1"] or data["sos2"]:
            raise InputError("special ordered sets are not passed on; state them as constraints")
        # PuLP 3 lists only the variables that it has seen in use.
        columns = {variable.name: variable.toDict() for variable in self.variables}
        columns |= {column["name"]: column for column in data["variables"]}
        self._columns, numbers = list(columns), {name: v for v, name in enumerate(columns)}
        model = LinearModel()
        for name, column in columns.items():
            model.add_variable(*_bounds(name, column))
        kinds = [column["cat"] for column in columns.values()]
        model.continuous = frozenset(v for v, kind in enumerate(kinds) if kind == pulp.LpContinuous)

        def terms(listed: list[dict[str, Any]], what: str) -> dict[int, Any]:
            return {numbers[term["name"]]: _finite(term["value"], what) for term in listed}

        names = []
        for constraint in data["constraints"]:
            name, sense, side = constraint["name"], constraint["sense"], -constraint["constant"]
            if side == -sense * math.inf:  # which limits nothing
                continue
            names.append(None if name is None or re.fullmatch(r"_C\d+", name) else name)
            what = "a row" if names[-1] is None else f"the row {name!r}"
            row, side = terms(constraint["coefficients"], what), _finite(side, what)
            lower = None if sense == pulp.LpConstraintLE else side
            upper = None if sense == pulp.LpConstraintGE else side
            model.add_row(list(row), list(row.values()), lower=lower, upper=upper)
        objective = Objective(
            terms(data["objective"]["coefficients"], "the objective"),
            _finite(getattr(self.native.objective, "constant", 0), "the objective"),
            self.native.sense == pulp.LpMinimize,
        )
        return Snapshot(model, objective, self._columns, names)

    def admits(self, model: LinearModel, values: Sequence[int]) -> bool:
        return len(values) == len(model.objective) and model.is_feasible(values)

    def keep(self, values: Sequence[Value]) -> None:
        by_name = dict(zip(self._columns, values, strict=False))
        for variable in (*self.variables, *self.native.variables()):
            variable.varValue = by_name.get(variable.name)

    def value(self, expression: Any) -> Value:
        if (number := pulp.value(expression)) is None:
            raise InputError("the expression has a variable that is newer than the solution")
        return int_if_whole(number)


def _bounds(name: str, column: Mapping[str, Any]) -> tuple[Any, Any]:
    """An infinite bound is none, and those of an integer variable are whole."""
    lower, upper, what = column["lowBound"], column["upBound"], f"the variable {name!r}"
    lower = None if lower in (None, -math.inf) else _finite(lower, what)
    upper = None if upper in (None, math.inf) else _finite(upper, what)
    if column["cat"] == pulp.LpContinuous:
        return lower, upper
    return _whole(lower, math.ceil), _whole(upper, math.floor)


def _whole(bound: Any, inwards: Callable[[float], int]) -> int | None:
    """A float that is a few roundings from a whole number, as 0.3 / 0.1 is, stands for it."""
    if bound is None:
        return None
    near = is_rounded(bound) and abs(bound - round(bound)) <= min(4 * math.ulp(bound), 1e-6)
    return int(round(bound) if near else inwards(bound))


def _finite(number: Any, what: str) -> Any:
    if not isinstance(number, int) and not math.isfinite(number):
        raise InputError(f"{what} has the number {number}, which is outside the range of a model")
    return int_if_whole(number)
