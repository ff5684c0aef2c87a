"""Each native search beside itself: on each vector path, and on two threads."""

from __future__ import annotations

import argparse
import os
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import islice
from statistics import geometric_mean
from typing import Any

import cliquekit as ck
from cliquekit._native import vector_paths
from inputs import load, with_weights
from report import row

Work = Callable[..., Any]
_CLIQUE = partial(ck.max_clique, backend="combinatorial")
_MOST_DRAWS = 20

# Each takes some seconds on its random graph.
SEARCHES: dict[str, tuple[str, Work]] = {
    "clique": ("gnp:390:0.7", _CLIQUE),
    "clique, very dense": ("gnp:220:0.9", _CLIQUE),
    "clique, sparse": ("gnp:8000:0.12", _CLIQUE),
    "weighted clique": (
        "gnp:460:0.7",
        lambda graph, **options: _CLIQUE(with_weights(graph, 1), "weight", **options),
    ),
    "clique, local search": (
        "gnp:1000:0.9",
        partial(ck.max_clique, backend="heuristic", param={"steps": 30_000_000}),
    ),
    "μ-clique": ("gnp:390:0.3", partial(ck.max_quasi_clique, mu="0.9")),
    "maximal cliques": ("gnp:450:0.5", ck.count_maximal_cliques),
    "cliques of all sizes": ("gnp:480:0.5", ck.count_cliques),
}
# These have no vector code.
PLAIN_SEARCHES: dict[str, tuple[str, Work]] = {
    "DSATUR search": ("gnp:78:0.5", partial(ck.min_coloring, algorithm="dsatur-search")),
    "set cover": ("gnp:40:0.5", partial(ck.min_clique_cover, backend="combinatorial")),
    "set packing": ("gnp:108:0.3", partial(ck.max_edge_clique_partition, backend="combinatorial")),
}


def seconds(task: Callable[[], object], clock: Callable[[], float] = time.perf_counter) -> float:
    started = clock()
    task()
    return clock() - started


def paths(args: argparse.Namespace) -> None:
    """CPU time on each path of this CPU."""
    names = [path.name for path in vector_paths()]
    row("search", "graph", f"{names[0]}, seconds", *(f"gain of {name}" for name in names[1:]))
    for search in args.searches or SEARCHES:
        kind, work = SEARCHES[search]
        _, graph = next(load([kind], args.seed))
        times = []
        for name in names:
            os.environ["CLIQUEKIT_VECTOR_PATH"] = name
            times.append(seconds(partial(work, graph, threads=1), time.process_time))
        row(search, kind, f"{times[0]:.2f}", *(f"{times[0] / other:.2f}" for other in times[1:]))


def twice_at_once(task: Callable[[], object]) -> None:
    with ThreadPoolExecutor(2) as pool:
        for copy in [pool.submit(task), pool.submit(task)]:
            copy.result()


def gains(kind: str, work: Work, args: argparse.Namespace) -> Iterator[tuple[float, float, float]]:
    """Yield the seconds on one thread, the gain of two, and that of two separate runs at once.

    The last is what the machine allows. Only graphs that take between `least` and `cap` count.
    """
    for seed in range(args.seed, args.seed + _MOST_DRAWS):
        _, graph = next(load([kind], seed))
        alone = partial(work, graph, threads=1, time_limit=args.cap)
        if args.least <= (one := seconds(alone)) < args.cap:
            two = seconds(partial(work, graph, threads=2))
            yield one, one / two, 2 * one / seconds(partial(twice_at_once, alone))


def threads(args: argparse.Namespace) -> None:
    """Wall time on one thread and on two."""
    row("search", "graphs", "seconds on one", "gain of two", "worst", "two separate runs")
    searches = SEARCHES | PLAIN_SEARCHES
    for search in args.searches or searches:
        kind, work = searches[search]
        if not (runs := list(islice(gains(kind, work, args), args.graphs))):
            row(search, f"no {kind} takes {args.least:g} to {args.cap:g} s")
            continue
        one, two, apart = zip(*runs, strict=True)
        figures = (geometric_mean(one), geometric_mean(two), min(two), geometric_mean(apart))
        row(search, f"{len(runs)} of {kind}", *(f"{figure:.2f}" for figure in figures))


def main() -> None:
    modes = {mode.__name__: mode for mode in (paths, threads)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("mode", choices=modes)
    parser.add_argument(
        "searches", nargs="*", help=f"some of: {'; '.join(SEARCHES | PLAIN_SEARCHES)}"
    )
    parser.add_argument("--graphs", type=int, default=3, help="fresh graphs for each search")
    parser.add_argument("--least", type=float, default=2, help="seconds on one thread")
    parser.add_argument("--cap", type=float, default=30, help="seconds on one thread")
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_intermixed_args()
    modes[args.mode](args)


if __name__ == "__main__":
    main()
