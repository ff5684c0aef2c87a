"""Set cover and set packing. Nothing here knows of graphs.

A caller lists the sets, and makes `report` turn `chosen()` and `bound` into offers to its run:

    choice = SetChoice(sets, universe, run)
    choice.solve(report)
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from cliquekit._native import SetSearch, split_sets
from cliquekit.combinatorial.portfolio import LONGEST_ROUND, Method, Portfolio, Turn, rounds, within
from cliquekit.graph.core import Vertices
from cliquekit.graph.sets import Sets
from cliquekit.problems.run import Run

# Hears that a choice may have changed, and tells whether to go on.
Report: TypeAlias = Callable[[], bool]
# Solves a choice in some way, with a report at every gain.
Settle: TypeAlias = Callable[["SetChoice", Report], None]

_FIRST_WORK = 2_000_000
_MOST_WORK = LONGEST_ROUND * 4 // 5  # of the search, to which local search adds
_WORTH_THREADS = 10_000_000
_FIRST_LOOK = 30  # for each entry
_NO_LIMITS = np.empty(0, np.int32)


class Component:
    """Sets that share no element with the others. Its cost is their number, or minus their value.

    Attributes:
        names: The numbers that the caller gave its sets.
        best: The best choice, as places in `names`.
    """

    def __init__(self, search: SetSearch) -> None:
        self.search = search
        self.names = search.names()
        self.best, self.cost, self.bound = search.best(), search.cost, search.bound

    def is_open(self) -> bool:
        return self.bound < self.cost

    def update(self) -> None:
        """Take over what the native search has found."""
        if self.search.cost < self.cost:
            self.best, self.cost = self.search.best(), self.search.cost
        self.bound = max(self.bound, self.search.bound)


class SetChoice:
    """The fewest sets that cover the elements `range(universe)`.

    With `values`, whole numbers from 1 to 2³¹ − 1, it is the disjoint sets of most value instead.
    Making one reduces and splits the sets, if the run allows presolve, and may raise `Stopped`.
    From then on there is always a solution and a true bound.

    `limits` strengthen a packing. For each set with a limit above 0, the caller vouches that the
    sets of any packing share with it at most that many elements beyond their first, unless one of
    them alone does.
    """

    def __init__(
        self,
        sets: Sets,
        universe: int,
        run: Run,
        values: NDArray[np.int64] | None = None,
        limits: Vertices = _NO_LIMITS,
    ) -> None:
        self.values = values
        self._run = run
        self._taken, searches = split_sets(
            sets, universe, values, limits, run.presolve, run.seed, run.control
        )
        self._components = [
            Component(search) for search in sorted(searches, key=lambda s: s.entries)
        ]
        self._sign = 1 if values is None else -1
        self._fixed = len(self._taken) if values is None else int(values[self._taken].sum())
        self._rounds = rounds(_FIRST_WORK, _MOST_WORK)

    @property
    def value(self) -> int:
        return self._fixed + self._sign * sum(component.cost for component in self._components)

    @property
    def bound(self) -> int:
        return self._fixed + self._sign * sum(component.bound for component in self._components)

    def chosen(self) -> Vertices:
        """Return the numbers of the sets in the best solution."""
        return np.concatenate(
            [self._taken, *(component.names[component.best] for component in self._components)]
        )

    def open_components(self) -> list[Component]:
        """Return the components without a proof, smallest first."""
        return [component for component in self._components if component.is_open()]

    def solve(self, report: Report, work: float = math.inf, beside: Sequence[Method] = ()) -> None:
        """Search in growing rounds, with a report after each turn.

        Ends at a proof, when `report` says so, or after about `work`; a later call goes on from
        there. Raises `Stopped` after a last report if the run is stopped. The caller's own
        methods, `beside`, each get a quarter of the longer rounds.
        """
        turns = [*(Turn(method, 1 / 4, after=_WORTH_THREADS) for method in beside), Turn(self)]
        portfolio = Portfolio(turns, lambda: report() and bool(self.open_components()), self._run)
        portfolio.solve(within(self._rounds, work))

    def advance(self, work: int) -> None:
        self.improve(work // 8)
        self.search(work)

    def search(self, work: int) -> None:
        """Run one round of branch and cut."""
        run = self._run
        for component, share in self._shares(work):
            nodes = component.search.nodes
            component.search.search(
                run.control, run.threads if share > _WORTH_THREADS else 1, share
            )
            component.update()
            run.count("nodes", component.search.nodes - nodes)

    def improve(self, work: int) -> None:
        """Run one round of local search."""
        for component, share in self._shares(work):
            component.search.improve(self._run.control, share)
            component.update()

    def _shares(self, work: int) -> list[tuple[Component, int]]:
        components = [] if self._run.should_stop() else self.open_components()
        return [
            (component, work // len(components) + _FIRST_LOOK * component.search.entries)
            for component in components
        ]
