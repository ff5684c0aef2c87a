"""The solving functions. Each poses its problem, and hands it to `dispatch`."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar, Unpack

from cliquekit.dispatch.execute import execute
from cliquekit.dispatch.request import Options, Request, naming_options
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

_Function = TypeVar("_Function", bound=Callable[..., Result])


@naming_options
def solve(problem: Problem, **options: Unpack[Options]) -> Result:
    """Solve a problem from `cliquekit.problems`.

    Ctrl-C ends the search as a time limit does. The call then returns the best result so far, with
    `stopped_by` set to "interrupt".

    Args:
        problem: Such as `problems.Clique(graph)`.

    Keyword Args:
        backend: "auto" chooses for you. The others are "combinatorial" (our exact searches),
            "cpsat", "pulp" and "heuristic".
        algorithm: A name that `cliquekit algorithms` lists. By default the backend's first.
        param: A mapping of that algorithm's parameters, or of those of its model solver.
        time_limit: Seconds from the call, or a `timedelta`. Exact solvers have no limit by default.
            Heuristics have a budget of steps, which a limit replaces.
        target: Stop at a solution that is at least this good, or once a bound rules one out.
        threads: By default one for each core.
        seed: With one thread and one seed, a finished run repeats exactly.
        presolve: False skips data reduction, and gives the bare model or search.
        via: The name of another problem. Ours is reduced to it, and its solution is lifted. For a
            partition or a clique cover, "clique" calls a clique solver again and again.
        epsilon: The most by which the reduction from clique partition to clique cover may worsen
            an approximation ratio.
        start: A solution, a `Result` or a result's file to begin with.
        solver: Any solver that PuLP finds, such as "cbc", in place of HiGHS.
        checkpoint: A file in which the run is saved as it goes. If it exists, the run resumes.
        cluster: The address of a Dask scheduler to search on, or "local:N" for N processes.
        client: A `distributed.Client`, in place of `cluster`.

    Raises:
        InputError: The graph or an option cannot be used.
        SolverError: The backend that was asked for cannot run.

    Returns:
        A `Result` with a checked `solution`, its `value`, and a `lower_bound` and an `upper_bound`
            on the optimum. Its `status` is "optimal" exactly when the bounds meet.

    Examples:
        >>> import cliquekit as ck
        >>> problem = ck.problems.Clique([(1, 2), (2, 3), (1, 3), (3, 4)])
        >>> ck.solve(problem, backend="combinatorial", time_limit=10).solution
        [1, 2, 3]
    """
    require_problem(problem)
    return _solve(Request(problem.name, **options), problem)


def _solve(request: Request, problem: Problem) -> Result:
    """The request is made first, since converting the graph counts towards the time limit."""
    return execute(request, request.start(problem, request.made))


def _like_solve(function: _Function) -> _Function:
    """Make `help` explain each option of `solve` here too."""
    if function.__doc__ and (words := solve.__doc__):
        shared = words[words.index("Keyword Args:") : words.index("Returns:")]
        function.__doc__ = function.__doc__.replace("Returns:", f"{shared}Returns:", 1)
    return naming_options(function)


@_like_solve
def max_clique(
    graph: Any,
    weight: WeightSource = None,
    *,
    include: Any = None,
    exclude: Any = None,
    **options: Unpack[Options],
) -> Result:
    """Find a largest clique: a set of vertices that are all adjacent.

    Args:
        graph: A networkx graph, a list of pairs, or anything else that `as_graph` takes.
        weight: A vertex attribute, a mapping or a pandas Series, to find the heaviest clique
            instead. Weights are 64-bit integers or floats. Those of a file are called "weight".
        include: Vertices that the set must hold. If no set can, the status is "infeasible".
        exclude: Vertices that it must not hold.

    Returns:
        A `Result`. Its `solution` lists the vertices, and its `value` is their number or weight.

    Examples:
        >>> result = max_clique([("a", "b"), ("b", "c"), ("a", "c"), ("c", "d")])
        >>> result.solution, result.status
        (['a', 'b', 'c'], 'optimal')

    References:
        Jiang, Li and Manyà, "Combining efficient preprocessing and incremental MaxSAT reasoning
        for MaxClique in large graphs", 2016.
    """
    request = Request(Clique.name, **options)
    return _solve(request, Clique(graph, weight, include=include, exclude=exclude))


@_like_solve
def max_independent_set(
    graph: Any,
    weight: WeightSource = None,
    *,
    include: Any = None,
    exclude: Any = None,
    **options: Unpack[Options],
) -> Result:
    """Find a largest independent set: a set of vertices of which no two are adjacent.

    Args:
        graph: A networkx graph, a list of pairs, or anything else that `as_graph` takes.
        weight: A vertex attribute, a mapping or a pandas Series, to find the heaviest set instead.
        include: Vertices that the set must hold. If no set can, the status is "infeasible".
        exclude: Vertices that it must not hold.

    Returns:
        A `Result`. Its `solution` lists the vertices, and its `value` is their number or weight.

    Examples:
        >>> max_independent_set([(1, 2), (2, 3)], weight={1: 1.5, 2: 2.0, 3: 1.25}).value
        2.75

    References:
        Xiao and Nagamochi, "Confining sets and avoiding bottleneck cases", 2013.
    """
    request = Request(IndependentSet.name, **options)
    return _solve(request, IndependentSet(graph, weight, include=include, exclude=exclude))


@_like_solve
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
        graph: A networkx graph, a list of pairs, or anything else that `as_graph` takes.
        mu: Above 0 and at most 1. Text such as "2/3" and a `Fraction` are exact. A float becomes
            the nearest fraction with a denominator up to a million.
        connected: Ask for a connected set.
        include: Vertices that the set must hold. If no set can, the status is "infeasible".
        exclude: Vertices that it must not hold.

    Returns:
        A `Result`. Its `solution` lists the vertices, and its `value` is their number. It also
            gives the set's `density`, and whether it is `connected`.

    Examples:
        >>> result = max_quasi_clique([(1, 2), (2, 3), (3, 4), (4, 1), (1, 3), (4, 5)], mu=0.8)
        >>> result.solution, round(result.density, 2), result.connected
        ([1, 2, 3, 4], 0.83, True)

    References:
        Abello, Resende and Sudarsky, "Massive quasi-clique detection", 2002.
    """
    request = Request(QuasiClique.name, **options)
    return _solve(request, QuasiClique(graph, mu, connected, include=include, exclude=exclude))


