"""Colouring and clique partition beside their peers, on one thread."""

import tempfile
from collections.abc import Iterable
from pathlib import Path
from statistics import median
from typing import Any

import networkx as nx
import numpy as np

import cliquekit as ck
from benchmarks.families import SKEWS, pauli_matrix, write_edge_list
from benchmarks.graphs import NamedGraph
from benchmarks.peer_files import dimacs, metis
from benchmarks.peers import Peer, library
from benchmarks.printout import PeerTable, Printout
from benchmarks.timing import (
    CPU,
    WALL,
    Timing,
    children_cpu,
    pay_for_imports,
    peak_megabytes,
    timed,
    timing_of,
)

HEAD = Peer("HEAD", dimacs, ("-q -d {seed} {file} {colors}",), "nb conflicted edges: 0\n")
GCOL = library("gcol", "gcol tabu {seconds}")
REDUVCC = Peer(
    "ReduVCC", metis, ("{file}",), r"(?s)cover_size=(\d+).*optimal=yes", r"to_best=(\S+)"
)

_GCOL_CAP = 3600  # it can only be told a number of moves, and may take far longer than planned


def _colors(coloring: dict[Any, int]) -> int:
    return len(set(coloring.values()))


def _bounds(result: ck.Result) -> str:
    return f"{result.lower_bound}–{result.value}"


def _plain_model(graph: nx.Graph, most: int, cap: float) -> tuple[int, int]:
    """The bounds of the textbook assignment model, with one clique fixed. Building it is free."""
    from ortools.sat.python import cp_model

    model, palette = cp_model.CpModel(), range(most)
    x = {v: [model.new_bool_var("") for _ in palette] for v in graph}
    used = [model.new_bool_var("") for _ in palette]
    for own in x.values():
        model.add_exactly_one(own)
        for c in palette:
            model.add_implication(own[c], used[c])
    for u, v in graph.edges:
        for c in palette:
            model.add_bool_or(~x[u][c], ~x[v][c])
    for c in palette[1:]:
        model.add_implication(used[c], used[c - 1])
    clique: list[Any] = []
    for v in sorted(graph, key=graph.degree, reverse=True):
        if all(graph.has_edge(u, v) for u in clique):
            model.add(x[v][len(clique)] == 1)
            clique.append(v)
    model.minimize(sum(used))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers, solver.parameters.max_time_in_seconds = 1, cap
    if solver.solve(model) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return len(clique), most
    return round(solver.best_objective_bound), round(solver.objective_value)


def coloring_proofs(
    out: Printout,
    graphs: Iterable[NamedGraph],
    peers: list[Peer],
    cap: float = 10,
    clauses: int = 10**6,
) -> None:
    """Proofs for colouring, beside a plain CP-SAT model, networkx and gcol.

    The model may have so many `clauses`. gcol runs only where we have no proof.
    """
    pay_for_imports(ck.min_clique_partition)
    out.header("graph", "cliquekit", "seconds", "CP-SAT", "networkx", "gcol")
    our_proofs = their_proofs = worse = 0
    for name, graph, _ in graphs:
        own, copy = ck.min_coloring(graph, threads=1, time_limit=cap), nx.Graph(graph.edges())
        greedy = _colors(nx.greedy_color(copy, "DSATUR"))
        is_small, is_proved = greedy * graph.edge_count <= clauses, own.status == "optimal"
        low, high = _plain_model(copy, greedy, cap) if is_small else (0, greedy)
        tabu = None if is_proved else peers[0].time(graph, _GCOL_CAP, seconds=cap).answer
        if low > own.value or min(high, tabu or high) < own.lower_bound:
            out.contradict(name, "the bounds do not overlap")
        our_proofs += is_proved
        their_proofs += low == high
        worse += own.value > min(greedy, tabu or greedy)
        model = f"{low}–{high}" if is_small else None
        out.row(name, _bounds(own), own.seconds, model, greedy, tabu)
    out.note(f"Proofs: cliquekit {our_proofs}, CP-SAT {their_proofs}.")
    out.note(f"Graphs with more colours than a peer: {worse}.")


