"""The density profile: the densest k-subgraph for every k, from one climb of the size ladder."""

from __future__ import annotations

from typing import Any

from cliquekit.arguments import whole_number
from cliquekit.dispatch.interrupts import CtrlCStops
from cliquekit.dispatch.request import Request
from cliquekit.errors import SolverError
from cliquekit.graph.convert import as_graph
from cliquekit.graph.core import Graph, Vertices, pairs
from cliquekit.problems import DensestKSubgraph
from cliquekit.problems.profile import DensityProfile, ProfileEntry
from cliquekit.problems.run import Run

DEFAULT_SIZES = 100


def density_profile(
    graph: Any,
    max_size: int | None = None,
    *,
    time_limit: float | None = None,
    threads: int | None = None,
    seed: int = 0,
) -> DensityProfile:
    """Find for each size the most edges among that many vertices, a bound, and such a set.

    This shows which μ is worth asking for: the largest size whose density is at least μ is that
    of the largest μ-clique.

    Args:
        graph: A networkx graph, a list of pairs, or anything else that `as_graph` takes.
        max_size: The largest size. By default 100, or that of the graph if it is smaller.
        time_limit: Seconds from the call. Sizes that are not proved by then keep a gap.
        threads: By default one for each core.
        seed: With one thread and one seed, a finished run repeats exactly.

    Returns:
        A `DensityProfile`, with a `ProfileEntry` for each size from 1 up.

    Examples:
        >>> [entry.edges for entry in density_profile([(1, 2), (2, 3), (1, 3), (3, 4)])]
        [0, 1, 3, 4]
    """
    return finish_profile(
        start_profile(graph, max_size, time_limit=time_limit, threads=threads, seed=seed)
    )


def start_profile(data: Any, max_size: int | None, **options: Any) -> Run:
    request = Request(DensestKSubgraph.name, **options)
    top = DEFAULT_SIZES if max_size is None else whole_number("max_size", max_size, 1)
    graph = as_graph(data)
    return request.start(DensestKSubgraph(graph, min(top, graph.vertex_count)), request.made)


def finish_profile(run: Run) -> DensityProfile:
    from cliquekit.combinatorial.quasi_clique.profile import densest_sets

    assert isinstance(run.problem, DensestKSubgraph)
    graph = run.problem.graph
    with CtrlCStops(run):
        found = densest_sets(run.problem, run)
        entries = [_checked(graph, size, *best) for size, best in enumerate(found, 1)]
    proved = all(entry.status == "optimal" for entry in entries)
    return DensityProfile(
        graph={"vertices": graph.vertex_count, "edges": graph.edge_count},
        status="optimal" if proved else "feasible",
        stopped_by=None if proved else run.stopped_by or "time_limit",
        seconds=run.elapsed(),
        warnings=[*graph.warnings, *run.warnings],
        entries=entries,
    )


def _checked(graph: Graph, size: int, vertices: Vertices, bound: int) -> ProfileEntry:
    problem = DensestKSubgraph(graph, size)
    edges = int(problem._evaluate(vertices))
    if edges > bound:
        raise SolverError(f"the bound {bound} was proved for {size} vertices, yet {edges} found")
    return ProfileEntry(
        size=size,
        edges=edges,
        upper_bound=bound,
        density=edges / pairs(size) if size > 1 else 1.0,
        status="optimal" if edges == bound else "feasible",
        solution=problem._to_labels(vertices),
    )
