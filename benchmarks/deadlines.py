"""How long the covers run beyond their time limit, on graphs of a million edges."""

from __future__ import annotations

import argparse
import logging
import math
import time
from collections.abc import Callable
from functools import partial
from itertools import product
from typing import Any

import numpy as np

import cliquekit as ck
from report import row

_RANDOM = np.random.default_rng


def _sparse(edges: int) -> Any:
    return _RANDOM(1).integers(edges // 5, size=(edges, 2))


def _hubs(edges: int) -> Any:
    """The degrees follow a power law."""
    return (edges // 4 * _RANDOM(1).random((edges, 2)) ** 3).astype(np.int64)


def _geometric(edges: int) -> Any:
    from scipy.spatial import KDTree

    points = _RANDOM(1).random((edges // 10, 2))
    return KDTree(points).query_pairs(math.sqrt(20 / math.pi / len(points)), output_type="ndarray")


def _dense(edges: int) -> Any:
    size = math.isqrt(round(edges / 0.45))
    return np.argwhere(np.triu(_RANDOM(1).random((size, size)) < 0.9, 1))


def _two_sided(edges: int) -> Any:
    side = edges // 20
    return _RANDOM(1).integers(side, size=(edges, 2)) + np.array([0, side])


SHAPES = {make.__name__[1:]: make for make in (_sparse, _hubs, _geometric, _dense, _two_sided)}
QUESTIONS: dict[str, Callable[..., ck.Result]] = {
    "cover": ck.min_clique_cover,
    "disjoint": partial(ck.min_clique_cover, disjoint=True, cover_isolated=True),
    "bicliques": ck.min_biclique_cover,
    "roles": partial(ck.min_biclique_cover, bipartite=True),
    "clusters": ck.max_edge_clique_partition,
}


def overshoot(solve: Callable[..., ck.Result], limit: float) -> str:
    """The seconds beyond the limit, scaled by the share of a core that the process has had."""
    started, used = time.perf_counter(), time.process_time()
    try:
        _result = solve(time_limit=limit, threads=1)  # freeing it is the caller's time
    except ck.SolverError:
        return "refused"
    seconds, used = time.perf_counter() - started, time.process_time() - used
    return f"{max(seconds - limit, 0) * min(used / seconds, 1):.2f}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--shapes", nargs="+", choices=SHAPES, default=SHAPES)
    parser.add_argument("--questions", nargs="+", choices=QUESTIONS, default=QUESTIONS)
    parser.add_argument("--backends", nargs="+", default=["auto"])
    parser.add_argument("--limits", nargs="+", type=float, default=[0, 0.2, 1, 3, 10])
    parser.add_argument("--edges", type=int, default=1_000_000)
    args = parser.parse_args()
    logging.disable()
    row("graph", "question", "backend", *args.limits)
    for shape in args.shapes:
        pairs = SHAPES[shape](args.edges)
        for question, backend in product(args.questions, args.backends):
            graph = ck.as_graph(pairs)
            if question == "roles":
                graph = ck.problems.BicliqueCover(pairs, bipartite=True).graph
            solve = partial(QUESTIONS[question], graph, backend=backend)
            row(shape, question, backend, *(overshoot(solve, limit) for limit in args.limits))


if __name__ == "__main__":
    main()
