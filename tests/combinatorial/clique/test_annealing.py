"""The annealing for independent sets alone, for long enough that its moves refill."""

import itertools
import random

import networkx as nx
import pytest

from cliquekit._native import Annealing, Control
from support import oracle
from support.internals import native
from support.samples import small_graph, weights_for


def annealed(graph, weights, steps, goal=2**100):
    adjacency, whole = native(graph, weights)
    annealing = Annealing(adjacency, whole, 0)
    annealing.run(Control(), 1, 0, goal, steps)
    found = annealing.best().tolist()
    assert not graph.subgraph(found).number_of_edges()
    return oracle.weigh(found, weights)


@pytest.mark.parametrize("kind", [None, "small", "huge"])
def test_it_finds_the_optimum_of_a_small_graph(kind):
    for seed in range(40):
        graph = small_graph(seed, most=12)
        weights = weights_for(graph, kind, seed)
        optimum = oracle.heaviest_independent_set(graph, weights)
        assert 0.999 * optimum <= annealed(graph, weights, 3000) <= optimum


def test_weights_that_rounding_hides_leave_the_set_independent():
    for seed in range(20):
        rng, graph = random.Random(seed), nx.gnp_random_graph(30, 0.15, seed)
        annealed(graph, {v: rng.choice([1, 2**60]) for v in graph}, 3000)


def test_vertices_of_high_degree_enter():
    """Each line of the affine space on 27 points is a triangle, with an edge to each of its points.

    The optimum has a vertex of each triangle, and the 9 points of a largest cap.
    """
    points, graph = list(itertools.product(range(3), repeat=3)), nx.Graph()
    for line in itertools.combinations(points, 3):
        if all(sum(axis) % 3 == 0 for axis in zip(*line, strict=True)):
            graph.add_edges_from(itertools.combinations([(line, point) for point in line], 2))
            graph.add_edges_from((point, (line, point)) for point in line)
    graph = nx.convert_node_labels_to_integers(graph)
    assert annealed(graph, None, 300_000, goal=117 + 9) == 117 + 9
