from itertools import pairwise

import networkx as nx
import pytest

from cliquekit._native import Control, Stopped
from cliquekit.combinatorial.listing.collect import collect_maximal_cliques
from support.internals import native
from support.samples import small_graph


def collected(graph, limit=10**9):
    found = collect_maximal_cliques(native(graph)[0], limit, Control())
    return found and [found[1][start:end].tolist() for start, end in pairwise(found[0])]


def test_the_cliques_are_those_of_networkx(vector_path):
    for seed in range(60):
        graph = small_graph(seed, most=24)
        assert sorted(collected(graph)) == sorted(map(sorted, nx.find_cliques(graph)))


def test_neighborhoods_wider_than_a_word(vector_path):
    graph = nx.complete_graph(150)
    graph.remove_edges_from(nx.gnm_random_graph(150, 9, seed=1).edges)
    graph.add_edges_from((150 + u, v) for u in range(3) for v in range(u, 150, 2 + u))
    assert sorted(collected(graph)) == sorted(map(sorted, nx.find_cliques(graph)))


def test_the_limit_is_exact():
    graph = nx.complete_multipartite_graph(3, 3, 3)
    assert len(collected(graph, limit=27)) == 27
    assert collected(graph, limit=26) is None


def test_passing_the_limit_ends_the_search_but_not_the_run():
    control = Control()
    graph = native(nx.complete_multipartite_graph(*[3] * 30))[0]
    assert collect_maximal_cliques(graph, 1000, control) is None
    assert not control.should_stop()


def test_a_stop_is_raised():
    graph = native(nx.complete_multipartite_graph(*[3] * 30))[0]
    with pytest.raises(Stopped):
        collect_maximal_cliques(graph, 10**15, Control(0.01))
