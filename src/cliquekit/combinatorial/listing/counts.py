"""Counts of cliques in a degeneracy order. Subproblems share no clique, so their counts add up.

All but the maximal cliques are counted by the pivot tree of Jain and Seshadhri. A leaf with h held
vertices and p pivots stands for C(p, k − h) cliques of size k. The native search only tallies
leaves, and the sums are taken here, in integers of any length.
"""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable
from itertools import pairwise
from math import comb
from typing import ClassVar, cast

import numpy as np
from numpy.typing import NDArray

from cliquekit._native import (
    Adjacency,
    Control,
    Enumeration,
    LeafCount,
    MaximalCount,
    OrientedGraph,
    PerVertexCount,
)
from cliquekit.combinatorial.driver import ANY_WORK, Driver, Entry
from cliquekit.combinatorial.listing.query import ANY_NUMBER, ANY_SIZE
from cliquekit.combinatorial.vector_path import vector_path
from cliquekit.graph.fingerprint import of_structure
from cliquekit.graph.memory import require_memory
from cliquekit.problems.run import Run
from cliquekit.problems.saved_search import Key, Progress
from cliquekit.problems.subproblems import Counts, Instance, Roots, SearchSpec

_BYTES_IN_A_DICT = 150  # for an entry, besides its digits


def maximal(
    graph: Adjacency, least: int, most: int, enough: int, run: Run, report: Callable[[int], None]
) -> None:
    """Count the maximal cliques up to `enough`, and report their number even if it is cut short."""
    if least > most:
        return
    # A native search that has enough drops what is open, so a saved one ends between rounds.
    spec = _Maximal(least, most, enough if run.saved is None else ANY_NUMBER)
    driver = _driver(graph, spec, run)
    try:
        _finish(driver, run, enough)
    finally:
        report(min(_counted(driver, spec, run).get((), 0), enough))


def totals(graph: Adjacency, size: int | None, run: Run) -> dict[int, int]:
    """Return the number of cliques of `size`, or of each size, leaving out any that is 0."""
    spec = _BySize(size or 1, size or ANY_SIZE)
    driver = _driver(graph, spec, run)
    _finish(driver, run)
    return {k: count for (k,), count in sorted(_counted(driver, spec, run).items())}


def of_size(graph: Adjacency, size: int, threads: int, control: Control) -> int:
    """Return the number of cliques of one size, for a caller that only wants to plan by it."""
    spec = _BySize(size, size)
    search = spec.on(OrientedGraph.of(graph, threads, control), control)
    search.start()
    search.run(control, threads, 0, 1, ANY_WORK)
    return sum(spec.take_counts(search, control).values())


def per_vertex(graph: Adjacency, size: int, run: Run) -> list[int]:
    """Return for each vertex the number of cliques of `size` that hold it."""
    starts, numbers = _rows_of_counts(graph, size, run)
    counts = np.zeros(graph.size, object)
    counts[np.diff(starts) > 0] = numbers
    return list(counts)


def per_vertex_by_size(graph: Adjacency, run: Run) -> list[dict[int, int]]:
    """Return for each vertex what `totals` does, of the cliques that hold it."""
    starts, numbers = _rows_of_counts(graph, None, run)
    counts = []
    for start, end in pairwise(starts.tolist()):
        run.control.check()
        counts.append({k: number for k, number in enumerate(numbers[start:end], 1) if number})
    return counts


def _rows_of_counts(
    graph: Adjacency, size: int | None, run: Run
) -> tuple[NDArray[np.int64], list[int]]:
    """Return the counts of each vertex as compressed rows, up to the size that its core allows."""
    overall = totals(graph, size, run)  # these tell how much room a count needs
    if not overall:
        return np.zeros(graph.size + 1, np.int64), []
    width = _width_of_counts(graph, overall, run.threads, run.control)
    spec = _ByVertexAndSize(min(overall), max(overall), width)
    driver = _driver(graph, spec, run)
    _finish(driver, run)
    # What was saved on the way is in the driver's total. The rest is still in the search.
    starts, words = cast(PerVertexCount, driver.search).take()
    numbers = _whole_numbers(words.reshape(-1, width), run.control)
    for (vertex, k), count in driver.total.counts.items():
        numbers[starts[vertex] + k - spec.least] += count
    return starts, numbers


def _driver(graph: Adjacency, spec: _Count, run: Run) -> Driver:
    if run.saved is None:
        search = spec.on(OrientedGraph.of(graph, run.threads, run.control), run.control)
        search.start()
        return Driver(run, search)
    sizes = (spec.least,) if spec.most == ANY_SIZE else (spec.least, spec.most)
    key = Key(spec.kind, of_structure(graph), sizes)
    progress = run.saved.searches.get(key)
    order = None if progress is None else progress.order
    if order is None:
        # A count that has ended is given even if no time is left.
        control = run.control if progress is None or progress.open else Control()
        order = graph.peel(control)[0][::-1].copy()
    if progress is None:
        run.saved.record(key, Progress((Roots(0, graph.size),) if graph.size else (), order))
    return Driver.resume(run, Entry(run.saved, key, spec, Instance(graph, order)))


