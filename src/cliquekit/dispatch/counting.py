"""From the options of a count to its algorithm, and back to the user's labels."""

from __future__ import annotations

from typing import Any

from cliquekit._native import Stopped
from cliquekit.arguments import flag, whole_number
from cliquekit.combinatorial.listing import matrix_counts, pivot_counts
from cliquekit.dispatch.enumerators import enumerator_named, start_run
from cliquekit.dispatch.long_count import kept, session_for
from cliquekit.errors import InputError, TimeLimitError
from cliquekit.problems.run import Run


def count(
    data: Any,
    size: int | None,
    per_vertex: bool,
    algorithm: str | None,
    time_limit: float | None,
    threads: int | None,
    checkpoint: Any = None,
    cluster: Any = None,
    client: Any = None,
) -> Any:
    name = enumerator_named("count", algorithm)
    by_matrix = name == "matrix"
    session = session_for(name, "pivoter", checkpoint, cluster, client)
    size = None if size is None else whole_number("size", size, 1)
    if by_matrix and (size is None or size < 3):
        raise InputError("matrix needs a size of 3 or more; pivoter counts any size, or all")
    per_vertex = flag("per_vertex", per_vertex)
    run = start_run(data, time_limit, threads)
    try:
        if session is not None:
            with kept(session, run, {"problem": "count", "size": size, "per_vertex": per_vertex}):
                return _in_ledger(run, size, per_vertex)
        run.check()
        if by_matrix and size is not None:
            return _by_matrix(run, size, per_vertex)
        return _by_pivoting(run, size, per_vertex)
    except Stopped:
        raise TimeLimitError("the time limit was reached before the count was complete") from None


def _by_matrix(run: Run, size: int, per_vertex: bool) -> Any:
    graph = run.problem.graph
    counts = matrix_counts.per_vertex(graph._adjacency, size, run)
    return dict(zip(graph.labels, counts, strict=True)) if per_vertex else sum(counts) // size


def _by_pivoting(run: Run, size: int | None, per_vertex: bool) -> Any:
    graph, means = run.problem.graph, (run.threads, run.control)
    if not per_vertex:
        totals = pivot_counts.totals(graph._adjacency, size, *means)
        return totals if size is None else totals.get(size, 0)
    counts = (
        pivot_counts.per_vertex_by_size(graph._adjacency, *means)
        if size is None
        else pivot_counts.per_vertex(graph._adjacency, size, *means)
    )
    return dict(zip(graph.labels, counts, strict=True))


def _in_ledger(run: Run, size: int | None, per_vertex: bool) -> Any:
    from cliquekit.combinatorial.listing import resume as counts

    graph = run.problem.graph
    rows = (
        counts.per_vertex(graph._adjacency, size, run)
        if per_vertex
        else [counts.totals(graph._adjacency, size, run)]
    )
    found = [row if size is None else row.get(size, 0) for row in rows]
    return dict(zip(graph.labels, found, strict=True)) if per_vertex else found[0]
