"""Graphs in the forms that other packages give them."""

import subprocess
import sys
from decimal import Decimal

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest

import cliquekit as ck
from support.oracle import edge_set

PAIRS = [(0, 1), (1, 2), (0, 2), (2, 3), (3, 4)]
NUMBERED = nx.Graph(PAIRS)
NAMED = nx.relabel_nodes(NUMBERED, dict(enumerate("abcde")))
MATRIX = nx.to_numpy_array(NUMBERED)
EDGES = nx.to_pandas_edgelist(NAMED)
ADJACENCY = nx.to_pandas_adjacency(NAMED)
ROLES = pd.DataFrame([[1, 0, 1], [0, 0, 0]], ["ann", "bob"], ["read", "write", "ann"])


class Tensor:
    """As in PyTorch, its elements are tensors too, and are hashed by identity."""

    def __init__(self, values):
        self._array = np.array(values)
        self.ndim = self._array.ndim

    def __array__(self, dtype=None, copy=None):
        return self._array

    def __iter__(self):
        return map(Tensor, self._array)


def with_sides(data):
    return ck.problems.BicliqueCover(data, bipartite=True).graph


def sided_edges(graph):
    return {(u.name, v.name) for u, v in map(sorted, graph.edges())}


@pytest.mark.parametrize(
    ("form", "expected"),
    [
        (np.ma.masked_less(MATRIX + 0.25, 1), NUMBERED),
        (np.ma.masked_invalid(np.where(MATRIX, 1, np.nan)), NUMBERED),
        (np.ma.array(PAIRS), NUMBERED),
        (np.array(PAIRS, "i4,i4"), NUMBERED),
        (np.array([["a", "b"], ["b", "c"]]), nx.path_graph("abc")),
        (Tensor(PAIRS), NUMBERED),
        (Tensor(MATRIX), NUMBERED),
        (NAMED.edges, NAMED),
        (NAMED.edges(data=True), NAMED),
        (nx.MultiGraph(NAMED).edges, NAMED),
        (nx.MultiDiGraph(PAIRS).in_edges(keys=True, data=True), NUMBERED),
        (igraph.Graph(PAIRS), NUMBERED),
        (igraph.Graph.TupleList(NAMED.edges), NAMED),
        (igraph.Graph(3), nx.empty_graph(3)),
        (EDGES, NAMED),
        (pd.DataFrame(PAIRS), NUMBERED),
        (pd.DataFrame(PAIRS[:2]), nx.path_graph(3)),
        (pd.DataFrame({"u": [2**60 + 1], "v": [0.5]}), nx.Graph([(2**60 + 1, 0.5)])),
        (ADJACENCY, NAMED),
        (ADJACENCY[list("ecabd")], NAMED),
        (ADJACENCY.astype("Int64"), NAMED),
        (ADJACENCY.iloc[:2, :2], nx.path_graph("ab")),
        (pd.DataFrame([[0, 7], [7, 0]]), nx.path_graph(2)),
    ],
)
def test_each_form_is_read_as_it_was_meant(form, expected):
    graph = ck.as_graph(form)
    assert (set(graph.labels), edge_set(graph), graph.warnings) == (
        set(expected),
        edge_set(expected),
        (),
    )


def test_a_masked_diagonal_is_no_loop():
    assert ck.as_graph(np.ma.array(np.ones((3, 3)), mask=np.eye(3))).warnings == ()


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (np.ma.masked_equal(PAIRS, 4), "masked"),
        (np.array(PAIRS).T, r"array\.T"),
        (np.array([["a", None], ["a", "b"], ["b", "c"]]), "'a' ends in None"),
        (MATRIX.tolist(), "matrix as a NumPy array"),
        (list(zip(*Tensor(np.array(PAIRS).T), strict=True)), "tolist"),
        (EDGES.to_dict("records"), "record"),
        (NAMED.degree, "DegreeView"),
        (NAMED.nodes(data="size"), "NodeDataView"),
        (NAMED.adj, r"networkx\.Graph\(mapping\)"),
        (nx.Graph([("a", np.nan)]), "missing"),
        (igraph.Graph(PAIRS, directed=True), "as_undirected"),
        (igraph.Graph(2, vertex_attrs={"name": ["a", "a"]}), "'a' occurs more than once"),
        (igraph.Graph(2, vertex_attrs={"name": ["a", None]}), "vertex 1"),
        (ADJACENCY.where(ADJACENCY > 0), "fillna"),
        (ADJACENCY.reset_index(drop=True), "DataFrame"),
        (ADJACENCY.iloc[:2, :2].reset_index(drop=True), "DataFrame"),
        (ADJACENCY.iloc[:, :2], "DataFrame"),
        (ADJACENCY.loc[list("aab"), list("abb")], "more than once"),
        (pd.DataFrame({"u": ["a", "b"], "v": ["b", None]}), "missing"),
    ],
)
def test_what_would_be_misread_is_refused(data, message):
    with pytest.raises(ck.InputError, match=message):
        ck.as_graph(data)


