import pickle
from pathlib import Path

import pytest

import cliquekit as ck


def test_a_graph_cannot_be_changed():
    graph = ck.as_graph([(1, 2)])
    with pytest.raises(AttributeError):
        graph.labels = (2, 1)
    with pytest.raises(ValueError, match="read-only"):
        graph._adjacency.indices[0] = 5


def test_the_pickles_of_release_9f6cdff_load():
    path = Path(__file__).parents[1] / "data" / "graphs-and-result-9f6cdff.pickle"
    saved = pickle.loads(path.read_bytes())
    assert list(saved["named"].edges()) == [("a", "b"), ("b", "c")]
    assert saved["dense"].edge_count == 10
    assert ck.max_clique(saved["weighted"], weight="weight").value == 8
    assert [(u.name, v.name) for u, v in saved["bipartite"].edges()] == [(1, 1), (1, 2)]
    for name, graph_class in (("disks", "unit-disk"), ("intervals", "2-interval")):
        model = saved[name]._model
        assert model.graph_class == graph_class
        assert model.adjacency().edge_count == saved[name].edge_count == 1
    result = saved["result"]
    assert (result.to_dict()["solution"], result.status) == (["a", "b"], "optimal")
    assert "proved optimal" in result._repr_html_()
