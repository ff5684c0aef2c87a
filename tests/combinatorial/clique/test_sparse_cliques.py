"""The way of a sparse graph: its core, the glance at that, and the search by neighbourhoods."""

from itertools import combinations

import networkx as nx
import numpy as np
import pytest

import cliquekit as ck
from cliquekit._native import Adjacency, CliqueSearch, Control, Neighborhoods, Weights
from cliquekit.combinatorial.clique import presolve
from support import oracle
from support.internals import native
from support.samples import small_graph, weights_for


@pytest.mark.parametrize("glance", [0, 9_000, 10**9])
@pytest.mark.parametrize("kind", [None, "small"])
def test_the_optimum_is_found_wherever_the_glance_ends(monkeypatch, glance, kind):
    monkeypatch.setattr(presolve, "_QUICK_SEARCH", glance)
    left_a_piece = 0
    for seed in range(12):
        graph = nx.gnp_random_graph(150 + 25 * seed, 0.13, seed)
        weights = weights_for(graph, kind, seed)
        result = ck.max_clique(graph, weights, threads=1)
        assert (result.status, result.value) == ("optimal", oracle.heaviest_clique(graph, weights))
        left_a_piece += "reduction leaves 1 part" in result.explanation[-1]
    assert bool(left_a_piece) == (glance < 10**9)


@pytest.mark.parametrize("backend", ["cpsat", "heuristic"])
def test_other_backends_get_no_glance(monkeypatch, backend):
    monkeypatch.delattr(presolve, "CliqueSearch")
    graph = nx.gnp_random_graph(60, 0.2, 1)
    result = ck.max_clique(graph, backend=backend, target=oracle.heaviest_clique(graph))
    assert result.value == oracle.heaviest_clique(graph)


@pytest.mark.parametrize("kind", [None, "small", "huge"])
def test_neighborhoods_bound_the_cliques_of_any_part_in_any_order(kind, vector_path):
    for seed in range(150):
        graph = small_graph(seed, most=24)
        weights = weights_for(graph, kind, seed)
        order = np.random.default_rng(seed).permutation(len(graph))[seed % 5 :].astype(np.int32)
        search = CliqueSearch(
            Neighborhoods.of(*native(graph, weights), order, Control()), vector_path
        )
        optimum = oracle.heaviest_clique(graph.subgraph(order.tolist()), weights)
        assert search.bound() >= optimum
        search.run(Control(), 1, 0, 2**100, 2**60)
        assert oracle.weigh(search.best().tolist(), weights) == optimum


def test_an_order_with_a_repeat_is_refused():
    with pytest.raises(ValueError, match="repeats"):
        Neighborhoods.of(*native(nx.complete_graph(3)), np.array([0, 1, 2, 1], np.int32), Control())


def test_vertices_that_share_their_last_bits_are_told_apart(vector_path):
    """Rank 2^14 + 1 passes the filter for the member of rank 1, but makes no edge to it."""
    top = 2**14 + 4
    edges = [(top, 1), (top, top - 1), (top, top - 2), (top - 1, top - 3), (top - 2, top - 3)]
    graph = Adjacency.from_edges(top + 1, *np.array(edges, np.int32).T.copy())
    order = np.arange(top, -1, -1, dtype=np.int32)
    weights = Weights(np.full(top + 1, 2))
    search = CliqueSearch(Neighborhoods.of(graph, weights, order, Control()), vector_path)
    search.run(Control(), 1, 0, 2**100, 2**60)
    assert len(search.best()) == 2


@pytest.mark.parametrize("threads", [1, 2])
def test_a_small_clique_hidden_in_a_graph_that_outgrows_the_cache(threads):
    random = np.random.default_rng(threads)
    hidden = random.choice(120_000, 5, replace=False).tolist()
    edges = np.vstack([random.integers(0, 120_000, (700_000, 2)), list(combinations(hidden, 2))])
    result = ck.max_clique(edges, threads=threads)
    assert (result.status, sorted(result.solution)) == ("optimal", sorted(hidden))
