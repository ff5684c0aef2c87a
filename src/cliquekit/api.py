"""The solving functions."""

from __future__ import annotations

import time
from typing import Any, Unpack

from cliquekit.dispatch.execute import execute
from cliquekit.dispatch.request import Options, Request
from cliquekit.graph.weights import WeightSource
from cliquekit.problems import (
    BicliqueCover,
    Clique,
    CliqueCover,
    CliquePartition,
    Coloring,
    DensestKSubgraph,
    EdgeCliquePartition,
    IndependentSet,
    Problem,
    QuasiClique,
)
from cliquekit.problems.base import require_problem
from cliquekit.problems.conditions import Groups
from cliquekit.problems.quasi_clique import Density
from cliquekit.problems.result import Result


def solve(problem: Problem, **options: Unpack[Options]) -> Result:
    """Solve a problem from `cliquekit.problems`, and return a checked result with its bounds.

    Ctrl-C ends the search like a time limit: the call returns the best result so far, with
    `stopped_by` set to "interrupt".

    Keyword Args:
        backend: "auto" (the default), "combinatorial", "cpsat", "pulp" or "heuristic".
        algorithm: A name that `cliquekit algorithms` lists; by default the backend's first.
        param: A mapping of that algorithm's parameters, or of those of its model solver.
        solver: Any solver that PuLP finds, such as "cbc", in place of HiGHS.
        start: A solution, a `Result` or a result's file to begin with.
        time_limit: Seconds from the call, or a `timedelta`. Exact solvers have no limit by default;
            heuristics have a budget of steps, which a limit replaces.
        target: Stop at a solution at least this good, or once a bound rules it out.
        threads: By default one for each core.
        seed: With one thread and one seed, a finished run repeats exactly.
        presolve: False skips data reduction, and gives the bare model or search.
        via: Reduce to the problem of this name, solve that with these options, and lift. For a
            partition or a clique cover, "clique" repeats a clique solver.
        epsilon: As for `cliquekit.reductions.reduce`.

    Raises:
        InputError: An option cannot be used.
        SolverError: The backend that was asked for cannot run.

    >>> solve(Clique([(1, 2), (2, 3), (1, 3), (3, 4)]), backend="combinatorial").solution
    [1, 2, 3]
    """
    require_problem(problem)
    request = Request(problem.name, **options)
    return execute(request, request.start(problem))


def max_clique(
    graph: Any,
    weight: WeightSource = None,
    *,
    include: Any = None,
    exclude: Any = None,
    **options: Unpack[Options],
) -> Result:
    """Find a largest set of vertices that are all adjacent.

    Args:
        graph: Anything that `as_graph` takes.
        weight: A vertex attribute, a mapping or a pandas Series, to find the heaviest clique
            instead. Weights are 64-bit integers or floats. Those of a file are called "weight".
        include: Vertices that the set must hold, or a boolean mask of them. If no set can, the
            status is "infeasible".
        exclude: Vertices that it must not hold.
        **options: As for `solve`.

    >>> result = max_clique([("a", "b"), ("b", "c"), ("a", "c"), ("c", "d")])
    >>> result.solution, result.status
    (['a', 'b', 'c'], 'optimal')
    """
    return _pose_and_solve(Clique, options, graph, weight, include=include, exclude=exclude)


def max_independent_set(
    graph: Any,
    weight: WeightSource = None,
    *,
    include: Any = None,
    exclude: Any = None,
    **options: Unpack[Options],
) -> Result:
    """Find a largest set of vertices of which no two are adjacent. Arguments as for `max_clique`.

    >>> max_independent_set([(1, 2), (2, 3)], weight={1: 1.5, 2: 2.0, 3: 1.25}).value
    2.75
    """
    return _pose_and_solve(IndependentSet, options, graph, weight, include=include, exclude=exclude)


def max_quasi_clique(
    graph: Any,
    mu: Density,
    connected: bool = False,
    *,
    include: Any = None,
    exclude: Any = None,
    **options: Unpack[Options],
) -> Result:
    """Find a largest μ-clique: a set whose k vertices have at least μ·k(k−1)/2 edges among them.

    Args:
        graph: Anything that `as_graph` takes.
        mu: Above 0 and at most 1. Text such as "2/3" and a `Fraction` are exact; a float becomes
            the nearest fraction with a denominator up to a million.
        connected: Ask for a connected set.
        include, exclude: As for `max_clique`.
        **options: As for `solve`.

    >>> result = max_quasi_clique([(1, 2), (2, 3), (3, 4), (4, 1), (1, 3), (4, 5)], mu=0.8)
    >>> result.solution, round(result.density, 2), result.connected
    ([1, 2, 3, 4], 0.83, True)
    """
    return _pose_and_solve(
        QuasiClique, options, graph, mu, connected, include=include, exclude=exclude
    )