@_like_solve
def densest_k_subgraph(
    graph: Any,
    size: int,
    connected: bool = False,
    *,
    include: Any = None,
    exclude: Any = None,
    **options: Unpack[Options],
) -> Result:
    """Find a given number of vertices with the most edges among them.

    Args:
        graph: A networkx graph, a list of pairs, or anything else that `as_graph` takes.
        size: The number of vertices.
        connected: Ask for a connected set. The status is "infeasible" if every component is
            smaller than `size`.
        include: Vertices that the set must hold.
        exclude: Vertices that it must not hold.

    Returns:
        A `Result`. Its `solution` lists the vertices, and its `value` is the number of edges among
            them. It also gives the set's `density`, and whether it is `connected`.

    Examples:
        >>> densest_k_subgraph([(1, 2), (2, 3), (3, 4), (4, 1), (1, 3), (4, 5)], size=4).value
        5

    References:
        Feige, Kortsarz and Peleg, "The dense k-subgraph problem", 2001.
    """
    request = Request(DensestKSubgraph.name, **options)
    problem = DensestKSubgraph(graph, size, connected, include=include, exclude=exclude)
    return _solve(request, problem)


@_like_solve
def min_clique_partition(
    graph: Any,
    *,
    together: Groups = None,
    apart: Groups = None,
    max_part_size: int | None = None,
    **options: Unpack[Options],
) -> Result:
    """Find the fewest cliques that hold each vertex exactly once (a vertex clique cover).

    Args:
        graph: A networkx graph, a list of pairs, or anything else that `as_graph` takes.
        together: Groups of vertices. Each group must lie in one clique.
        apart: Groups of vertices. No two of a group may share a clique.
        max_part_size: The most vertices in a clique.

    Returns:
        A `Result`. Its `solution` lists the cliques, and its `value` is their number.

    Examples:
        >>> min_clique_partition([(1, 2), (2, 3), (3, 4)]).solution
        [[1, 2], [3, 4]]

    References:
        Strash and Thompson, "Effective data reduction for the vertex clique cover problem", 2022.
    """
    request = Request(CliquePartition.name, **options)
    problem = CliquePartition(graph, together=together, apart=apart, max_part_size=max_part_size)
    return _solve(request, problem)


