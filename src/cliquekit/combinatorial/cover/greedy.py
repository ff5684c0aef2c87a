"""The named heuristics. They run on the graph as it is given, without data reduction."""

from __future__ import annotations

from cliquekit._native import OpenEdges, Shape
from cliquekit.combinatorial.vector_path import vector_path
from cliquekit.graph.sets import Sets
from cliquekit.problems import CliqueCover, EdgeCliquePartition
from cliquekit.problems.algorithm import Algorithm
from cliquekit.problems.partition import pairs_within
from cliquekit.problems.run import Run


def kellerman(problem: CliqueCover, run: Run) -> None:
    offer_kellerman(problem, run)
    _bound_by_scattered_edges(problem, run)


def offer_kellerman(problem: CliqueCover, run: Run) -> None:
    _offer(problem, run, Sets(*_all_edges(problem, run).kellerman(run.control)))


def greedy_cover(problem: CliqueCover, run: Run) -> None:
    """Take a maximum clique, remove its edges, and repeat. The cliques are disjoint."""
    edges = _all_edges(problem, run)
    cliques = Sets(*edges.close_maximum_cliques(run.threads, vector_path(), run.control))
    _offer(problem, run, cliques, Sets.of_width(2, edges.ends(edges.open_list())))
    _bound_by_scattered_edges(problem, run)


def greedy_clusters(problem: EdgeCliquePartition, run: Run) -> None:
    """Take a maximum clique, remove it, and repeat.

    This keeps at least half as many edges as an optimum, and cuts at most twice as many
    (Dessmark, Jansson, Lingas, Lundell and Persson).
    """
    from cliquekit.combinatorial.partition.greedy import maximum_clique_parts

    parts = maximum_clique_parts(problem.graph._adjacency, run)
    run.offer(parts)
    run.check()
    kept, edges = pairs_within(parts), problem.graph.edge_count
    run.tighten(min(2 * kept, edges - (edges - kept + 1) // 2))


def _all_edges(problem: CliqueCover, run: Run) -> OpenEdges:
    return OpenEdges(problem.graph._adjacency, Shape.clique, run.control)


def _offer(problem: CliqueCover, run: Run, *cliques: Sets) -> None:
    run.offer(Sets.joined([*cliques, Sets.of_width(1, problem._lone_vertices())]))


def _bound_by_scattered_edges(problem: CliqueCover, run: Run) -> None:
    edges = _all_edges(problem, run)
    scattered = edges.scattered(edges.by_freedom(run.control), run.control)
    run.tighten(len(scattered) + len(problem._lone_vertices()))


def refuse_disjoint(problem: CliqueCover) -> str | None:
    reason = "lets cliques share edges; drop --disjoint, or use greedy or the backend auto"
    return reason if problem.disjoint else None


KELLERMAN = Algorithm(
    "kellerman",
    "heuristic",
    (CliqueCover.name,),
    kellerman,
    summary="Kellerman's keyword-conflict heuristic, with redundant cliques removed",
    authors="Kellerman; Kou, Stockmeyer and Wong",
    running_time="O(n·m²) at most",
    refusal=refuse_disjoint,
    one_pass=True,
)
GREEDY_COVER = Algorithm(
    "greedy",
    "heuristic",
    (CliqueCover.name,),
    greedy_cover,
    summary="takes a maximum clique, removes its edges, and repeats",
    authors="folklore",
    running_time="one exact clique search for each clique of the cover",
    one_pass=True,
)
GREEDY_CLUSTERS = Algorithm(
    "greedy",
    "heuristic",
    (EdgeCliquePartition.name,),
    greedy_clusters,
    summary="takes a maximum clique, removes it, and repeats",
    authors="Dessmark, Jansson, Lingas, Lundell and Persson",
    running_time="one exact clique search for each part",
    guarantee="keeps at least half as many edges as an optimum, and cuts at most twice as many",
    ratio=lambda problem: 2,
    one_pass=True,
)
