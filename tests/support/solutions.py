"""Every solution of a tiny problem, by brute force. Only the posing uses cliquekit."""

import math
import random
from fractions import Fraction
from itertools import combinations, product

import networkx as nx

import cliquekit as ck
from support import cover_oracle, oracle
from support.samples import WEIGHT_KINDS, weights_for

SUBSETS = ("clique", "independent-set", "quasi-clique", "densest-k-subgraph")
PARTITIONS = ("coloring", "clique-partition", "edge-clique-partition")
COVERS = ("clique-cover", "biclique-cover")


def tiny_graph(seed, least, most):
    rng = random.Random(seed)
    return nx.gnp_random_graph(rng.randint(least, most), rng.choice([0.2, 0.4, 0.6, 0.8]), seed)


def powerset(items):
    return [list(own) for size in range(len(items) + 1) for own in combinations(items, size)]


def subsets(name, graph, seed):
    """Return a function from conditions to a variant of the problem, and its valued solutions."""
    rng = random.Random(seed)
    connected, sets = rng.random() < 0.5, powerset(graph)
    if name in ("clique", "independent-set"):
        weights = weights_for(graph, rng.choice([None, None, *WEIGHT_KINDS]), seed)
        kind = ck.problems.Clique if name == "clique" else ck.problems.IndependentSet
        compatible = graph if name == "clique" else nx.complement(graph)
        found = [(s, oracle.weigh(s, weights)) for s in sets if oracle.is_clique(compatible, s)]
        return lambda **conditions: kind(graph, weights, **conditions), found
    edges = [(s, oracle.edges_inside(graph, s)) for s in sets]
    edges = [(s, count) for s, count in edges if not connected or oracle.is_connected(graph, s)]
    if name == "quasi-clique":
        mu = Fraction(rng.choice(["1/4", "2/5", "1/2", "2/3", "4/5", "1"]))
        found = [(s, len(s)) for s, count in edges if count >= mu * math.comb(len(s), 2)]
        return lambda **given: ck.problems.QuasiClique(graph, mu, connected, **given), found
    size = rng.randint(0, len(graph))
    found = [(s, count) for s, count in edges if len(s) == size]
    return lambda **given: ck.problems.DensestKSubgraph(graph, size, connected, **given), found


def partitions(name, graph, seed):
    kinds = (ck.problems.Coloring, ck.problems.CliquePartition, ck.problems.EdgeCliquePartition)
    kind = kinds[PARTITIONS.index(name)]
    compatible, found = nx.complement(graph) if name == "coloring" else graph, [[]]
    for v in graph:
        found = [
            [*parts[:k], [*part, v], *parts[k + 1 :]]
            for parts in found
            for k, part in enumerate([*parts, []])
            if all(u in compatible[v] for u in part)
        ]

    def value(parts):
        return sum(math.comb(len(p), 2) for p in parts) if kind is kinds[2] else len(parts)

    return lambda **conditions: kind(graph, **conditions), [(p, value(p)) for p in found]


def slotted_covers(name, graph, seed):
    """Return a variant, and each way to fill a slot for each edge, as its keys and its value."""
    rng, sets = random.Random(seed), powerset(graph)[1:]
    if name == "clique-cover":
        flags = rng.random() < 0.5, rng.random() < 0.5
        problem = ck.problems.CliqueCover(graph, *flags)
        blocks = [s for s in sets if oracle.is_clique(graph, s)]
        slots = graph.number_of_edges() + flags[1] * nx.number_of_isolates(graph)
    else:
        problem, slots = ck.problems.BicliqueCover(graph), graph.number_of_edges()
        blocks = [pair for pair in product(sets, sets) if cover_oracle.is_biclique(graph, *pair)]
    found = []
    for filling in product([None, *blocks], repeat=slots):
        cover = [block for block in filling if block]
        filled = [(k, block) for k, block in enumerate(filling) if block]
        if name == "clique-cover" and cover_oracle.is_clique_cover(graph, cover, *flags):
            found.append(({(v, k) for k, block in filled for v in block}, len(cover)))
        elif name != "clique-cover" and cover_oracle.is_biclique_cover(graph, cover):
            keys = {(v, k, s) for k, block in filled for s in (0, 1) for v in block[s]}
            found.append((keys, len(cover)))
    return problem, found


def random_conditions(name, graph, seed):
    rng, vertices = random.Random(-seed), list(graph)

    def some(*sizes):
        return rng.sample(vertices, min(rng.choice(sizes), len(vertices)))

    if name in SUBSETS:
        return {"include": some(0, 1, 1, 1, 2, 2, 3), "exclude": some(0, 0, 1, 2)}
    return {
        "together": [some(2, 2, 2, 3) for _ in range(rng.choice([0, 0, 1, 1, 2]))],
        "apart": [some(2, 3) for _ in range(rng.choice([0, 1, 2]))],
        "max_part_size": rng.choice([None, None, 1, 2, 2, 3, 3, 4]),
    }


def keeps(solution, include=(), exclude=(), together=(), apart=(), max_part_size=None):
    if include or exclude:
        return set(include) <= set(solution) and not set(exclude) & set(solution)
    return (
        all(any(set(group) <= set(part) for part in solution) for group in together)
        and all(len(set(group) & set(part)) < 2 for group in apart for part in solution)
        and (max_part_size is None or all(len(part) <= max_part_size for part in solution))
    )


def conditioned(name, seed, most=8):
    """Return a problem with random side conditions, and its solutions with their values."""
    graph = tiny_graph(seed, 1, most)
    pose, found = (subsets if name in SUBSETS else partitions)(name, graph, seed)
    conditions = random_conditions(name, graph, seed)
    return pose(**conditions), [(own, value) for own, value in found if keeps(own, **conditions)]


def best(name, values):
    minimized = name in ("coloring", "clique-partition", *COVERS)
    return (min if minimized else max)(values, default=None)