def _finish(driver: Driver, run: Run, enough: int = ANY_NUMBER) -> None:
    """Count to the end, or until there are `enough` maximal cliques. Raises `Stopped` otherwise."""
    with driver:
        while not driver.finished and driver.total.counts.get((), 0) < enough:
            run.control.check()
            driver.run_round(0, 1, ANY_WORK, run.threads)
            if driver.entry is None:  # nothing makes a plain count pause
                return


def _counted(driver: Driver, spec: _Count, run: Run) -> Counts:
    """A saved search hands over its counts after each round, and a plain one keeps them."""
    return driver.total.counts if driver.entry else spec.take_counts(driver.search, run.control)


class _Count(SearchSpec):
    """Counts the cliques of `least` to `most` vertices."""

    kind: ClassVar[str]  # in a checkpoint

    def __init__(self, least: int, most: int) -> None:
        self.least, self.most = min(least, ANY_SIZE), min(most, ANY_SIZE)

    @abstractmethod
    def on(self, graph: OrientedGraph, control: Control) -> Enumeration: ...

    def new_search(self, instance: Instance, control: Control) -> Enumeration:
        return self.on(instance.layout(_oriented, control), control)


def _oriented(instance: Instance, control: Control) -> OrientedGraph:
    return OrientedGraph.in_order(instance.graph, instance.order, control)


class _Maximal(_Count):
    kind = "count-maximal"

    def __init__(self, least: int, most: int, enough: int) -> None:
        super().__init__(least, most)
        self._enough = enough

    def on(self, graph: OrientedGraph, control: Control) -> MaximalCount:
        return MaximalCount(graph, self.least, self.most, self._enough, vector_path())

    def take_counts(self, search: MaximalCount, control: Control) -> Counts:
        return {(): search.take()}


class _BySize(_Count):
    kind = "count"

    def on(self, graph: OrientedGraph, control: Control) -> LeafCount:
        return LeafCount(graph, self.least, self.most, vector_path())

    def take_counts(self, search: LeafCount, control: Control) -> Counts:
        flat, columns = search.take()
        size = self.least if self.least == self.most else None
        counts = _of_tally(flat.reshape(-1, columns), size, control)
        return {(k,): count for k, count in counts.items()}


class _ByVertexAndSize(_Count):
    kind = "count-per-vertex"

    def __init__(self, least: int, most: int, width: int) -> None:
        super().__init__(least, most)
        self._width = width  # the words in a count

    def on(self, graph: OrientedGraph, control: Control) -> PerVertexCount:
        return PerVertexCount(graph, self.least, self.most, self._width, vector_path(), control)

    def take_counts(self, search: PerVertexCount, control: Control) -> Counts:
        starts, words = search.take()
        numbers = words.reshape(-1, self._width)
        places = np.flatnonzero(numbers.any(axis=1))
        vertices = np.searchsorted(starts, places, "right") - 1
        sizes = self.least + places - starts[vertices]
        keys = zip(vertices.tolist(), sizes.tolist(), strict=True)
        return dict(zip(keys, _whole_numbers(numbers[places], control), strict=True))


def _of_tally(tally: NDArray[np.uint64], size: int | None, control: Control) -> dict[int, int]:
    held, pivots = tally.nonzero()
    if size is not None:
        leaves = zip(held.tolist(), pivots.tolist(), tally[held, pivots].tolist(), strict=True)
        total = sum(times * comb(p, size - h) for h, p, times in leaves if h <= size)
        return {size: total} if total else {}
    # The counts are the coefficients of Σ tally[h, p]·x^h·(1 + x)^p, here by Horner's rule.
    counts = np.zeros((held + pivots).max(initial=0) + 1, object)
    rows = held.max(initial=0) + 1
    for p in range(pivots.max(initial=0), -1, -1):
        control.check()
        counts[1:] = counts[1:] + counts[:-1]
        counts[:rows] += tally[:rows, p].astype(object)
    return {k: count for k, count in enumerate(counts.tolist()) if count}


def _width_of_counts(
    graph: Adjacency, overall: dict[int, int], threads: int, control: Control
) -> int:
    """Return the words that the count of a vertex needs, unless all those would not fit."""
    least, most = min(overall), max(overall)
    width = -(-max(overall.values()).bit_length() // 64)
    cores = graph.peel(control)[1]
    numbers = int(np.clip(cores + 2 - least, 0, len(overall)).sum())
    binomials = (int(cores.max()) + 2) * (most + 1)
    needed = 8 * width * (numbers * (threads + 2) + binomials) + _BYTES_IN_A_DICT * numbers
    require_memory(needed, "the counts of each vertex")
    return width


def _whole_numbers(rows: NDArray[np.uint64], control: Control) -> list[int]:
    """Read each row as a number, its lowest word first."""
    if rows.shape[1] == 1:
        return list(rows[:, 0].tolist())
    long_numbers = []
    for digits in rows:
        control.check()
        long_numbers.append(int.from_bytes(digits, "little"))
    return long_numbers
