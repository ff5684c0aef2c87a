import subprocess
import sys

import pytest

from cliquekit import InputError, read_graph

TEXT = '*Vertices 2\n1 "Zoë"\n2 "北京"\n*Edges\n1 2\n'


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"encoding": "zlib"}, "unknown encoding"),
        ({"columns": "a"}, "two names or numbers"),
        ({"threshold": "score=high"}, "with a number X"),
        ({"separator": "ab"}, "--separator takes"),
        ({"skip_lines": -1}, "from 0 up"),
        ({"weights": {1: 2}}, "takes a file"),
        ({"radius": 2}, "--radius takes udg, but the format is pajek"),
        ({"columns": "1,2"}, "--columns takes an edge list, but the format is pajek"),
    ],
)
def test_bad_options(read, options, cause):
    with pytest.raises(InputError, match=cause):
        read(TEXT, **options)


def test_an_unknown_format_lists_the_known_ones():
    with pytest.raises(InputError, match="matrix-market"):
        read_graph("input", "mtx")


def test_reading_imports_nothing_heavy(tmp_path):
    (path := tmp_path / "input").write_text("1 2\n")
    script = (
        "import sys; from cliquekit import read_graph; read_graph(sys.argv[1]); "
        "assert not {'gzip', 'networkx', 'scipy'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script, path], check=True)


def test_a_large_graph_is_built_on_another_thread(read, monkeypatch):
    monkeypatch.setattr("cliquekit.formats.read._MANY_PAIRS", 1)
    assert list(read(TEXT).edges()) == [("Zoë", "北京")]


@pytest.mark.parametrize("name", ["roles.txt", "roles.graph"])
def test_the_columns_are_separate_sets_of_names(read, name):
    graph = read("2 1\n1 2\n1 1\n1 1\n", name, bipartite=True)
    edges = [(2, 1), (1, 2), (1, 1)]
    assert set(graph.edges()) == {(("left", u), ("right", v)) for u, v in edges}
    assert graph.warnings == ("read as a simple undirected graph: merged 1 repeated edge",)


@pytest.mark.parametrize(
    ("text", "format"),
    [("p edge 2 1\ne 1 2\n", None), ("3 2\n2\n1 3\n2\n", None), ("1 1\n1 2\n", "pajek")],
)
def test_only_an_edge_list_has_two_sides(read, text, format):
    with pytest.raises(InputError, match="--bipartite takes an edge list"):
        read(text, format=format, bipartite=True)


def test_the_usual_heading_of_role_data_is_no_edge(read):
    graph = read("User,Permission\nann,mail\nbob,mail\n", bipartite=True)
    assert graph.edge_count == 2
    assert "names of columns" in graph.warnings[0]
