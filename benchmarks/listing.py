"""Listing and counting beside their peers."""

from collections.abc import Iterable
from functools import partial

import cliquekit as ck
from benchmarks.graphs import NamedGraph
from benchmarks.peer_files import counted_edges, edge_lines
from benchmarks.peers import Peer, library
from benchmarks.printout import PeerTable, Printout
from benchmarks.searches import SEARCHES, pick
from benchmarks.timing import CPU, fastest, measure, pay_for_imports

QUICK_CLIQUES = Peer(
    "quick-cliques",
    partial(edge_lines, header="{n}\n{arcs}\n", edge="{0},{1}\n{1},{0}\n"),
    ("--input-file={file} --algorithm=degeneracy",),
    r"(\d+) maximal cliques",
    r"in ([\d.]+) seconds",
    grace=2,
)
PIVOTER = Peer(
    "Pivoter",
    counted_edges,
    ("-i {file} -t A -k 0 -d 0",),
    r"\n5, (\d+)",
    r"max_k,degen\n([\d.]+)",
    grace=2,
)
KCLIST = Peer("kClist", edge_lines, ("5 {file}",), r"5-cliques: (\d+)", grace=2)
IGRAPH_SEARCH = library("igraph-search", "igraph search", answer="", grace=2)
IGRAPH = library("igraph", "igraph list", grace=2)
NETWORKX = library("networkx", "networkx list", grace=2)


def beside_peers(
    out: Printout,
    graphs: Iterable[NamedGraph],
    peers: list[Peer],
    search: str = "maximal",
    cap: float = 60,
    repeats: int = 1,
) -> None:
    """Listing or counting cliques, in CPU time on one thread."""
    pay_for_imports(ck.count_maximal_cliques)
    solve = pick(SEARCHES, search)
    table = PeerTable(out, "cliques", [peer.name for peer in peers])
    for given in graphs:
        own = fastest(measure(CPU, solve, given, threads=1) for _ in range(repeats))
        theirs = [peer.time(given.graph, cap, repeats) for peer in peers]
        table.add(given.name, f"{own.answer:,}", own, theirs)
    table.summarize()