def densest_k_subgraph(
    graph: Any,
    size: int,
    connected: bool = False,
    *,
    include: Any = None,
    exclude: Any = None,
    **options: Unpack[Options],
) -> Result:
    """Find `size` vertices with the most edges among them. The value is that number of edges.

    With `connected`, the status is "infeasible" if every component is smaller than `size`.

    >>> densest_k_subgraph([(1, 2), (2, 3), (3, 4), (4, 1), (1, 3), (4, 5)], size=4).value
    5
    """
    return _pose_and_solve(
        DensestKSubgraph, options, graph, size, connected, include=include, exclude=exclude
    )


def min_clique_partition(
    graph: Any,
    *,
    together: Groups = None,
    apart: Groups = None,
    max_part_size: int | None = None,
    **options: Unpack[Options],
) -> Result:
    """Find the fewest cliques that hold each vertex exactly once. Arguments as for `min_coloring`.

    >>> min_clique_partition([(1, 2), (2, 3), (3, 4)]).solution
    [[1, 2], [3, 4]]
    """
    return _pose_and_solve(
        CliquePartition, options, graph, together=together, apart=apart, max_part_size=max_part_size
    )


def min_coloring(
    graph: Any,
    *,
    together: Groups = None,
    apart: Groups = None,
    max_part_size: int | None = None,
    **options: Unpack[Options],
) -> Result:
    """Find the fewest colours with which no two adjacent vertices are alike.

    The solution lists the vertices of each colour.

    Args:
        graph: Anything that `as_graph` takes.
        together: Groups of vertices, each of which must lie in one part.
        apart: Groups of vertices, in each of which no two may share a part.
        max_part_size: The most vertices in a part.
        **options: As for `solve`.

    >>> min_coloring([(1, 2), (2, 3), (3, 4)]).solution
    [[1, 3], [2, 4]]
    """
    return _pose_and_solve(
        Coloring, options, graph, together=together, apart=apart, max_part_size=max_part_size
    )


def min_clique_cover(
    graph: Any, disjoint: bool = False, cover_isolated: bool = False, **options: Unpack[Options]
) -> Result:
    """Find the fewest cliques that cover the edges. For the vertices, see `min_clique_partition`.

    Args:
        graph: Anything that `as_graph` takes.
        disjoint: Put each edge in exactly one clique.
        cover_isolated: Give each vertex without an edge a clique too.
        **options: As for `solve`.

    >>> diamond = [(1, 2), (1, 3), (2, 3), (2, 4), (3, 4)]
    >>> sorted(min_clique_cover(diamond).solution), min_clique_cover(diamond, disjoint=True).value
    ([[1, 2, 3], [2, 3, 4]], 3)
    """
    return _pose_and_solve(CliqueCover, options, graph, disjoint, cover_isolated)


def max_edge_clique_partition(
    graph: Any,
    *,
    together: Groups = None,
    apart: Groups = None,
    max_part_size: int | None = None,
    **options: Unpack[Options],
) -> Result:
    """Partition the vertices into cliques with the most edges inside them (cluster deletion).

    To partition the edges, call `min_clique_cover` with `disjoint=True`.

    >>> result = max_edge_clique_partition([(1, 2), (2, 3), (1, 3), (3, 4)])
    >>> result.solution, result.edges_kept, result.edges_cut
    ([[1, 2, 3], [4]], 3, 1)
    """
    return _pose_and_solve(
        EdgeCliquePartition,
        options,
        graph,
        together=together,
        apart=apart,
        max_part_size=max_part_size,
    )


def min_biclique_cover(graph: Any, bipartite: bool = False, **options: Unpack[Options]) -> Result:
    """Find the fewest induced bicliques `[left, right]` that cover the edges.

    Args:
        graph: Anything that `as_graph` takes.
        bipartite: The two sides have separate names; see `problems.BicliqueCover`.
        **options: As for `solve`.

    >>> min_biclique_cover([(1, 1), (1, 2), (2, 1), (2, 2)], bipartite=True).solution
    [[[1, 2], [1, 2]]]
    """
    return _pose_and_solve(BicliqueCover, options, graph, bipartite)


def _pose_and_solve(
    kind: type[Problem], options: Options, *arguments: Any, **conditions: Any
) -> Result:
    started = time.perf_counter()  # converting the graph counts towards the time limit
    request = Request(kind.name, **options)
    return execute(request, request.start(kind(*arguments, **conditions), started))
