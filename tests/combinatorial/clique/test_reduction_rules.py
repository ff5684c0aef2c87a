"""Each rule alone, and all together, against brute force."""

import math
import random

import networkx as nx
import numpy as np
import pytest

from cliquekit import _native
from cliquekit._native import Control
from cliquekit.graph.core import edge_arrays
from support import oracle
from support.internals import native
from support.samples import small_graph, weights_for

RULES = {"heavy": 1, "simplicial": 2, "funnel": 4, "unconfined": 8, "crown": 16, "all": 31}
with_and_without_weights = pytest.mark.parametrize("kind", [None, "small"])


def to_networkx(adjacency, weights):
    graph = nx.empty_graph(adjacency.size)
    graph.add_edges_from(zip(*(ends.tolist() for ends in edge_arrays(adjacency)), strict=True))
    return graph, None if weights.unit else dict(enumerate(weights.tolist()))


@with_and_without_weights
@pytest.mark.parametrize("rules", RULES.values(), ids=RULES)
def test_an_optimum_of_the_kernel_lifts_to_an_optimum(rules, kind):
    reduced = 0
    for seed in range(200):
        rng = random.Random(seed)
        size = rng.randint(1, 15)
        graph = nx.gnm_random_graph(size, int(size * rng.uniform(0.8, 3)), seed)
        weights = weights_for(graph, kind, seed)
        kernel = _native.kernelize(*native(graph, weights), rules, math.inf, Control())
        rest, rest_weights = to_networkx(kernel.graph, kernel.weights)
        reduced += len(rest) < size

        solutions = [[], *nx.find_cliques(nx.complement(rest))]
        best = max(solutions, key=lambda solution: oracle.weigh(solution, rest_weights))
        value = oracle.weigh(best, rest_weights)
        assert kernel.offset + value == oracle.heaviest_independent_set(graph, weights)
        if kernel.at_most_half:
            assert 2 * value <= oracle.weigh(rest, rest_weights)
        for solution in ([], best, rng.choice(solutions)[1:]):
            lifted = kernel.lift(np.array(solution, np.int32)).tolist()
            assert oracle.is_clique(nx.complement(graph), lifted)
            gain = oracle.weigh(lifted, weights) - oracle.weigh(solution, rest_weights)
            assert gain >= kernel.offset
    assert reduced > 40


@with_and_without_weights
def test_crowns_solve_bipartite_graphs(kind):
    for seed in range(20):
        graph = nx.convert_node_labels_to_integers(nx.grid_2d_graph(4 + seed % 3, 6, seed % 3 == 0))
        weights = weights_for(graph, kind, seed)
        kernel = _native.kernelize(*native(graph, weights), RULES["crown"], math.inf, Control())
        assert kernel.graph.size == 0


@with_and_without_weights
def test_the_core_keeps_an_optimum_and_bounds_it(kind):
    shrunk = 0
    for seed in range(300):
        graph = small_graph(seed, most=24)
        weights = weights_for(graph, kind, seed)
        adjacency, whole = native(graph, weights)
        known = _native.greedy_clique(adjacency, whole, 1, Control())[: seed % 4]
        names, rest, clique, bound = _native.clique_core(adjacency, whole, known, Control())
        optimum = oracle.heaviest_clique(graph, weights)
        assert oracle.heaviest_clique(graph.subgraph(names.tolist()), weights) == optimum <= bound
        assert oracle.is_clique(graph, names[clique].tolist())
        searched = [] if rest is None else names[rest.order()].tolist()
        assert {*searched, *names[clique].tolist()} == set(names.tolist())
        best = max(
            whole.total(names[clique]), oracle.heaviest_clique(graph.subgraph(searched), weights)
        )
        assert best == optimum
        shrunk += len(clique) < len(names) < len(graph)
    assert shrunk > 10


@with_and_without_weights
def test_the_clique_partition_bounds_every_independent_set(kind):
    for seed in range(200):
        graph = small_graph(seed)
        weights = weights_for(graph, kind, seed)
        bound = _native.clique_partition_bound(*native(graph, weights), Control())
        assert bound >= oracle.heaviest_independent_set(graph, weights)
