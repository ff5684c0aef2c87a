import os
import subprocess
import sys
import tomllib
from pathlib import Path

import networkx as nx
import pytest

from cliquekit import networkx_backend as backend
from support.samples import small_graph, weights_for

PROJECT = tomllib.loads((Path(__file__).parent.parent / "pyproject.toml").read_text())["project"]


def ours(name, graph, *arguments, **keywords):
    return getattr(backend, name)(backend.convert_from_nx(graph), *arguments, **keywords)


def unordered(cliques):
    return sorted(map(sorted, cliques))


@pytest.mark.parametrize("seed", range(15))
def test_the_answers_are_those_of_networkx(seed):
    graph = small_graph(seed, most=11)
    graph = nx.MultiGraph(graph) if seed % 5 == 0 else graph
    graph = nx.relabel_nodes(graph, {v: (-v, "x") for v in graph})
    graph.add_edge((9, "loop"), (9, "loop"))
    assert list(ours("enumerate_all_cliques", graph)) == list(nx.enumerate_all_cliques(graph))
    for held in (None, [], next(nx.find_cliques(graph))[:2]):
        for name in ("find_cliques", "find_cliques_recursive"):
            found = list(ours(name, graph, held))
            assert unordered(found) == unordered(nx.find_cliques(graph, held))
            assert all(clique[: len(held or [])] == (held or []) for clique in found)
    for nodes in (None, next(iter(graph)), list(graph)[:3]):
        for cliques in (None, list(nx.find_cliques(graph))):
            number = nx.node_clique_number(graph, nodes, cliques)
            assert ours("node_clique_number", graph, nodes, cliques) == number
    for name in ("make_max_clique_graph", "make_clique_bipartite"):
        made, theirs = ours(name, graph), getattr(nx, name)(graph)
        assert (type(made), list(made.nodes(data=True))) == (type(theirs), list(theirs.nodes(True)))
        assert nx.faster_could_be_isomorphic(made, theirs)
    nx.set_node_attributes(graph, weights_for(graph, "signed", seed), "weight")
    for weight in ("weight", None):
        assert ours("max_weight_clique", graph, weight)[1] == nx.max_weight_clique(graph, weight)[1]


def test_the_errors_are_those_of_networkx():
    for nodes in ([0, 2], [0, 0], [7]):
        with pytest.raises(ValueError, match="do not form a clique"):
            list(ours("find_cliques", nx.path_graph(3), nodes))
    with pytest.raises(nx.NetworkXNotImplemented):
        ours("make_max_clique_graph", nx.DiGraph([(1, 2)]))
    with pytest.raises(nx.NodeNotFound):
        ours("node_clique_number", nx.path_graph(3), [7])


def test_a_weight_beyond_64_bits_is_left_to_networkx():
    graph = nx.Graph()
    graph.add_node(0, weight=2**70)
    with pytest.raises(NotImplementedError, match="64 bits"):
        ours("max_weight_clique", graph)


@pytest.mark.parametrize(
    "view",
    [
        lambda graph: graph,
        lambda graph: graph.subgraph([0, 1, 2]),
        lambda graph: graph.copy(as_view=True),
        lambda graph: nx.subgraph_view(nx.complete_graph(4), filter_edge=graph.has_edge),
    ],
)
def test_a_kept_conversion_follows_the_graph(view):
    parent = nx.complete_graph(4)
    kept = backend.convert_from_nx(graph := view(parent))
    assert len(list(backend.find_cliques(kept))) == 1
    waiting = backend.find_cliques(kept)
    parent.remove_edge(0, 1)
    expected = unordered(nx.find_cliques(graph))
    assert unordered(backend.find_cliques(kept)) == unordered(waiting) == expected


def test_an_unchanged_graph_is_converted_once(monkeypatch):
    monkeypatch.setattr(nx.config, "cache_converted_graphs", True)  # the default from 3.4 on
    kept = backend.convert_from_nx(nx.path_graph(3))
    assert kept.graph() is kept.graph()


def test_any_node_of_networkx_is_a_node():
    graph = nx.Graph([(1, float("nan"))])
    assert ours("node_clique_number", graph, True) == 2


def python(*words, **environment):
    done = subprocess.run(
        [sys.executable, *words], env=os.environ | environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


registered = pytest.mark.skipif(
    "cliquekit" not in nx.utils.backends.backends, reason="cliquekit is not installed"
)


def test_the_only_entry_point_is_the_one_that_networkx_loads_late():
    assert PROJECT["entry-points"] == {"networkx.backends": {"cliquekit": backend.__name__}}


@registered
def test_networkx_imports_nothing_of_ours_until_it_is_asked():
    script = (
        "import sys, networkx as nx; print({'cliquekit', 'numpy'} & set(sys.modules));"
        "print(*nx.find_cliques(nx.path_graph(2), backend='cliquekit'), 'cliquekit' in sys.modules)"
    )
    assert python("-c", script) == "set()\n[0, 1] True\n"


@registered
def test_networkx_passes_its_own_clique_tests(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    suites = [f"networkx.algorithms.tests.test_{name}" for name in ("clique", "max_weight_clique")]
    report = python(
        *("-m", "pytest", "-p", "no:cacheprovider", "--log-level=DEBUG", "-rP"),
        *("--noconftest", "--pyargs", *suites),
        NETWORKX_BACKEND_PRIORITY="cliquekit",
        PYTEST_DISABLE_PLUGIN_AUTOLOAD="1",
    )
    for name in ("find_cliques", "enumerate_all_cliques", "max_weight_clique"):
        silent = nx.__version__.startswith(("3.3", "3.4"))  # which log other words, or none
        assert silent or f"Using backend 'cliquekit' for call to '{name}'" in report
