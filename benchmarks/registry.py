"""Every benchmark by name, and how one is run."""

from __future__ import annotations

import inspect
import sys
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from benchmarks import (
    clique,
    cover,
    deadlines,
    dispatcher,
    listing,
    long_runs,
    named,
    partition,
    quasi_clique,
    scaling,
    threads,
)
from benchmarks.graphs import find, load
from benchmarks.peers import Peer
from benchmarks.printout import Printout
from benchmarks.searches import SEARCHES


class Benchmark(NamedTuple):
    """A function that fills a `Printout`. Its keywords that have a default are its settings.

    Attributes:
        graphs: The usual graphs, as `--on` takes them, if the function has a parameter `graphs`.
        peers: The function is handed those that the user gave, and is skipped without any.
        order: Whether the vertices of a file are in the "given" order, "shuffled", or "both".
    """

    function: Callable[..., None]
    summary: str
    graphs: str = ""
    peers: tuple[Peer, ...] = ()
    order: str = "given"

    def settings(self) -> dict[str, Any]:
        parameters = inspect.signature(self.function).parameters
        own = {name: p.default for name, p in parameters.items() if p.default is not p.empty}
        return own | {"order": self.order, "seed": 1} if "graphs" in parameters else own


_NETWORKS = "networks/*"
_LARGER_NETWORKS = (
    "ca-AstroPh.* ca-HepPh.* email-Enron.* wiki-Vote.* biogrid-yeast.* soc-Slashdot0902.* "
    "soc-Epinions1.*"
)
_SMALL_NETWORKS = "karate.* dolphins.* lesmis.* football.*"
BENCHMARKS = {
    "dense": Benchmark(
        partial(clique.beside_peers, cap=20, least=1),
        "Maximum clique of dense graphs.",
        "p_hat1500-1.* p_hat700-2.* p_hat500-3.* sanr200_0.9.clq* DSJC500.5.clq* MANN_a27.* "
        "MANN_a45.* frb30-15-1.* gnp:1000:0.4 gnp:300:0.7 gnp:230:0.8 gnp:200:0.9",
        (clique.CLISAT, clique.MOMC, clique.GLASGOW),
        "shuffled",
    ),
    "weighted": Benchmark(
        partial(clique.beside_peers, weighted=True, cap=10, least=0.1),
        "The heaviest clique, with the weights of the file or random ones.",
        "*.wclq* gnp:3000:0.2 gnp:600:0.5 gnp:300:0.7 gnp:170:0.9",
        (clique.MAX_WEIGHT_CLIQUE, clique.CLIQUER),
        "shuffled",
    ),
    "sparse": Benchmark(
        partial(clique.beside_peers, repeats=5),
        "Maximum clique of networks, without reading.",
        f"{_NETWORKS} gnp:5000:0.02",
        (clique.MC_BRB,),
        "shuffled",
    ),
    "sparse-reading": Benchmark(
        partial(clique.beside_peers, reading=True, repeats=3),
        "Maximum clique of networks, with reading.",
        f"{_NETWORKS} gnp:5000:0.02",
        (clique.PMC,),
        "shuffled",
    ),
    "clique": Benchmark(
        clique.beside_peers,
        "Maximum clique beside any of its peers, the Python libraries too.",
        "gnp:300:0.5 gnp:150:0.7",
        clique.PEERS,
        "both",
    ),
    "clique-large": Benchmark(
        clique.large,
        "Time and memory of the whole command on large edge lists.",
        peers=(clique.IGRAPH,),
    ),
    "startup": Benchmark(clique.startup, "The whole command on a tiny graph."),
    "quasi": Benchmark(
        partial(quasi_clique.proofs, cap=2),
        "Proofs for the largest μ-clique.",
        f"{_NETWORKS} gnp:150:0.3 gnp:5000:0.02",
        (quasi_clique.KDC_TWO, quasi_clique.FPCE, quasi_clique.CP_SAT),
    ),
    "quasi-heuristic": Benchmark(
        quasi_clique.heuristic,
        "The μ-clique that the heuristic finds in a fixed time.",
        f"{_NETWORKS} gnp:5000:0.02",
        (quasi_clique.NUQCLQ,),
    ),
    "coloring": Benchmark(
        partition.time_to_colors,
        "The time to reach K colours, for each GRAPH@K.",
        "DSJC125.5.col@17 DSJC250.1.col@8 DSJC250.5.col@28 DSJC250.9.col@72 le450_15c.col@15 "
        "flat300_26_0.col@26 gnp:200:0.5@25",
        (partition.HEAD,),
    ),
    "coloring-proofs": Benchmark(
        partition.coloring_proofs,
        "Proofs of the chromatic number, beside a plain CP-SAT model, networkx and gcol.",
        "*.col *.col.gz gnp:60:0.5",
        (partition.GCOL,),
        "shuffled",
    ),
    "partition": Benchmark(
        partition.networks,
        "Proofs for clique partition.",
        f"{_NETWORKS} gnp:300:0.05",
        (partition.REDUVCC,),
    ),
    "partition-large": Benchmark(
        partition.large, "The heuristics for colouring and clique partition on large edge lists."
    ),
    "pauli": Benchmark(partition.pauli, "Grouping commuting Pauli strings, beside networkx."),
    "cover": Benchmark(
        cover.proofs, "Proofs for clique cover.", f"{_NETWORKS} gnp:300:0.05", (cover.REDU3ECC,)
    ),
    "cover-heuristic": Benchmark(
        cover.heuristic,
        "The clique cover that the heuristic finds with its default budget.",
        f"{_NETWORKS} gnp:300:0.05",
        (cover.ECC,),
    ),
    "edge-partition": Benchmark(
        cover.edge_partition,
        "Proofs for edge-clique partition, beside a plain CP-SAT model.",
        f"{_NETWORKS} gnp:100:0.1",
    ),
    "deadlines": Benchmark(deadlines.overshoots, "How long covers run beyond their time limit."),
    "maximal": Benchmark(
        partial(listing.beside_peers, SEARCHES["maximal"]),
        "Counting maximal cliques.",
        f"{_LARGER_NETWORKS} gnp:1000:0.15 gnp:200:0.6 gnp:10000:0.01",
        (listing.QUICK_CLIQUES, listing.IGRAPH_SEARCH),
    ),
    "lists": Benchmark(
        partial(listing.beside_peers, SEARCHES["lists"], cap=20),
        "All maximal cliques as one Python list.",
        f"{_LARGER_NETWORKS} gnp:1000:0.15",
        (listing.IGRAPH, listing.NETWORKX),
    ),
    "all-sizes": Benchmark(
        partial(listing.beside_peers, SEARCHES["all-sizes"]),
        "Counting the cliques of all sizes.",
        f"{_LARGER_NETWORKS} gnp:1000:0.15",
        (listing.PIVOTER,),
    ),
    "size-5": Benchmark(
        partial(listing.beside_peers, SEARCHES["size-5"], cap=8),
        "Counting the cliques of five vertices.",
        f"{_LARGER_NETWORKS} gnp:1000:0.15",
        (listing.KCLIST,),
    ),
    "named-networkx": Benchmark(
        named.beside_networkx, "mcq and mcs beside networkx.", "gnp:300:0.5 gnp:150:0.7"
    ),
    "named-nodes": Benchmark(
        named.nodes, "The nodes of mcs beside a published count, for each GRAPH@COUNT."
    ),
    "named-memory": Benchmark(named.memory, "The search state of mcs and mcs-low-memory."),
    "named-walks": Benchmark(
        named.walks, "How often dls-mc and kls reach a size, for each GRAPH@SIZE."
    ),
    "named-scaling": Benchmark(
        named.scaling, "What ten times the edges cost geometric graphs and the algorithm chordal."
    ),
    "named-grids": Benchmark(named.grids, "pirwani-salavatipour on random disks."),
    "threads": Benchmark(threads.on_random_graphs, "Two threads beside one, for each search."),
    "threads-on": Benchmark(
        threads.on_given_graphs, "Two threads beside one, for one search on your graphs."
    ),
    "paths": Benchmark(threads.vector_paths, "Each vector path beside the portable one."),
    "scaling": Benchmark(scaling.tenfold, "What ten times the edges cost in time and memory."),
    "checkpoint": Benchmark(long_runs.checkpoint, "What a checkpoint costs.", "gnp:420:0.7"),
    "workers": Benchmark(long_runs.workers, "Two workers beside one thread.", "gnp:520:0.7"),
    "auto": Benchmark(dispatcher.check, "auto beside the best single backend.", _SMALL_NETWORKS),
    "auto-thresholds": Benchmark(
        dispatcher.fit, "The best value for each threshold of auto.", _SMALL_NETWORKS
    ),
}
STANDARD = (
    *("dense", "weighted", "sparse", "sparse-reading", "maximal", "quasi", "coloring", "cover"),
    *("threads", "paths", "scaling", "startup"),
)


def run(
    name: str,
    graphs: Sequence[str],
    folder: Path | None,
    commands: Mapping[str, str],
    settings: Mapping[str, Any],
) -> Printout:
    """Run a benchmark with those of the peers' commands and of the settings that it knows."""
    benchmark, out = BENCHMARKS[name], Printout()
    parameters = inspect.signature(benchmark.function).parameters
    given = benchmark.settings() | dict(settings)
    out.note(f"## {name}: {benchmark.summary}")
    if benchmark.peers:
        given["peers"] = [p.run_by(commands[p.name]) for p in benchmark.peers if p.name in commands]
        if not given["peers"]:
            out.note(f"Skipped, as it needs {' or '.join(p.name for p in benchmark.peers)}.")
            return out
    if "graphs" in parameters:
        if not graphs and not benchmark.graphs:
            out.note("Skipped, as it needs graphs from --on.")
            return out
        found = find(graphs or benchmark.graphs.split(), folder)
        given["graphs"] = load(found, given["seed"], given["order"])
    benchmark.function(out, **{key: value for key, value in given.items() if key in parameters})
    return out


def run_alone(*arguments: Any) -> None:
    """The life of a benchmark's own process."""
    sys.exit(1 if run(*arguments).contradictions else 0)
