"""How each problem reads its solution and bound off a ladder, and which rung it needs next."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from fractions import Fraction
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from cliquekit.combinatorial.quasi_clique.ladder import Ladder
from cliquekit.problems.densest_k_subgraph import DensestKSubgraph
from cliquekit.problems.quasi_clique import QuasiClique
from cliquekit.problems.run import Run

QuasiCliqueProblem: TypeAlias = QuasiClique | DensestKSubgraph


class Goal(ABC):
    """A problem on the graph of one ladder, which is the whole graph or a component."""

    def __init__(self, ladder: Ladder, run: Run, connected: bool) -> None:
        self.ladder, self.run, self.connected = ladder, run, connected

    def is_open(self) -> bool:
        """Tell whether this graph may still hold a solution that is of use."""
        return self.run.is_open() and self.bound() >= self.wanted()

    def wanted(self) -> int:
        """Return the least value that is of use."""
        better = 0 if self.run.value is None else int(self.run.value) + 1
        return better if self.run.target is None else max(better, math.ceil(self.run.target))

    @abstractmethod
    def bound(self) -> int: ...

    @abstractmethod
    def offer(self) -> None:
        """Hand the ladder's best solution to the run."""

    @abstractmethod
    def improve(self, work: int) -> None:
        """Run the local search."""

    @abstractmethod
    def prove(self, work: int) -> None:
        """Climb the ladder once, with this much work for each rung on the way."""

    def _decide(self, size: int, edges: int, work: int, rungs: int, enough: int | None) -> None:
        """Look for the densest set of at least `edges` edges, or the first with `enough`.

        This is the search that counts, and it may cost as much as half the open `rungs` below.
        """
        ladder, most_work = self.ladder, work * (2 + rungs // 2)
        plain_floor = max(edges - 1, ladder.sets.edges(size, False))
        goal = None if self.connected else enough
        plain_work = most_work if ladder.is_promising(size, edges) else work
        settled = ladder.search_on(size, plain_floor, plain_work, goal)
        if self.connected and (settled or ladder.sets.edges(size, False) >= edges):
            floor = max(edges - 1, ladder.sets.edges(size, True))
            ladder.search(size, True, floor, most_work, enough)


class LargestQuasiClique(Goal):
    def __init__(self, problem: QuasiClique, ladder: Ladder, run: Run) -> None:
        super().__init__(ladder, run, problem.connected)
        # Such a set stays one when it sheds a vertex of least degree. If it must stay connected,
        # there is a vertex to shed only from μ = 1/2 on (Komusiewicz, Sorge and Stahl).
        self.shrinks = not problem.connected or problem.mu >= Fraction(1, 2)
        self.required = problem._required_edges_up_to(ladder.top)
        self._turn = 0
        self.bound()

    def bound(self) -> int:
        ladder = self.ladder
        if len(short := np.flatnonzero(ladder.upper < self.required[: ladder.top + 1])):
            ladder.shorten(int(short[0]) - 1)
        if self.connected:
            refuted = ladder.connected_sizes_below(self.required)
            if self.shrinks and refuted:
                ladder.shorten(min(refuted) - 1)
            while ladder.top in refuted:
                ladder.shorten(ladder.top - 1)
        return ladder.top

    def offer(self) -> None:
        size = int(np.flatnonzero(self._surplus() >= 0)[-1])
        if self.run.value is None or size > self.run.value:
            self.run.offer(self.ladder.witness(size, self.connected))

    def improve(self, work: int) -> None:
        self.offer()
        while self.is_open():
            before = self.run.value
            size = int(before or 0) + 1
            self._turn += 1
            if not self.shrinks and self._turn % 2:
                # A larger size may be nearer to the density.
                size += int(
                    (self._surplus()[size:] / self.required[size : self.ladder.top + 1]).argmax()
                )
            self.ladder.improve(size, self.connected, int(self.required[size]), work)
            self.offer()
            if self.run.value == before:
                return

    def prove(self, work: int) -> None:
        ladder, size = self.ladder, self.wanted()
        rungs = ladder.climb(size - 1, work)
        self.offer()
        while self.is_open() and size <= ladder.top:
            edges = int(self.required[size])
            if size == self.wanted() or (size > self.wanted() and not self.shrinks):
                self._decide(size, edges, work, rungs if size == self.wanted() else 0, edges)
                if ladder.sets.edges(size, self.connected) >= edges:
                    self.improve(work)
            if self.is_open() and size < ladder.top:
                # For the bound, should the run end first, and for the next size.
                ladder.tighten(size, work if size <= self.wanted() else work // 8, edges - 1)
            size += 1

    def _surplus(self) -> NDArray[np.int64]:
        end = self.ladder.top + 1
        return self.ladder.sets.all_edges(self.connected)[:end] - self.required[:end]


class DensestSet(Goal):
    def __init__(self, problem: DensestKSubgraph, ladder: Ladder, run: Run) -> None:
        super().__init__(ladder, run, problem.connected)
        self.size = problem.size

    def bound(self) -> int:
        return self.ladder.bound(self.size, self.connected)

    def offer(self) -> None:
        if self.ladder.sets.edges(self.size, self.connected) > int(self.run.value or 0):
            self.run.offer(self.ladder.witness(self.size, self.connected))

    def improve(self, work: int) -> None:
        self.offer()
        if self.is_open():
            self.ladder.improve(self.size, self.connected, self._enough() or self.bound(), work)
            self.offer()

    def prove(self, work: int) -> None:
        rungs = self.ladder.climb(self.size - 1, work)
        self.ladder.tighten(self.size, work, self.wanted() - 1)
        self.offer()
        if self.is_open():
            self._decide(self.size, self.wanted(), work, rungs, self._enough())
            self.offer()

    def _enough(self) -> int | None:
        return None if self.run.target is None else self.wanted()


def goal_for(problem: QuasiCliqueProblem, ladder: Ladder, run: Run) -> Goal:
    if isinstance(problem, QuasiClique):
        return LargestQuasiClique(problem, ladder, run)
    return DensestSet(problem, ladder, run)
