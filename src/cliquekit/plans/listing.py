"""The plan for listing and counting cliques: from checked options to a search, and to labels."""

from __future__ import annotations

import sys
from collections.abc import Callable, Generator, Iterable, Mapping
from contextlib import AbstractContextManager, closing, nullcontext
from dataclasses import dataclass
from functools import partial
from itertools import combinations
from typing import Any, TypeAlias

from cliquekit._native import (
    Adjacency,
    CliqueCounter,
    CliqueQuery,
    CliqueStream,
    ListMethod,
    QueueFull,
    Stopped,
)
from cliquekit.combinatorial.clique.branch_and_bound import branch_and_bound
from cliquekit.combinatorial.listing import counts, matrix_counts
from cliquekit.combinatorial.listing.narrowing import around, core_for
from cliquekit.combinatorial.listing.query import ANY_NUMBER, ANY_SIZE, make_query
from cliquekit.errors import InputError, SolverError, TimeLimitError
from cliquekit.graph.core import Graph, Vertices, all_vertices, neighbors
from cliquekit.graph.vertex_sets import vertex_set
from cliquekit.problems.clique import Clique
from cliquekit.problems.result import Result
from cliquekit.problems.run import Run

# Keeps the searches of a run that asks this question in a checkpoint or on a cluster.
Keep: TypeAlias = Callable[[Run, Mapping[str, Any]], AbstractContextManager[None]]
# The public `solve`.
Solve: TypeAlias = Callable[..., Result]

_CUT_SHORT = "the time limit was reached before all cliques were found"
_TOO_LARGE = "the graph is too large to find the size of a maximum clique"

# In machine words. For a reader who drops each clique, small batches never start Python's cycle
# collector. For one who keeps them it takes most of the time, and large batches start it seldom.
_SMALL_BATCH, _LARGE_BATCH = 3_500, 1_000_000


@dataclass
class Listing:
    """A checked request for cliques. Its search starts with `batches` or `count`, and runs once."""

    run: Run
    solve: Solve
    method: ListMethod
    least: int
    most: int
    within: Vertices | None = None
    maximum: bool = False
    keep: Keep | None = None  # for `count`
    counted: int = 0  # by `count`, even if that was cut short

    def cliques(self) -> Generator[list[Any], None, None]:
        with closing(self.batches()) as batches:
            for batch in batches:
                yield from batch

    def batches(
        self, spell: Callable[[Any], Any] | None = None
    ) -> Generator[list[list[Any]], None, None]:
        """Yield the cliques some at a time, with `spell(label)` or the label for each vertex."""
        try:
            graph, vertices, query = self._narrow()
            labels: Iterable[Any] = self.run.problem.graph.labels
            if graph.size < self.run.problem.graph.vertex_count:
                labels = map(self.run.problem.graph.labels.__getitem__, vertices.tolist())
            names = tuple(labels if spell is None else map(spell, labels))
            with closing(CliqueStream(graph, query, self.run.control)) as stream:
                words = _SMALL_BATCH
                while (batch := _queue_checked(stream.take, names, words)) is not None:
                    self.run.check()
                    if batch:
                        yield batch
                        kept = sys.getrefcount(batch[0]) > 2  # the batch and this call
                        words = min(4 * words, _LARGE_BATCH) if kept else _SMALL_BATCH
        except Stopped:
            raise TimeLimitError(_CUT_SHORT) from None

    def count(self, limit: int = ANY_NUMBER) -> int:
        """Return the number of cliques, or `limit` if that is less."""
        try:
            if self.method == ListMethod.degeneracy:
                self._count_maximal(limit)
            else:
                self._count_by_listing(limit)
        except Stopped:
            raise TimeLimitError(_CUT_SHORT) from None
        return self.counted

    def _count_by_listing(self, limit: int) -> None:
        counter = CliqueCounter(limit)
        try:
            graph, _, query = self._narrow()
            _queue_checked(counter.run, graph, query, self.run.control)
        finally:
            self.counted = min(counter.count, limit)

    def _count_maximal(self, limit: int) -> None:
        question = {
            "problem": "count-maximal",
            "min_size": self.least,
            "max_size": None if self.most == ANY_SIZE else self.most,
            "within": None if self.within is None else self.within.tolist(),
            "maximum": self.maximum,
        }
        with nullcontext() if self.keep is None else self.keep(self.run, question):
            graph, _, least = self._part()
            counts.maximal(
                graph, least, self.most, limit, self.run, partial(setattr, self, "counted")
            )

    def _part(self) -> tuple[Adjacency, Vertices, int]:
        """Return the part of the graph with the cliques, its vertices, and their least size."""
        run, graph, least = self.run, self.run.problem.graph._adjacency, self.least
        vertices = all_vertices(graph)
        if self.within is not None:
            graph, vertices = graph.induced(self.within, run.control), self.within
        if self.maximum:
            least = max(least, _clique_number(graph, run, self.solve))
        return graph, vertices, least

    def _narrow(self) -> tuple[Adjacency, Vertices, CliqueQuery]:
        """Return the part of the graph to search, its vertices, and what to ask of it."""
        run = self.run
        graph, vertices, least = self._part()
        # The searches in a degeneracy order have the cores at hand anyway.
        if least > 1 and self.method not in (ListMethod.degeneracy, ListMethod.of_size):
            core = core_for(graph, least, run.control)
            graph, vertices = graph.induced(core, run.control), vertices[core]
        return graph, vertices, make_query(self.method, least, self.most, run.threads)


