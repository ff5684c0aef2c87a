from collections import Counter
from itertools import chain
from math import comb

import networkx as nx
import pytest

import cliquekit as ck
from cliquekit.combinatorial.listing import matrix_counts
from support.faults import limit_memory
from support.samples import small_graph


def by_size(cliques):
    return dict(Counter(map(len, cliques)))


def holding(graph, cliques):
    return dict.fromkeys(graph, 0) | Counter(chain.from_iterable(cliques))


def test_counts_and_lists_are_those_of_networkx(vector_path):
    for seed in range(25):
        graph = small_graph(seed, most=12)
        every = list(nx.enumerate_all_cliques(graph))
        assert ck.count_cliques(graph) == by_size(every)
        assert ck.count_cliques(graph, per_vertex=True) == {
            v: by_size(clique for clique in every if v in clique) for v in graph
        }
        for size in range(1, len(by_size(every)) + 2):
            cliques = [clique for clique in every if len(clique) == size]
            assert ck.count_cliques(graph, size) == len(cliques)
            assert ck.count_cliques(graph, size, per_vertex=True) == holding(graph, cliques)
            assert sorted(ck.cliques(graph, size)) == cliques


def test_the_matrix_product_counts_what_networkx_lists(monkeypatch):
    monkeypatch.setattr(matrix_counts, "_ENTRIES_AT_ONCE", 2000)
    for seed in range(25):
        graph = small_graph(seed, most=13)
        every = list(nx.enumerate_all_cliques(graph))
        for size in range(3, 11):
            cliques = [clique for clique in every if len(clique) == size]
            options = {"size": size, "algorithm": "matrix"}
            assert ck.count_cliques(graph, **options) == len(cliques)
            assert ck.count_cliques(graph, per_vertex=True, **options) == holding(graph, cliques)


@pytest.mark.parametrize("order", [1, 64, 65, 66, 140])
def test_complete_graphs_give_binomials_beyond_64_bits(order):
    graph, sizes = nx.complete_graph(order), range(1, order + 1)
    assert ck.count_cliques(graph) == {k: comb(order, k) for k in sizes}
    own = {k: comb(order - 1, k - 1) for k in sizes}
    assert ck.count_cliques(graph, per_vertex=True) == dict.fromkeys(graph, own)
    half = (order + 1) // 2
    assert ck.count_cliques(graph, half) == comb(order, half)
    assert ck.count_cliques(graph, half, per_vertex=True) == dict.fromkeys(graph, own[half])


@pytest.mark.parametrize("threads", [1, 4])
def test_moon_moser_graphs(threads):
    graph = nx.complete_multipartite_graph(*[3] * 12)
    assert ck.count_cliques(graph, threads=threads) == {k: comb(12, k) * 3**k for k in range(1, 13)}
    each = dict.fromkeys(graph, comb(11, 8) * 3**8)
    assert ck.count_cliques(graph, 9, per_vertex=True, threads=threads) == each


def test_wide_neighborhoods_with_long_counts(vector_path):
    # A clique takes j of the 8 pairs that are not adjacent, an end of each, and other vertices.
    graph = nx.complete_graph(150)
    graph.remove_edges_from((v, 149 - v) for v in range(8))
    graph = ck.as_graph(graph)
    counts = {
        k: sum(comb(8, j) * 2**j * comb(134, k - j) for j in range(min(k, 8) + 1))
        for k in range(1, 143)
    }
    assert ck.count_cliques(graph, threads=3) == counts
    for size in (3, 4, 5, 70, 141):
        assert ck.count_cliques(graph, size) == counts[size]
        each = ck.count_cliques(graph, size, per_vertex=True, threads=3)
        assert sum(each.values()) == size * counts[size]


def test_the_rules_for_one_size_agree_with_the_whole_tree():
    for seed, (order, density) in enumerate([(40, 0.8), (60, 0.6), (170, 0.45)]):
        graph = ck.as_graph(nx.gnp_random_graph(order, density, seed))
        counts = ck.count_cliques(graph)
        assert {k: ck.count_cliques(graph, k) for k in counts} == counts
        assert ck.count_cliques(graph, 3, algorithm="matrix") == counts[3]
        assert len(list(ck.cliques(graph, max(counts)))) == counts[max(counts)]


def test_loops_and_the_empty_graph():
    assert ck.count_cliques([(1, 1), (2, 3), (3, 3)]) == {1: 3, 2: 1}
    assert ck.count_cliques([]) == ck.count_cliques([], per_vertex=True) == {}
    assert ck.count_cliques([], 3) == ck.count_cliques([], 3, algorithm="matrix") == 0
    assert list(ck.cliques([], 1)) == []
    for algorithm in ("pivoter", "matrix"):
        assert ck.count_cliques([(1, 2)], 10**15, algorithm=algorithm) == 0


def test_what_would_not_fit_is_refused(monkeypatch):
    with pytest.raises(ck.InputError, match=r"a matrix of .* pivoter"):
        ck.count_cliques(nx.complete_graph(100), 30, algorithm="matrix")
    limit_memory(monkeypatch, 1000)
    with pytest.raises(ck.InputError, match="the counts of each vertex"):
        ck.count_cliques(nx.complete_graph(20), per_vertex=True)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"size": 0}, "at least 1"),
        ({"size": "5"}, "whole number"),
        ({"algorithm": "matrix"}, "3 or more"),
        ({"algorithm": "matrix", "size": 2}, "3 or more"),
        ({"algorithm": "pivot"}, "choose from pivoter, matrix"),
    ],
)
def test_bad_options(options, message):
    with pytest.raises(ck.InputError, match=message):
        ck.count_cliques(nx.path_graph(3), **options)
