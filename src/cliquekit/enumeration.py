"""The functions that list and count cliques. Their plan is loaded when one is first called."""

from __future__ import annotations

import os
from collections.abc import Generator
from typing import TYPE_CHECKING, Any

from cliquekit._native import ListMethod
from cliquekit.api import solve
from cliquekit.arguments import flag, whole_number
from cliquekit.dispatch.request import Request
from cliquekit.errors import InputError
from cliquekit.problems import Clique
from cliquekit.problems.run import Run

if TYPE_CHECKING:
    from cliquekit.plans.listing import Keep, Listing


def maximal_cliques(
    graph: Any,
    *,
    min_size: int = 1,
    max_size: int | None = None,
    containing: Any = None,
    maximum: bool = False,
    algorithm: str | None = None,
    time_limit: float | None = None,
    threads: int | None = None,
) -> Generator[list[Any], None, None]:
    """Yield each clique that no vertex extends, as a list in the order of the graph's vertices.

    A lone vertex is such a clique. The search starts with the first `next`, stays a little ahead
    of the reader, and ends when the generator is closed or dropped.

    Args:
        graph: A networkx graph, a list of pairs, or anything else that `as_graph` takes.
        min_size: Leave out the maximal cliques with fewer vertices.
        max_size: Leave out those with more.
        containing: A vertex, or several that are all adjacent, which every clique must hold.
        maximum: Only the largest cliques, or the largest of those that hold `containing`.
        algorithm: "degeneracy" (the default), "bron-kerbosch", "pivot", "polynomial-delay" or
            "lexicographic". Only the last needs more than linear memory.
        time_limit: Seconds from the call, the reader's own time included.
        threads: For "degeneracy"; by default one for each core. With one, the order repeats.

    Returns:
        A generator of lists of vertices.

    Raises:
        InputError: An option cannot be used. This is raised by the call.
        TimeLimitError: Raised in place of the next clique, if the limit cuts the list short.

    Examples:
        >>> sorted(maximal_cliques([(1, 2), (2, 3), (1, 3), (3, 4)]))
        [[1, 2, 3], [3, 4]]

    References:
        Eppstein, Löffler and Strash, "Listing all maximal cliques in sparse graphs in near-optimal
        time", 2010.
    """
    return list_maximal(
        graph, min_size, max_size, containing, maximum, algorithm, time_limit, threads
    ).cliques()


def count_maximal_cliques(
    graph: Any,
    *,
    min_size: int = 1,
    max_size: int | None = None,
    containing: Any = None,
    maximum: bool = False,
    algorithm: str | None = None,
    time_limit: float | None = None,
    threads: int | None = None,
    checkpoint: str | os.PathLike[str] | None = None,
    cluster: str | None = None,
    client: Any = None,
) -> int:
    """Count the cliques that no vertex extends, without making their lists.

    Args:
        graph: A networkx graph, a list of pairs, or anything else that `as_graph` takes.
        min_size: Leave out the maximal cliques with fewer vertices.
        max_size: Leave out those with more.
        containing: A vertex, or several that are all adjacent, which every clique must hold.
        maximum: Only the largest cliques, or the largest of those that hold `containing`.
        algorithm: One of those of `maximal_cliques`. By default "degeneracy", the fastest.
        time_limit: Seconds from the call.
        threads: By default one for each core.
        checkpoint: A file in which the count is saved as it goes, and from which it resumes.
        cluster: The address of a Dask scheduler to count on, or "local:N" for N processes.
        client: A `distributed.Client`, in place of `cluster`.

    Returns:
        The number of cliques that `maximal_cliques` would yield.

    Raises:
        InputError: An option cannot be used.
        TimeLimitError: The count was not complete within the limit.

    Examples:
        >>> count_maximal_cliques([(1, 2), (2, 3), (1, 3), (3, 4)], containing=3)
        2

    References:
        Eppstein, Löffler and Strash, "Listing all maximal cliques in sparse graphs in near-optimal
        time", 2010.
    """
    question = graph, min_size, max_size, containing, maximum
    return list_maximal(
        *question, algorithm, time_limit, threads, checkpoint, cluster, client
    ).count()


