"""Colourings by brute force, graphs that need them, and colourings as arrays."""

import random
from functools import cache
from itertools import combinations

import networkx as nx
import numpy as np

from support.solutions import tiny_graph


def is_coloring(graph, classes):
    members = [v for part in classes for v in part]
    proper = not any(graph.has_edge(*pair) for part in classes for pair in combinations(part, 2))
    return proper and all(classes) and len(members) == len(graph) and set(members) == set(graph)


def best_coloring(graph):
    """Try each vertex in every class and in a new one."""
    order = sorted(graph, key=graph.degree, reverse=True)
    near = {v: set(graph[v]) for v in graph}
    best, classes = [[v] for v in graph], []

    def place(index):
        nonlocal best
        if len(classes) >= len(best):
            return
        if index == len(order):
            best = [list(part) for part in classes]
            return
        for part in classes:
            if near[order[index]].isdisjoint(part):
                part.append(order[index])
                place(index + 1)
                part.pop()
        classes.append([order[index]])
        place(index + 1)
        classes.pop()

    place(0)
    return best


def chromatic_number(graph):
    return len(best_coloring(graph))


@cache
def imperfect_graph(seed):
    """A small graph on 0, 1, ... that needs more colours than its largest clique has vertices."""
    rng = random.Random(seed)
    density = rng.choice([0.25, 0.4, 0.55, 0.7, 0.8])
    while True:
        graph = nx.gnp_random_graph(rng.randint(10, 19), density, rng.getrandbits(32))
        if (colors := chromatic_number(graph)) > max(map(len, nx.find_cliques(graph))):
            return graph, colors


def planted():
    """Twelve cliques, hidden in a graph so dense that nothing finds them or a proof soon."""
    upper = np.triu(np.random.default_rng(1).random((600, 600)) < 0.9, 1)
    part = np.arange(600) % 12
    return (upper | upper.T | (part[:, None] == part)) & ~np.eye(600, dtype=bool)


def queen_graph(side):
    def attack(u, v):
        rows, columns = abs(u // side - v // side), abs(u % side - v % side)
        return rows == columns or 0 in (rows, columns)

    return nx.Graph(pair for pair in combinations(range(side * side), 2) if attack(*pair))


def shuffled(graph, seed):
    places = random.Random(seed).sample(range(len(graph)), len(graph))
    return nx.relabel_nodes(graph, dict(zip(graph, places, strict=True)))


def as_parts(classes):
    numbers = {v: number for number, part in enumerate(classes) for v in part}
    return np.array([numbers[v] for v in range(len(numbers))], np.int32)


def as_classes(parts):
    return [np.flatnonzero(parts == part).tolist() for part in np.unique(parts)]


def grouped(seed, most=11):
    """Return a graph, its groups, and the graph of all conflicts."""
    graph, rng = tiny_graph(seed, 5, most), random.Random(seed)
    groups = [rng.sample(list(graph), rng.randint(2, 5)) for _ in range(rng.randint(1, 3))]
    full = graph.copy()
    full.add_edges_from(pair for group in groups for pair in combinations(group, 2))
    return graph, groups, full
