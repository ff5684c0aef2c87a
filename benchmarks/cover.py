"""Covers and edge-clique partitions in wall time on one thread."""

from collections.abc import Callable, Iterable
from functools import partial
from itertools import combinations, product

import numpy as np

import cliquekit as ck
from benchmarks.families import WITH_EDGES
from benchmarks.graphs import NamedGraph, edge_array
from benchmarks.peer_files import edge_lines
from benchmarks.peers import Peer
from benchmarks.printout import PeerTable, Printout
from benchmarks.searches import pick
from benchmarks.timing import CPU, WALL, Timing, measure, pay_for_imports, timed

REDU3ECC = Peer(  # its branch and reduce
    "Redu3ECC",
    partial(edge_lines, name="graph.txt", edge="{0} {1}\n{1} {0}\n"),
    (
        "--preconfiguration=fsocial --k=2 --run_type=ReduBnR --time_limit={limit:g} "
        "--solver_time_limit={limit:g} {file}",
    ),
    r"(?s)total_time=.*total_solution=(\d+)",
    r"total_time=(\S+)",
    grace=2,
)
ECC = Peer(  # by Conte, Grossi and Marino
    "ECC",
    partial(edge_lines, name="graph.txt"),
    ("-g {file}",),
    r"Time: \d+ ms\s+Cliques: (\d+)",
    r"Time: (\d+) ms\s+Cliques:",
    1e-3,
    grace=0,
)
_QUESTIONS: dict[str, Callable[..., ck.Result]] = {
    "cover": ck.min_clique_cover,
    "disjoint": partial(ck.min_clique_cover, disjoint=True, cover_isolated=True),
    "bicliques": ck.min_biclique_cover,
    "roles": partial(ck.min_biclique_cover, bipartite=True),
    "clusters": ck.max_edge_clique_partition,
}


def _compare_proofs(
    table: PeerTable,
    graphs: Iterable[NamedGraph],
    solve: Callable[..., ck.Result],
    time_peer: Callable[[ck.Graph, float], Timing],
    cap: float,
) -> None:
    """The mean leaves out a graph that neither proves."""
    pay_for_imports(solve)
    for name, graph, _ in graphs:
        own, theirs = measure(WALL, solve, graph, time_limit=cap, threads=1), time_peer(graph, cap)
        table.add(name, own.answer, own, [theirs], counts=own.finished or theirs.finished)
    table.summarize()


def proofs(out: Printout, graphs: Iterable[NamedGraph], peers: list[Peer], cap: float = 10) -> None:
    """Proofs for clique cover."""
    table = PeerTable(out, "cliques", ["Redu3ECC"])
    time_peer = partial(peers[0].time, limit=cap + 10)
    _compare_proofs(table, graphs, ck.min_clique_cover, time_peer, cap)


def heuristic(
    out: Printout, graphs: Iterable[NamedGraph], peers: list[Peer], cap: float = 10
) -> None:
    """The clique cover that the heuristic finds with its default budget."""
    pay_for_imports(ck.min_clique_cover)
    out.header("graph", "cliquekit", "seconds", "ECC", "seconds", "ratio of cliques")
    ratios = []
    for name, graph, _ in graphs:
        own = ck.min_clique_cover(graph, backend="heuristic", threads=1)
        theirs = peers[0].time(graph, cap)
        if theirs.answer is None:
            out.row(name, own.value, own.seconds, "no answer", None, None)
            continue
        if theirs.answer < own.lower_bound:
            out.contradict(name, f"ECC finds {theirs.answer}, below our bound")
        ratios.append(theirs.answer / own.value)
        out.row(name, own.value, own.seconds, theirs.answer, theirs, f"{ratios[-1]:.3f}")
    out.summarize(ratios)


def _edge_model(graph: ck.Graph, cap: float) -> Timing:
    """Time CP-SAT on one thread, with a variable per edge and a row per wedge. Building is free."""
    from ortools.sat.python import cp_model

    model, edges = cp_model.CpModel(), edge_array(graph).tolist()
    kept: list[dict[int, cp_model.IntVar]] = [{} for _ in range(graph.vertex_count)]
    for u, v in edges:
        kept[u][v] = kept[v][u] = model.new_bool_var("")
    for star in kept:
        for (u, first), (w, second) in combinations(star.items(), 2):
            model.add(first + second <= 1 + kept[u].get(w, 0))
    model.maximize(sum(kept[u][v] for u, v in edges))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.linearization_level = 2
    solver.parameters.max_time_in_seconds = cap
    status, seconds = timed(WALL, solver.solve, model)
    if status != cp_model.OPTIMAL:
        return Timing(cap, finished=False)
    return Timing(seconds, round(solver.objective_value))


def edge_partition(out: Printout, graphs: Iterable[NamedGraph], cap: float = 10) -> None:
    """Proofs for edge-clique partition, beside a plain CP-SAT model."""
    table = PeerTable(out, "edges kept", ["CP-SAT"])
    _compare_proofs(table, graphs, ck.max_edge_clique_partition, _edge_model, cap)


def _overshoot(solve: Callable[..., ck.Result], limit: float) -> str:
    """The seconds beyond the limit, scaled by the share of a core that the process has had."""
    try:
        (_, used), seconds = timed(WALL, timed, CPU, solve, time_limit=limit, threads=1)
    except ck.SolverError:
        return "refused"
    return f"{max(seconds - limit, 0) * min(used / seconds, 1):.2f}"


def deadlines(
    out: Printout,
    families: tuple[str, ...] = tuple(WITH_EDGES),
    questions: tuple[str, ...] = tuple(_QUESTIONS),
    backends: tuple[str, ...] = ("auto",),
    limits: tuple[float, ...] = (0, 0.2, 1, 3, 10),
    edges: int = 1_000_000,
    seed: int = 1,
) -> None:
    """How many seconds the covers run beyond each time limit."""
    out.header("graph", "question", "backend", *limits)
    for family in families:
        pairs = pick(WITH_EDGES, family)(edges, np.random.default_rng(seed))
        for question, backend in product(questions, backends):
            graph = ck.as_graph(pairs)
            if question == "roles":
                graph = ck.problems.BicliqueCover(pairs, bipartite=True).graph
            solve = partial(pick(_QUESTIONS, question), graph, backend=backend)
            out.row(family, question, backend, *(_overshoot(solve, limit) for limit in limits))
