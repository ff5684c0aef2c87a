"""What checkpoints cost and what a cluster gains. docs/benchmarks.md has commands and figures."""

from __future__ import annotations

import argparse
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any
from unittest.mock import patch

import cliquekit as ck
from cliquekit.combinatorial import ledger
from cliquekit.combinatorial.clique import resume as cliques
from cliquekit.combinatorial.listing import resume as counts
from cliquekit.combinatorial.quasi_clique import resume as ladder
from cliquekit.dispatch.saver import Saver
from inputs import load
from report import row

# Each takes the graph, `--size` and the options, and gives a number to compare.
KINDS: dict[str, Callable[..., Any]] = {
    "clique": lambda graph, size, **options: ck.max_clique(graph, **options).value,
    "densest": lambda graph, size, **options: ck.densest_k_subgraph(graph, size, **options).value,
    "count": lambda graph, size, **options: ck.count_cliques(graph, **options).get(size),
    "maximal": lambda graph, size, **options: ck.count_maximal_cliques(graph, **options),
}


def timed(
    clock: Callable[[], float], work: Callable[..., Any], **options: Any
) -> tuple[float, Any]:
    started = clock()
    found = work(**options)
    return clock() - started, found


def saving(work: Callable[..., Any]) -> list[str]:
    """CPU time on one thread. The shares are taken within one run, so a busy machine spares them.

    Bookkeeping is all that a round does outside the native search.
    """
    spent = {"saves": 0.0, "rounds": 0.0, "native": 0.0}

    def watch(owner: type, method: str, account: str) -> Any:
        inner = getattr(owner, method)

        def outer(*arguments: Any) -> Any:
            seconds, found = timed(time.thread_time, lambda: inner(*arguments))
            spent[account] += seconds
            return found

        return patch.object(owner, method, outer)

    plain, expected = timed(time.process_time, work, threads=1)
    with (
        tempfile.TemporaryDirectory() as folder,
        watch(Saver, "_save", "saves"),
        watch(ledger.Pursuit, "advance", "rounds"),
        watch(cliques.HeaviestClique, "advance", "native"),
        watch(ladder.MostEdges, "advance", "native"),
        watch(counts.BySize, "advance", "native"),
        watch(counts.Maximal, "advance", "native"),
    ):
        total, found = timed(time.process_time, work, threads=1, checkpoint=Path(folder, "saved"))
    assert found == expected
    shares = spent["saves"] / total, (spent["rounds"] - spent["native"]) / total
    return [f"{plain:.1f}", f"{total:.1f}", *(f"{share:.2%}" for share in shares)]


def workers(work: Callable[..., Any]) -> list[str]:
    """Wall-clock time, with the start of the cluster. It needs two idle cores."""
    alone, expected = timed(time.perf_counter, work, threads=1)
    together, found = timed(time.perf_counter, work, threads=1, cluster="local:2")
    assert found == expected
    return [f"{alone:.1f}", f"{together:.1f}", f"{alone / together:.2f}"]


MEASURES = {
    "saving": (saving, ("plain", "with checkpoint", "saves", "bookkeeping")),
    "workers": (workers, ("one thread", "two workers", "ratio")),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("measure", choices=MEASURES)
    parser.add_argument("kind", choices=KINDS)
    parser.add_argument("graphs", nargs="+", help="files, or gnp:N:P")
    parser.add_argument("--size", type=int, default=15)
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_args()
    measure, columns = MEASURES[args.measure]
    row("graph", *columns)
    for name, graph in load(args.graphs, args.seed, shuffle=False):
        row(name, *measure(lambda graph=graph, **more: KINDS[args.kind](graph, args.size, **more)))


if __name__ == "__main__":
    main()
