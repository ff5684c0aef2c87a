"""Francis, Gonçalves and Ochem's t-approximation of a maximum clique in a t-interval graph.

An edge leaves the vertex of which an interval starts inside one of the other's, and has that
interval as its colour. The heads of one colour at a vertex share a point, so those of two colours
are two cliques, among which a matching finds the largest. Some vertex of a maximum clique is the
tail of half its edges in that clique, and two of its t colours have 2/t of these.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from cliquekit._native import Adjacency, TwoCliques
from cliquekit.combinatorial.named.clique_run import clique_run, refuse_weights
from cliquekit.graph.core import Vertices
from cliquekit.graph.intervals import IntervalModel
from cliquekit.graph.memory import require_memory
from cliquekit.graph.sweep import Places, pairs_in_ranges
from cliquekit.problems import Clique, Problem
from cliquekit.problems.algorithm import Algorithm
from cliquekit.problems.run import Run


def francis_goncalves_ochem(problem: Clique, run: Run) -> None:
    graph, model = problem.graph._stored, problem.graph._model
    assert isinstance(model, IntervalModel)
    with clique_run(problem, run):
        run.offer(problem._trivial_solution())
        cliques = TwoCliques(graph, min(graph.size, 1), run.control)
        try:
            for tails, heads, colors in colored_arcs(graph, model, run):
                _search_block(cliques, tails, heads, colors, model.multiplicity, run)
                if run.target is not None and cliques.floor >= run.target:
                    return
        finally:
            run.offer(cliques.best())
            run.count("matchings", cliques.matchings)
        if graph.size:
            run.tighten(model.multiplicity * (cliques.floor - 1) + 1)


def colored_arcs(
    graph: Adjacency, model: IntervalModel, run: Run
) -> Iterator[tuple[Places, Vertices, Places]]:
    """Yield tails, heads and colours in blocks, by rising tail. No tail is in two blocks.

    An edge that could go either way leaves its lower end, and takes the first colour that it could.
    """
    left, right = _by_vertex(model, graph.size)

    def first_color(tails: NDArray[np.integer], heads: NDArray[np.integer]) -> Places:
        found = np.full(len(tails), -1)
        for color in reversed(range(len(left))):
            start = left[color][tails]
            for lefts, rights in zip(left, right, strict=True):
                run.check()
                found[(lefts[heads] <= start) & (start <= rights[heads])] = color
        return found

    for tails, places in pairs_in_ranges(graph.indptr[:-1], graph.indptr[1:]):
        heads = graph.indices[places]
        colors = first_color(tails, heads)
        outward = (colors >= 0) & ((tails < heads) | (first_color(heads, tails) < 0))
        yield tails[outward], heads[outward], colors[outward]


def _by_vertex(model: IntervalModel, size: int) -> tuple[Places, Places]:
    """Return the ends of each vertex's first, second, ... interval. One that it lacks is empty."""
    require_memory(16 * model.multiplicity * size, "a table of all intervals")
    order = np.argsort(model.owners, kind="stable")
    owners = model.owners[order]
    index = np.arange(len(owners)) - owners.searchsorted(owners)
    left, right = (np.full((model.multiplicity, size), none) for none in (-1, -2))
    left[index, owners], right[index, owners] = model.ranks[order].T
    return left, right


def _search_block(
    cliques: TwoCliques, tails: Places, heads: Vertices, colors: Places, most: int, run: Run
) -> None:
    """Search each pair of colours at each tail, unless it is too small for a better clique."""
    keys = tails * most + colors
    order = np.argsort(keys, kind="stable")
    keys, heads = keys[order], heads[order]
    centers, degrees = np.unique(tails, return_counts=True)
    for place in np.argsort(-degrees, kind="stable"):
        if degrees[place] < cliques.floor:
            return
        center = int(centers[place])
        ends = keys.searchsorted(center * most + np.arange(most + 1)).tolist()
        used = [heads[row] for row in map(slice, ends, ends[1:]) if row.start < row.stop]
        for pair in combinations(used, min(len(used), 2)):
            run.check()
            if sum(map(len, pair)) >= cliques.floor:
                cliques.search_neighbors(center, np.concatenate(pair))


def _lacks_intervals(problem: Problem) -> str | None:
    model = problem.graph._model
    if model is None or model.graph_class == "unit-disk":
        return (
            "needs an interval model, and this graph has none; "
            "read an .interval file or call interval_graph"
        )
    return refuse_weights(problem)


FRANCIS_GONCALVES_OCHEM = Algorithm(
    "francis-goncalves-ochem",
    "heuristic",
    (Clique.name,),
    francis_goncalves_ochem,
    summary="a matching for each vertex and two of its intervals; needs a t-interval model",
    refusal=_lacks_intervals,
    one_pass=True,
    ratio=lambda problem: problem.graph._model.multiplicity,
    authors="Francis, Gonçalves and Ochem",
    guarantee="at least 1 + (ω − 1)/t vertices, so within a factor t, and optimal for t = 1",
    running_time="O(t²·(m + n·Δ³)) for the largest degree Δ",
)
