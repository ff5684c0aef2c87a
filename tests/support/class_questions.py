"""Seeded members of the graph classes, for the algorithms that take no other graphs."""

import random
from functools import cache
from itertools import combinations

import numpy as np

import cliquekit as ck
from cliquekit import disk_graph, interval_graph
from support.questions import PROBLEMS

CLASS_OF = {
    "chordal": "chordal",
    "bipartite": "bipartite",
    "co-bipartite": "co-bipartite",
    "unit-disk": "disks",
    "pirwani-salavatipour": "disks",
    "francis-goncalves-ochem": "intervals",
}


def member(kind, graph, seed):
    """Return a graph of that kind on the same vertices, and its form with a model if it has one."""
    rng, vertices = random.Random(seed), list(graph)
    graph, modeled = graph.copy(), None
    if kind == "chordal":
        order = rng.sample(vertices, len(vertices))
        for place, v in enumerate(order):
            graph.add_edges_from(combinations([u for u in order[place + 1 :] if u in graph[v]], 2))
    elif kind in ("bipartite", "co-bipartite"):
        side = {v: rng.random() < 0.5 for v in vertices}
        alike = [(u, v) for u, v in combinations(vertices, 2) if side[u] == side[v]]
        (graph.remove_edges_from if kind == "bipartite" else graph.add_edges_from)(alike)
    else:
        model, meet = (_disks if kind == "disks" else _intervals)(vertices, rng)
        graph.clear_edges()
        graph.add_edges_from(p for p in combinations(vertices, 2) if meet(*map(model.get, p)))
        modeled = disk_graph(model, 2.5) if kind == "disks" else interval_graph(model)
    return graph, modeled


def _disks(vertices, rng):
    """On whole coordinates many disks touch, and many distances tie."""
    side = rng.choice([5, 8, 12, 20])
    points = {v: (rng.randint(0, side), rng.randint(0, side)) for v in vertices}
    return points, lambda p, q: (p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2 <= 25


def _intervals(vertices, rng):
    count, span = rng.randint(1, 4), rng.choice([15, 40])
    lefts = {v: [rng.randint(0, span) for _ in range(count)] for v in vertices}
    model = {v: [(left, left + rng.randint(0, 5)) for left in lefts[v]] for v in vertices}
    return model, lambda p, q: any(a <= d and c <= b for a, b in p for c, d in q)


@cache
def large_member(kind, problem):
    """Return a problem that outlasts a time limit of 0, and a value that some solution reaches."""
    instance = PROBLEMS[problem](_large_graph(kind, problem == "clique"))
    return instance, ck.solve(instance, backend="heuristic", param={"steps": 1}, threads=1).value


def _large_graph(kind, small):
    rng = np.random.default_rng(1)
    if kind == "disks":
        return disk_graph(rng.random((400, 2)) * 8 if small else rng.random((3000, 2)) * 30)
    if kind in ("chordal", "intervals"):
        left = rng.random((600, 1 if kind == "chordal" else 3)) * 40
        return interval_graph(np.stack([left, left + 1], axis=2))
    matrix = np.zeros((400, 400), bool)
    matrix[:200, 200:] = rng.random((200, 200)) < 0.6
    return (
        matrix | matrix.T if kind == "bipartite" else ~(matrix | matrix.T | np.eye(400, dtype=bool))
    )
