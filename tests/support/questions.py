"""For each problem, the questions that the contract suite asks of all its algorithms."""

import math
import random
from collections.abc import Callable
from fractions import Fraction
from itertools import combinations, product
from typing import Any, NamedTuple

import networkx as nx
import numpy as np

import cliquekit as ck
from support import cover_oracle, oracle, partitions
from support.samples import WEIGHT_KINDS, random_matrix, weights_for

_KINDS = [getattr(ck.problems, kind) for kind in ck.problems.__all__ if kind != "Problem"]
PROBLEMS = {kind.name: kind for kind in _KINDS}
BACKENDS = ("auto", "combinatorial", "cpsat", "pulp", "heuristic")
DENSITIES = ["1/5", "3/10", "2/5", "1/2", "3/5", "2/3", "4/5", "5/6", "9/10", "1"]


class Question(NamedTuple):
    problem: ck.problems.Problem
    optimum: Any
    measure: Callable  # the value of a solution, after asserting that it is one


def ask_clique(graph, seed):
    weights = _maybe_weights(graph, seed)
    return _heaviest(ck.problems.Clique(graph, weights), graph, weights)


def ask_independent_set(graph, seed):
    weights = _maybe_weights(graph, seed)
    return _heaviest(ck.problems.IndependentSet(graph, weights), nx.complement(graph), weights)


def ask_quasi_clique(graph, seed):
    graph, connected = _first(graph, 12), seed % 2 == 1
    mu = Fraction(random.Random(seed).choice(DENSITIES))

    def measure(solution):
        assert oracle.edges_inside(graph, solution) >= mu * math.comb(len(solution), 2)
        assert len(set(solution) & set(graph)) == len(solution)
        assert not connected or oracle.is_connected(graph, solution)
        return len(solution)

    optimum = oracle.largest_quasi_clique(graph, mu, connected)
    return Question(ck.problems.QuasiClique(graph, mu, connected), optimum, measure)


def ask_densest_k_subgraph(graph, seed):
    graph, connected = _first(graph, 12), seed % 2 == 1
    profile = oracle.most_edges(graph, connected)
    size = random.Random(seed).choice([k for k, edges in enumerate(profile) if edges is not None])

    def measure(solution):
        assert len(set(solution) & set(graph)) == len(solution) == size
        assert not connected or oracle.is_connected(graph, solution)
        return oracle.edges_inside(graph, solution)

    return Question(ck.problems.DensestKSubgraph(graph, size, connected), profile[size], measure)


def ask_coloring(graph, seed):
    return _fewest_parts(ck.problems.Coloring(graph), graph)


def ask_clique_partition(graph, seed):
    return _fewest_parts(ck.problems.CliquePartition(graph), nx.complement(graph))


def ask_clique_cover(graph, seed, most=8):
    graph, flags = _first(graph, most), (seed % 2 == 1, seed % 3 == 1)

    def measure(solution):
        assert cover_oracle.is_clique_cover(graph, solution, *flags)
        return len(solution)

    optimum = cover_oracle.fewest_covering_cliques(graph, *flags)
    return Question(ck.problems.CliqueCover(graph, *flags), optimum, measure)


def ask_biclique_cover(graph, seed, most=8):
    graph, bipartite = _first(graph, most), seed % 2 == 1
    problem = ck.problems.BicliqueCover(list(graph.edges) if bipartite else graph, bipartite)
    if bipartite:
        graph = nx.Graph(((0, u), (1, v)) for u, v in graph.edges)

    def measure(solution):
        if bipartite:
            solution = [[[(i, v) for v in sides[i]] for i in (0, 1)] for sides in solution]
        assert cover_oracle.is_biclique_cover(graph, solution)
        return len(solution)

    return Question(problem, cover_oracle.fewest_covering_bicliques(graph), measure)


def ask_edge_clique_partition(graph, seed, most=10):
    graph = _first(graph, most)

    def measure(solution):
        assert cover_oracle.is_clique_partition(graph, solution)
        return sum(math.comb(len(clique), 2) for clique in solution)

    return Question(
        ck.problems.EdgeCliquePartition(graph), cover_oracle.most_edges_kept(graph), measure
    )


