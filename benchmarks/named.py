"""The named algorithms and the graph classes, in CPU time on one thread and without reading."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from copy import copy
from itertools import pairwise
from statistics import median
from typing import Any

import numpy as np

import cliquekit as ck
from benchmarks.clique import NETWORKX
from benchmarks.graphs import NamedGraph, from_edges
from benchmarks.printout import Printout
from benchmarks.timing import CPU, timed, timing_of

_FORMS_OF_MCS = ("mcs", "mcs-low-memory")
_CHORDAL_SOLVES = (ck.max_clique, ck.max_independent_set, ck.min_coloring, ck.min_clique_partition)


def _clique(graph: ck.Graph, algorithm: str, cap: float, **options: Any) -> tuple[ck.Result, float]:
    options |= {"algorithm": algorithm, "time_limit": cap, "threads": 1}
    return timed(CPU, ck.max_clique, graph, **options)


def _both_forms(out: Printout, name: str, graph: ck.Graph, cap: float) -> list[ck.Result]:
    runs = [_clique(graph, form, cap) for form in _FORMS_OF_MCS]
    out.expect_agreement(name, [timing_of(*run) for run in runs])
    return [result for result, _ in runs]


def beside_networkx(out: Printout, graphs: Iterable[NamedGraph], cap: float = 20) -> None:
    """mcq and mcs beside networkx."""
    out.header("graph", "networkx", "mcq", "mcs", "ratio of mcq", "ratio of mcs")
    for name, graph, _ in graphs:
        theirs = NETWORKX.time(graph, cap)
        ours = [timing_of(*_clique(graph, algorithm, cap)) for algorithm in ("mcq", "mcs")]
        out.expect_agreement(name, [theirs, *ours])
        out.row(name, theirs, *ours, *(theirs.seconds / own.seconds for own in ours))


def nodes(out: Printout, graphs: Iterable[NamedGraph], cap: float = 10) -> None:
    """The nodes of mcs beside a published count, for each GRAPH@COUNT."""
    out.header("graph", "published", "mcs", "ratio", "mcs-low-memory", "ratio to mcs")
    for given in graphs:
        results = _both_forms(out, given.name, given.graph, cap)
        full, lean = (r.statistics["nodes"] if r.status == "optimal" else math.nan for r in results)
        out.row(given.name, given.number, full, full / given.number, lean, lean / full)


def memory(
    out: Printout, sizes: tuple[int, ...] = (500, 1000, 2000, 4000), cap: float = 10, seed: int = 0
) -> None:
    """The search state of mcs on graphs that are complete but for n/2 random edges."""
    out.header("vertices", "ω", *(f"{form}, bytes" for form in _FORMS_OF_MCS))
    for size in sizes:
        matrix = ~np.eye(size, dtype=np.bool_)
        tails, heads = np.random.default_rng(seed).integers(0, size, (2, size // 2))
        matrix[tails, heads] = matrix[heads, tails] = False
        results = _both_forms(out, f"{size} vertices", ck.as_graph(matrix), cap)
        out.row(size, results[0].value, *(result.statistics["state_bytes"] for result in results))


def walks(out: Printout, graphs: Iterable[NamedGraph], cap: float = 10, repeats: int = 5) -> None:
    """How many seeds of dls-mc and kls reach the size of each GRAPH@SIZE, and how soon."""
    out.header("graph", "size", "dls-mc", "kls")
    for given in graphs:
        size, cells = given.number, []
        for walk in ("dls-mc", "kls"):
            runs = [_clique(given.graph, walk, cap, target=size, seed=s) for s in range(repeats)]
            values = [result.value for result, _ in runs]
            reached = f"{sum(value >= size for value in values)}/{len(runs)}"
            cells.append(f"{reached} in {median(s for _, s in runs):.2g} s; worst {min(values)}")
        out.row(given.name, size, *cells)


def _class_times(edges: int, repeats: int, seed: int) -> Iterator[tuple[str, float]]:
    """The geometric graphs have ten edges a vertex. All have their vertices in random order."""
    random, size = np.random.default_rng(seed), edges // 10
    left = random.random(size) * size / 10
    intervals = np.transpose([left, left + 2 * random.random(size)])
    points = random.random((size, 2)) * math.sqrt(size * math.pi / 5)
    for build, model in [(ck.disk_graph, points), (ck.interval_graph, intervals)]:
        yield build.__name__, min(timed(CPU, build, model)[1] for _ in range(repeats))
    names = random.permutation(edges + 1)
    parents = names[random.integers(1 + np.arange(edges))]
    tree = from_edges(edges + 1, np.transpose([names[1:], parents]))
    for kind, graph in [("intervals", ck.interval_graph(intervals)), ("tree", tree)]:
        for solve in _CHORDAL_SOLVES:
            copies = (copy(graph) for _ in range(repeats))  # which know no class yet
            seconds = min(timed(CPU, solve, fresh, algorithm="chordal")[1] for fresh in copies)
            yield f"{solve.__name__}, {kind}", seconds


def scaling(out: Printout, edges: int = 1_000_000, repeats: int = 5, seed: int = 0) -> None:
    """What ten times the edges cost to build a geometric graph, and to solve a chordal one."""
    sizes, table = (edges // 100, edges // 10, edges), defaultdict(list)
    for size in sizes:
        for name, seconds in _class_times(size, repeats, seed):
            table[name].append(1000 * seconds)
    out.header("work", *(f"{size:,} edges, ms" for size in sizes), "first ratio", "second")
    for name, times in table.items():
        out.row(name, *times, *(larger / smaller for smaller, larger in pairwise(times)))


def grids(
    out: Printout,
    disks: int = 10_000,
    degrees: tuple[float, ...] = (5, 10, 30),
    cap: float = 10,
    seed: int = 0,
) -> None:
    """pirwani-salavatipour on random disks."""
    out.header("mean degree", "parts", "lower bound", "shifts", "stopped by", "wall seconds")
    for degree in degrees:
        points = np.random.default_rng(seed).random((disks, 2))
        graph = ck.disk_graph(points * math.sqrt(4 * disks * math.pi / degree))
        found = ck.min_clique_partition(
            graph, algorithm="pirwani-salavatipour", time_limit=cap, threads=1
        )
        ending = found.statistics["shifts"], found.stopped_by, found.seconds
        out.row(degree, found.value, found.lower_bound, *ending)