@_like_solve
def min_coloring(
    graph: Any,
    *,
    together: Groups = None,
    apart: Groups = None,
    max_part_size: int | None = None,
    **options: Unpack[Options],
) -> Result:
    """Find the fewest colours with which no two adjacent vertices are alike.

    Args:
        graph: A networkx graph, a list of pairs, or anything else that `as_graph` takes.
        together: Groups of vertices. Each group must have one colour.
        apart: Groups of vertices. No two of a group may share a colour.
        max_part_size: The most vertices of one colour.

    Returns:
        A `Result`. Its `solution` lists the vertices of each colour, and its `value` is the number
            of colours.

    Examples:
        >>> min_coloring([(1, 2), (2, 3), (3, 4)]).solution
        [[1, 3], [2, 4]]

    References:
        Brélaz, "New methods to color the vertices of a graph", 1979.
    """
    request = Request(Coloring.name, **options)
    problem = Coloring(graph, together=together, apart=apart, max_part_size=max_part_size)
    return _solve(request, problem)


@_like_solve
def min_clique_cover(
    graph: Any, disjoint: bool = False, cover_isolated: bool = False, **options: Unpack[Options]
) -> Result:
    """Find the fewest cliques that cover the edges. For the vertices, see `min_clique_partition`.

    Args:
        graph: A networkx graph, a list of pairs, or anything else that `as_graph` takes.
        disjoint: Put each edge in exactly one clique.
        cover_isolated: Give each vertex without an edge a clique too.

    Returns:
        A `Result`. Its `solution` lists the cliques, and its `value` is their number.

    Examples:
        >>> diamond = [(1, 2), (1, 3), (2, 3), (2, 4), (3, 4)]
        >>> sorted(min_clique_cover(diamond).solution)
        [[1, 2, 3], [2, 3, 4]]
        >>> min_clique_cover(diamond, disjoint=True).value
        3

    References:
        Gramm, Guo, Hüffner and Niedermeier, "Data reduction and exact algorithms for clique
        cover", 2009.
    """
    request = Request(CliqueCover.name, **options)
    return _solve(request, CliqueCover(graph, disjoint, cover_isolated))


@_like_solve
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

    Args:
        graph: A networkx graph, a list of pairs, or anything else that `as_graph` takes.
        together: Groups of vertices. Each group must lie in one clique.
        apart: Groups of vertices. No two of a group may share a clique.
        max_part_size: The most vertices in a clique.

    Returns:
        A `Result`. Its `solution` lists the cliques. Its `value` is `edges_kept`, the number of
            edges inside them, and `edges_cut` counts the others.

    Examples:
        >>> result = max_edge_clique_partition([(1, 2), (2, 3), (1, 3), (3, 4)])
        >>> result.solution, result.edges_kept, result.edges_cut
        ([[1, 2, 3], [4]], 3, 1)

    References:
        Dessmark, Jansson, Lingas, Lundell and Persson, "On the approximability of maximum and
        minimum edge clique partition problems", 2007.
    """
    request = Request(EdgeCliquePartition.name, **options)
    problem = EdgeCliquePartition(
        graph, together=together, apart=apart, max_part_size=max_part_size
    )
    return _solve(request, problem)


@_like_solve
def min_biclique_cover(graph: Any, bipartite: bool = False, **options: Unpack[Options]) -> Result:
    """Find the fewest induced bicliques that cover the edges.

    An induced biclique has two sides, with all edges between them and none within either.

    Args:
        graph: A networkx graph, a list of pairs, or anything else that `as_graph` takes.
        bipartite: The two sides have separate names, as users and permissions do. The graph is
            then pairs (left, right), a matrix with a row for each left vertex, a networkx graph
            with the attribute "bipartite", or an igraph graph with "type".

    Returns:
        A `Result`. Its `solution` lists pairs `[left, right]`, and its `value` is their number.

    Examples:
        >>> min_biclique_cover([(1, 1), (1, 2), (2, 1), (2, 2)], bipartite=True).solution
        [[[1, 2], [1, 2]]]

    References:
        Orlin, "Contentment in graph theory: covering graphs with cliques", 1977.
    """
    request = Request(BicliqueCover.name, **options)
    return _solve(request, BicliqueCover(graph, bipartite))
