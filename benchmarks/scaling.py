"""What ten times the edges cost in time and memory, on random graphs with ten edges a vertex.

Each figure comes from a process of its own. The time of a problem leaves out reading, and its
memory is the peak of the whole process less what the imports took.
"""

from __future__ import annotations

import argparse
import multiprocessing
import re
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import cliquekit as ck
from inputs import write_random_edge_list
from report import row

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


def peak_megabytes() -> float:
    """Unlike that of `getrusage`, this peak is not inherited from the parent process."""
    return int(re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[0]) / 1024


def measure(name: str, file: Path) -> tuple[float, float]:
    """Return the CPU seconds and the megabytes."""
    if work := WORK[name]:
        work(ck.as_graph([(v, (v + 1) % 25) for v in range(25)]))  # pays for the imports
    before, started = peak_megabytes(), time.process_time()
    graph = ck.read_graph(file)
    if work:
        started = time.process_time()
        work(graph)
    return time.process_time() - started, peak_megabytes() - before


def measure_apart(name: str, file: Path, cap: float) -> tuple[float, float]:
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        return pool.apply_async(measure, (name, file)).get(cap)


def least_costs(name: str, files: list[Path], cap: float, repeats: int) -> list[list[float]]:
    """Return the least seconds and megabytes for each file. The files take turns."""
    turns = [[measure_apart(name, file, cap) for file in files] for _ in range(repeats)]
    return [list(map(min, zip(*runs, strict=True))) for runs in zip(*turns, strict=True)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", nargs="*", help=f"some of: {', '.join(WORK)}")
    parser.add_argument("--edges", type=int, default=1_000_000, help="of the larger graph")
    parser.add_argument("--skew", type=float, default=1, help="above 1 for hubs and a dense core")
    parser.add_argument("--cap", type=float, default=120, help="seconds for each process")
    parser.add_argument("--repeats", type=int, default=1, help="the fastest run counts")
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_intermixed_args()
    sizes = (args.edges // 10, args.edges)
    row("work", *(f"{edges:,} edges" for edges in sizes), "time", "memory")
    with tempfile.TemporaryDirectory() as folder:
        files = [Path(folder) / f"{edges}.txt" for edges in sizes]
        for file, edges in zip(files, sizes, strict=True):
            write_random_edge_list(file, edges, args.seed, args.skew)
        for name in args.work or WORK:
            try:
                small, large = least_costs(name, files, args.cap, args.repeats)
            except multiprocessing.TimeoutError:
                row(name, f"over {args.cap:g} s")
                continue
            costs = (f"{seconds:.3g} s, {memory:.0f} MB" for seconds, memory in (small, large))
            row(name, *costs, *(f"{b / a:.1f}" for a, b in zip(small, large, strict=True)))


if __name__ == "__main__":
    main()
