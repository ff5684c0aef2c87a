"""Answers by brute force, on networkx graphs. Nothing here uses cliquekit."""

import math
from fractions import Fraction
from itertools import combinations

import networkx as nx


def weigh(vertices, weights):
    if weights is None:
        return len(vertices)
    values = [weights[v] for v in vertices]
    return math.fsum(values) if values and isinstance(values[0], float) else sum(values)


def is_clique(graph, vertices):
    return all(v in graph for v in vertices) and all(
        u != v and graph.has_edge(u, v) for u, v in combinations(vertices, 2)
    )


def heaviest_clique(graph, weights=None):
    """Weigh every maximal clique, less its vertices of negative weight."""
    useful = graph.subgraph(v for v in graph if weights is None or weights[v] > 0)
    return max((weigh(clique, weights) for clique in nx.find_cliques(useful.copy())), default=0)


def heaviest_independent_set(graph, weights=None):
    return heaviest_clique(nx.complement(graph), weights)


def edges_inside(graph, vertices):
    return sum(graph.has_edge(u, v) for u, v in combinations(vertices, 2))


def is_connected(graph, vertices):
    return len(vertices) < 2 or nx.is_connected(graph.subgraph(vertices))


def most_edges(graph, connected=False):
    """Try every subset. Return the most edges for each size from 0; None where no set fits."""
    bit = {v: 1 << i for i, v in enumerate(graph)}
    rows = {bit[v]: sum(bit[u] for u in graph[v] if u != v) for v in graph}
    edges, best = [0], [0] + [None] * len(graph)
    for subset in range(1, 1 << len(graph)):
        first, size = subset & -subset, subset.bit_count()
        edges.append(edges[subset ^ first] + (rows[first] & subset).bit_count())
        if best[size] is None or edges[subset] > best[size]:
            reached, new = 0, first if connected else subset
            while new:
                reached |= new & -new
                new = (new | rows[new & -new] & subset) & ~reached
            if reached == subset:
                best[size] = edges[subset]
    return best


def largest_quasi_clique(graph, mu, connected=False):
    return max(
        size
        for size, edges in enumerate(most_edges(graph, connected))
        if edges is not None and edges >= Fraction(mu) * math.comb(size, 2)
    )


def edge_set(graph):
    return {frozenset(edge) for edge in graph.edges()}
