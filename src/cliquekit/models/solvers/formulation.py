"""What the complete formulations share."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from cliquekit._native import Control
from cliquekit.models.solvers.adapter import Budget
from cliquekit.models.solvers.linear import LinearModel, require_room
from cliquekit.problems.base import Problem, Value


class ModelOptions(NamedTuple):
    """What a formulation is told besides its problem.

    Attributes:
        start: A solution, for the hint.
        bound: No solution is better. A row that says so cuts off none of them.
        parts: The slots for parts, cliques or bicliques. By default as many as can be needed.
        break_symmetry: Of the solutions that differ only in the slots they use, keep just some.
    """

    start: Any = None
    bound: Value | None = None
    parts: int | None = None
    break_symmetry: bool = False


class Formulation(ABC):
    """A model that holds every solution of a problem, for users to change or export.

    Vertices and variables are numbers. A slot is the place for one part, clique or biclique.

    Attributes:
        x: The variable for each (vertex,), (vertex, slot) or (vertex, slot, side).
        y: By the ends of an edge, the variable that says it lies inside the set, or inside a part.
        used: By slot, the variable that says it is not empty.
        objective: The problem's own, by variable. `model` has no objective.
        hint: A value for each variable, if the start fits the slots.
    """

    def __init__(self, problem: Problem, options: ModelOptions, budget: Budget) -> None:
        self.require_room(problem, options, budget.control)
        self.model = LinearModel()
        self.x: dict[tuple[int, ...], int] = {}
        self.y: dict[tuple[int, int], int] = {}
        self.used: list[int] = []
        self.objective: dict[int, Value] = {}
        self._budget, self._values = budget, list[int]()
        hinted = self._build(problem, options)
        self.hint = self._values if hinted else None
        if options.bound is not None and self.objective and set(self.objective.values()) == {1}:
            side = "lower" if problem._minimize else "upper"
            self.model.add_row(list(self.objective), None, **{side: int(options.bound)})
        if not self.model.objective:
            self._add(0)  # the solvers want at least one variable

    @classmethod
    @abstractmethod
    def require_room(cls, problem: Any, options: ModelOptions, control: Control) -> None:
        """Refuse a model that is sure to be too large, in about linear time and memory.

        A model that passes also passes with fewer slots, or without the bound.
        """

    @classmethod
    def least_parts(cls, problem: Any, control: Control) -> int:
        """Return quickly a number of slots that every solution needs."""
        return 0

    @abstractmethod
    def _build(self, problem: Any, options: ModelOptions) -> bool:
        """Add variables and rows, and tell whether the start has given all their values."""

    @abstractmethod
    def solution(self, values: Sequence[int]) -> Any: ...

    def names(self) -> list[str]:
        """Return a name for each variable, which every file format can hold."""
        names = [f"aux{variable}" for variable in range(len(self.model.objective))]
        used = {(slot,): variable for slot, variable in enumerate(self.used)}
        for letter, variables in (("x", self.x), ("y", self.y), ("used", used)):
            for key, variable in variables.items():
                names[variable] = "_".join(map(str, (letter, *key)))
        return names

    def _add(self, value: int) -> int:
        """Add a binary variable, with its value in the start."""
        self._budget.check()
        self._values.append(int(value))
        return self.model.add_variable()

    def _add_product(self, first: int, second: int, exact: bool = True) -> int:
        self._budget.check()
        self._values.append(self._values[first] & self._values[second])
        return self.model.add_product(first, second, exact=exact)

    def _at_most(self, variables: Sequence[int], limit: int, times: int = 1) -> None:
        """Σ variables ≤ times · limit."""
        self._budget.check()
        self.model.add_difference(variables, limit, times, upper=0)

    def _fill_slots_in_order(self) -> None:
        for earlier, later in zip(self.used, self.used[1:], strict=False):
            self._at_most([later], earlier)


class RowCounter:
    """Counts the rows that are still to be built, so that too many are refused before any is."""

    def __init__(self, coefficients: int) -> None:
        self._coefficients = coefficients

    def listed(self, sets: Iterable[list[int]], slots: int | None = None) -> list[list[int]]:
        """List the sets. Each counts as a row, or as a row with `used[k]` in each of `slots`."""
        found = []
        for members in sets:
            self._coefficients += len(members) if slots is None else slots * (len(members) + 1)
            require_room(self._coefficients)
            found.append(members)
        return found