def cliques(
    graph: Any, size: int, *, time_limit: float | None = None, threads: int | None = None
) -> Generator[list[Any], None, None]:
    """Yield each clique of a given size, whether it is maximal or not.

    Args:
        graph: A networkx graph, a list of pairs, or anything else that `as_graph` takes.
        size: The number of vertices.
        time_limit: Seconds from the call, the reader's own time included.
        threads: By default one for each core. With one, the order repeats.

    Returns:
        A generator of lists of vertices. It searches lazily, as that of `maximal_cliques` does.

    Raises:
        TimeLimitError: Raised in place of the next clique, if the limit cuts the list short.

    Examples:
        >>> sorted(cliques([(1, 2), (2, 3), (1, 3), (3, 4)], size=2))
        [[1, 2], [1, 3], [2, 3], [3, 4]]
    """
    from cliquekit.plans.listing import Listing

    size = whole_number("size", size, 1)
    run = _start(graph, time_limit, threads)
    return Listing(run, solve, ListMethod.of_size, size, size).cliques()


def count_cliques(
    graph: Any,
    size: int | None = None,
    *,
    per_vertex: bool = False,
    algorithm: str | None = None,
    time_limit: float | None = None,
    threads: int | None = None,
    checkpoint: str | os.PathLike[str] | None = None,
    cluster: str | None = None,
    client: Any = None,
) -> Any:
    """Count the cliques, maximal or not, exactly and without listing them.

    Args:
        graph: A networkx graph, a list of pairs, or anything else that `as_graph` takes.
        size: The number of vertices. By default every size is counted.
        per_vertex: Count for each vertex the cliques that hold it.
        algorithm: "pivoter" (the default), or "matrix", which needs a size of 3 or more.
        time_limit: Seconds from the call.
        threads: By default one for each core.
        checkpoint: A file in which the count is saved as it goes, and from which it resumes.
        cluster: The address of a Dask scheduler to count on, or "local:N" for N processes.
        client: A `distributed.Client`, in place of `cluster`.

    Returns:
        With `size` an integer; without, a dict from each size that occurs to its count. With
            `per_vertex`, a dict from each vertex to such a value.

    Raises:
        InputError: An option cannot be used, or a matrix would not fit in memory.
        TimeLimitError: The count was not complete within the limit.

    Examples:
        >>> paw = [(1, 2), (2, 3), (1, 3), (3, 4)]
        >>> count_cliques(paw), count_cliques(paw, size=3)
        ({1: 4, 2: 4, 3: 1}, 1)
        >>> count_cliques(paw, size=2, per_vertex=True)
        {1: 2, 2: 2, 3: 3, 4: 1}

    References:
        Jain and Seshadhri, "The power of pivoting for exact clique counting", 2020.
    """
    from cliquekit.plans.listing import count

    name, keep = _choose("count", algorithm, checkpoint, cluster, client)
    size = None if size is None else whole_number("size", size, 1)
    if name == "matrix" and (size is None or size < 3):
        raise InputError("matrix needs a size of 3 or more; pivoter counts any size, or all")
    per_vertex = flag("per_vertex", per_vertex)
    return count(_start(graph, time_limit, threads), name, size, per_vertex, keep)


def list_maximal(
    graph: Any,
    min_size: int,
    max_size: int | None,
    containing: Any,
    maximum: bool,
    algorithm: str | None,
    time_limit: float | None,
    threads: int | None,
    checkpoint: Any = None,
    cluster: Any = None,
    client: Any = None,
) -> Listing:
    """Check the options of `maximal_cliques`. The search has not yet begun."""
    from cliquekit.combinatorial.listing.query import ANY_SIZE
    from cliquekit.plans.listing import Listing, vertices_around

    name, keep = _choose("list", algorithm, checkpoint, cluster, client)
    method = ListMethod[name.replace("-", "_")]
    least = max(whole_number("min_size", min_size, 0), 1)
    most = ANY_SIZE if max_size is None else whole_number("max_size", max_size, least)
    maximum = flag("maximum", maximum)
    run = _start(graph, time_limit, threads)
    within = vertices_around(run.problem.graph, containing)
    return Listing(run, solve, method, least, most, within, maximum, keep)


def _choose(
    command: str, algorithm: str | None, checkpoint: Any, cluster: Any, client: Any
) -> tuple[str, Keep | None]:
    """Return the name of the algorithm, and what keeps its search in a long run."""
    from cliquekit.combinatorial.listing.algorithms import enumerator_named

    name = enumerator_named(command, algorithm)
    if checkpoint is None and cluster is None and client is None:
        return name, None
    if name != (default := enumerator_named(command, None)):
        raise InputError(f"{name} takes no checkpoint or cluster; {default} does")
    from cliquekit.dispatch.session import Session

    return name, Session(checkpoint, cluster, client).counting


def _start(graph: Any, time_limit: float | None, threads: int | None) -> Run:
    request = Request(Clique.name, time_limit=time_limit, threads=threads)
    return request.start(Clique(graph), request.made)
