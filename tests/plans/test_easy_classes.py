import networkx as nx
import numpy as np
import pytest

import cliquekit as ck
from cliquekit import disk_graph, interval_graph

SOLVES = [ck.max_clique, ck.max_independent_set, ck.min_coloring, ck.min_clique_partition]


@pytest.mark.parametrize("solve", SOLVES)
@pytest.mark.parametrize(
    ("graph", "name"),
    [
        (nx.balanced_tree(3, 3), "chordal"),
        (interval_graph([(v % 17, v % 17 + v % 5) for v in range(40)]), "chordal"),
        (nx.grid_2d_graph(5, 5), "bipartite"),
        (nx.complement(nx.grid_2d_graph(5, 5)), "co-bipartite"),
    ],
)
def test_auto_takes_the_algorithm_of_the_class(solve, graph, name):
    result = solve(graph)
    assert (result.algorithm, result.status) == (name, "optimal")
    assert result.explanation[-1].startswith(f"the graph is {name}")
    assert result.value == solve(graph, backend="combinatorial").value


@pytest.mark.parametrize("solve", SOLVES)
def test_other_graphs_go_to_the_search(solve):
    assert solve(nx.petersen_graph()).algorithm == "branch-and-bound"


def test_the_complement_of_a_large_sparse_graph_is_left_to_reduction():
    missing = nx.empty_graph(20_000)
    nx.add_cycle(missing, range(3))
    result = ck.max_clique(ck.as_graph(missing)._complement())
    assert (result.algorithm, result.value) == ("branch-and-bound", 19_998)


@pytest.fixture(scope="module")
def disks():
    return disk_graph(np.random.default_rng(0).random((300, 2)) * 5)


def test_disks_stay_with_the_search_where_that_is_faster(disks):
    result = ck.max_clique(disks)
    assert (result.algorithm, result.status) == ("branch-and-bound", "optimal")


def test_unit_disk_takes_over_from_a_search_that_is_stuck(disks, monkeypatch):
    optimum = ck.max_clique(disks).value
    monkeypatch.setattr("cliquekit.plans.easy_classes.search_pieces", lambda *arguments, work: None)
    result = ck.max_clique(disks)
    assert (result.algorithm, result.status, result.value) == ("unit-disk", "optimal", optimum)


def test_weighted_disks_go_to_the_search(disks):
    weights = {v: 1 + 1000 * (v == 7) for v in disks.labels}
    result = ck.max_clique(disks, weights)
    assert (result.algorithm, 7 in result.solution) == ("branch-and-bound", True)
