"""Generated instances of every problem, from easy to just out of reach."""

import math
import random
from collections.abc import Callable, Iterator
from copy import copy
from itertools import combinations
from typing import NamedTuple

import networkx as nx

import cliquekit as ck
from cliquekit import problems


def _with_degree(family: str, size: int, degree: float, seed: int) -> nx.Graph:
    chance, whole = degree / (size - 1), max(round(degree), 2)
    makers: dict[str, Callable[[], nx.Graph]] = {
        "random": lambda: nx.fast_gnp_random_graph(size, chance, seed),
        "disks": lambda: nx.random_geometric_graph(size, math.sqrt(chance / math.pi), seed=seed),
        "hubs": lambda: nx.powerlaw_cluster_graph(size, whole // 2, 0.5, seed),
        "ring": lambda: nx.watts_strogatz_graph(size, whole, 0.2, seed),
        "groups": lambda: _overlapping_groups(size, degree, seed),
        "planted": lambda: _planted_colors(size, degree, seed),
        "two-sided": lambda: nx.bipartite.random_graph(size // 2, size // 2, 2 * chance, seed),
    }
    return makers[family]()


def _overlapping_groups(size: int, degree: float, seed: int) -> nx.Graph:
    """A union of cliques, as set packing and co-authorship give."""
    graph, chance = nx.empty_graph(size), random.Random(seed)
    while 2 * graph.number_of_edges() < degree * size:
        members = chance.randint(3, max(4, int(degree / 2)))
        graph.add_edges_from(combinations(chance.sample(range(size), members), 2))
    return graph


def _planted_colors(size: int, degree: float, seed: int) -> nx.Graph:
    colors = max(3, round(degree / 2 / math.log(degree)) + 1)
    graph = nx.fast_gnp_random_graph(size, degree / size * colors / (colors - 1), seed)
    graph.remove_edges_from([(u, v) for u, v in graph.edges if u % colors == v % colors])
    return graph


def _weights(graph: ck.Graph, seed: int) -> dict[object, int]:
    chance = random.Random(seed)
    return {label: chance.randint(1, 200) for label in graph.labels}


QUESTIONS: dict[str, Callable[[ck.Graph, int], problems.Problem]] = {
    "clique": lambda graph, seed: problems.Clique(graph),
    "weighted clique": lambda graph, seed: problems.Clique(graph, _weights(graph, seed)),
    "independent-set": lambda graph, seed: problems.IndependentSet(graph),
    "weighted independent-set": lambda g, seed: problems.IndependentSet(g, _weights(g, seed)),
    "quasi-clique": lambda graph, seed: problems.QuasiClique(graph, "0.7"),
    "densest-k-subgraph": lambda g, seed: problems.DensestKSubgraph(g, min(12, g.vertex_count)),
    "coloring": lambda graph, seed: problems.Coloring(graph),
    "clique-partition": lambda graph, seed: problems.CliquePartition(graph),
    "clique-cover": lambda graph, seed: problems.CliqueCover(graph),
    "edge-clique-partition": lambda graph, seed: problems.EdgeCliquePartition(graph),
    "biclique-cover": lambda graph, seed: problems.BicliqueCover(graph),
}

_SPARSE = """random 150 6, random 130 12, random 200 60, disks 450 18, disks 700 20, disks 300 40,
    disks 1500 12, hubs 300 10, hubs 800 8, ring 200 8, ring 400 10, ring 250 20, groups 200 20,
    groups 400 14, groups 250 50, groups 600 30, planted 200 8"""
# For each question: the family, the vertices and the mean degree.
_SHAPES = {
    "clique": "random 300 190, random 150 132, disks 600 200, hubs 5000 30",
    "weighted clique": "random 250 180, random 140 126, groups 300 150",
    "independent-set": _SPARSE,
    "weighted independent-set": _SPARSE,
    "quasi-clique": "random 50 15, disks 300 14, hubs 500 10, groups 200 12",
    "densest-k-subgraph": "random 60 8, disks 300 14, hubs 500 10, ring 200 8",
    "coloring": """random 60 30, random 90 9, random 200 6, random 80 70, disks 300 60,
        planted 200 14, planted 150 30, groups 150 30, ring 150 20""",
    "clique-partition": """random 100 20, random 300 12, random 60 30, disks 500 16, hubs 1000 12,
        ring 400 10, groups 300 20""",
    "clique-cover": "random 80 24, random 30 19, disks 200 24, ring 150 12, hubs 300 14",
    "edge-clique-partition": "random 60 14, disks 150 12, ring 150 8, hubs 300 8, groups 150 14",
    "biclique-cover": "two-sided 50 8, two-sided 26 8, two-sided 120 5, random 22 8, hubs 90 6",
}


class PosedGraph(NamedTuple):
    question: str
    name: str
    graph: ck.Graph
    seed: int = 0

    def problem(self) -> problems.Problem:
        """Pose it on a copy, since a graph remembers the classes that it was tested for."""
        return QUESTIONS[self.question](copy(self.graph), self.seed)


def generated(seed: int, scale: float = 1) -> Iterator[PosedGraph]:
    """The seed also moves sizes and degrees by up to a fifth. `scale` multiplies both."""
    chance = random.Random(seed)
    for question, shapes in _SHAPES.items():
        for family, vertices, mean in map(str.split, shapes.split(",")):
            size = round(int(vertices) * chance.uniform(0.8, 1.2))
            share = int(mean) / int(vertices)
            degree = share * size if share > 0.4 else int(mean) * chance.uniform(0.8, 1.2)
            size, degree = max(round(size * scale), 12), max(degree * scale, 3)
            graph = ck.as_graph(_with_degree(family, size, degree, chance.getrandbits(31)))
            yield PosedGraph(question, f"{family} {size} {degree:.0f}", graph, seed)
