"""What ten times the edges cost in time and memory, on random graphs with ten edges a vertex.

Each figure comes from a process of its own. The time of a problem leaves out reading, and its
memory is the peak of the whole process less what the imports took.
"""

import multiprocessing
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import cliquekit as ck
from benchmarks.families import write_edge_list
from benchmarks.printout import Printout
from benchmarks.searches import pick
from benchmarks.timing import CPU, pay_for_imports, peak_megabytes, timed

# No proof is in reach for most problems on a large random graph, so those get the heuristic with
# its default budget.
_HEURISTIC: dict[str, Any] = {"backend": "heuristic", "threads": 1}
WORK: dict[str, Callable[[ck.Graph], object] | None] = {
    "reading": None,
    "clique": partial(ck.max_clique, threads=1),
    "maximal-cliques": partial(ck.count_maximal_cliques, threads=1),
    "independent-set": partial(ck.max_independent_set, **_HEURISTIC),
    "quasi-clique": partial(ck.max_quasi_clique, mu="0.8", **_HEURISTIC),
    "densest-k-subgraph": partial(ck.densest_k_subgraph, size=20, **_HEURISTIC),
    "coloring": partial(ck.min_coloring, **_HEURISTIC),
    "clique-partition": partial(ck.min_clique_partition, **_HEURISTIC),
    "clique-cover": partial(ck.min_clique_cover, **_HEURISTIC),
    "edge-clique-partition": partial(ck.max_edge_clique_partition, **_HEURISTIC),
    "biclique-cover": partial(ck.min_biclique_cover, **_HEURISTIC),
}


def cost(solve: Callable[[ck.Graph], object] | None, file: Path) -> tuple[float, float]:
    """Return the CPU seconds and the megabytes."""
    if solve:
        pay_for_imports(solve)
    before = peak_megabytes()
    graph, reading = timed(CPU, ck.read_graph, file)
    return timed(CPU, solve, graph)[1] if solve else reading, peak_megabytes() - before


def _cost_apart(name: str, file: Path, cap: float) -> tuple[float, float]:
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        return pool.apply_async(cost, (pick(WORK, name), file)).get(cap)


def _least_costs(name: str, files: list[Path], cap: float, repeats: int) -> list[list[float]]:
    """Return the least seconds and megabytes for each file. The files take turns."""
    turns = [[_cost_apart(name, file, cap) for file in files] for _ in range(repeats)]
    return [list(map(min, zip(*runs, strict=True))) for runs in zip(*turns, strict=True)]


def tenfold(
    out: Printout,
    work: tuple[str, ...] = tuple(WORK),
    edges: int = 1_000_000,
    skew: float = 1,
    cap: float = 120,
    repeats: int = 3,
    seed: int = 1,
) -> None:
    """What ten times the edges cost. A `skew` above 1 gives hubs and a dense core."""
    sizes = (edges // 10, edges)
    out.header("work", *(f"{size:,} edges" for size in sizes), "time", "memory")
    with tempfile.TemporaryDirectory() as folder:
        files = [write_edge_list(Path(folder, f"{size}.txt"), size, seed, skew) for size in sizes]
        for name in work:
            try:
                small, large = _least_costs(name, files, cap, repeats)
            except multiprocessing.TimeoutError:
                out.row(name, f"over {cap:g} s")
                continue
            costs = (f"{seconds:.3g} s, {memory:.0f} MB" for seconds, memory in (small, large))
            growth = (b / a if a else None for a, b in zip(small, large, strict=True))
            out.row(name, *costs, *growth)
