import pickle

import networkx as nx
import numpy as np
import pytest
import scipy.sparse

import cliquekit as ck
from support.oracle import edge_set
from support.samples import small_graph


@pytest.mark.parametrize("seed", range(12))
def test_every_form_gives_the_same_graph(seed):
    graph = small_graph(seed)
    matrix = nx.to_numpy_array(graph)
    forms = [
        graph,
        matrix,
        matrix > 0,
        scipy.sparse.csr_array(matrix),
        scipy.sparse.coo_matrix(matrix),
    ]
    for form in [
        *forms,
        list(graph.edges),
        iter(graph.edges),
        pickle.loads(pickle.dumps(ck.as_graph(graph))),
    ]:
        converted = ck.as_graph(form)
        assert (edge_set(converted), converted.warnings) == (edge_set(graph), ())
    assert all(list(ck.as_graph(form).labels) == list(graph) for form in forms)


def test_an_array_of_two_columns_lists_edges():
    graph = ck.as_graph(np.array([[10, 20], [20, 30], [30, 10]]))
    assert graph.labels == (10, 20, 30)
    assert type(graph.labels[0]) is int


def test_loops_and_repeats_go_with_one_note():
    pairs = [(1, 2), (2, 1), (1, 2), (3, 3)]
    for graph in map(ck.as_graph, (pairs, nx.MultiGraph(pairs))):
        assert (graph.labels, graph.edge_count) == ((1, 2, 3), 1)
        assert graph.warnings == (
            "read as a simple undirected graph: dropped 1 loop, merged 2 repeated edges",
        )


def test_half_a_matrix_loses_its_direction():
    graph = ck.as_graph(np.triu(np.ones((3, 3)), 1))
    assert graph.edge_count == 3
    assert "direction" in graph.warnings[0]


def test_stored_zeros_are_no_edges():
    matrix = scipy.sparse.csr_array(([1, 1, 0, 0], ([0, 1, 0, 2], [1, 0, 2, 0])), shape=(3, 3))
    assert edge_set(ck.as_graph(matrix)) == {frozenset((0, 1))}


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (nx.DiGraph([(1, 2)]), r"to_undirected\(\)"),
        ("graph.clq", "read_graph"),
        (None, "not NoneType"),
        ({1: [2]}, "not dict"),
        ([(1, 2), (1, 2, 3)], "edge 2 is not a pair"),
        (["ab"], "edge 1 is not a pair"),
        ([([1], 2)], "hashable"),
        (np.zeros((3, 4)), "square"),
        (np.full((3, 3), np.nan), "NaN"),
        (np.full((3, 3), "x"), "real numbers"),
    ],
)
def test_what_is_no_graph_is_refused(data, message):
    with pytest.raises(ck.InputError, match=message):
        ck.as_graph(data)
