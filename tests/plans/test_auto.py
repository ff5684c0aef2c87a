import os
import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest

import cliquekit as ck
from cliquekit.models.clique import solve as subset
from support.samples import random_matrix, weights_for


@pytest.fixture(scope="module")
def weighted_disks():
    graph = nx.random_geometric_graph(700, 0.085, seed=1)
    return ck.problems.IndependentSet(graph, {v: 1 + v * 37 % 200 for v in graph})


def test_dense_graphs_stay_with_the_native_search():
    result = ck.max_clique(random_matrix(100, 0.6, seed=0))
    assert (result.backend, result.algorithm) == ("combinatorial", "branch-and-bound")
    assert "density 0.6" in result.explanation[0]


def test_reduction_alone_is_reported():
    ring = nx.cycle_graph(41)
    result = ck.max_independent_set(ring, weights_for(ring, "small", 0))
    assert result.status == "optimal"
    assert result.explanation[1:] == ["reduction and its bounds leave nothing to search"]


def test_an_easy_class_gets_its_algorithm():
    result = ck.min_coloring(nx.balanced_tree(3, 3))
    assert (result.value, result.status, result.algorithm) == (2, "optimal", "chordal")
    assert "degeneracy 1, h-index 4" in result.explanation[0]
    assert "the graph is chordal" in result.explanation[1]


def test_each_component_gets_its_own_choice(weighted_disks):
    graph = nx.disjoint_union(
        nx.Graph(weighted_disks.graph.edges()), nx.gnp_random_graph(110, 0.3, 1)
    )
    result = ck.max_independent_set(graph, {v: 1 + v * 37 % 200 for v in graph})
    assert result.status == "optimal"
    assert [line for line in result.explanation if "CP-SAT" in line]
    assert not [line for line in result.explanation if "part of 110" in line]


def test_all_problems_solve_without_the_model_solvers():
    script = """if True:
        import sys
        sys.modules.update(dict.fromkeys(["ortools", "pulp", "highspy"]))
        import networkx as nx, cliquekit as ck
        from cliquekit.plans import thresholds
        from support.questions import ASK
        for ask in ASK.values():
            question = ask(nx.gnp_random_graph(11, 0.5, 3), 0)
            assert ck.solve(question.problem).value == question.optimum
        thresholds.PATIENCE = thresholds.WORTH_CLAUSES = 0
        result = ck.max_independent_set(nx.random_regular_graph(6, 170, 1))
        assert result.status == "optimal" and "CP-SAT failed" in result.explanation[-1]
        assert ck.min_coloring(nx.gnp_random_graph(56, 0.5, 1)).status == "optimal"
        assert ck.min_coloring(nx.mycielski_graph(4), max_part_size=2).value == 6
    """
    environment = os.environ | {"PYTHONPATH": str(Path(__file__).parent.parent)}
    subprocess.run([sys.executable, "-c", script], check=True, env=environment)


def test_a_large_sparse_part_goes_on_to_cpsat(weighted_disks):
    result = ck.solve(weighted_disks)
    assert (result.backend, result.status) == ("cpsat", "optimal")
    assert result.value == ck.solve(weighted_disks, backend="pulp").value


def test_a_failed_model_is_not_believed(weighted_disks, monkeypatch):
    def fail(pieces, piece, run, backend, effort):
        pieces.tighten(piece, piece.value)
        run.stop("interrupt")
        raise ck.SolverError("broken")

    monkeypatch.setattr(subset, "solve_piece", fail)
    result = ck.solve(weighted_disks)
    assert (result.backend, result.status) == ("combinatorial", "feasible")
    assert "broken" in result.explanation[-1]


def test_a_large_weighted_bipartite_graph_is_reduced_before_a_flow(monkeypatch):
    monkeypatch.setattr("cliquekit.plans.easy_classes._SMALL_FLOW", 0)
    ring = nx.cycle_graph(40)
    weights = weights_for(ring, "small", 0)
    result = ck.max_independent_set(ring, weights)
    assert result.value == ck.max_independent_set(ring, weights, algorithm="bipartite").value
    assert (result.status, "nothing for a flow" in result.explanation[-1]) == ("optimal", True)


def test_a_turn_of_cp_sat_that_was_cut_short_comes_again(tmp_path, monkeypatch):
    graph, turns = nx.random_regular_graph(8, 400, 1), []

    def interrupt(pieces, piece, *rest):
        turns.append(piece)
        pieces._run.stop("interrupt")

    monkeypatch.setattr(subset, "solve_piece", interrupt)
    for _ in range(2):
        ck.max_independent_set(graph, checkpoint=tmp_path / "saved", threads=1, time_limit=60)
    assert len(turns) == 2


def test_a_settled_checkpoint_does_not_stand_in_for_a_reduction(tmp_path):
    graph, saved = nx.petersen_graph(), tmp_path / "saved"
    assert ck.max_clique(graph, checkpoint=saved).via is None
    assert ck.max_clique(graph, checkpoint=saved, via="independent-set").via == "independent-set"
