import math
import random
from fractions import Fraction
from functools import cache
from itertools import combinations

import networkx as nx
import numpy as np
import pytest

import cliquekit as ck
from cliquekit._native import Control, Delta
from cliquekit.combinatorial.named.stahl.delta import vertex_order
from support import oracle
from support.internals import adjacency_of, native, new_run

BOUNDS = ["3.1", "3.2", "3.3", "3.4", "3.5", "3.6"]
ORDERS = ["none", "degree", "degeneracy", "score"]
DENSITIES = [Fraction(tenths, 10) for tenths in range(2, 11)]


def solve(graph, mu, threads=1, target=None, **param):
    problem = ck.problems.QuasiClique(graph, mu, connected=True)
    param.setdefault("lower_bound", "none")
    return ck.solve(problem, algorithm="delta", param=param, threads=threads, target=target)


@cache
def sample(seed):
    """A graph, every third one disconnected, and the most edges of a connected set of each size."""
    rng = random.Random(seed)
    sizes = [6, 5] if seed % 3 == 0 else [11]
    density = rng.choice([0.2, 0.3, 0.5, 0.7])
    graph = nx.disjoint_union_all(nx.gnp_random_graph(n, density, rng) for n in sizes)
    return graph, oracle.most_edges(graph, connected=True)


def assert_agrees_with_brute_force(**options):
    for seed in range(18):
        graph, profile = sample(seed)
        for mu in DENSITIES:
            optimum = max(
                size
                for size, edges in enumerate(profile)
                if edges is not None and edges >= mu * math.comb(size, 2)
            )
            result = solve(graph, mu, **options)
            assert (result.value, result.upper_bound) == (optimum, optimum), (seed, mu)


@pytest.mark.parametrize("bounds", ["none", *BOUNDS, ",".join(BOUNDS)])
def test_each_bound_agrees_with_brute_force(bounds):
    assert_agrees_with_brute_force(bounds=bounds)


@pytest.mark.parametrize("order", ORDERS)
def test_each_order_agrees_with_brute_force(order):
    assert_agrees_with_brute_force(order=order)


@pytest.mark.parametrize("lower_bound", ["additive", "subtractive"])
def test_each_lower_bound_agrees_with_brute_force_on_threads(lower_bound):
    assert_agrees_with_brute_force(lower_bound=lower_bound, threads=2)


@pytest.mark.parametrize("bound", range(6), ids=BOUNDS)
def test_no_bound_cuts_off_a_set_that_has_just_enough_edges(bound):
    for seed in range(60):
        graph, profile = sample(seed)
        order = np.random.default_rng(seed).permutation(len(graph)).astype(np.int32)
        search = Delta.of(native(graph)[0], order, seed % 2 == 0, 1 << bound, Control())
        for size, edges in list(enumerate(profile))[1:]:
            assert search.decide(size, 0 if edges is None else edges + 1, 1, Control()).exhausted
            if edges is not None:
                found = search.decide(size, edges, 1, Control()).solution.tolist()
                assert (len(found), oracle.edges_inside(graph, found)) == (size, edges)


@pytest.mark.parametrize("weigh_links", [False, True])
@pytest.mark.parametrize("threads", [1, 3])
def test_each_connected_set_is_visited_once(weigh_links, threads):
    graph = nx.connected_watts_strogatz_graph(11, 4, 0.5, seed=1)
    search = Delta.of(native(graph)[0], np.arange(11, dtype=np.int32), weigh_links, 0, Control())
    sets = 0
    for size in range(1, 7):
        sets += sum(oracle.is_connected(graph, s) for s in combinations(graph, size))
        assert search.decide(size, math.comb(size, 2) + 1, threads, Control()).work == sets


def test_sharper_bounds_leave_fewer_nodes():
    graph = nx.gnp_random_graph(30, 0.2, seed=3)
    nodes = {b: solve(graph, "0.6", bounds=b).statistics["nodes"] for b in ["none", *BOUNDS]}
    assert nodes["none"] > nodes["3.1"] >= nodes["3.2"] >= nodes["3.3"]
    assert nodes["3.1"] > nodes["3.5"] > nodes["3.4"] > 0
    assert nodes["3.1"] > nodes["3.6"]


@pytest.mark.parametrize("bound", [1, 2, 5], ids=["3.2", "3.3", "3.6"])
def test_low_degrees_and_few_colors_cut_where_the_simplest_bound_cannot(bound):
    grid, _ = native(nx.convert_node_labels_to_integers(nx.grid_2d_graph(4, 4)))

    def nodes(bounds):
        search = Delta.of(grid, np.arange(16, dtype=np.int32), False, bounds, Control())
        return search.decide(8, 20, 1, Control()).work

    assert nodes(1 << bound) < nodes(1)


@pytest.mark.parametrize("order", ORDERS)
def test_two_cliques_and_a_path_lie_beyond_a_gap(order):
    graph = nx.barbell_graph(6, 2)
    mu = Fraction(graph.number_of_edges(), math.comb(14, 2))
    assert oracle.most_edges(graph, connected=True)[13] < mu * math.comb(13, 2)
    assert solve(graph, mu, order=order).value == 14
    assert solve(graph, mu, order=order, target=13).value == 14
    result = solve(graph, mu + Fraction(1, 10**30), order=order)
    assert result.value == result.upper_bound < 13


def test_a_density_of_exactly_mu_is_enough():
    graph = nx.gnm_random_graph(40, 429, seed=1)  # 0.55 × 780 is above 429 in floating point
    assert solve(graph, 0.55).value == 40


def test_depth_is_no_limit():
    search = Delta.of(
        adjacency_of([(v, v + 1) for v in range(19_999)]),
        np.arange(20_000, dtype=np.int32),
        False,
        1,
        Control(),
    )
    assert len(search.decide(20_000, 19_999, 1, Control()).solution) == 20_000


def test_a_stopped_search_refutes_nothing():
    graph, _ = native(nx.cycle_graph(8))
    search = Delta.of(graph, np.arange(8, dtype=np.int32), False, 0, Control())
    assert not search.decide(4, 4, 2, Control(0)).exhausted


def test_score_goes_by_degeneracy_where_a_hub_stands_out():
    for leaves, hub_is_first in [(30, True), (31, False)]:
        problem = ck.problems.QuasiClique(
            nx.disjoint_union(nx.star_graph(leaves), nx.complete_graph(4)), 1
        )
        order = vertex_order(adjacency_of(problem.graph), "score", new_run(problem))
        assert (order[0] == 0) == hub_is_first


def test_refusals_say_what_would_work():
    with pytest.raises(ck.InputError, match="add --connected"):
        ck.solve(ck.problems.QuasiClique([(1, 2)], 1), algorithm="delta")
    for bounds in ("3.7", "", "none,3.1", None):
        with pytest.raises(ck.InputError, match=r"any of 3\.1"):
            solve([(1, 2)], 1, bounds=bounds)
    assert solve([(1, 2)], 1, bounds=["3.1", 3.4]).value == 2
