"""What a checkpoint costs, and what a cluster gains."""

from __future__ import annotations

import tempfile
import time
from collections.abc import Iterable
from pathlib import Path

from benchmarks.graphs import NamedGraph
from benchmarks.printout import Printout
from benchmarks.searches import SEARCHES, pick
from benchmarks.timing import CPU, WALL, measure, timed


def checkpoint(out: Printout, graphs: Iterable[NamedGraph], search: str = "clique") -> None:
    """CPU time on one thread.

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


def workers(out: Printout, graphs: Iterable[NamedGraph], search: str = "clique") -> None:
    """Wall time, with the start of the cluster. It needs two idle cores."""
    solve = pick(SEARCHES, search)
    out.header("graph", "one thread", "two workers", "ratio")
    for given in graphs:
        alone = measure(WALL, solve, given, threads=1)
        together = measure(WALL, solve, given, threads=1, cluster="local:2")
        out.expect_agreement(given.name, [alone, together])
        out.row(given.name, alone, together, alone.seconds / together.seconds)
