import math
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

import cliquekit as ck
from cliquekit import _native
from cliquekit._native import Control
from support import oracle
from support.internals import adjacency_of, native


def solve(graph, mu, connected, algorithm):
    return ck.solve(ck.problems.QuasiClique(graph, mu, connected), algorithm=algorithm)


def only_size(size):
    """Thresholds that make a heuristic return its set of this size."""
    return np.array([0] + [10**9] * (size - 1) + [0], np.int64)


def test_additive_adds_a_vertex_with_most_neighbors_in_the_set():
    for seed in range(10):
        graph = nx.gnp_random_graph(25, 0.12, seed)
        order = _native.additive(native(graph)[0], only_size(25), False, Control()).tolist()
        assert graph.degree[order[0]] == max(degree for _, degree in graph.degree)
        for size in range(1, 25):
            links = [len(set(graph[v]) & set(order[:size])) for v in order[size:]]
            assert links[0] == max(links)


@pytest.mark.parametrize("connected", [False, True])
def test_subtractive_deletes_a_vertex_of_least_degree_that_it_may(connected):
    for seed in range(12):
        left = nx.connected_watts_strogatz_graph(22, 2, 0.5, seed=seed)
        left.add_edges_from(nx.gnm_random_graph(22, seed, seed).edges)
        adjacency, _ = native(left)
        for size in range(21, 0, -1):
            kept = _native.subtractive(adjacency, only_size(size), connected, 22, Control())
            (deleted,) = set(left) - set(kept.tolist())
            allowed = set(left) - set(nx.articulation_points(left) if connected else ())
            assert deleted in allowed
            assert left.degree[deleted] == min(left.degree[v] for v in allowed)
            left.remove_node(deleted)


@pytest.mark.parametrize("algorithm", ["additive", "subtractive"])
def test_only_a_plain_answer_joins_components(algorithm):
    graph = nx.disjoint_union(nx.complete_graph(3), nx.complete_graph(3))
    assert solve(graph, "2/5", False, algorithm).value == 6
    result = solve(graph, "2/5", True, algorithm)
    assert (result.value, result.status) == (3, "optimal")


@pytest.mark.parametrize("algorithm", ["additive", "subtractive"])
@pytest.mark.parametrize("connected", [False, True])
def test_a_clique_is_found_among_more_vertices_than_are_tested_for_cuts(algorithm, connected):
    graph = nx.path_graph(5000)
    graph.add_edges_from(nx.complete_graph(range(100, 112)).edges)
    result = solve(graph, "0.95", connected, algorithm)
    assert result.value == 12
    assert oracle.is_clique(graph, result.solution)


def test_a_stopped_pass_ends_early():
    graph = adjacency_of([(v, v + 1) for v in range(19_999)])
    assert 0 < len(_native.additive(graph, np.zeros(20_001, np.int64), True, Control(0))) < 20_000
    assert len(_native.subtractive(graph, only_size(5), True, 2000, Control(0))) == 0


@pytest.mark.parametrize("mu", [Fraction(11, 20), Fraction(10**30 + 1, 2 * 10**30)])
def test_thresholds_are_exact(mu):
    required = ck.problems.QuasiClique([], mu)._required_edges_up_to(50)
    assert required.tolist() == [math.ceil(mu * math.comb(size, 2)) for size in range(51)]