def _fewest_parts(problem, conflicts):
    def measure(solution):
        assert partitions.is_coloring(conflicts, solution)
        return len(solution)

    return Question(problem, partitions.chromatic_number(conflicts), measure)


def _first(graph, count):
    """Few enough vertices for brute force."""
    return graph.subgraph(list(graph)[:count]).copy()


def _maybe_weights(graph, seed):
    kinds = list(WEIGHT_KINDS)
    return weights_for(graph, kinds[seed // 2 % len(kinds)] if seed % 2 else None, seed)


def _heaviest(problem, compatible, weights):
    def measure(solution):
        assert oracle.is_clique(compatible, solution)
        return oracle.weigh(solution, weights)

    return Question(problem, oracle.heaviest_clique(compatible, weights), measure)


def _hidden_clique():
    """A dense graph that nothing solves soon, with a clique of 52 that is hard to find."""
    matrix = random_matrix(500, 0.88, seed=1)
    matrix[:52, :52] = True
    for v in range(52):
        matrix[v, v] = False
        matrix[v, 52 + 7 * v : 72 + 7 * v] = matrix[52 + 7 * v : 72 + 7 * v, v] = False
    return matrix


def hard_clique():
    return ck.problems.Clique(_hidden_clique()), 52


def hard_independent_set():
    return ck.problems.IndependentSet(~_hidden_clique()), 52


def hard_quasi_clique(connected=False):
    return ck.problems.QuasiClique(_planted(), "0.9", connected), 14


def hard_densest_k_subgraph():
    return ck.problems.DensestKSubgraph(_planted(), 30), 91


def hard_clique_cover():
    rng = random.Random(1)
    cliques = [rng.sample(range(56), 5) for _ in range(130)]
    return ck.problems.CliqueCover(
        nx.Graph(e for clique in cliques for e in combinations(clique, 2))
    ), 130


def hard_biclique_cover():
    rng = random.Random(1)
    roles = [product(rng.sample(range(30), 4), rng.sample(range(30), 4)) for _ in range(50)]
    return ck.problems.BicliqueCover(
        sorted({pair for role in roles for pair in role}), bipartite=True
    ), 50


def hard_edge_clique_partition():
    matrix = random_matrix(150, 0.5, seed=1)
    for first in range(0, 150, 5):
        for u, v in combinations(range(first, first + 5), 2):
            matrix[u, v] = matrix[v, u] = True
    return ck.problems.EdgeCliquePartition(matrix), 300


def _planted():
    matrix = random_matrix(200, 0.5, seed=1)
    matrix[:14, :14] = ~np.eye(14, dtype=bool)
    return matrix


# Each takes a networkx graph and a seed, which picks the variant.
ASK_COVERS = {
    "clique-cover": ask_clique_cover,
    "edge-clique-partition": ask_edge_clique_partition,
    "biclique-cover": ask_biclique_cover,
}
ASK = {
    "clique": ask_clique,
    "independent-set": ask_independent_set,
    "quasi-clique": ask_quasi_clique,
    "densest-k-subgraph": ask_densest_k_subgraph,
    "coloring": ask_coloring,
    "clique-partition": ask_clique_partition,
    **ASK_COVERS,
}
MINIMIZED = {"clique-partition", "coloring", "clique-cover", "biclique-cover"}
# Variants that take hours, each giving the problem and a value that some solution reaches.
HARD = {
    "clique": [hard_clique],
    "independent-set": [hard_independent_set],
    "quasi-clique": [hard_quasi_clique, lambda: hard_quasi_clique(connected=True)],
    "densest-k-subgraph": [hard_densest_k_subgraph],
    "coloring": [lambda: (ck.problems.Coloring(~partitions.planted()), 12)],
    "clique-partition": [lambda: (ck.problems.CliquePartition(partitions.planted()), 12)],
    "clique-cover": [hard_clique_cover],
    "edge-clique-partition": [hard_edge_clique_partition],
    "biclique-cover": [hard_biclique_cover],
}