def _head_seconds(head: Peer, file: str, colors: int, seed: int, cap: float) -> float:
    """HEAD gives up when its two parents have become alike, and then starts anew."""
    before = children_cpu()
    while (spent := children_cpu() - before) < cap:
        done = head.call(head.calls[0].format(seed=seed, file=file, colors=colors), cap - spent)
        if done is None:
            break
        done.check_returncode()
        if head.answer in done.stdout:
            return children_cpu() - before
        seed += 1000
    return cap


def _our_seconds(graph: ck.Graph, colors: int, seed: int, cap: float) -> float:
    options = {"backend": "heuristic", "threads": 1, "time_limit": cap}
    result, seconds = timed(CPU, ck.min_coloring, graph, target=colors, seed=seed, **options)
    return seconds if result.value <= colors else cap


def time_to_colors(
    out: Printout,
    graphs: Iterable[NamedGraph],
    peers: list[Peer],
    cap: float = 8,
    repeats: int = 5,
    seed: int = 1,
) -> None:
    """The median CPU time to reach K colours for each GRAPH@K, over `repeats` seeds."""
    pay_for_imports(ck.min_clique_partition)
    table, (head,) = PeerTable(out, "colours", ["HEAD"]), peers
    for given in graphs:
        colors, ours, heads = given.number, [], []
        with head.file_of(given.graph) as file:
            for turn in range(seed, seed + repeats):
                ours.append(_our_seconds(given.graph, colors, turn, cap))
                heads.append(_head_seconds(head, file, colors, turn, cap))
        own, theirs = (Timing(s, finished=s < cap) for s in (median(ours), median(heads)))
        table.add(given.name, colors, own, [theirs])
    table.summarize()


def networks(
    out: Printout, graphs: Iterable[NamedGraph], peers: list[Peer], cap: float = 10
) -> None:
    """Proofs for clique partition. The mean is over the graphs that ReduVCC proves."""
    pay_for_imports(ck.min_clique_partition)
    table = PeerTable(out, "cliques", ["ReduVCC"])
    for name, graph, _ in graphs:
        own = ck.min_clique_partition(graph, threads=1, time_limit=cap)
        theirs = peers[0].time(graph, cap)
        if theirs.finished and not own.lower_bound <= theirs.answer <= own.value:
            out.contradict(name, f"ReduVCC proves {theirs.answer}, outside our bounds")
        table.add(name, _bounds(own), timing_of(own, own.seconds), [theirs], theirs.finished)
    table.summarize()


def pauli(
    out: Printout, strings: int = 16_000, qubits: int = 8, cap: float = 10, seed: int = 1
) -> None:
    """Grouping Pauli strings, from their matrix. For networkx, only the colouring is timed."""
    pay_for_imports(ck.min_clique_partition)
    matrix = pauli_matrix(strings, qubits, seed)
    before = peak_megabytes()
    own = ck.min_clique_partition(matrix, threads=1, time_limit=cap)
    megabytes = peak_megabytes() - before
    # The edges share one dictionary of attributes, or the graph would not fit in memory.
    conflicts, labels, shared = nx.empty_graph(strings), np.arange(strings).astype(object), {}
    np.fill_diagonal(matrix, True)
    for v in conflicts:
        conflicts._adj[v] = dict.fromkeys(labels[~matrix[v]].tolist(), shared)
    theirs, seconds = timed(WALL, nx.greedy_color, conflicts, "largest_first")
    if _colors(theirs) < own.lower_bound:
        out.contradict("pauli", f"networkx finds {_colors(theirs)}, below our bound")
    out.header("qubits", "parts", "seconds", "MB", "networkx parts", "seconds", "ratio")
    ours = _bounds(own), own.seconds, megabytes
    out.row(qubits, *ours, _colors(theirs), seconds, seconds / own.seconds)


def large(out: Printout, edges: int = 1_000_000, seed: int = 1) -> None:
    """The heuristics for colouring and clique partition on large edge lists."""
    pay_for_imports(ck.min_clique_partition)
    out.header("edge list", "problem", "bounds", "seconds", "peak MB so far")
    with tempfile.TemporaryDirectory() as folder:
        for name, skew in SKEWS.items():
            file = write_edge_list(Path(folder, "edges.txt"), edges, seed, skew)
            for solve in (ck.min_coloring, ck.min_clique_partition):
                result = solve(ck.read_graph(file), backend="heuristic", threads=1)
                out.row(name, result.problem, _bounds(result), result.seconds, peak_megabytes())
