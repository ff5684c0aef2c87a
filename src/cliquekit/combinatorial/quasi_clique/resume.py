"""A ladder of sizes that keeps in the ledger what it has proved, and the searches it has begun.

A resumed run goes through its passes again, and skips the effort that the ledger shows as made.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from cliquekit import _native
from cliquekit._native import Adjacency, Backlog, Budget, Control, DenseEnd, RankedGraph
from cliquekit.combinatorial.ledger import Ledger, Pursuit
from cliquekit.combinatorial.quasi_clique.ladder import Ladder
from cliquekit.combinatorial.step import Instance, Outcome, Question
from cliquekit.graph.core import Vertices
from cliquekit.graph.fingerprint import of_structure
from cliquekit.problems.run import Run
from cliquekit.problems.saved_search import NO_VERTICES, Key, Node, Progress, Roots

# Only a search that outlasts this much work is entered in the ledger.
_OPENING = 4_000_000
_LONGEST_ROUND = 100_000_000
_SEARCHES_FOR_A_SIZE = 3
# A set of each larger size is kept only if it was dear, as they add up to the square of the top.
_SMALL_SET = 256


@dataclass(frozen=True, eq=False)
class MostEdges(Question):
    smaller_bounds: NDArray[np.int64]
    connected: bool

    def lay_out(self, instance: Instance, control: Control) -> RankedGraph:
        return instance.layout(_ranked, control)

    def advance(self, layout: Any, backlog: Backlog, budget: Budget, control: Control) -> Outcome:
        question = self.smaller_bounds, self.connected
        return Outcome(*_native.advance_dense(layout, *question, backlog, budget, control))


def _ranked(instance: Instance, control: Control) -> RankedGraph:
    return _native.rank_graph(instance.graph, instance.order, control)


class LastingLadder(Ladder):
    def __init__(self, graph: Adjacency, top: int, run: Run, names: Vertices | None = None) -> None:
        super().__init__(graph, top, run, names)
        self._ledger: Ledger = run.subproblems
        self._fingerprint = of_structure(graph)
        self._instance = Instance(graph, self.graph.names)
        self._ranks = np.argsort(self._instance.order).astype(np.int32)
        self._begun: dict[tuple[int, bool], list[Key]] = defaultdict(list)
        # By size and connectedness: the effort of all runs, and that of the earlier ones.
        self._effort: dict[tuple[int, bool], Counter[str]] = defaultdict(Counter)
        self._credit: dict[tuple[int, bool], Counter[str]] = defaultdict(Counter)
        for key, progress in list(self._ledger.searches.items()):
            if key[:2] == ("dense", self._fingerprint) and key.numbers[0] <= self.top:
                self._restore(key, progress)

    def improve(self, size: int, connected: bool, goal: int, work: int) -> None:
        credit, cluster = self._credit[size, connected], self._ledger.cluster
        skipped = min(work, credit["improved"])
        credit["improved"] -= skipped
        work -= skipped
        # This runs here alone, and must not take longer than the searches on a cluster.
        slots = max(cluster.slots, 1) if cluster else 1
        while work > 0 and not self._run.should_stop():
            length = min(work, _LONGEST_ROUND * slots)
            super().improve(size, connected, goal, length // slots)
            work -= length
            self._effort[size, connected]["improved"] += length
            self._record(size, connected, length)

    def tighten(self, size: int, work: int, enough: int = 0) -> bool:
        hint = "tightened_enough" if enough else "tightened"
        if work <= self._credit[size, False][hint]:
            self._inherit(size)
            settled = bool(self.upper[size] <= self._base(size, enough))
            self.unfinished += not settled
            return settled
        settled = super().tighten(size, work, enough)
        self._effort[size, False][hint] = work
        self._record(size, False, work)
        return settled

    def search(
        self, size: int, connected: bool, floor: int, work: int, goal: int | None = None
    ) -> int | None:
        cost = super().search(size, connected, floor, work, goal)
        self._record(size, connected, work)
        self._forget(size, connected)
        return cost

    def _look_for(
        self, size: int, connected: bool, floor: int, goal: int, work: int
    ) -> tuple[DenseEnd, int]:
        searches, best = self._ledger.searches, self.sets.edges(size, connected)
        fitting = [
            key for key in self._begun[size, connected] if max(searches[key].floor, best) == floor
        ]
        if not fitting:
            end, cost = super()._look_for(size, connected, floor, goal, min(work, _OPENING))
            best = self.sets.edges(size, connected)
            if end != DenseEnd.cut_short or work <= _OPENING or best >= goal:
                return end, cost
            fitting = [self._begin(size, connected, max(floor, best))]
        key = max(fitting, key=lambda key: searches[key].work)
        order, instance = searches[key].order, self._instance
        if order is not None and not np.array_equal(order, instance.order):
            instance = Instance(instance.graph, order)
        question = MostEdges(self.upper[:size].copy(), connected)
        try:
            with Pursuit(self._run, key, instance, question) as pursuit:
                while (now := pursuit.progress).open and now.work < work and now.floor < goal:
                    if self._run.should_stop():
                        break
                    pursuit.advance(floor, goal, work - now.work)
        except OverflowError:
            return DenseEnd.too_large, 0
        finally:
            self._take_in(searches[key].best)
        return DenseEnd.cut_short if searches[key].open else DenseEnd.complete, searches[key].work

    def _begin(self, size: int, connected: bool, floor: int) -> Key:
        least, order = floor + 1 - int(self.upper[size - 1]), self._instance.order
        core = self.graph.core_size(least)
        by_roots = _native.splits_by_roots(self.upper[:size], floor + 1)
        whole = Roots(0, core) if by_roots else Node(NO_VERTICES, order[:core])
        key = Key("dense", self._fingerprint, (size, int(connected), floor))
        for known in range(max(size - 2, 1), size + 1):
            self._record(known, False, 0)  # the roots rest on the two bounds below
        self._ledger.record(key, Progress((whole,) if core >= size else (), order, floor))
        if key not in self._begun[size, connected]:
            self._begun[size, connected].append(key)
        return key

    def _forget(self, size: int, connected: bool) -> None:
        """Drop the searches that can prove nothing new, and all but the dearest few."""
        searches, begun = self._ledger.searches, self._begun[size, connected]
        begun.sort(key=lambda key: searches[key].work, reverse=True)
        useful = [key for key in begun if searches[key].floor < self.bound(size, connected)]
        for key in set(begun) - set(useful[:_SEARCHES_FOR_A_SIZE]):
            begun.remove(key)
            del searches[key]

    def _record(self, size: int, connected: bool, work: int) -> None:
        """Enter the bound of a size as a search with nothing open."""
        key = Key("dense", self._fingerprint, (size, int(connected)))
        best = self._ledger.searches.get(key, Progress()).best
        if size <= _SMALL_SET or work > _OPENING:
            best = self._instance.order[self.sets.witness(size, connected)]
        hints = {**self._effort[size, connected], "degree": self._affordable.get(size, -1)}
        bound = self.bound(size, connected)
        self._ledger.record(key, Progress(floor=bound, best=best, hints=hints))

    def _restore(self, key: Key, progress: Progress) -> None:
        size, connected = key.numbers[0], bool(key.numbers[1])
        self._take_in(progress.best)
        if len(key.numbers) > 2:
            self._begun[size, connected].append(key)
            return
        if connected:
            self._connected_upper[size] = progress.floor
        else:
            self.upper[size] = min(int(self.upper[size]), progress.floor)
            if progress.hints.get("degree", -1) >= 0:
                self._affordable[size] = progress.hints["degree"]
        self._effort[size, connected].update(progress.hints)
        self._credit[size, connected].update(progress.hints)

    def _take_in(self, vertices: Vertices) -> None:
        if len(vertices):
            self.sets.offer(self._ranks[vertices], self._run.control)
