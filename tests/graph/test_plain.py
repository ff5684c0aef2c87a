"""NumPy's numbers as labels, on their way into JSON and files."""

import json

import networkx as nx
import numpy as np
import pytest

import cliquekit as ck

PAIRS = np.array([(0, 1), (1, 2), (0, 2), (2, 3)])
SPELLINGS = [np.int64, np.float32, np.str_, lambda v: (np.int32(v), (np.True_, "x"))]


def graph_with(spell):
    return nx.Graph((spell(u), spell(v)) for u, v in PAIRS)


@pytest.mark.parametrize("spell", SPELLINGS)
def test_a_result_survives_json(spell, tmp_path):
    graph = graph_with(spell)
    for solve, conditions in (
        (ck.max_clique, {"include": [spell(3)]}),
        (ck.min_coloring, {"apart": [(spell(0), spell(3))]}),
        (ck.min_clique_cover, {}),
        (ck.min_biclique_cover, {}),
    ):
        result = solve(graph, **conditions)
        assert result.to_dict()["solution"] == result.solution
        (path := tmp_path / "result.json").write_text(json.dumps(result.to_dict()))
        assert solve(graph, start=path, time_limit=0, **conditions).value == result.value


@pytest.mark.parametrize("spell", SPELLINGS)
def test_a_solution_keeps_the_labels_as_given(spell):
    graph = graph_with(spell)
    result = ck.max_clique(graph)
    result.to_dict()
    assert all(found is given for found, given in zip(result.solution, graph, strict=False))


def test_profiles_and_comparisons_are_json():
    graph = graph_with(np.int64)
    profile = json.loads(json.dumps(ck.density_profile(graph).to_dict()))
    assert profile["entries"][2]["solution"] == [0, 1, 2]
    found = ck.compare({np.int64(4): ck.problems.Clique(graph)}, "combinatorial", seed=np.int8(1))
    assert json.loads(json.dumps(found.to_dict()))["rows"][0]["value"] == 3


def test_a_file_does_not_name_the_types_in_a_tuple(tmp_path):
    ck.write_graph(graph_with(lambda v: (v, v)), tmp_path / "graph.csv")
    assert ck.read_graph(tmp_path / "graph.csv").labels[0] == "(0, 0)"
