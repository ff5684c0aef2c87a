"""The local searches for a partition with fewer parts, as methods that take turns."""

from __future__ import annotations

from collections.abc import Callable
from random import Random
from typing import TypeAlias

from cliquekit import _native
from cliquekit._native import Breeding, Eviction, Evolution
from cliquekit.combinatorial.partition.decision import DecisionProblem
from cliquekit.combinatorial.partition.pieces import PartitionPiece, PartitionPieces
from cliquekit.combinatorial.partition.rounds import nanoseconds, threads_for
from cliquekit.problems.run import Run

# Tabu search has two counters for each vertex and part, on each thread.
_LARGEST_TABLE = 8_000_000
_DEPTH_PER_VERTEX = 16
# The method that made the last gain has its share multiplied by this.
_REWARD = 4

_Search: TypeAlias = Callable[[int], None]


def suits_tabu_search(piece: PartitionPiece) -> bool:
    return piece.size * piece.value <= _LARGEST_TABLE


class TabuSearch:
    """Looks again and again for one part fewer than the best, or with `leap` for the goal."""

    def __init__(
        self,
        pieces: PartitionPieces,
        piece: PartitionPiece,
        run: Run,
        breeding: Breeding = Breeding.duet,
        population: int = 2,
        depth: int | None = None,
        *,
        leap: bool = False,
    ) -> None:
        self._pieces, self._piece, self._run, self._leap = pieces, piece, run, leap
        self._settings = (breeding, population, depth or _DEPTH_PER_VERTEX * piece.size)
        self._random = Random(2 * run.seed + leap)
        self._attempt: tuple[DecisionProblem, Evolution] | None = None
        self._credit = 0  # in nanoseconds

    def advance(self, work: int) -> None:
        pieces, piece, run = self._pieces, self._piece, self._run
        self._credit += nanoseconds(work)
        while self._credit > 0 and pieces.is_open(piece):
            run.check()
            count = pieces.goal(piece) if self._leap else piece.value - 1
            if self._attempt is None or self._attempt[0].count != count:
                decision = DecisionProblem(piece, count, run.control)
                seed = self._random.getrandbits(64)
                search = Evolution(
                    decision.conflicts, count, decision.start(), *self._settings, seed
                )
                self._attempt = decision, search
            decision, search = self._attempt
            spent, moves = search.spent(), search.moves()
            search.run(run.control, threads_for(self._credit, run), self._credit)
            self._credit -= search.spent() - spent
            run.count("moves", search.moves() - moves)
            if len(found := search.solution()) == decision.size:
                pieces.offer(piece, decision.lift(found))


class PartitionLocalSearch:
    """Iterated greedy, eviction and tabu search. Each wins on some kinds of graph."""

    def __init__(self, pieces: PartitionPieces, piece: PartitionPiece, run: Run) -> None:
        self._pieces, self._piece, self._run = pieces, piece, run
        self._random = Random(run.seed)
        self._descent = TabuSearch(pieces, piece, run)
        self._leap = TabuSearch(pieces, piece, run, leap=True)
        self._eviction: tuple[Eviction, int] | None = None
        self._greedy_credit = 0  # in nanoseconds
        self._winner: _Search | None = None

    def advance(self, work: int) -> None:
        shares: dict[_Search, int] = {self._iterate_greedy: 1, self._evict: 6}
        if suits_tabu_search(self._piece):
            shares[self._tabu] = 8
        if self._winner in shares:
            shares[self._winner] *= _REWARD
        for search, share in shares.items():
            if self._pieces.is_open(self._piece):
                self._run.check()
                before = self._piece.value
                search(work * share // sum(shares.values()))
                if self._piece.value < before:
                    self._winner = search

    def _iterate_greedy(self, work: int) -> None:
        piece, run = self._piece, self._run
        one_pass = 4 * piece.conflicts.graph.edge_count + 30 * piece.size
        self._greedy_credit += nanoseconds(work)
        if self._greedy_credit >= one_pass:
            nanos, self._greedy_credit = self._greedy_credit, 0
            goal, seed = self._pieces.goal(piece), self._random.getrandbits(63)
            threads = threads_for(nanos, run)
            found = _native.iterated_greedy(
                piece.conflicts, piece.best, goal, nanos, seed, threads, run.control
            )
            self._pieces.offer(piece, found)

    def _evict(self, work: int) -> None:
        """The search keeps its learned weights, unless another method has overtaken it."""
        pieces, piece, run = self._pieces, self._piece, self._run
        if (nanos := nanoseconds(work)) < 20 * piece.size:
            return
        if self._eviction is None or piece.value < self._eviction[1]:
            search = Eviction(piece.conflicts, piece.best, self._random.getrandbits(64))
        else:
            search = self._eviction[0]
        search.run(run.control, threads_for(nanos, run), pieces.goal(piece), nanos)
        if len(found := search.solution()):
            pieces.offer(piece, found)
        self._eviction = search, piece.value

    def _tabu(self, work: int) -> None:
        # A hidden partition can be easier to find than one with a few parts more.
        goal, value = self._pieces.goal(self._piece), self._piece.value
        near = self._run.target is not None or 4 * goal >= 3 * value
        leap = work // 2 if near and goal < value - 1 else 0
        self._descent.advance(work - leap)
        self._leap.advance(leap)
