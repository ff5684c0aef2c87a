import math
import random
from itertools import combinations

import networkx as nx
import numpy as np
import pytest

import cliquekit as ck
from cliquekit._native import PRICE_UNIT
from cliquekit.combinatorial.cover import solve_clusters
from cliquekit.combinatorial.cover.clusters import ClusterKernel
from cliquekit.combinatorial.cover.prices import find_prices, list_profitable
from cliquekit.graph.core import edge_arrays
from cliquekit.problems import EdgeCliquePartition
from support import cover_oracle as oracle
from support.internals import new_run
from support.samples import small_graph


def with_twins(seed, size=8, twins=4):
    graph, rng = nx.gnp_random_graph(size, 0.55, seed), random.Random(seed)
    for twin in range(size, size + twins):
        model = rng.randrange(twin)
        graph.add_edges_from([(twin, v) for v in (model, *graph[model])])
    return graph


def start(graph):
    run = new_run(EdgeCliquePartition(graph))
    return ClusterKernel(run.problem, run), run


def profits_of(clusters, prices):
    merged = nx.Graph(np.transpose(edge_arrays(clusters.graph)).tolist())
    sizes = clusters.sizes.tolist()
    return {
        frozenset(clique): PRICE_UNIT * sum(sizes[u] * sizes[v] for u, v in combinations(clique, 2))
        - int(prices[clique].sum())
        for clique in nx.enumerate_all_cliques(merged)
        if len(clique) > 1
    }


@pytest.fixture
def always_price(monkeypatch):
    monkeypatch.setattr(solve_clusters, "_FEW_ENTRIES", 0)
    monkeypatch.setattr(solve_clusters, "_FEW_ENTRIES_PER_EDGE", 0)
    monkeypatch.setattr(solve_clusters, "_FIRST_WORK_PER_EDGE", 0)


def test_exactly_the_profitable_cliques_are_listed():
    for seed in range(100):
        clusters, run = start(with_twins(seed, size=11))
        prices = np.random.default_rng(seed).integers(3 * PRICE_UNIT, size=clusters.graph.size)
        profits = profits_of(clusters, prices)
        floor = random.Random(seed).choice(list(profits.values()))
        listed = list_profitable(clusters, prices, floor, run)
        found = zip(map(frozenset, listed.cliques.tolist()), listed.profits.tolist(), strict=True)
        assert dict(found) == {clique: p for clique, p in profits.items() if p >= floor}
        assert len(listed.profits) == sum(profit >= floor for profit in profits.values())


def test_no_clique_beats_the_generated_prices():
    priced = 0
    for seed in range(60):
        clusters, run = start(with_twins(seed, size=14))
        if (prices := find_prices(clusters, run)) is not None:
            assert max(profits_of(clusters, prices).values()) <= 0 <= prices.min()
            priced += 1
    assert priced > 30


def test_the_bounds_on_merged_twins_are_true(always_price):
    for seed in range(80):
        graph = with_twins(seed)
        optimum = oracle.most_edges_kept(graph)
        assert start(graph)[1].bound >= optimum
        result = ck.max_edge_clique_partition(graph, threads=1)
        assert (result.value, result.status) == (optimum, "optimal")


def test_pricing_agrees_with_listing_all_cliques(request):
    graphs = [nx.gnp_random_graph(30, 0.2 + seed % 4 / 10, seed) for seed in range(16)]
    by_listing = [ck.max_edge_clique_partition(graph, threads=1) for graph in graphs]
    request.getfixturevalue("always_price")
    by_pricing = [ck.max_edge_clique_partition(graph, threads=1) for graph in graphs]
    assert [r.upper_bound for r in by_listing] == [r.value for r in by_pricing]
    assert not any("pricings" in result.statistics for result in by_listing)
    assert sum("sets" in result.statistics for result in by_pricing) > 3


def test_a_large_clique_is_not_taken_apart():
    graph = nx.complete_graph(60)
    graph.add_edges_from((v, 60 + v) for v in range(60))
    nx.add_cycle(graph, range(60, 120))
    result = ck.max_edge_clique_partition(graph)
    assert (result.value, result.status) == (math.comb(60, 2) + 30, "optimal")
    assert (result.edges_kept, result.edges_cut) == (result.value, 90)


def test_a_partition_is_absorbed_where_it_is_better():
    clusters, _ = start(nx.disjoint_union(nx.cycle_graph(6), nx.cycle_graph(6)))
    clusters._search.absorb(np.array([0, 0, 2, 2, 4, 4, *range(6, 12)], np.int32))
    clusters.offer(np.array([*range(6), 6, 6, 8, 8, 10, 10], np.int32))
    assert clusters.value == 6


def test_greedy_keeps_half_and_cuts_at_most_twice_the_optimum():
    for seed in range(150):
        graph = small_graph(seed, most=10)
        optimum = oracle.most_edges_kept(graph)
        result = ck.max_edge_clique_partition(graph, algorithm="greedy")
        assert 2 * result.edges_kept >= result.upper_bound >= optimum
        assert result.edges_cut <= 2 * (graph.number_of_edges() - optimum)
