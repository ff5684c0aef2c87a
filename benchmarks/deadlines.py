"""How long the covers run beyond their time limit, on graphs of a million edges."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from itertools import product

import numpy as np

import cliquekit as ck
from benchmarks.families import WITH_EDGES
from benchmarks.printout import Printout
from benchmarks.searches import pick
from benchmarks.timing import CPU, WALL, timed

_QUESTIONS: dict[str, Callable[..., ck.Result]] = {
    "cover": ck.min_clique_cover,
    "disjoint": partial(ck.min_clique_cover, disjoint=True, cover_isolated=True),
    "bicliques": ck.min_biclique_cover,
    "roles": partial(ck.min_biclique_cover, bipartite=True),
    "clusters": ck.max_edge_clique_partition,
}


def _overshoot(solve: Callable[..., ck.Result], limit: float) -> str:
    """The seconds beyond the limit, scaled by the share of a core that the process has had."""
    try:
        (_, used), seconds = timed(WALL, timed, CPU, solve, time_limit=limit, threads=1)
    except ck.SolverError:
        return "refused"
    return f"{max(seconds - limit, 0) * min(used / seconds, 1):.2f}"


def overshoots(
    out: Printout,
    families: tuple[str, ...] = tuple(WITH_EDGES),
    questions: tuple[str, ...] = tuple(_QUESTIONS),
    backends: tuple[str, ...] = ("auto",),
    limits: tuple[float, ...] = (0, 0.2, 1, 3, 10),
    edges: int = 1_000_000,
    seed: int = 1,
) -> None:
    out.header("graph", "question", "backend", *limits)
    for family in families:
        pairs = pick(WITH_EDGES, family)(edges, np.random.default_rng(seed))
        for question, backend in product(questions, backends):
            graph = ck.as_graph(pairs)
            if question == "roles":
                graph = ck.problems.BicliqueCover(pairs, bipartite=True).graph
            solve = partial(pick(_QUESTIONS, question), graph, backend=backend)
            out.row(family, question, backend, *(_overshoot(solve, limit) for limit in limits))
