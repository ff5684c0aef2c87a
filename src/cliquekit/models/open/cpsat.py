"""An open model for CP-SAT. Importing this module imports OR-Tools."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ortools.sat.python import cp_model, cp_model_helper

from cliquekit._native import Control
from cliquekit.errors import InputError
from cliquekit.models.open.model import Objective, Snapshot, int_if_whole
from cliquekit.models.solvers.cpsat_adapter import translate
from cliquekit.models.solvers.linear import LinearModel
from cliquekit.problems.base import Value

_ROUNDED_CONSTANT = (
    "CP-SAT keeps only 53 bits of the objective's constant, so value and bounds may be shifted; "
    "`Model.maximize` and `Model.minimize` keep 64"
)


class OpenCpSatModel:
    def __init__(self, model: LinearModel, names: Sequence[str]) -> None:
        self.native, self.variables = translate(model, Control(signals=True).check)
        for variable, name in zip(self.variables, names, strict=True):
            variable.with_name(name)
        self._values: Sequence[Value] = ()
        self._constraints = len(self.native.proto.constraints)
        self._constant: int | None = None  # of the last objective that `set_objective` was given
        self.warnings: list[str] = []

    def expression(self, terms: Mapping[int, Value]) -> Any:
        fits = sum(map(abs, terms.values())) < 2**62
        factors: Any = [factor if fits else float(factor) for factor in terms.values()]
        return cp_model.LinearExpr.weighted_sum([self.variables[v] for v in terms], factors)

    def add(self, constraint: Any) -> Any:
        return self.native.add(constraint)

    def set_objective(self, expression: Any, minimize: bool) -> None:
        (self.native.minimize if minimize else self.native.maximize)(expression)
        self._constant = _whole_constant(expression)

    def snapshot(self) -> Snapshot:
        copy = self.native.clone()
        objective = _objective_of(copy, self._constant)
        rounded = abs(objective.constant) >= 2**53 and objective.constant != self._constant
        self.warnings = [_ROUNDED_CONSTANT] * rounded
        copy.clear_objective()  # type: ignore[no-untyped-call]
        if fault := copy.validate():
            raise InputError(f"CP-SAT refuses the model: {fault}")
        domains = [list(variable.domain) for variable in copy.proto.variables]
        lower, upper = [domain[0] for domain in domains], [domain[-1] for domain in domains]
        return Snapshot(LinearModel(lower, upper, [0] * len(domains), native=copy), objective)

    def admits(self, model: LinearModel, values: Sequence[int]) -> bool:
        """Only the solver can check the constraints that were added."""
        proto = model.native.proto
        untouched = len(proto.constraints) == self._constraints and not len(proto.assumptions)
        return untouched and len(values) == len(model.objective) and model.is_feasible(values)

    def keep(self, values: Sequence[Value]) -> None:
        self._values = values

    def value(self, expression: Any) -> Value:
        scratch = cp_model.CpModel()
        scratch.minimize(expression)
        terms, constant, _ = _objective_of(scratch, _whole_constant(expression))
        if max(terms, default=-1) >= len(self._values):
            raise InputError("the expression has a variable that is newer than the solution")
        return constant + sum(factor * self._values[variable] for variable, factor in terms.items())


def _whole_constant(expression: Any) -> int | None:
    if not isinstance(expression, cp_model.LinearExpr):
        return int(expression)
    return cp_model_helper.FlatIntExpr(expression).offset if expression.is_integer() else None


def _objective_of(model: cp_model.CpModel, constant: int | None) -> Objective:
    """The model has only a float of its constant. `constant` is exact, but may be outdated."""
    if model.proto.has_floating_point_objective():
        floats = model.proto.floating_point_objective
        return Objective(_summed(floats.vars, floats.coeffs), floats.offset, not floats.maximize)
    if not model.proto.has_objective():
        return Objective({})
    # CP-SAT stores a maximum as the minimum of the negative, with a factor of −1.
    stored = model.proto.objective
    scale = int_if_whole(stored.scaling_factor or 1.0)
    terms = _summed(stored.vars, [scale * factor for factor in stored.coeffs])
    held = scale * int_if_whole(stored.offset)
    return Objective(terms, constant if constant and float(constant) == held else held, scale > 0)


def _summed(references: Any, factors: Any) -> dict[int, Value]:
    terms: dict[int, Value] = {}
    for reference, factor in zip(references, factors, strict=True):
        variable = max(reference, ~reference)
        terms[variable] = terms.get(variable, 0) + (factor if reference >= 0 else -factor)
    return terms
