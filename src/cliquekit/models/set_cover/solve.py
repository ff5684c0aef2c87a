"""The model of a set cover or set packing.

Variables:    x[s] in {0, 1} for each set s.
Constraints:  Σ x[s] over the sets of each element is ≥ 1 in a cover, and ≤ 1 in a packing.
Objective:    minimise Σ x[s] in a cover, maximise Σ value[s] · x[s] in a packing.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from cliquekit.combinatorial.set_cover.choice import Component, Report, SetChoice
from cliquekit.errors import WrongAnswerError
from cliquekit.graph.core import Vertices
from cliquekit.graph.sets import Sets
from cliquekit.models.solvers.adapter import Budget
from cliquekit.models.solvers.linear import LinearModel
from cliquekit.models.solvers.running import Encoding, ones_among, require_consistent, run_model
from cliquekit.problems.run import Run


def formulate(
    sets: Sets, values: NDArray[np.int64] | None, start: Vertices | None, budget: Budget
) -> LinearModel:
    model = LinearModel.of_binaries([-1] * sets.size if values is None else values.tolist())
    if start is not None:
        model.hint = np.bincount(start, minlength=sets.size).tolist()
    holders = Sets.of_groups(sets.members).renamed(sets.owners)
    for element in range(holders.size):
        budget.check()
        row = holders.row(element).tolist()
        if values is None:
            model.add_row(row, lower=1)
        elif len(row) > 1:
            model.add_row(row, upper=1)
    return model


def settle_by_model(choice: SetChoice, report: Report, run: Run, backend: str) -> None:
    """Give each open part a model, the smallest first."""
    for part in choice.open_components():
        if not report():
            return
        run.check()
        _solve_part(choice, part, report, run, backend)
    report()
    run.check()


def _solve_part(choice: SetChoice, part: Component, report: Report, run: Run, backend: str) -> None:
    sets, start = Sets(*part.search.sets()), part.best
    values = None if choice.values is None else choice.values[part.names]

    def encode(budget: Budget) -> Encoding[Vertices]:
        return formulate(sets, values, start, budget), ones_among(sets.size)

    def on_solution(chosen: Vertices) -> None:
        if (cost := _checked_cost(sets, values, chosen, backend)) < part.cost:
            part.best, part.cost = chosen, cost

    def on_bound(bound: int) -> None:
        part.bound = max(part.bound, -bound)

    def wanted() -> bool:
        require_consistent(-part.cost, -part.bound, backend)
        return report() and part.is_open()

    run_model(run, backend, encode, on_solution, on_bound, wanted, feasible=True)


def _checked_cost(
    sets: Sets, values: NDArray[np.int64] | None, chosen: Vertices, backend: str
) -> int:
    uses = np.bincount(sets.take(chosen).members, minlength=sets.members.max() + 1)
    if uses.min() < 1 if values is None else uses.max() > 1:
        raise WrongAnswerError(f"the backend {backend!r} gave a solution that breaks its model")
    return len(chosen) if values is None else -int(values[chosen].sum())