def vertices_around(graph: Graph, containing: Any) -> Vertices | None:
    """Return the vertices that can share a clique with `containing`, or None for all."""
    members = vertex_set(graph, containing, "containing")
    if not members:
        return None
    within = around(graph._adjacency, members)
    if not set(members) <= set(within.tolist()):
        pairs = combinations(members, 2)
        u, v = next((u, v) for u, v in pairs if v not in neighbors(graph._adjacency, u))
        raise InputError(
            f"no clique contains both {graph.labels[u]!r} and {graph.labels[v]!r}, "
            "which are not adjacent"
        )
    return within


def _clique_number(graph: Adjacency, run: Run, solve: Solve) -> int:
    numbered = Graph(graph, range(graph.size))
    if run.saved is not None:
        inner = run.aside(Clique(numbered))
        inner.saved = run.saved
        branch_and_bound(Clique(numbered), inner)
        if inner.is_open():
            run.check()
            raise SolverError(_TOO_LARGE)
        return int(inner.value or 0)
    result = solve(Clique(numbered), time_limit=run.remaining(), threads=run.threads)
    if result.stopped_by == "interrupt":
        raise KeyboardInterrupt
    if result.stopped_by == "time_limit":
        raise Stopped
    if result.status != "optimal":
        raise SolverError(_TOO_LARGE)
    return len(result.solution or ())


def _queue_checked(step: Callable[..., Any], *arguments: Any) -> Any:
    try:
        return step(*arguments)
    except QueueFull as error:
        raise SolverError(f"{error}; the other algorithms need no queue") from None


def count(run: Run, algorithm: str, size: int | None, per_vertex: bool, keep: Keep | None) -> Any:
    question = {"problem": "count", "size": size, "per_vertex": per_vertex}
    try:
        with nullcontext() if keep is None else keep(run, question):
            if algorithm == "matrix" and size is not None:
                run.check()
                return _by_matrix(run, size, per_vertex)
            return _by_pivoting(run, size, per_vertex)
    except Stopped:
        raise TimeLimitError("the time limit was reached before the count was complete") from None


def _by_matrix(run: Run, size: int, per_vertex: bool) -> Any:
    graph = run.problem.graph
    rows = matrix_counts.per_vertex(graph._adjacency, size, run)
    return dict(zip(graph.labels, rows, strict=True)) if per_vertex else sum(rows) // size


def _by_pivoting(run: Run, size: int | None, per_vertex: bool) -> Any:
    graph = run.problem.graph
    if not per_vertex:
        totals = counts.totals(graph._adjacency, size, run)
        return totals if size is None else totals.get(size, 0)
    rows = (
        counts.per_vertex_by_size(graph._adjacency, run)
        if size is None
        else counts.per_vertex(graph._adjacency, size, run)
    )
    return dict(zip(graph.labels, rows, strict=True))