@pytest.mark.parametrize("convert", [ck.as_graph, with_sides])
@pytest.mark.parametrize(
    "missing", [np.nan, np.float32("nan"), Decimal("nan"), np.datetime64("NaT", "s"), pd.NA, pd.NaT]
)
def test_a_missing_value_is_no_end_of_an_edge(convert, missing):
    with pytest.raises(ck.InputError, match=r"'b' ends in .* missing"):
        convert([("a", "b"), ("b", missing)])


@pytest.mark.parametrize(
    ("data", "note"),
    [
        ([(None, 1)], "None is a vertex"),
        (nx.empty_graph([np.nan]), "nan is a vertex"),
        (nx.disjoint_union(NUMBERED, nx.empty_graph(1)).edges, "1 node without an edge, such as 5"),
        ([[0, 0], [0, 0]], "read as two edges"),
        (np.array([[0, 1], [2, 0]]), "read as a matrix"),
        (np.array([[0.5, 1], [2, 0], [3, 3.5]]), "fractions"),
        (zip([], [], strict=True), "read before"),
        (EDGES.assign(score=0), "score"),
        (pd.DataFrame({"u": [1, 2, 3], "v": ["2", "3", "1"]}), "the number 1 and the text"),
    ],
)
def test_a_doubtful_reading_is_noted(data, note):
    assert any(note in warning for warning in ck.as_graph(data).warnings)


@pytest.mark.parametrize("convert", [ck.as_graph, with_sides, ck.disk_graph])
def test_a_generator_serves_once(convert):
    pairs = (pair for pair in PAIRS)
    assert convert(pairs).edge_count
    with pytest.raises(ck.InputError, match="used up"):
        convert(pairs)


@pytest.mark.parametrize(
    ("form", "expected"),
    [
        (ROLES, {("ann", "read"), ("ann", "ann")}),
        (ROLES.iloc[:, :2], {("ann", "read")}),
        (ROLES.reset_index(drop=True).iloc[:, :2] > 0, {(0, "read")}),
        (pd.DataFrame(PAIRS), set(PAIRS)),
        (pd.DataFrame({"target": [1, 1], "source": [0, 1]}), {(0, 1), (1, 1)}),
        (np.ma.masked_less(np.arange(9).reshape(3, 3), 7), {(2, 1), (2, 2)}),
        (nx.DiGraph(PAIRS).edges, set(PAIRS)),
        (nx.star_graph(2).edges([1, 2]), {(1, 0), (2, 0)}),
        (igraph.Graph.Full_Bipartite(1, 2), {(0, 1), (0, 2)}),
    ],
)
def test_two_sides_are_read_as_they_were_meant(form, expected):
    assert sided_edges(with_sides(form)) == expected


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ([{"ann", "read"}], "no left and right"),
        (NAMED.edges, "no left and right"),
        (EDGES.to_dict("records"), "record"),
        (ROLES * 2, "frame != 0"),
        (ROLES.iloc[:, :2] * 2, "frame != 0"),
        (igraph.Graph(PAIRS), "'type'"),
        (np.ma.masked_equal(PAIRS, 4), "masked"),
    ],
)
def test_sides_that_cannot_be_told_are_refused(data, message):
    with pytest.raises(ck.InputError, match=message):
        with_sides(data)


def test_two_rows_of_ends_are_noted_as_a_matrix():
    assert "array.T" in with_sides(np.array(PAIRS).T).warnings[0]


@pytest.mark.parametrize(("package", "kind"), [("polars", "DataFrame"), ("pyarrow", "table")])
def test_tables_without_an_index_list_edges(package, kind):
    make = getattr(pytest.importorskip(package), kind)
    assert list(ck.as_graph(make({"u": [1, 3], "v": [2, 4]})).edges()) == [(1, 2), (3, 4)]
    with pytest.raises(ck.InputError, match="missing"):
        ck.as_graph(make({"u": [1, 3], "v": [2, None]}))


@pytest.mark.parametrize("make", [ck.disk_graph, ck.interval_graph])
def test_coordinates_keep_their_mask_and_say_that_they_lose_their_index(make):
    rows = [[0, 1], [1, 2], [5, 6]]
    with pytest.raises(ck.InputError, match="masked"):
        make(np.ma.masked_equal(rows, 5))
    assert make(pd.DataFrame(rows)).warnings == ()
    assert "positions" in make(pd.DataFrame(rows, [7, 8, 9])).warnings[0]


@pytest.mark.parametrize("unit", ["m8[s]", "M8[ns]"])
def test_times_are_no_coordinates(unit):
    with pytest.raises(ck.InputError, match="is a time"):
        ck.interval_graph(np.array([[1, 2]], unit))


def test_no_package_is_imported_to_tell_its_objects():
    script = (
        "import sys, numpy as np, cliquekit as ck; ck.max_clique(((1, 2),), include=np.array([1]));"
        "ck.max_clique(np.eye(3)); print({'pandas', 'igraph', 'networkx'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "set()\n"
