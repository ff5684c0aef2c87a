"""μ-cliques beside their peers, in wall time on one thread."""

import math
from collections.abc import Iterable
from fractions import Fraction
from functools import partial

import cliquekit as ck
from benchmarks.graphs import NamedGraph
from benchmarks.peer_files import binary_lists, dimacs, later_neighbors
from benchmarks.peers import Peer
from benchmarks.printout import PeerTable, Printout
from benchmarks.timing import WALL, Timing, measure, pay_for_imports, timed, timing_of

KDC_TWO = Peer(
    "kDC-two",
    binary_lists,
    ("-t -b -g {file} -k {missing}",),
    r"Size: (\d+), Total Time",
    r"Size: \d+, Total Time: ([\d,]+)",
    1e-6,
    grace=0,
)
FPCE = Peer("FPCE", later_neighbors, ("M -l {size} {file} {mu}",), clock=WALL, grace=0)
CP_SAT = Peer("CP-SAT", dimacs, (), command="")  # our own model without presolve; no program
NUQCLQ = Peer("NuQClq", dimacs, ("{file} {seconds:g} {mu} {seed}",), r"(\d+)\s+\S+\s*$", grace=0)


def _rule_out(peer: Peer, graph: ck.Graph, mu: str, best: int, cap: float) -> Timing:
    """Time a peer. The programs are told the best size, and only rule out one vertex more."""
    if peer.name == CP_SAT.name:
        options = {"backend": "cpsat", "presolve": False, "threads": 1, "time_limit": cap}
        timing = measure(WALL, ck.max_quasi_clique, graph, mu, **options)
        return timing._replace(seconds=min(timing.seconds, cap))
    missing = int((1 - Fraction(mu)) * math.comb(best + 1, 2))
    timing = peer.time(graph, cap, missing=max(missing, 1), size=best + 1, mu=mu)
    # kDC-two gives the largest set with so many missing edges, and always allows one. Only a set
    # above the best size says something about μ-cliques.
    is_larger = missing and (timing.answer or 0) > best
    return timing if is_larger else timing._replace(answer=None)


def proofs(
    out: Printout, graphs: Iterable[NamedGraph], peers: list[Peer], mu: str = "0.9", cap: float = 2
) -> None:
    """Proofs for the largest μ-clique."""
    solve = partial(ck.max_quasi_clique, mu=mu, threads=1, time_limit=cap)
    pay_for_imports(solve)
    table = PeerTable(out, "size", [peer.name for peer in peers])
    for name, graph, _ in graphs:
        result, seconds = timed(WALL, solve, graph)
        theirs = [_rule_out(peer, graph, mu, result.value, cap) for peer in peers]
        table.add(name, result.value, timing_of(result, seconds), theirs)
    table.summarize()


def heuristic(
    out: Printout,
    graphs: Iterable[NamedGraph],
    peers: list[Peer],
    mu: str = "0.5",
    cap: float = 10,
    seed: int = 1,
) -> None:
    """The μ-clique that the heuristic finds in `cap` seconds."""
    out.header("graph", "cliquekit", "NuQClq")
    for name, graph, _ in graphs:
        own = ck.max_quasi_clique(graph, mu, backend="heuristic", threads=1, time_limit=cap)
        theirs = peers[0].time(graph, cap + 10, seconds=cap, mu=mu, seed=seed)
        if (theirs.answer or 0) > own.upper_bound:
            out.contradict(name, f"NuQClq finds {theirs.answer}, above our bound")
        out.row(name, own.value, theirs.answer or "no answer")
