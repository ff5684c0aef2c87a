"""μ-cliques beside their peers. docs/benchmarks.md gives the commands and the figures."""

from __future__ import annotations

import argparse
import math
import re
import shlex
import subprocess
import sys
import tempfile
import time
from fractions import Fraction
from pathlib import Path

import cliquekit as ck
from inputs import load, write_binary_lists, write_dimacs, write_later_neighbors
from report import Timing, row, shown, summarize


def ours(graph: ck.Graph, args: argparse.Namespace, **options: object) -> tuple[Timing, int]:
    started = time.perf_counter()
    result = ck.max_quasi_clique(graph, args.mu, time_limit=args.cap, **({"threads": 1} | options))
    proved = result.value if result.status == "optimal" else None
    return Timing(time.perf_counter() - started, proved), result.value


def call(command: str, cap: float) -> tuple[str | None, float]:
    started = time.perf_counter()
    try:
        done = subprocess.run(shlex.split(command), capture_output=True, text=True, timeout=cap)
    except subprocess.TimeoutExpired:
        return None, cap
    return done.stdout if done.returncode == 0 else None, time.perf_counter() - started


def refute(name: str, command: str, graph: ck.Graph, best: int, args: argparse.Namespace) -> Timing:
    """Time a peer. The programs are told the best size, and only rule out one vertex more."""
    if name == "CP-SAT":
        return ours(graph, args, backend="cpsat", presolve=False)[0]
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        if name == "kDC-two":
            missing = int((1 - Fraction(args.mu)) * math.comb(best + 1, 2))
            flags = f"-t -b -g {write_binary_lists(graph, folder)} -k {max(missing, 1)}"
            output, _ = call(f"{command} {flags}", args.cap)
            found = re.search(r"Size: (\d+), Total Time: ([\d,]+)", output or "")
            if found:
                size = int(found[1]) if missing else best  # it always allows one missing edge
                return Timing(int(found[2].replace(",", "")) * 1e-6, size)
        else:
            flags = f"M -l {best + 1} {write_later_neighbors(graph, folder)} {args.mu}"
            output, seconds = call(f"{command} {flags}", args.cap)
            if output is not None:
                return Timing(seconds, best)
    return Timing(args.cap, None)


def proofs(args: argparse.Namespace) -> None:
    """One thread beside the best of kDC-two, FPCE and CP-SAT. A time-out counts as the cap."""
    if not args.peer or not set(args.peer) <= {"kDC-two", "FPCE", "CP-SAT"}:
        sys.exit("give --peer kDC-two=COMMAND, --peer FPCE=COMMAND or --peer CP-SAT")
    row("graph", "size", "cliquekit", *args.peer, "ratio")
    ratios = []
    for name, graph in load(args.graphs, args.seed, args.shuffle):
        own, best = ours(graph, args)
        theirs = [refute(*peer, graph, best, args) for peer in args.peer.items()]
        if own.value is not None and any((timing.value or 0) > best for timing in theirs):
            print(f"{name}: a peer claims more than {best}: {theirs}", file=sys.stderr)
        ratios.append(min(args.cap, *(timing.seconds for timing in theirs)) / own.seconds)
        row(name, best, *map(shown, (own, *theirs)), f"{ratios[-1]:.1f}")
    summarize(ratios)


def heuristic(args: argparse.Namespace) -> None:
    """The size after `cap` seconds on one thread, beside NuQClq."""
    row("graph", "cliquekit", "NuQClq")
    for name, graph in load(args.graphs, args.seed, args.shuffle):
        own = ours(graph, args, backend="heuristic")[1]
        with tempfile.TemporaryDirectory() as folder:
            flags = f"{write_dimacs(graph, Path(folder))} {args.cap:g} {args.mu} {args.seed}"
            output, _ = call(f"{args.peer['NuQClq']} {flags}", args.cap + 10)
        row(name, own, output.split()[-2] if output else "no answer")


def threads(args: argparse.Namespace) -> None:
    """Two threads beside one."""
    row("graph", "one thread", "two threads", "ratio")
    for name, graph in load(args.graphs, args.seed, args.shuffle):
        one, two = ours(graph, args)[0], ours(graph, args, threads=2)[0]
        row(name, shown(one), shown(two), f"{one.seconds / two.seconds:.2f}")


def main() -> None:
    modes = {mode.__name__: mode for mode in (proofs, heuristic, threads)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("mode", choices=modes)
    parser.add_argument("graphs", nargs="+", help="files, or gnp:N:P for a random graph")
    parser.add_argument("--mu", required=True, help="as a decimal")
    parser.add_argument("--peer", action="append", default=[], metavar="NAME=COMMAND")
    parser.add_argument("--cap", type=float, default=10, help="seconds for each solver and graph")
    parser.add_argument("--shuffle", action="store_true", help="run each graph shuffled too")
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_intermixed_args()
    args.peer = dict(word.partition("=")[::2] for word in args.peer)
    ck.max_quasi_clique([(1, 2), (2, 3), (3, 4)], 0.6)  # pays for the imports
    modes[args.mode](args)


if __name__ == "__main__":
    main()
