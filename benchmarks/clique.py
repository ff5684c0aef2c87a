"""Maximum clique beside its peers."""

import json
import os
import select
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from copy import copy
from pathlib import Path
from statistics import median
from typing import Any

import networkx as nx

import cliquekit as ck
from benchmarks.families import SKEWS, write_edge_list
from benchmarks.graphs import NamedGraph, weights_for, with_weights, without_weights
from benchmarks.peer_files import binary_lists, dimacs, matrix_market
from benchmarks.peers import Peer, library
from benchmarks.printout import PeerTable, Printout
from benchmarks.timing import CPU, WALL, Timing, fastest, measure, pay_for_imports

# The times of MoMC, cliquer and pmc include reading the file.
CLISAT = Peer(
    "CliSAT",
    dimacs,
    ("{file} 100000 1", "{file} 100000 2"),
    r"omega:(\d+)",
    r"ts\(s\):(\S+)\s+tp\(s\):(\S+)",
)
MOMC = Peer("MoMC", dimacs, ("{file}",), r"Max_CLQ (\d+)", r"Branching \d+ Time ([\d.]+)")
GLASGOW = Peer("Glasgow", dimacs, ("{file}",), r"omega = (\d+)", r"runtime = (\d+)", 1e-3)
MAX_WEIGHT_CLIQUE = Peer(  # its program colour_order, with falling degrees or weighted degrees
    "max-weight-clique",
    dimacs,
    ("-t -o -1 {file}", "-t -o -4 {file}", "-t -o -9 {file}"),
    r"Weight of max clique: (\d+)",
    r"Time: +(\d+)",
    1e-3,
)
CLIQUER = Peer("cliquer", dimacs, ("-q -q {file}",), r"weight=(\d+)")
PMC = Peer(
    "pmc",
    matrix_market,
    ("-f {file} -a 0 -t 1",),
    r"(?s).*(?:clique of size|Size \(omega\):) (\d+)",
)
MC_BRB = Peer(
    "MC-BRB",
    binary_lists,
    ("MC-BRB {file}",),
    r"Maximum Clique Size: (\d+)",
    r"Total Time: ([\d,]+)",
    1e-6,
)
IGRAPH = library("igraph", "igraph clique")
NETWORKX = library("networkx", "networkx clique")
PEERS = (CLISAT, MOMC, GLASGOW, MAX_WEIGHT_CLIQUE, CLIQUER, PMC, MC_BRB, IGRAPH, NETWORKX)

_SOLVE = (str(Path(sys.executable).with_name("cliquekit")), "solve", "clique")


def beside_peers(
    out: Printout,
    graphs: Iterable[NamedGraph],
    peers: list[Peer],
    weighted: bool = False,
    reading: bool = False,
    cap: float = 60,
    least: float = 0,
    repeats: int = 1,
    seed: int = 1,
) -> None:
    """Maximum clique, in CPU time on one thread.

    The means leave out the graphs that a peer solves in under `least` seconds.
    """
    pay_for_imports(ck.max_clique)
    options = {"weight": "weight" if weighted else None, "threads": 1, "time_limit": cap}
    table = PeerTable(out, "ω", [peer.name for peer in peers])
    for name, read, _ in graphs:
        graph = with_weights(read, weights_for(read, seed)) if weighted else without_weights(read)
        own = (_time_with_reading if reading else _time_solving)(graph, repeats, options)
        theirs = [peer.time(graph, cap, repeats) for peer in peers]
        table.add(name, own.answer, own, theirs, counts=fastest(theirs).seconds >= least)
    table.summarize()


def _time_solving(graph: ck.Graph, repeats: int, options: dict[str, Any]) -> Timing:
    """Each run gets a copy, since a graph remembers the classes that it was tested for."""
    return fastest(measure(CPU, ck.max_clique, copy(graph), **options) for _ in range(repeats))


def _time_with_reading(graph: ck.Graph, repeats: int, options: dict[str, Any]) -> Timing:
    with tempfile.TemporaryDirectory() as folder:
        file = matrix_market(graph, Path(folder))
        return fastest(
            measure(CPU, lambda: ck.max_clique(ck.read_graph(file), **options))
            for _ in range(repeats)
        )


def _whole_command(*words: str, cap: float | None = None) -> tuple[float, float, str]:
    """Return the seconds, the peak megabytes and the output of a program, if it ends in time."""
    started = WALL()
    with subprocess.Popen(words, stdout=subprocess.PIPE, text=True) as process:
        in_time = cap is None or select.select([process.stdout], [], [], cap)[0]
        if not in_time:
            process.kill()
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status != 0 and in_time:
        sys.exit(f"{shlex.join(words)} failed")
    return WALL() - started, usage.ru_maxrss / 1024, output


def large(
    out: Printout, peers: list[Peer], edges: int = 10_000_000, cap: float = 60, seed: int = 1
) -> None:
    """Wall time and memory of the whole command on large edge lists."""
    igraph = shlex.split(peers[0].command)
    out.header("edge list", "ω", "cliquekit", "MB", "igraph", "MB", "ratio")
    with tempfile.TemporaryDirectory() as folder:
        for name, skew in SKEWS.items():
            file = str(write_edge_list(Path(folder, "edges.txt"), edges, seed, skew))
            seconds, own_memory, output = _whole_command(*_SOLVE, file, "--json")
            result = json.loads(output)
            own = Timing(seconds, result["value"], result["status"] == "optimal")
            seconds, memory, output = _whole_command(
                *igraph, file, "igraph", "read-and-solve", cap=cap
            )
            theirs = Timing(seconds, int(output.split()[1]) if output else None, bool(output))
            out.expect_agreement(name, [own, theirs])
            out.row(name, own.answer, own, own_memory, theirs, memory, seconds / own.seconds)


def startup(out: Printout, repeats: int = 21) -> None:
    """Wall time of the whole command on the karate club, beside importing NumPy."""
    with tempfile.TemporaryDirectory() as folder:
        file = str(Path(folder, "karate.txt"))
        nx.write_edgelist(nx.karate_club_graph(), file, data=False)
        commands = [(sys.executable, "-c", "import numpy"), (*_SOLVE, file)]
        rounds = [[_whole_command(*words)[0] for words in commands] for _ in range(repeats)]
    out.header("run", "import numpy", "cliquekit", "difference")
    for name, choose in (("fastest", min), ("median", median)):
        numpy, own = map(choose, zip(*rounds, strict=True))
        out.row(name, numpy, own, own - numpy)
