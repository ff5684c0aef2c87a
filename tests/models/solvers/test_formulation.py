"""A complete model that is too large is refused before it is built."""

import networkx as nx
import pytest

import cliquekit as ck
from cliquekit._native import Control
from cliquekit.models.clique import conflicts
from cliquekit.models.solvers.formulation import Formulation
from cliquekit.plans.registry import plan_for
from cliquekit.tools import formulate
from cliquekit.tools.formulate import formulate_now, model_options
from support.faults import limit_models
from support.questions import ASK
from support.solutions import COVERS, PARTITIONS, SUBSETS, conditioned, tiny_graph

NAMES = SUBSETS + PARTITIONS + COVERS


def refuse(*given):
    raise AssertionError("this comes after the refusal")


def size_of(problem, parts=None, fewest=False):
    return formulate_now(problem, model_options(problem, parts, fewest, fewest)).model.nonzeros


@pytest.mark.parametrize("name", NAMES)
def test_a_model_that_just_fits_is_accepted(name, monkeypatch):
    monkeypatch.setattr(formulate, "_STEPS", 100)
    for seed in range(30):
        problem = ASK[name](tiny_graph(seed, 0, 9), seed).problem
        if seed % 2 and name not in COVERS:
            problem = conditioned(name, seed, 6)[0]
        parts, fewest = None if name in SUBSETS or seed % 5 else 3, seed % 3 > 0
        size = size_of(problem, parts, fewest)
        if name in ("quasi-clique", "densest-k-subgraph"):
            size = max(size, 10 * problem.graph.edge_count)
        with monkeypatch.context() as patch:
            limit_models(patch, max(size, 50))
            assert size_of(problem, parts, fewest) <= size


@pytest.mark.parametrize("name", PARTITIONS + COVERS)
def test_the_least_parts_are_no_more_than_the_optimum(name):
    for seed in range(40):
        question = ASK[name](tiny_graph(seed, 0, 7), seed)
        problem = question.problem
        least = plan_for(name).formulation().least_parts(problem, Control())
        assert least <= (question.optimum if problem._minimize else problem.graph.vertex_count)


@pytest.mark.parametrize("name", PARTITIONS + COVERS)
def test_slots_that_do_not_fit_get_no_variable(name, monkeypatch):
    for seed in range(5):
        problem = ASK[name](nx.gnp_random_graph(9, 0.5, seed), seed).problem
        size = size_of(problem, 4)
        with monkeypatch.context() as patch:
            limit_models(patch, size - 5 - problem.graph.edge_count)
            patch.setattr(Formulation, "_add", refuse)
            with pytest.raises(ck.SolverError, match="coefficients"):
                size_of(problem, 4)


@pytest.mark.parametrize("kind", [ck.problems.Clique, ck.problems.IndependentSet])
def test_a_sparse_graph_s_rows_are_counted_and_not_built(kind, monkeypatch):
    monkeypatch.setattr(conflicts, "_SMALL_SIZE", 0)
    problem = kind(nx.grid_2d_graph(8, 8))
    size = size_of(problem)
    limit_models(monkeypatch, size)
    assert size_of(problem) == size
    limit_models(monkeypatch, size - 2)
    monkeypatch.setattr(Formulation, "_add", refuse)
    with pytest.raises(ck.SolverError, match="coefficients"):
        size_of(problem)


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("flag", ["", "--complete", "--parts 3"])
def test_export_refuses_before_the_heuristic_runs(name, flag, command, monkeypatch, tmp_path):
    graph = nx.barabasi_albert_graph(200, 3, 1)
    ck.write_graph(graph, tmp_path / "g.clq")
    monkeypatch.setattr(conflicts, "_SMALL_SIZE", 0)
    limit_models(monkeypatch, 1_000 if name in SUBSETS else 3_500)
    monkeypatch.setattr(formulate, "_first_look", refuse)
    own = {"quasi-clique": "--mu 0.5", "densest-k-subgraph": "--size 5"}.get(name, "")
    status, _, errors = command(f"export {name} g.clq -o m.lp {own} {flag}")
    assert status == 2
    assert ("no parts" if name in SUBSETS and "parts" in flag else "coefficients") in errors
    assert not (tmp_path / "m.lp").exists()
