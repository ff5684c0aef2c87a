"""The comparisons of docs/benchmarks.md, each with those of its peers that are given.

This is what `make bench` runs. A public graph is looked for by name anywhere under `--graphs`,
and left out if it is not there. Random graphs need no files.
"""

from __future__ import annotations

import argparse
import shlex
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple


class Comparison(NamedTuple):
    call: str  # a script of this folder, and its arguments
    peers: str = ""  # it runs if any of them is given, or if it has none
    graphs: str = ""  # patterns for files, and random graphs; `@K` asks for K colours


_NETWORKS = "networks/*"
_LARGER_NETWORKS = (
    "ca-AstroPh.* ca-HepPh.* email-Enron.* wiki-Vote.* biogrid-yeast.* soc-Slashdot0902.* "
    "soc-Epinions1.*"
)
COMPARISONS = {
    "dense": Comparison(
        "clique.py peers --shuffled --cap 20 --least 1",
        "CliSAT MoMC Glasgow",
        "p_hat1500-1.* p_hat700-2.* p_hat500-3.* sanr200_0.9.clq* DSJC500.5.clq* MANN_a27.* "
        "MANN_a45.* frb30-15-1.* gnp:1000:0.4 gnp:300:0.7 gnp:230:0.8 gnp:200:0.9",
    ),
    "weighted": Comparison(
        "clique.py peers --weighted --shuffled --cap 10 --least 0.1",
        "max-weight-clique cliquer",
        "*.wclq* gnp:3000:0.2 gnp:600:0.5 gnp:300:0.7 gnp:170:0.9",
    ),
    "sparse": Comparison(
        "clique.py peers --shuffled --repeats 5", "MC-BRB", f"{_NETWORKS} gnp:5000:0.02"
    ),
    "sparse-reading": Comparison(
        "clique.py peers --shuffled --reading --repeats 3", "pmc", f"{_NETWORKS} gnp:5000:0.02"
    ),
    "maximal": Comparison(
        "listing.py maximal",
        "quick-cliques igraph-search",
        f"{_LARGER_NETWORKS} gnp:1000:0.15 gnp:200:0.6 gnp:10000:0.01",
    ),
    "quasi": Comparison(
        "quasi_clique.py proofs --mu 0.9 --cap 2",
        "kDC-two FPCE",
        f"{_NETWORKS} gnp:150:0.3 gnp:5000:0.02",
    ),
    "coloring": Comparison(
        "partition.py head --cap 8 --repeats 5",
        "HEAD",
        "DSJC125.5.col@17 DSJC250.1.col@8 DSJC250.5.col@28 DSJC250.9.col@72 le450_15c.col@15 "
        "flat300_26_0.col@26 gnp:200:0.5@25",
    ),
    "cover": Comparison("cover.py proofs", "Redu3ECC", f"{_NETWORKS} gnp:300:0.05"),
    "threads": Comparison("kernels.py threads"),
    "paths": Comparison("kernels.py paths"),
    "scaling": Comparison("scaling.py --repeats 3"),
    "startup": Comparison("clique.py startup"),
}


def graph_arguments(patterns: str, folder: Path | None) -> list[str]:
    graphs, colors = [], []
    for pattern, _, count in (word.partition("@") for word in patterns.split()):
        files = sorted(folder.rglob(pattern)) if folder else []
        found = [pattern] if pattern.startswith("gnp:") else list(map(str, files))
        graphs += found
        colors += [f"--colors={count}"] * len(found) if count else []
    return graphs + colors


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("only", nargs="*", help=f"some of: {', '.join(COMPARISONS)}")
    parser.add_argument("--graphs", type=Path, help="a folder of public graphs")
    parser.add_argument("--peer", action="append", default=[], metavar="NAME=COMMAND")
    args = parser.parse_intermixed_args()
    given = {word.partition("=")[0]: word for word in args.peer}
    known = [peer for comparison in COMPARISONS.values() for peer in comparison.peers.split()]
    if not set(given) <= set(known):
        parser.error(f"the peers are {', '.join(known)}")
    if not set(args.only) <= set(COMPARISONS):
        parser.error(f"the comparisons are {', '.join(COMPARISONS)}")
    if args.graphs and not args.graphs.is_dir():
        parser.error(f"{args.graphs} is not a folder")

    failed = False
    for name in args.only or COMPARISONS:
        call, wanted, patterns = COMPARISONS[name]
        peers = [f"--peer={given[peer]}" for peer in wanted.split() if peer in given]
        if wanted and not peers:
            print(f"\n## {name}: skipped, as it needs {' or '.join(wanted.split())}")
            continue
        print(f"\n## {name}: {call}\n", flush=True)
        script, *words = shlex.split(call)
        words += [*graph_arguments(patterns, args.graphs), *peers]
        done = subprocess.run([sys.executable, Path(__file__).with_name(script), *words])
        failed |= done.returncode != 0
    sys.exit(failed)


if __name__ == "__main__":
    main()
