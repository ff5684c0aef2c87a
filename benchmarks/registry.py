"""Every benchmark by name, and how one is run."""

import inspect
import sys
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from benchmarks import (
    clique,
    cover,
    dispatcher,
    listing,
    named,
    partition,
    quasi_clique,
    scaling,
    variants,
)
from benchmarks.graphs import find, load
from benchmarks.peers import Peer
from benchmarks.printout import Printout


class Benchmark(NamedTuple):
    """A function that fills a `Printout`. Its keywords that have a default are its settings.

    Attributes:
        graphs: The usual graphs, as `--on` takes them, if the function has a parameter `graphs`.
        peers: The function is handed those that the user gave, and is skipped without any.
        order: Whether the vertices of a file are in the "given" order, "shuffled", or "both".
    """

    function: Callable[..., None]
    graphs: str = ""
    peers: tuple[Peer, ...] = ()
    order: str = "given"

    @property
    def description(self) -> list[str]:
        """The lines of the function's docstring."""
        text = inspect.getdoc(getattr(self.function, "func", self.function))
        return list(filter(None, text.splitlines()))

    def settings(self) -> dict[str, Any]:
        parameters = inspect.signature(self.function).parameters
        own = {name: p.default for name, p in parameters.items() if p.default is not p.empty}
        return own | {"order": self.order, "seed": 1} if "graphs" in parameters else own


_TO_LIST = (
    "ca-AstroPh.* ca-HepPh.* email-Enron.* wiki-Vote.* biogrid-yeast.* soc-Slashdot0902.* "
    "soc-Epinions1.* gnp:1000:0.15"
)
_SMALL_NETWORKS = "karate.* dolphins.* lesmis.* football.*"
_SPARSE = "networks/* gnp:5000:0.02"
_TO_COVER = "networks/* gnp:300:0.05"
BENCHMARKS = {
    "dense": Benchmark(
        partial(clique.beside_peers, cap=20, least=1),
        "p_hat1500-1.* p_hat700-2.* p_hat500-3.* sanr200_0.9.clq* DSJC500.5.clq* MANN_a27.* "
        "MANN_a45.* frb30-15-1.* gnp:1000:0.4 gnp:300:0.7 gnp:230:0.8 gnp:200:0.9",
        (clique.CLISAT, clique.MOMC, clique.GLASGOW),
        "shuffled",
    ),
    "weighted": Benchmark(
        partial(clique.beside_peers, weighted=True, cap=10, least=0.1),
        "*.wclq* gnp:3000:0.2 gnp:600:0.5 gnp:300:0.7 gnp:170:0.9",
        (clique.MAX_WEIGHT_CLIQUE, clique.CLIQUER),
        "shuffled",
    ),
    "sparse": Benchmark(
        partial(clique.beside_peers, repeats=5), _SPARSE, (clique.MC_BRB,), "shuffled"
    ),
    "sparse-reading": Benchmark(
        partial(clique.beside_peers, reading=True, repeats=3), _SPARSE, (clique.PMC,), "shuffled"
    ),
    "clique": Benchmark(clique.beside_peers, "gnp:300:0.5 gnp:150:0.7", clique.PEERS, "both"),
    "clique-large": Benchmark(clique.large, peers=(clique.IGRAPH,)),
    "startup": Benchmark(clique.startup),
    "quasi": Benchmark(
        quasi_clique.proofs,
        "networks/* gnp:150:0.3 gnp:5000:0.02",
        (quasi_clique.KDC_TWO, quasi_clique.FPCE, quasi_clique.CP_SAT),
    ),
    "quasi-heuristic": Benchmark(quasi_clique.heuristic, _SPARSE, (quasi_clique.NUQCLQ,)),
    "coloring": Benchmark(
        partition.time_to_colors,
        "DSJC125.5.col@17 DSJC250.1.col@8 DSJC250.5.col@28 DSJC250.9.col@72 le450_15c.col@15 "
        "flat300_26_0.col@26 gnp:200:0.5@25",
        (partition.HEAD,),
    ),
    "coloring-proofs": Benchmark(
        partition.coloring_proofs, "*.col *.col.gz gnp:60:0.5", (partition.GCOL,), "shuffled"
    ),
    "partition": Benchmark(partition.networks, _TO_COVER, (partition.REDUVCC,)),
    "partition-large": Benchmark(partition.large),
    "pauli": Benchmark(partition.pauli),
    "cover": Benchmark(cover.proofs, _TO_COVER, (cover.REDU3ECC,)),
    "cover-heuristic": Benchmark(cover.heuristic, _TO_COVER, (cover.ECC,)),
    "edge-partition": Benchmark(cover.edge_partition, _TO_COVER),
    "deadlines": Benchmark(cover.deadlines),
    "maximal": Benchmark(
        listing.beside_peers,
        f"{_TO_LIST} gnp:200:0.6 gnp:10000:0.01",
        (listing.QUICK_CLIQUES, listing.IGRAPH_SEARCH),
    ),
    "lists": Benchmark(
        partial(listing.beside_peers, search="lists", cap=20),
        _TO_LIST,
        (listing.IGRAPH, listing.NETWORKX),
    ),
    "all-sizes": Benchmark(
        partial(listing.beside_peers, search="all-sizes"), _TO_LIST, (listing.PIVOTER,)
    ),
    "size-5": Benchmark(
        partial(listing.beside_peers, search="size-5", cap=8), _TO_LIST, (listing.KCLIST,)
    ),
    "named-networkx": Benchmark(named.beside_networkx, "gnp:300:0.5 gnp:150:0.7"),
    "named-nodes": Benchmark(named.nodes),
    "named-memory": Benchmark(named.memory),
    "named-walks": Benchmark(named.walks),
    "named-scaling": Benchmark(named.scaling),
    "named-grids": Benchmark(named.grids),
    "threads": Benchmark(variants.threads),
    "speedup": Benchmark(variants.speedup, "gnp:390:0.7"),
    "workers": Benchmark(partial(variants.speedup, cluster="local:2", cap=600), "gnp:520:0.7"),
    "checkpoint": Benchmark(variants.checkpoint, "gnp:420:0.7"),
    "paths": Benchmark(variants.vector_paths),
    "scaling": Benchmark(scaling.tenfold),
    "auto": Benchmark(dispatcher.check, _SMALL_NETWORKS),
    "auto-thresholds": Benchmark(dispatcher.fit, _SMALL_NETWORKS),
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
    out.note(f"## {name}: {benchmark.description[0]}")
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
