"""The contract suite's questions on covers and edge-clique partitions."""

import math
import random
from itertools import combinations, product

import networkx as nx

from cliquekit.problems import BicliqueCover, CliqueCover, EdgeCliquePartition
from support import cover_oracle as oracle
from support.question import Question
from support.samples import random_matrix


def ask_clique_cover(graph, seed, most=8):
    graph, flags = _first(graph, most), (seed % 2 == 1, seed % 3 == 1)

    def measure(solution):
        assert oracle.is_clique_cover(graph, solution, *flags)
        return len(solution)

    optimum = oracle.fewest_covering_cliques(graph, *flags)
    return Question(CliqueCover(graph, *flags), optimum, measure)


def ask_biclique_cover(graph, seed, most=8):
    graph, bipartite = _first(graph, most), seed % 2 == 1
    problem = BicliqueCover(list(graph.edges) if bipartite else graph, bipartite)
    if bipartite:
        graph = nx.Graph(((0, u), (1, v)) for u, v in graph.edges)

    def measure(solution):
        if bipartite:
            solution = [[[(i, v) for v in sides[i]] for i in (0, 1)] for sides in solution]
        assert oracle.is_biclique_cover(graph, solution)
        return len(solution)

    return Question(problem, oracle.fewest_covering_bicliques(graph), measure)


def ask_edge_clique_partition(graph, seed, most=10):
    graph = _first(graph, most)

    def measure(solution):
        assert oracle.is_clique_partition(graph, solution)
        return sum(math.comb(len(clique), 2) for clique in solution)

    return Question(EdgeCliquePartition(graph), oracle.most_edges_kept(graph), measure)


def _first(graph, count):
    return graph.subgraph(list(graph)[:count]).copy()


def hard_clique_cover():
    rng = random.Random(1)
    cliques = [rng.sample(range(56), 5) for _ in range(130)]
    return CliqueCover(nx.Graph(e for clique in cliques for e in combinations(clique, 2))), 130


def hard_biclique_cover():
    rng = random.Random(1)
    roles = [product(rng.sample(range(30), 4), rng.sample(range(30), 4)) for _ in range(50)]
    return BicliqueCover(sorted({pair for role in roles for pair in role}), bipartite=True), 50


def hard_edge_clique_partition():
    matrix = random_matrix(150, 0.5, seed=1)
    for first in range(0, 150, 5):
        for u, v in combinations(range(first, first + 5), 2):
            matrix[u, v] = matrix[v, u] = True
    return EdgeCliquePartition(matrix), 300


ASK = {
    "clique-cover": ask_clique_cover,
    "edge-clique-partition": ask_edge_clique_partition,
    "biclique-cover": ask_biclique_cover,
}
HARD = {
    "clique-cover": [hard_clique_cover],
    "edge-clique-partition": [hard_edge_clique_partition],
    "biclique-cover": [hard_biclique_cover],
}
