import gzip

import networkx as nx
import pytest

import cliquekit as ck
from cliquekit.formats.registry import writable
from support.samples import small_graph

WRITERS = writable()
AWKWARD = ["source", "target", "=1+1", "'=x", "-7", "007", "7", "NA", "a b", "a,b;c", "<b>&", "Zoë"]
NAMED = [format for format, writer in WRITERS.items() if writer.first_number is None]


def edges(graph, names=None):
    return {frozenset(names[v] if names else v for v in edge) for edge in graph.edges()}


def path_for(folder, format):
    return folder / f"graph{(*WRITERS[format].suffixes, '.csv')[0]}"


@pytest.mark.parametrize("format", WRITERS)
def test_round_trip(tmp_path, format):
    for seed in range(25):
        graph = small_graph(seed, 70 if seed < 2 else 9)
        if len(graph) < {"matrix": 2, "sif": 1}.get(format, 0):
            continue
        ck.write_graph(graph, path := path_for(tmp_path, format), format)
        back, first = ck.read_graph(path), WRITERS[format].first_number or 0
        assert sorted(back.labels) == [v + first for v in graph], seed
        assert edges(back) == edges(graph, {v: v + first for v in graph}), seed


@pytest.mark.parametrize("format", NAMED)
def test_labels_survive(tmp_path, format):
    more = {"sif": ['"'], "pajek": ["#1"]}.get(format, ["#1", 'say "x"'])
    graph = nx.cycle_graph([*AWKWARD, *more])
    graph.add_node("all alone")
    ck.write_graph(graph, path := path_for(tmp_path, format), format)
    back = ck.read_graph(path)
    assert (set(back.labels), edges(back)) == (set(graph), edges(graph))


@pytest.mark.parametrize("format", ["csv", "edgelist"])
@pytest.mark.parametrize("first", [("source", "target"), ("node1", "node2"), ("p", "edge")])
def test_a_first_edge_is_not_taken_for_a_header(tmp_path, format, first):
    ck.write_graph([first, ("x", "y")], path := path_for(tmp_path, format))
    assert list(ck.read_graph(path).edges()) == [first, ("x", "y")]


@pytest.mark.parametrize(
    ("name", "reader"),
    [
        ("g.graphml", lambda path: nx.read_graphml(path, node_type=int)),
        ("g.gml", lambda path: nx.read_gml(path, destringizer=int)),
        ("g.g6", nx.read_graph6),
        ("g.s6", nx.read_sparse6),
        ("g.edges.bz2", lambda path: nx.read_edgelist(path, nodetype=int)),
    ],
)
def test_networkx_reads_it(tmp_path, name, reader):
    padded = [nx.empty_graph(size) for size in (4, 8, 16)]  # the special case of sparse6
    for graph in padded:
        graph.add_edges_from((v, len(graph) - 2) for v in range(len(graph) // 4 + 1))
    for graph in [nx.petersen_graph(), nx.path_graph(64), *padded * ("6" in name)]:
        ck.write_graph(graph, tmp_path / name)
        assert edges(reader(tmp_path / name)) == edges(graph)


@pytest.mark.parametrize("name", ["g.clq.gz", "g.graph.xz", "g.graphml", "g.gml"])
def test_weights_survive(tmp_path, name):
    for weights in [[2**63 - 1, 0, 3]] + [[0.1, -1e-30, 1e22]] * ("xz" not in name):
        ck.write_graph(nx.path_graph(3), tmp_path / name, weight=dict(enumerate(weights)))
        assert ck.read_graph(tmp_path / name)._weights.tolist() == weights


def test_two_sides_stay_in_their_columns(tmp_path):
    graph = ck.problems.BicliqueCover([(1, 1), (2, 1), (2, 3)], bipartite=True).graph
    ck.write_graph(graph, tmp_path / "g.csv.gz")
    assert (
        gzip.decompress((tmp_path / "g.csv.gz").read_bytes()) == b"source,target\n1,1\n2,1\n2,3\n"
    )


def test_losses_are_told(tmp_path, caplog):
    ck.write_graph([("a", "b")], tmp_path / "g.mtx", weight={"a": 1, "b": 2})
    assert ["no labels" in caplog.messages[0], "no vertex weights" in caplog.messages[1]] == [1, 1]


@pytest.mark.parametrize(
    ("pair", "name", "cause"),
    [
        ((1, "1"), "g.csv", "both be written as '1'"),
        (("a\nb", "c"), "g.csv", "cannot hold the label"),
        (("a", " a"), "g.txt", "cannot hold the label"),
        (('"', "c"), "g.net", "cannot hold the label"),
        (("\x1b", "c"), "g.graphml", "cannot hold the label"),
        (("\ud800", "c"), "g.csv", "not valid Unicode"),
        ((1, 2), "g.doc", "names no format"),
    ],
)
def test_a_refusal_leaves_the_old_file(tmp_path, pair, name, cause):
    (path := tmp_path / name).write_text("old")
    with pytest.raises(ck.InputError, match=cause):
        ck.write_graph([pair], path)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]
