"""`stand_in_peer.py NAME ARGUMENT...` plays a peer of the benchmarks on a tiny graph.

It reads the file in that peer's format, answers by brute force, and prints in that peer's words.
"""

import sys
from array import array
from functools import cache
from itertools import combinations, islice
from pathlib import Path

name, *words = sys.argv[1:]
path = next(path for word in words if (path := Path(word.split("=")[-1])).is_absolute())


def read():
    """Return the number of vertices, the edges and any weights."""
    if path.is_dir():
        _, size, _, *degrees = array("i", (path / "b_degree.bin").read_bytes())
        ends = iter(array("i", (path / "b_adj.bin").read_bytes()))
        return size, [(v, u) for v in range(size) for u in islice(ends, degrees[v])], {}
    rows = [line.replace(",", " ").split() for line in path.read_text().splitlines()]
    if path.suffix == ".clq":
        edges = [(int(row[1]) - 1, int(row[2]) - 1) for row in rows if row[0] == "e"]
        weights = {int(row[1]) - 1: int(row[2]) for row in rows if row[0] == "n"}
        return int(rows[0][2]), edges, weights
    if path.suffix == ".mtx":
        return int(rows[1][0]), [(int(u) - 1, int(v) - 1) for u, v in rows[2:]], {}
    if path.suffix == ".graph":
        return int(rows[0][0]), [(v, int(u) - 1) for v, row in enumerate(rows[1:]) for u in row], {}
    if path.suffix == ".grh":
        return len(rows), [(v, int(u)) for v, row in enumerate(rows) for u in row], {}
    is_bare = name in ("kClist", "Redu3ECC", "ECC") or "read-and-solve" in words
    header = 0 if is_bare else 2 if name == "quick-cliques" else 1
    edges = [(int(u), int(v)) for u, v in rows[header:]]
    return int(rows[0][0]) if header else 1 + max(map(max, edges)), edges, {}


size, pairs, weights = read()
edges = {(min(pair), max(pair)) for pair in pairs if pair[0] != pair[1]}
subsets = [some for count in range(1, size + 1) for some in combinations(range(size), count)]
missing = {some: len(set(combinations(some, 2)) - edges) for some in subsets}
cliques = [set(some) for some in subsets if not missing[some]]
maximal = [clique for clique in cliques if not any(clique < other for other in cliques)]
omega = max(map(len, cliques))
heaviest = max(sum(weights.get(v, 1) for v in clique) for clique in cliques)
fives = sum(len(clique) == 5 for clique in cliques)


def fewest(sets, items):
    """The fewest of the sets that cover the items."""

    @cache
    def cover(left):
        return 1 + min(cover(left - some) for some in sets if min(left) in some) if left else 0

    return cover(frozenset(items))


def edge_cover():
    return fewest([set(combinations(sorted(clique), 2)) for clique in maximal], edges)


def colors():
    inside = (set(some) for some in subsets if not edges & set(combinations(some, 2)))
    return fewest(list(inside), range(size))


def largest(allowed):
    """The largest set of k vertices that lacks at most `allowed(k)` edges."""
    return max(len(some) for some in subsets if missing[some] <= allowed(len(some)))


def quasi_clique(mu):
    return largest(lambda k: (1 - mu) * k * (k - 1) / 2)


def library():
    answer = len(maximal) if "list" in words else colors() if "tabu" in words else omega
    return f"answer {answer} seconds 0.01"


OUTPUT = {
    "CliSAT": lambda: f"omega:{omega} ts(s):0.01 tp(s):0.01",
    "MoMC": lambda: f"Max_CLQ {omega} Branching 7 Time 0.01",
    "Glasgow": lambda: f"omega = {omega}\nruntime = 0",
    "max-weight-clique": lambda: f"Weight of max clique: {heaviest}\nTime:  10",
    "cliquer": lambda: f"size=3, weight={heaviest}",
    "pmc": lambda: f"Heuristic found clique of size 1\nSize (omega): {omega}",
    "MC-BRB": lambda: f"Maximum Clique Size: {omega}, Total Time: 1,000",
    "kDC-two": lambda: f"Size: {largest(lambda _: int(words[-1]))}, Total Time: 1,000",
    "FPCE": lambda: "",
    "NuQClq": lambda: f"{path} {quasi_clique(float(words[2]))} 0.01",
    "HEAD": lambda: f"nb conflicted edges: {int(colors() > int(words[-1]))}",
    "ReduVCC": lambda: f"to_best=0.01 cover_size={fewest(maximal, range(size))} optimal=yes",
    "Redu3ECC": lambda: f"total_time=0.01\ntotal_solution={edge_cover()}",
    "ECC": lambda: f"Time: 10 ms\nCliques: {edge_cover()}",
    "quick-cliques": lambda: f"{len(maximal)} maximal cliques, in 0.01 seconds",
    "Pivoter": lambda: f"time,max_k,degen\n0.01,5,4\n5, {fives}",
    "kClist": lambda: f"Number of 5-cliques: {fives}",
}
print(OUTPUT.get(name, library)())
