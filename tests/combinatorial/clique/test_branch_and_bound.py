"""Whole solves on graphs that are large enough to take each route."""

import tracemalloc
from itertools import combinations

import networkx as nx
import numpy as np
import pytest

import cliquekit as ck
from cliquekit.combinatorial.clique import layout
from support.samples import random_matrix, weights_for


def exactly(solve, graph, **options):
    result = solve(graph, backend="combinatorial", **options)
    assert result.status == "optimal"
    return result.value


@pytest.mark.parametrize("presolve", [True, False])
def test_a_clique_of_thousands_inside_a_dense_matrix(presolve):
    matrix = random_matrix(2400, 0.5, seed=0)
    inside = np.random.default_rng(0).permutation(2400)[:2100]
    matrix[np.ix_(inside, inside)] = True
    assert exactly(ck.max_clique, matrix, presolve=presolve) == 2100


def test_a_complete_graph_less_a_perfect_matching_has_a_deep_search():
    matrix = ~np.kron(np.eye(1100, dtype=bool), np.ones((2, 2), bool))
    assert exactly(ck.max_clique, matrix, presolve=False) == 1100


@pytest.mark.parametrize("order", ["auto", "degeneracy", "color"])
@pytest.mark.parametrize("threads", [1, 4])
def test_a_code_of_known_size(order, threads):
    # The largest binary code of length 8 and distance 4 has 16 words.
    edges = [(u, v) for u, v in combinations(range(256), 2) if (u ^ v).bit_count() >= 4]
    assert exactly(ck.max_clique, edges, param={"order": order}, threads=threads) == 16


def test_hidden_colour_classes_are_found():
    # One vertex from each of 25 classes is planted. In degeneracy order this takes minutes.
    matrix = random_matrix(300, 0.86, seed=2) & ~np.kron(
        np.eye(25, dtype=bool), np.ones((12, 12), bool)
    )
    matrix[::12, ::12] = True
    shuffle = np.random.default_rng(2).permutation(300)
    result = ck.max_clique(matrix[np.ix_(shuffle, shuffle)], threads=1)
    assert (result.value, result.status) == (25, "optimal")
    assert result.statistics["nodes"] < 100_000


@pytest.mark.parametrize("seed", range(4))
def test_sparse_networks_agree_with_networkx(seed):
    graph = nx.powerlaw_cluster_graph(700, 12, 0.6, seed)
    weights = weights_for(graph, "small", seed)
    cliques = list(nx.find_cliques(graph))
    assert exactly(ck.max_clique, graph) == max(map(len, cliques))
    heaviest = max(sum(map(weights.get, clique)) for clique in cliques)
    assert exactly(ck.max_clique, graph, weight=weights) == heaviest


def test_components_add_up_and_share_a_target():
    # Their independence numbers are 8, 4, 4 and 7, and no rule reduces the first three.
    parts = [nx.dodecahedral_graph(), nx.petersen_graph(), nx.chvatal_graph(), nx.path_graph(13)]
    graph = nx.disjoint_union_all(parts * 5)
    assert exactly(ck.max_independent_set, graph) == 115
    assert exactly(ck.max_clique, nx.complement(graph)) == 115
    assert ck.max_independent_set(graph, target=115).value == 115
    assert ck.max_independent_set(graph, target=116).upper_bound == 115


def test_a_large_sparse_graph_gets_no_matrix():
    size = 200_000
    ring = np.arange(size)
    edges = np.concatenate([np.stack([ring, (ring + step) % size], 1) for step in (1, 2, 777)])
    graph = ck.as_graph(edges)
    tracemalloc.start()
    assert exactly(ck.max_clique, graph) == 3
    result = ck.max_independent_set(graph, backend="heuristic", param={"steps": 50_000})
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert size // 5 < result.value <= result.upper_bound <= size // 2
    assert peak < 100e6


def test_a_part_too_large_for_the_search_keeps_its_solution(monkeypatch):
    monkeypatch.setattr(layout, "LARGEST_MATRIX", 50)
    graph = nx.random_regular_graph(6, 100, 1)
    result = ck.max_independent_set(graph, backend="combinatorial")
    assert (result.status, result.stopped_by) == ("feasible", "size")
    assert "local search only" in result.warnings[0]
    monkeypatch.undo()
    assert result.value == exactly(ck.max_independent_set, graph) < result.upper_bound


def test_the_heuristic_ends_by_its_steps_with_a_bound():
    matrix = random_matrix(120, 0.7, seed=4)
    result = ck.max_clique(matrix, backend="heuristic", param={"steps": 30_000}, threads=1)
    assert (result.stopped_by, result.value) == ("steps", exactly(ck.max_clique, matrix))
    assert result.value < result.upper_bound < 40


def test_a_fold_joins_two_hubs():
    leaves = [(hub, 3 + 2 * leaf + hub % 2) for hub in (1, 2) for leaf in range(20_000)]
    assert exactly(ck.max_independent_set, [(0, 1), (0, 2), *leaves]) == 40_001


def test_an_unknown_vector_path_is_refused(monkeypatch):
    monkeypatch.setenv("CLIQUEKIT_VECTOR_PATH", "sse9")
    with pytest.raises(ck.InputError, match="portable"):
        ck.max_clique(random_matrix(60, 0.5, seed=0))
