"""Colouring and clique partition as users call them."""

import networkx as nx
import numpy as np
import pytest

import cliquekit as ck
from cliquekit.combinatorial.partition import exact, heuristics, local_search
from cliquekit.plans.registry import algorithms_for
from support.partitions import imperfect_graph, is_coloring, queen_graph
from support.samples import random_matrix

IMPERFECT = ck.problems.Coloring(nx.petersen_graph())
EXACT = [("auto", None)] + [
    (a.backend, a.name) for a in algorithms_for("coloring") if a.exact and not a.refusal(IMPERFECT)
]


@pytest.mark.parametrize(("backend", "algorithm"), EXACT)
def test_graphs_that_need_a_real_proof(backend, algorithm):
    for seed in range(16):
        graph, colors = imperfect_graph(seed)
        options = {"backend": backend, "algorithm": algorithm, "threads": 1 + seed % 2}
        result = ck.min_clique_partition(nx.complement(graph), presolve=seed % 4 == 0, **options)
        assert (result.lower_bound, result.upper_bound) == (colors, colors)
        assert is_coloring(graph, result.solution)


@pytest.mark.parametrize("backend", ["auto", "combinatorial", "cpsat"])
def test_components_share_colors_and_add_up_cliques(backend):
    graphs, colors = zip(*map(imperfect_graph, range(20, 25)), strict=True)
    for pose, graph, optimum in (
        (ck.min_coloring, nx.disjoint_union_all(graphs), max(colors)),
        (ck.min_clique_partition, nx.disjoint_union_all(map(nx.complement, graphs)), sum(colors)),
    ):
        for target in (None, optimum - 1, optimum - 0.5, optimum, optimum + 1):
            result = pose(graph, backend=backend, target=target, threads=1)
            assert result.lower_bound <= optimum <= result.upper_bound
            if target is None:
                assert result.status == "optimal"
            else:
                assert result.value <= target or result.lower_bound > target


def test_the_complement_of_a_large_sparse_graph_is_never_built():
    ends = np.random.default_rng(0).integers(0, 200_000, (220_000, 2))
    problem = ck.problems.CliquePartition(ends)
    result = ck.solve(problem, time_limit=60)
    assert result.status == "optimal"
    assert problem.check(result.solution) == result.value


def test_a_dense_matrix_is_colored_by_its_missing_edges():
    matrix = random_matrix(300, 0.97, 1)
    graph = ck.as_graph(matrix)
    result = ck.min_coloring(graph, backend="heuristic", param={"steps": 1000})
    assert not any(matrix[np.ix_(part, part)].any() for part in result.solution)
    assert graph._stored.edge_count == 300 * 299 // 2 - graph.edge_count
    assert "_listed_complement" not in vars(graph)


@pytest.mark.parametrize(
    ("module", "limit", "algorithm"),
    [(exact, "LARGEST_MATRIX", "dsatur-search"), (heuristics, "_LARGEST_TABLE", "tabucol")],
)
def test_what_is_too_large_ends_with_a_reason(monkeypatch, module, limit, algorithm):
    monkeypatch.setattr(module, limit, 10)
    monkeypatch.setattr(local_search, "DEFAULT_STEPS", 1000)
    result = ck.min_coloring(queen_graph(8), algorithm=algorithm)
    assert (result.lower_bound, result.stopped_by, len(result.warnings)) == (8, "size", 1)


def test_a_population_of_one_is_refused():
    with pytest.raises(ck.InputError, match="population must be at least 2"):
        ck.min_coloring([(1, 2)], algorithm="macol", param={"population": 1})


def test_the_default_search_ends_where_it_can_prove_nothing(monkeypatch):
    monkeypatch.setattr(exact, "LARGEST_MATRIX", 10)
    monkeypatch.setattr(exact, "_GIVE_UP_AFTER", 300_000)
    result = ck.min_coloring(nx.gnp_random_graph(300, 0.1, 1), backend="combinatorial")
    assert (result.status, result.stopped_by, len(result.warnings)) == ("feasible", "size", 1)
