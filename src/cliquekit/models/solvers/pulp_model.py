"""A `LinearModel` as a problem of PuLP 3.3 or 4. Importing this module imports PuLP."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any

import pulp

from cliquekit.models.solvers.linear import LinearModel, Row

# PuLP 3 makes an expression from pairs with the constructor, and PuLP 4 with this method.
_from_pairs = getattr(pulp.LpAffineExpression, "from_list", pulp.LpAffineExpression)


class PulpModel:
    """Its objective is the negative, since the versions of PuLP agree only on minima."""

    def __init__(
        self, model: LinearModel, check: Callable[[], None], names: Sequence[str] | None = None
    ) -> None:
        self.problem = pulp.LpProblem("cliquekit", pulp.LpMinimize)
        self.variables: list[Any] = []
        # PuLP 3 orders the columns by name, and has none for a variable that appears nowhere.
        # So names are padded, and the objective lists every variable.
        width = len(str(len(model.objective)))
        for number, (lower, upper) in enumerate(zip(model.lower, model.upper, strict=True)):
            check()
            name = f"x{number:0{width}}" if names is None else names[number]
            kind = pulp.LpContinuous if number in model.continuous else pulp.LpInteger
            self.variables.append(self.problem.add_variable(name, lower, upper, kind))
        costs = [-coefficient for coefficient in model.objective]
        self.problem.setObjective(self.expression(range(len(costs)), costs))
        for row in model.rows:
            check()
            self._add_row(row)

    def expression(self, variables: Iterable[int], coefficients: Iterable[float]) -> Any:
        pairs = zip(variables, coefficients, strict=True)
        return _from_pairs([(self.variables[number], factor) for number, factor in pairs])

    def _add_row(self, row: Row) -> None:
        total = self.expression(row.variables, row.factors())
        if row.lower is not None and row.lower == row.upper:
            self.problem.addConstraint(total == row.lower)
            return
        if row.lower is not None:
            self.problem.addConstraint(total >= row.lower)
        if row.upper is not None:
            self.problem.addConstraint(total <= row.upper)
