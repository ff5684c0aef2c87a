"""The linear relaxation of set cover, by column generation (Mehrotra and Trick).

Its duals only suggest weights for the vertices. They are rounded to integers, and the bound is
what an exact search proves about those (Held, Cook and Sewell). Importing this imports HiGHS.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from random import Random

import highspy
import numpy as np
from numpy.typing import NDArray

from cliquekit._native import Conflicts
from cliquekit.combinatorial.partition.families import Prices
from cliquekit.combinatorial.partition.pricing import Pricing
from cliquekit.errors import SolverError
from cliquekit.graph.bit_rows import bit_rows, bits
from cliquekit.graph.sets import Sets
from cliquekit.models.solvers.adapter import Budget
from cliquekit.problems.partition import Parts

_ONE = 1 << 30
# A set must be this much heavier to be worth a column, which is above the tolerance of the LP.
_TOLERANCE = _ONE >> 20
_PIVOTS_AT_ONCE = 200
_GUESSES = 12
_FIRST_PROOF = 333_333
_WORK_IN_A_SOLVE = 150_000
_PRIMAL_SIMPLEX = 4


def rounded(duals: Iterable[float]) -> NDArray[np.int64]:
    shares = np.nan_to_num(np.fromiter(duals, np.float64)).clip(0, 1)
    return np.array(shares * _ONE, np.int64)


class MasterProblem:
    """The restricted master problem. Each call of `advance` goes on where the last one ended.

    Attributes:
        prices: Those that are optimal, once they are known.
    """

    def __init__(self, conflicts: Conflicts, budget: Budget) -> None:
        self._conflicts, self._size = conflicts, conflicts.graph.size
        self._compatible = bit_rows(conflicts.graph, not conflicts.cliques, budget.check)
        self._random = Random(budget.seed)
        self._columns: dict[int, list[int]] = {}
        self._entries = self._work = self._proof_work = 0
        self._unproved: tuple[Pricing, NDArray[np.int64]] | None = None
        self.prices: Prices | None = None

        self._highs = highs = highspy.Highs()
        highs.setOptionValue("output_flag", False)
        highs.setOptionValue("threads", 1)
        highs.setOptionValue("presolve", "off")
        highs.setOptionValue("simplex_strategy", _PRIMAL_SIMPLEX)
        highs.setOptionValue("simplex_iteration_limit", _PIVOTS_AT_ONCE)
        nothing, ones = np.empty(0, np.int32), np.ones(self._size)
        highs.addRows(self._size, ones, ones * highspy.kHighsInf, 0, nothing, nothing, np.empty(0))

    def columns(self) -> Sets:
        return Sets.of(self._columns.values())

    def advance(self, start: Parts, work: int, budget: Budget, post: Callable[[int], None]) -> None:
        """Add the parts of a solution as columns, and post the bounds that turn up."""
        self._work += work
        for part in range(start.max() + 1):
            budget.check()
            self._add(np.flatnonzero(start == part).tolist())
        try:
            while self.prices is None and self._work > 0:
                budget.check()
                if self._unproved is not None:
                    self._prove(*self._unproved, budget, post)
                elif (weights := self._solve()) is not None:
                    self._guess(weights, budget)
        finally:
            highspy.Highs.resetGlobalScheduler(True)

    def _solve(self) -> NDArray[np.int64] | None:
        """Return the duals, or None if more pivots are needed."""
        self._highs.run()
        status, pivots = self._highs.getModelStatus(), self._highs.getInfo().simplex_iteration_count
        self._work -= _WORK_IN_A_SOLVE + (pivots + 20) * (3 * self._entries // 5 + 30 * self._size)
        if status == highspy.HighsModelStatus.kIterationLimit:
            return None
        if status != highspy.HighsModelStatus.kOptimal:
            raise SolverError(f"HiGHS gave up: {self._highs.modelStatusToString(status)}")
        return rounded(self._highs.getSolution().row_dual)

    def _guess(self, weights: NDArray[np.int64], budget: Budget) -> None:
        pricing, before = Pricing(self._conflicts, weights, budget.control), len(self._columns)
        for _ in range(_GUESSES):
            seed = self._random.getrandbits(63)
            found = pricing.guess(_ONE + _TOLERANCE, 50 + self._size // 2, seed, budget.control)
            if len(found):
                self._add(found.tolist())
        self._work -= pricing.work
        if len(self._columns) == before:
            self._unproved, self._proof_work = (pricing, weights), _FIRST_PROOF

    def _prove(
        self,
        pricing: Pricing,
        weights: NDArray[np.int64],
        budget: Budget,
        post: Callable[[int], None],
    ) -> None:
        work = self._proof_work
        found, bound = pricing.prove(_ONE + _TOLERANCE, work, budget.threads, budget.control)
        self._work -= work
        self._proof_work += work // 2
        prices = Prices(weights, bound)
        post(prices.bound())
        if len(found) and self._add(found.tolist()):
            self._unproved = None
        elif bound <= max(_ONE + _TOLERANCE, weights[found].sum()):
            self.prices = prices

    def _add(self, members: list[int]) -> bool:
        """Grow the set into a maximal one, and tell whether that is a new column."""
        candidates = (1 << self._size) - 1
        for vertex in members:
            candidates &= self._compatible[vertex]
        while candidates:
            members.append(self._random.choice(list(bits(candidates))))
            candidates &= self._compatible[members[-1]]
        key = sum(1 << vertex for vertex in members)
        if key in self._columns:
            return False
        self._columns[key] = members
        self._entries += len(members)
        rows = np.array(sorted(members), np.int32)
        self._highs.addCol(1.0, 0.0, highspy.kHighsInf, len(rows), rows, np.ones(len(rows)))
        return True
