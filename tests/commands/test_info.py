import json

import networkx as nx
import pytest


def test_info(run):
    nx.write_edgelist(nx.karate_club_graph(), "g", data=False)
    record = json.loads(run("info g --json")[1])
    expected = {"vertices": 34, "edges": 78, "degeneracy": 4, "h_index": 6, "components": 1}
    assert record.items() >= expected.items()
    assert "1 to 17, mean 4.59" in run("info g")[1]


@pytest.mark.parametrize(
    ("name", "text", "classes"),
    [
        ("path.edges", "a b\nb c\nc d\n", ["chordal", "bipartite", "co-bipartite"]),
        ("square.edges", "a b\nb c\nc d\nd a\n", ["bipartite", "co-bipartite"]),
        ("pentagon.edges", "a b\nb c\nc d\nd e\ne a\n", []),
        ("a.udg", "a ->(0,0)\nb ->(0,1)\nc ->(1,0)\n", ["chordal", "co-bipartite", "unit-disk"]),
        (
            "a.interval",
            "a [0 1]\na [2 3]\n",
            ["chordal", "bipartite", "co-bipartite", "2-interval"],
        ),
    ],
)
def test_info_names_the_classes(command, tmp_path, name, text, classes):
    (tmp_path / name).write_text(text)
    assert json.loads(command(f"info {name} --json")[1])["classes"] == classes
    assert (", ".join(classes) or "none recognised") in command(f"info {name}")[1]
