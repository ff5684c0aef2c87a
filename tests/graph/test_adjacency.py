import networkx as nx
import numpy as np
import pytest

from cliquekit._native import Adjacency, Control
from cliquekit.graph.core import edge_arrays
from support.internals import native


@pytest.mark.parametrize("seed", range(20))
def test_peeling_gives_the_cores_and_a_degeneracy_order(seed):
    graph = nx.barabasi_albert_graph(300, 1 + seed % 6, seed)
    graph.add_edges_from(nx.gnp_random_graph(5 * seed, 0.7, seed).edges)
    graph.add_nodes_from(range(300, 300 + seed % 3))
    order, cores = native(graph)[0].peel(Control())
    assert dict(enumerate(cores.tolist())) == nx.core_number(graph)
    assert sorted(order.tolist()) == list(range(len(graph)))
    assert (np.diff(cores[order]) >= 0).all()
    place = order.argsort()
    assert all(sum(place[u] > place[v] for u in graph[v]) <= cores[v] for v in graph)


@pytest.mark.parametrize("seed", range(20))
def test_edges_among_some_vertices_with_a_hub(seed):
    graph = nx.compose(nx.gnp_random_graph(40, 0.3, seed), nx.star_graph(900))
    chosen = np.random.default_rng(seed).permutation(40)[: 2 * seed].astype(np.int32)
    adjacency = native(graph)[0]
    edges = graph.subgraph(chosen.tolist()).number_of_edges()
    assert adjacency.edges_among(chosen) == edges
    assert adjacency.induced(np.sort(chosen), Control()).edge_count == edges


@pytest.mark.parametrize("size", [3_000, 2**17, 2**17 + 1])
def test_rows_are_sorted_and_simple_however_many_blocks_they_fill(size):
    ends = (size * np.random.default_rng(size).random((2, 100_000)) ** 3).astype(np.int32)
    low, high = np.sort(ends[:, ends[0] != ends[1]], axis=0).astype(np.int64)
    tails, heads = edge_arrays(Adjacency.from_edges(size, *ends))
    assert np.array_equal(tails.astype(np.int64) * size + heads, np.unique(low * size + high))
