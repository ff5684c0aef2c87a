"""Counts in a ledger. The subproblems share no clique, so their counts add up."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np

from cliquekit import _native
from cliquekit._native import Adjacency, Backlog, Budget, Control, OrientedGraph
from cliquekit.combinatorial.ledger import Ledger, Pursuit
from cliquekit.combinatorial.listing import pivot_counts
from cliquekit.combinatorial.listing.query import ANY_NUMBER, ANY_SIZE
from cliquekit.combinatorial.step import Instance, Outcome, Question
from cliquekit.graph.fingerprint import of_structure
from cliquekit.problems.run import Run
from cliquekit.problems.saved_search import Counts, Key, Progress, Roots


@dataclass(frozen=True)
class Count(Question):
    """Counts the cliques of `least` to `most` vertices."""

    kind: ClassVar[str]
    least: int
    most: int

    def lay_out(self, instance: Instance, control: Control) -> OrientedGraph:
        return instance.layout(_oriented, control)


def _oriented(instance: Instance, control: Control) -> OrientedGraph:
    return OrientedGraph(instance.graph, instance.order, control)


class Maximal(Count):
    kind = "count-maximal"

    def advance(self, layout: Any, backlog: Backlog, budget: Budget, control: Control) -> Outcome:
        sizes = self.least, self.most
        count, work = _native.advance_maximal(layout, *sizes, backlog, budget, control)
        return Outcome(work=work, counts=Counter({(): count}))


class BySize(Count):
    kind = "count"

    def advance(self, layout: Any, backlog: Backlog, budget: Budget, control: Control) -> Outcome:
        sizes = self.least, self.most
        flat, columns, work = _native.advance_tally(layout, *sizes, backlog, budget, control)
        size = self.least if self.least == self.most else None
        counts = pivot_counts.of_tally(flat.reshape(-1, columns), size, Control())
        return Outcome(work=work, counts=Counter({(k,): count for k, count in counts.items()}))


@dataclass(frozen=True)
class ByVertexAndSize(Count):
    kind = "count-per-vertex"
    width: int  # the words in a count

    def advance(self, layout: Any, backlog: Backlog, budget: Budget, control: Control) -> Outcome:
        starts, words, work = _native.advance_per_vertex(
            layout, self.least, self.most, self.width, backlog, budget, control
        )
        numbers = words.reshape(-1, self.width)
        places = np.flatnonzero(numbers.any(axis=1))
        vertices = np.searchsorted(starts, places, "right") - 1
        sizes = self.least + places - starts[vertices]
        keys = zip(vertices.tolist(), sizes.tolist(), strict=True)
        counts = pivot_counts.whole_numbers(numbers[places], Control())
        return Outcome(work=work, counts=Counter(dict(zip(keys, counts, strict=True))))


def maximal(graph: Adjacency, least: int, most: int, enough: int, run: Run) -> tuple[int, bool]:
    """Return how many maximal cliques are counted, and whether those are all, or `enough`."""
    if least > most:
        return 0, True
    progress = _pursue(graph, Maximal(min(least, ANY_SIZE), min(most, ANY_SIZE)), run, enough)
    count = progress.counts.get((), 0)
    return count, not progress.open or count >= enough


def totals(graph: Adjacency, size: int | None, run: Run) -> dict[int, int]:
    """Return what `pivot_counts.totals` does."""
    question = BySize(min(size or 1, ANY_SIZE), min(size or ANY_SIZE, ANY_SIZE))
    return {k: count for (k,), count in sorted(_complete(graph, question, run).items())}


def per_vertex(graph: Adjacency, size: int | None, run: Run) -> list[dict[int, int]]:
    """Return for each vertex what `totals` does, of the cliques that hold it."""
    rows: list[dict[int, int]] = [{} for _ in range(graph.size)]
    if overall := totals(graph, size, run):
        width = pivot_counts.width_of_counts(graph, overall, run.threads, run.control)
        counts = _complete(graph, ByVertexAndSize(min(overall), max(overall), width), run)
        for (vertex, k), count in sorted(counts.items()):
            rows[vertex][k] = count
    return rows


def _complete(graph: Adjacency, question: Count, run: Run) -> Counts:
    progress = _pursue(graph, question, run)
    if progress.open:
        raise _native.Stopped
    return progress.counts


def _pursue(graph: Adjacency, question: Count, run: Run, enough: int = ANY_NUMBER) -> Progress:
    ledger: Ledger = run.subproblems
    sizes = (question.least,) if question.most == ANY_SIZE else (question.least, question.most)
    key = Key(question.kind, of_structure(graph), sizes)
    saved = ledger.searches.get(key)
    if saved and not saved.open:
        return saved
    order = saved.order if saved else None
    if order is None:
        order = graph.peel(run.control)[0][::-1].copy()
    if saved is None:
        ledger.record(key, Progress((Roots(0, graph.size),) if graph.size else (), order))
    with Pursuit(run, key, Instance(graph, order), question) as pursuit:
        while (now := pursuit.progress).open and now.counts.get((), 0) < enough:
            if run.should_stop():
                break
            pursuit.advance()
    return pursuit.progress
