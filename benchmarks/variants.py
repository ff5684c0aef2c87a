"""Each search beside itself: on two threads or workers, with a checkpoint, on each vector path."""

import os
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager
from functools import partial
from itertools import islice
from pathlib import Path
from statistics import geometric_mean
from unittest.mock import patch

import cliquekit as ck
from benchmarks.graphs import NamedGraph, load
from benchmarks.printout import Printout
from benchmarks.searches import SEARCHES, Solve, pick
from benchmarks.timing import CPU, WALL, fastest, measure, timed

# The vertices and the density of the random graphs that take each search some seconds.
_WITH_VECTOR_CODE = {
    "clique-search": [(390, 0.7), (220, 0.9), (8000, 0.12)],
    "weighted-clique": [(460, 0.7)],
    "local-search": [(1000, 0.9)],
    "quasi-clique": [(390, 0.3)],
    "maximal": [(450, 0.5)],
    "all-sizes": [(480, 0.5)],
}
_SHAPES = _WITH_VECTOR_CODE | {
    "dsatur": [(78, 0.5)],
    "set-cover": [(40, 0.5)],
    "set-packing": [(108, 0.3)],
}
_MU = 0.9
_MOST_DRAWS = 20
_VECTOR_PATHS = ("portable", "avx2")


def _random_graphs(searches: Iterable[str], most_vertices: int) -> Iterator[tuple[str, str]]:
    for search in searches:
        for size, chance in pick(_SHAPES, search):
            yield search, f"gnp:{min(size, most_vertices)}:{chance}"


def _draw(source: str, seed: int) -> NamedGraph:
    return next(load([(source, _MU)], seed, "given"))


def _twice_at_once(task: Callable[[], object]) -> None:
    with ThreadPoolExecutor(2) as pool:
        for copy in [pool.submit(task), pool.submit(task)]:
            copy.result()


def _gains(
    out: Printout, solve: Solve, graphs: Iterable[NamedGraph], least: float, cap: float
) -> Iterator[tuple[float, float, float]]:
    """Yield the seconds on one thread, the gain of two, and that of two separate runs at once.

    The last is what the machine allows. Only graphs that take between `least` and `cap` count.
    """
    for given in graphs:
        one = measure(WALL, solve, given, threads=1, time_limit=cap)
        if least <= one.seconds < cap:
            two = measure(WALL, solve, given, threads=2)
            out.expect_agreement(given.name, [one, two])
            _, both = timed(WALL, _twice_at_once, partial(solve, given, threads=1))
            yield one.seconds, one.seconds / two.seconds, 2 * one.seconds / both


def threads(
    out: Printout,
    searches: tuple[str, ...] = tuple(_SHAPES),
    draws: int = 3,
    least: float = 2,
    cap: float = 30,
    most_vertices: int = 8000,
    seed: int = 1,
) -> None:
    """Two threads beside one in wall time, on `draws` fresh graphs for each search."""
    out.header("search", "graphs", "seconds on one", "gain of two", "worst", "two separate runs")
    for search, source in _random_graphs(searches, most_vertices):
        graphs = (_draw(source, seed + draw) for draw in range(_MOST_DRAWS))
        if not (runs := list(islice(_gains(out, SEARCHES[search], graphs, least, cap), draws))):
            out.row(search, f"no {source} takes {least:g} to {cap:g} s")
            continue
        one, two, apart = zip(*runs, strict=True)
        figures = (geometric_mean(one), geometric_mean(two), min(two), geometric_mean(apart))
        out.row(search, f"{len(runs)} of {source}", *figures)


def speedup(
    out: Printout,
    graphs: Iterable[NamedGraph],
    search: str = "clique",
    cluster: str = "",
    cap: float = 60,
    repeats: int = 1,
) -> None:
    """Two threads, or a cluster with its start, beside one thread in wall time."""
    solve, ratios = pick(SEARCHES, search), []
    ways = [{"threads": 1}, {"threads": 1, "cluster": cluster} if cluster else {"threads": 2}]
    out.header("graph", "one thread", cluster or "two threads", "ratio")
    for given in graphs:
        turns = [
            [measure(WALL, solve, given, time_limit=cap, **way) for way in ways]
            for _ in range(repeats)
        ]
        one, two = map(fastest, zip(*turns, strict=True))
        out.expect_agreement(given.name, [one, two])
        ratios.append(one.seconds / two.seconds)
        out.row(given.name, one, two, ratios[-1])
    out.summarize(ratios)


def checkpoint(out: Printout, graphs: Iterable[NamedGraph], search: str = "clique") -> None:
    """What a checkpoint costs, in CPU time on one thread.

    The search runs on the calling thread and the periodic saves on another. So their share comes
    from a single run, and a busy machine hardly moves it.
    """
    solve = pick(SEARCHES, search)
    out.header("graph", "plain", "with checkpoint", "longer by", "share of the saves")
    for given in graphs:
        plain = measure(CPU, solve, given, threads=1)
        with tempfile.TemporaryDirectory() as folder:
            options = {"threads": 1, "checkpoint": Path(folder, "saved")}
            saved, searching = timed(time.thread_time, measure, CPU, solve, given, **options)
        out.expect_agreement(given.name, [plain, saved])
        shares = saved.seconds / plain.seconds - 1, max(1 - searching / saved.seconds, 0)
        out.row(given.name, plain, saved, *(f"{share:.2%}" for share in shares))


def _on_path(path: str) -> AbstractContextManager[object]:
    return patch.dict(os.environ, CLIQUEKIT_VECTOR_PATH=path)


def _runs_here(path: str) -> bool:
    try:
        with _on_path(path):
            ck.count_maximal_cliques([(0, 1)])
    except ck.InputError:
        return False
    return True


def vector_paths(
    out: Printout,
    searches: tuple[str, ...] = tuple(_WITH_VECTOR_CODE),
    most_vertices: int = 8000,
    seed: int = 1,
) -> None:
    """Each vector path of this CPU beside the portable one, in CPU time on one thread."""
    paths = list(filter(_runs_here, _VECTOR_PATHS))
    out.header("search", "graph", f"{paths[0]}, seconds", *(f"gain of {p}" for p in paths[1:]))
    for search, source in _random_graphs(searches, most_vertices):
        given, timings = _draw(source, seed), []
        for path in paths:
            with _on_path(path):
                timings.append(measure(CPU, SEARCHES[search], given, threads=1))
        out.expect_agreement(source, timings)
        portable, *others = timings
        out.row(search, source, portable, *(portable.seconds / other.seconds for other in others))
