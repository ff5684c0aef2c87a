import json

import networkx as nx
import pytest

import cliquekit as ck
from support.samples import small_graph


@pytest.mark.parametrize("seed", range(30))
def test_parameters_agree_with_networkx(seed, command):
    graph = small_graph(seed, most=40)
    ck.write_graph(graph, "g.clq")
    found = json.loads(command("info g.clq --json")[1])
    degrees = [degree for _, degree in graph.degree]
    assert found["density"] == pytest.approx(nx.density(graph))
    assert found["degeneracy"] == max(nx.core_number(graph).values(), default=0)
    assert found["components"] == nx.number_connected_components(graph)
    assert (found["min_degree"], found["max_degree"]) == (
        min(degrees, default=0),
        max(degrees, default=0),
    )
    assert found["h_index"] == max(h for h in range(41) if sum(d >= h for d in degrees) >= h)
