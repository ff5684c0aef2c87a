"""The bound by priced colour classes and their conflicts, against brute force."""

import random
from functools import cache

import networkx as nx
import pytest

import cliquekit as ck
from cliquekit._native import BitGraph, CliqueSearch, Control, vector_paths
from support import oracle
from support.internals import native

NO_BOUND = 2**100


def weighted_graph(rng, size, density, scale=1):
    graph = nx.gnp_random_graph(size, density, rng.randrange(2**30))
    least, most = rng.choice([(1, 3), (1, 40), (20, 30)])
    weights = {v: scale * rng.randint(least, most) for v in graph}
    return graph, weights, oracle.heaviest_clique(graph, weights)


@cache
def small_cases(scale):
    rng = random.Random(scale)
    cases = (
        weighted_graph(rng, rng.randint(5, 20), rng.uniform(0.3, 0.9), scale) for _ in range(300)
    )
    return [(native(graph, weights), optimum) for graph, weights, optimum in cases]


def search_of(graph, path, reorder=True):
    return CliqueSearch(BitGraph.of(*graph, False, Control()), reorder, NO_BOUND, path)


# At the larger scale, the gaps of one search lie on both sides of 2^63.
@pytest.mark.parametrize("scale", [1, 2**57])
@pytest.mark.parametrize("reorder", [False, True])
def test_no_optimum_is_cut_off(scale, reorder, vector_path):
    for graph, optimum in small_cases(scale):
        search = search_of(graph, vector_path, reorder)
        search.run(Control(), 1, optimum - 1, NO_BOUND, 2**60)
        assert graph[1].total(search.best()) == search.bound() == optimum


def test_conflicts_beat_every_coloring(vector_path):
    """Independent sets that pay 2 to each vertex of a five-cycle cost 5, and a clique weighs 4."""
    search = search_of(native(nx.cycle_graph(5), dict.fromkeys(range(5), 2)), vector_path)
    search.run(Control(), 1, 4, NO_BOUND, 2**60)
    assert (search.bound(), search.nodes()) == (4, 1)


@pytest.mark.parametrize("parts", [14, 22, 30, 42])
def test_more_classes_than_a_word_holds(parts, vector_path):
    """A clique of a join is a clique of each part, so the optima of the parts add up."""
    rng = random.Random(parts)
    for _ in range(3):
        graphs, weights, optima = zip(
            *(weighted_graph(rng, 6, 0.6) for _ in range(parts)), strict=True
        )
        join = nx.complement(nx.disjoint_union_all(map(nx.complement, graphs)))
        search = search_of(native(join, [own[v] for own in weights for v in range(6)]), vector_path)
        search.run(Control(), 1, sum(optima) - 1, NO_BOUND, 2_000_000)
        assert search.bound() >= sum(optima)


@pytest.mark.parametrize("scale", [1, 2**57])
def test_plain_colors_cut_off_no_optimum_of_a_sparse_graph(scale, vector_path):
    rng = random.Random(scale)
    for _ in range(60):
        graph, weights, optimum = weighted_graph(rng, rng.randint(20, 90), 0.25, scale)
        matrix = BitGraph.of(*native(graph, weights), False, Control()).in_weight_order()
        search = CliqueSearch(matrix, False, NO_BOUND, vector_path)
        assert search.bound() >= optimum
        search.run(Control(), 1, optimum - 1, NO_BOUND, 2**60)
        assert oracle.weigh(search.best().tolist(), weights) == optimum


@pytest.mark.parametrize("threads", [1, 2])
def test_a_wide_matrix_in_weight_order_is_packed_and_searched_in_rounds(threads):
    graph, weights, optimum = weighted_graph(random.Random(threads), 700, 0.09)
    matrix = BitGraph.of(*native(graph, weights), False, Control()).in_weight_order()
    search, rounds = CliqueSearch(matrix, False, NO_BOUND, vector_paths()[-1]), 0
    while search.bound() > oracle.weigh(search.best().tolist(), weights):
        assert search.bound() >= optimum
        search.run(Control(), threads, 0, NO_BOUND, 1)
        rounds += 1
    assert oracle.is_clique(graph, search.best().tolist())
    assert (search.bound(), rounds > 1) == (optimum, True)
    assert ck.max_clique(graph, weights, threads=threads).value == optimum
