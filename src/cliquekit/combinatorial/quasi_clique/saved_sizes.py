"""What a long run saves of a ladder: each size's bound and best set, and the searches it has begun.

A resumed run goes through its passes again, and skips the effort that is recorded as made.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from cliquekit._native import Adjacency, Control, QuasiCliqueSearch, RankedGraph
from cliquekit.combinatorial.driver import Driver, Entry
from cliquekit.combinatorial.portfolio import LONGEST_ROUND, rounds
from cliquekit.combinatorial.vector_path import vector_path
from cliquekit.graph.core import Vertices
from cliquekit.graph.fingerprint import of_structure
from cliquekit.problems.run import Run
from cliquekit.problems.saved_search import Key, Progress, SavedSearches
from cliquekit.problems.subproblems import Instance, SearchSpec

_KIND = "dense"  # in a checkpoint
_SEARCHES_FOR_A_SIZE = 3


class MostEdges(SearchSpec):
    """The search of one size, as a later run or a worker sets it up."""

    def __init__(self, smaller_bounds: NDArray[np.int64], connected: bool) -> None:
        self.smaller_bounds, self.connected = smaller_bounds.copy(), connected

    def new_search(self, instance: Instance, control: Control) -> QuasiCliqueSearch:
        graph = instance.layout(_ranked, control)
        return QuasiCliqueSearch(graph, self.smaller_bounds, self.connected, vector_path())


def _ranked(instance: Instance, control: Control) -> RankedGraph:
    return RankedGraph.in_order(instance.graph, instance.order, control)


class SavedSizes:
    """The saved searches that are about one graph, by size and connectedness.

    Attributes:
        effort: The work that all runs have put into a size, by the name of its hint.
        earlier: The part of it that earlier runs have done, and that this one may still skip.
    """

    def __init__(self, saved: SavedSearches, graph: Adjacency, order: Vertices, run: Run) -> None:
        self._saved, self._run = saved, run
        self._fingerprint = of_structure(graph)
        self.instance = Instance(graph, order)
        self.effort: dict[tuple[int, bool], Counter[str]] = defaultdict(Counter)
        self.earlier: dict[tuple[int, bool], Counter[str]] = defaultdict(Counter)
        self._begun: dict[tuple[int, bool], list[Key]] = defaultdict(list)

    def restore(self, top: int) -> Iterator[tuple[int, bool, Progress, bool]]:
        """Yield size, connectedness and progress, and whether its floor is a bound."""
        for key, progress in list(self._saved.searches.items()):
            if key[:2] == (_KIND, self._fingerprint) and key.numbers[0] <= top:
                size, connected, is_bound = (
                    key.numbers[0],
                    bool(key.numbers[1]),
                    not key.numbers[2:],
                )
                if is_bound:
                    self.effort[size, connected].update(progress.hints)
                    self.earlier[size, connected].update(progress.hints)
                else:
                    self._begun[size, connected].append(key)
                yield size, connected, progress, is_bound

    def record(
        self, size: int, connected: bool, bound: int, best: Vertices | None, degree: int
    ) -> None:
        """Save the bound of a size as a search with nothing open. Without `best`, keep the last."""
        key = self._key(size, connected)
        if best is None:
            best = self._saved.searches.get(key, Progress()).best
        hints = {**self.effort[size, connected], "degree": degree}
        self._saved.record(key, Progress(floor=bound, best=best, hints=hints))

    def local_search_rounds(self, size: int, connected: bool, work: int) -> Iterator[int]:
        """Yield the rounds that remain of this much local search, and count them as done."""
        earlier, cluster = self.earlier[size, connected], self._saved.cluster
        skipped = min(work, earlier["improved"])
        earlier["improved"] -= skipped
        # It runs here alone, and must not take longer than the searches on a cluster.
        slots = max(cluster.slots, 1) if cluster else 1
        for length in rounds(LONGEST_ROUND * slots, LONGEST_ROUND * slots, budget=work - skipped):
            if self._run.should_stop():
                return
            self.effort[size, connected]["improved"] += length
            yield length // slots

    def resume(self, spec: MostEdges, floor: int, best: int) -> Driver | None:
        """Return the furthest search that was begun for this floor, given a set of `best` edges."""
        searches, instance = self._saved.searches, self.instance
        begun = self._begun[len(spec.smaller_bounds), spec.connected]
        if not (fitting := [key for key in begun if max(searches[key].floor, best) == floor]):
            return None
        key = max(fitting, key=lambda key: searches[key].work)
        if (order := searches[key].order) is not None and not np.array_equal(order, instance.order):
            instance = Instance(instance.graph, order)
        return Driver.resume(self._run, Entry(self._saved, key, spec, instance))

    def save(self, driver: Driver, spec: MostEdges) -> None:
        size, connected = len(spec.smaller_bounds), spec.connected
        key = self._key(size, connected, driver.total.floor)
        driver.save(Entry(self._saved, key, spec, self.instance), {})
        if key not in self._begun[size, connected]:
            self._begun[size, connected].append(key)

    def forget(self, size: int, connected: bool, bound: int) -> None:
        """Drop the searches that can prove nothing new, and all but the dearest few."""
        searches, begun = self._saved.searches, self._begun[size, connected]
        begun.sort(key=lambda key: searches[key].work, reverse=True)
        useful = [key for key in begun if searches[key].floor < bound]
        for key in set(begun) - set(useful[:_SEARCHES_FOR_A_SIZE]):
            begun.remove(key)
            del searches[key]

    def _key(self, size: int, connected: bool, *floor: int) -> Key:
        return Key(_KIND, self._fingerprint, (size, int(connected), *floor))
