"""Each rule and bound of the dense search, alone and together, against brute force."""

import math
import random
from functools import cache
from itertools import combinations

import networkx as nx
import numpy as np
import pytest

from cliquekit._native import Control, QuasiCliqueSearch, RankedGraph, vector_paths
from cliquekit.combinatorial.quasi_clique.edge_bounds import by_cores, by_degrees
from cliquekit.graph.core import degrees
from support import oracle
from support.internals import native

RULES = {
    "least degree": 1,
    "degree sum": 2,
    "smaller optimum": 4,
    "no better swap": 8,
    "dominance": 16,
    "common neighbours": 32,
    "common neighbours by degrees": 32 | 1,
    "swaps and dominance": 8 | 16,
    "all": 63,
}
NO_LIMIT = 2**60


@cache
def solved(seed):
    rng = random.Random(seed)
    graph = nx.gnp_random_graph(rng.randint(6, 12), rng.choice([0.15, 0.3, 0.5, 0.75]), seed)
    if seed % 3 == 0:
        graph.add_edges_from(combinations(rng.sample(list(graph), 5), 2))
    ranked = RankedGraph.of(native(graph)[0], Control())
    return graph, ranked, [oracle.most_edges(graph, connected) for connected in (False, True)]


def search(ranked, bounds, connected, rules, floor, path=None, threads=1, work=NO_LIMIT):
    path = path or vector_paths()[-1]
    exact = QuasiCliqueSearch(ranked, np.array(bounds, np.int64), connected, path, rules)
    exact.start(floor)
    exact.run(Control(), threads, floor, NO_LIMIT, work)
    return exact.finished(), exact.best().tolist(), exact.nodes()


def assert_exact(rules, connected, seeds, path=None):
    """Returns the nodes spent. Bounds are tight or loose, and floors just below or far below."""
    total = 0
    for seed in seeds:
        graph, ranked, profiles = solved(seed)
        for size in range(2, len(graph) + 1):
            optimum = profiles[connected][size] or 0
            bounds = [edges + (seed % 4 == 3) * k for k, edges in enumerate(profiles[0][:size])]
            for floor in {0, max(optimum - 1, 0), optimum}:
                finished, found, nodes = search(ranked, bounds, connected, rules, floor, path)
                total += nodes
                assert finished
                if floor == optimum:
                    assert found == []
                    continue
                assert (len(found), oracle.edges_inside(graph, found)) == (size, optimum)
                assert not connected or oracle.is_connected(graph, found)
    return total


@cache
def nodes_without_rules():
    return assert_exact(0, False, range(70))


@pytest.mark.parametrize("rules", RULES.values(), ids=RULES)
def test_a_rule_keeps_the_optimum_and_saves_nodes(rules):
    assert assert_exact(rules, False, range(70)) < nodes_without_rules()
    assert_exact(rules, True, range(70))


@pytest.mark.parametrize("connected", [False, True])
def test_every_vector_path(connected, vector_path):
    assert_exact(RULES["all"], connected, range(70, 110), vector_path)


@pytest.mark.parametrize("threads", [1, 3])
@pytest.mark.parametrize("connected", [False, True])
def test_wide_matrices_narrow_without_loss(connected, threads, vector_path):
    graph = nx.powerlaw_cluster_graph(330, 2, 0.5, seed=1)
    ranked = RankedGraph.of(native(graph)[0], Control())
    loose = [math.comb(k, 2) for k in range(7)]
    plain_rules = RULES["least degree"] | RULES["degree sum"]
    expected = search(ranked, loose, connected, plain_rules, 0)[1]
    finished, found, _ = search(ranked, loose, connected, RULES["all"], 0, vector_path, threads)
    assert finished
    assert oracle.edges_inside(graph, found) == oracle.edges_inside(graph, expected)


@pytest.mark.parametrize("threads", [1, 3])
@pytest.mark.parametrize("floor", [0, 84])
def test_a_search_that_is_cut_short_says_so(floor, threads):
    ranked = RankedGraph.of(native(nx.gnp_random_graph(150, 0.5, 1))[0], Control())
    bounds = [min(math.comb(k, 2), 77) for k in range(15)]
    finished = search(ranked, bounds, False, RULES["all"], floor, threads=threads, work=20_000)[0]
    assert not finished


@pytest.mark.parametrize("threads", [1, 3])
@pytest.mark.parametrize("connected", [False, True])
@pytest.mark.parametrize("seed", range(6))
def test_the_vertices_that_a_search_has_passed_hold_no_better_set(seed, connected, threads):
    graph, size = nx.gnp_random_graph(300, 0.1, seed), 6
    ranked = RankedGraph.of(native(graph)[0], Control())
    bounds = [math.comb(k, 2) for k in range(size)]
    plain = RULES["least degree"] | RULES["degree sum"]
    optimum = oracle.edges_inside(graph, search(ranked, bounds, connected, plain, 10)[1])
    query = ranked, np.array(bounds, np.int64), connected, vector_paths()[-1]
    floor, passed, work, finished, stops = optimum - 1, 0, 1, False, set()
    while not finished:
        exact = QuasiCliqueSearch(*query)
        exact.start(floor, passed)
        exact.run(Control(), threads, floor, NO_LIMIT, work)
        finished, passed = exact.finished(), exact.passed(floor)
        floor = max(floor, oracle.edges_inside(graph, exact.best().tolist()))
        work = 2 * work + 10_000 if passed in stops else 1
        stops.add(passed)
    assert (floor, len(stops) > 2) == (optimum, True)


@pytest.mark.parametrize(
    "bound",
    [
        lambda ranked: by_degrees(degrees(ranked), ranked.size),
        lambda ranked: by_cores(ranked.cores, ranked.size),
        lambda ranked: ranked.load_bounds(ranked.size, 1, Control())[1:],
        lambda ranked: ranked.load_bounds(ranked.size, 24, Control())[1:],
    ],
    ids=["degrees", "cores", "loads after one pass", "loads"],
)
def test_a_bound_without_search_is_true(bound):
    tight = 0
    for seed in range(110):
        _, ranked, (profile, _) = solved(seed)
        assert (bound(ranked) >= profile[1:]).all()
        tight += (bound(ranked) == profile[1:]).any()
    assert tight > 100
