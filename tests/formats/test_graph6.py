import networkx as nx
import pytest

from cliquekit import InputError, read_graphs
from support.samples import small_graph


def test_the_examples_of_the_graph6_description(read):
    assert list(read("DQc\n").edges()) == [(0, 2), (0, 4), (1, 3), (3, 4)]
    assert list(read(":Fa@x^\n").edges()) == [(0, 1), (0, 2), (1, 2), (5, 6)]
    assert list(read("&DI?AO?\n").edges()) == [(0, 2), (0, 4), (1, 3), (3, 4)]


def test_a_stream_yields_the_graphs_before_its_damage(tmp_path, refused):
    (path := tmp_path / "stream").write_text("Bw\n:Fa@x^\n" * 300 + "DQ\nBw\n")
    graphs = read_graphs(path)
    assert [next(graphs).edge_count for _ in range(600)] == [3, 4] * 300
    with pytest.raises(InputError, match="line 601: a graph of 5 vertices takes 2 characters"):
        next(graphs)
    refused("Bw\nBw\n", None, "several graphs")


@pytest.mark.parametrize("write", [nx.to_graph6_bytes, nx.to_sparse6_bytes])
def test_what_networkx_writes(read, write):
    for seed in range(40):
        expected = small_graph(seed, 70 if seed < 4 else 17)
        graph = read(write(expected, header=len(expected) % 2))
        assert list(graph.labels) == list(expected)
        assert list(graph.edges()) == sorted(expected.edges())
        assert graph.warnings == ()


@pytest.mark.parametrize(
    ("text", "name", "line", "cause"),
    [
        ("DQ", "x.g6", 1, "cut off"),
        ("Bw\n1 2\n", "x.g6", 2, "a graph in graph6"),
        (":~~~~~~~~\n", "x", 1, "the limit"),
        (":D~?\n", "x", 1, "not among the 5"),
        ("", "x.g6", None, "no graph"),
    ],
)
def test_errors(refused, text, name, line, cause):
    refused(text, line, cause, name)
