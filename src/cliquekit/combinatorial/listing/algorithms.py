"""The descriptions of the algorithms that list and count. They give no `Result`."""

from __future__ import annotations

from typing import NamedTuple

from cliquekit.errors import InputError


class Enumerator(NamedTuple):
    name: str
    command: str
    summary: str
    authors: str
    running_time: str
    guarantee: str = "each maximal clique exactly once"


# A command's first entry is its default, and the only one for a checkpoint or a cluster.
ENUMERATORS = [
    Enumerator(
        "degeneracy",
        "list",
        "pivoting on bitsets inside a degeneracy order, in parallel",
        "Eppstein, Löffler and Strash",
        "O(d·n·3^(d/3)) for degeneracy d; linear memory",
    ),
    Enumerator(
        "bron-kerbosch",
        "list",
        "backtracking over all cliques, without a pivot",
        "Bron and Kerbosch",
        "no bound below 2^n steps; linear memory",
    ),
    Enumerator(
        "pivot",
        "list",
        "backtracking with the pivot that leaves the fewest branches",
        "Tomita, Tanaka and Takahashi",
        "O*(3^(n/3)); linear memory",
    ),
    Enumerator(
        "polynomial-delay",
        "list",
        "a walk through the binary tree of maximal cliques",
        "Tsukiyama, Ide, Ariyoshi and Shirakawa",
        "O(n·(n + m)) steps between maximal cliques; linear memory",
    ),
    Enumerator(
        "lexicographic",
        "list",
        "in lexicographic order, from a priority queue",
        "Johnson, Yannakakis and Papadimitriou",
        "polynomial delay; the memory grows with the number of cliques",
    ),
    Enumerator(
        "pivoter",
        "count",
        "sums of binomials over a pivot tree on bitsets, in parallel",
        "Jain and Seshadhri",
        "O*(n·3^(d/3)) for degeneracy d; linear memory",
        "exact, for any size or all",
    ),
    Enumerator(
        "matrix",
        "count",
        "triangles of an auxiliary graph, by a matrix product",
        "Eisenbrand and Grandoni",
        "the cube of the number of k/3-cliques; the memory is its square",
        "exact, for one size k ≥ 3",
    ),
]


def enumerator_named(command: str, name: str | None) -> str:
    names = [entry.name for entry in ENUMERATORS if entry.command == command]
    if name is not None and name not in names:
        raise InputError(f"{command} has no algorithm {name!r}; choose from {', '.join(names)}")
    return name or names[0]
