import random

import networkx as nx
import numpy as np
import pytest

import cliquekit as ck
from support.faults import too_many_capped_parts
from support.samples import random_matrix
from support.solutions import PARTITIONS, SUBSETS, best, conditioned

NAMES = SUBSETS + PARTITIONS


def canonical(solution):
    return sorted(sorted(item) if isinstance(item, list) else item for item in solution)


def assert_honest(name, result, solutions):
    optimum = best(name, [value for _, value in solutions])
    if result.value is None:
        assert result.solution is None
        assert result.status == "unknown" or (result.status, optimum) == ("infeasible", None)
    else:
        assert (canonical(result.solution), result.value) in [
            (canonical(s), v) for s, v in solutions
        ]
        assert (result.status == "optimal") == (result.lower_bound == result.upper_bound)
    if optimum is not None:
        assert result.lower_bound is None or result.lower_bound <= optimum
        assert result.upper_bound is None or optimum <= result.upper_bound


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize(
    ("backend", "seeds"),
    [("auto", 60), ("combinatorial", 40), ("cpsat", 14), ("pulp", 14), ("heuristic", 12)],
)
def test_random_conditions_against_brute_force(name, backend, seeds):
    for seed in range(seeds):
        problem, solutions = conditioned(name, seed + 100 * len(backend))
        result = ck.solve(problem, backend=backend, presolve=seed % 3 > 0, threads=1)
        assert_honest(name, result, solutions)
        if backend != "heuristic":
            assert result.status == ("optimal" if solutions else "infeasible")
        assert backend in ("auto", result.backend)


@pytest.mark.parametrize("name", NAMES)
def test_a_stop_a_target_and_a_start_leave_true_claims(name):
    for seed in range(25):
        problem, solutions = conditioned(name, seed)
        assert_honest(name, ck.solve(problem, time_limit=0), solutions)
        if solutions:
            start, value = random.Random(seed).choice(solutions)
            assert ck.solve(problem, start=start).value == best(name, [v for _, v in solutions])
            result = ck.solve(problem, target=value)
            assert_honest(name, result, solutions)
            assert best(name, [value, result.value]) == result.value


@pytest.mark.parametrize("name", PARTITIONS)
def test_parts_that_are_too_many_to_list_go_to_the_model(name, monkeypatch):
    too_many_capped_parts(monkeypatch)
    for seed in range(40):
        problem, solutions = conditioned(name, seed)
        assert ck.solve(problem).value == best(name, [value for _, value in solutions])


def test_sizes_with_an_included_vertex_have_gaps():
    graph = nx.complete_graph(9)
    graph.add_node("lone")
    assert ck.max_quasi_clique(graph, 0.8, include="lone").value == 10
    assert ck.max_quasi_clique(graph, 0.81, include="lone").solution == ["lone"]
    assert ck.max_quasi_clique(graph, 0.81, include=["lone", 0]).status == "infeasible"


def test_an_included_weight_may_cancel_the_rest():
    weights = {0: -1e16, 1: 1e16, 2: 0.5, 3: 0.25}
    graph = [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3)]
    result = ck.max_clique(graph, weights, include=[0])
    assert (result.value, result.status, result.solution) == (0.5, "optimal", [0, 1, 2])


@pytest.mark.parametrize(
    ("solve", "conditions", "reason"),
    [
        (ck.max_clique, {"include": [1], "exclude": [1]}, "1 is included and excluded"),
        (ck.max_clique, {"include": [0, 2]}, "0 and 2 are not adjacent"),
        (ck.min_coloring, {"together": [(0, 1)]}, "are adjacent"),
        (ck.min_coloring, {"together": [(0, 2), (2, 4)], "apart": [(0, 4)]}, "together and apart"),
        (ck.min_coloring, {"together": [(0, 2, 4)], "max_part_size": 2}, "3 vertices must share"),
    ],
)
def test_a_contradiction_is_infeasible_with_its_reason(solve, conditions, reason, verify):
    graph = ck.as_graph(nx.path_graph(5))
    result = solve(graph, **conditions)
    assert (result.status, result.value, result.stopped_by) == ("infeasible", None, None)
    assert reason in result.explanation[-1]
    assert verify(graph, result.to_dict())[0] == 0
    assert verify(graph, result.to_dict() | {"options": {}}) == (1, "wrong: a solution exists\n")


def test_verify_holds_a_result_to_its_conditions(verify):
    graph = ck.as_graph(nx.karate_club_graph())
    record = ck.max_clique(graph, include=[33]).to_dict()
    assert verify(graph, record)[0] == 0
    status, out = verify(graph, record | {"options": {"exclude": [33]}})
    assert (status, "33 is excluded" in out) == (1, True)


def test_an_unknown_label_suggests_the_nearest():
    graph = nx.les_miserables_graph()
    with pytest.raises(ck.InputError, match=r"'Valjaen' is not a vertex.*mean 'Valjean'\?"):
        ck.max_clique(graph, include=["Valjaen"])
    with pytest.raises(ck.InputError, match=r"mean 'Javert'\?"):
        ck.min_coloring(graph, apart=[("Valjean", "JAVERT")])
    with pytest.raises(ck.InputError, match=r"'1' is not a vertex.*mean 1\?"):
        ck.max_clique([(1, 2)], exclude=["1"])


@pytest.mark.parametrize(
    "conditions",
    [{"together": (0, 2)}, {"apart": "ab"}, {"max_part_size": 0}, {"max_part_size": 1.5}],
)
def test_malformed_conditions(conditions):
    with pytest.raises(ck.InputError, match=next(iter(conditions))):
        ck.min_coloring(nx.path_graph(3), **conditions)


def test_what_cannot_keep_a_condition_says_so():
    graph = nx.petersen_graph()
    with pytest.raises(ck.InputError, match="dsatur cannot keep max_part_size"):
        ck.min_coloring(graph, max_part_size=2, algorithm="dsatur")
    with pytest.raises(ck.InputError, match="additive cannot keep include"):
        ck.max_quasi_clique(graph, 0.5, include=[0], algorithm="additive")
    with pytest.raises(ck.InputError, match="lose the side conditions"):
        ck.reductions.reduce(ck.problems.Clique(graph, include=[0]), "independent-set")


def test_named_algorithms_and_reductions_keep_the_other_conditions():
    graph = nx.karate_club_graph()
    result = ck.min_coloring(graph, together=[(0, 33)], algorithm="dsatur")
    assert result.algorithm == "dsatur"
    assert any({0, 33} <= set(part) for part in result.solution)
    result = ck.max_clique(graph, include=[33], via="independent-set")
    assert (result.value, result.status, result.via) == (4, "optimal", "independent-set")


def test_conditions_on_a_complement_that_is_not_built():
    graph = nx.petersen_graph()
    flipped = ck.reductions.reduce(ck.problems.Clique(graph), "independent-set").target.graph
    built = nx.complement(graph)
    assert ck.max_clique(flipped, include=[0], exclude=[2, 3]).value == 3
    for solve in (ck.min_coloring, ck.min_clique_partition, ck.max_edge_clique_partition):
        for most in (None, 3):
            pair = (0, 1) if solve is ck.min_coloring else (0, 2)
            given = {"together": [pair], "apart": [(3, 4), (5, 6)], "max_part_size": most}
            assert solve(flipped, **given).value == solve(built, **given).value


def test_a_tight_timetable_is_found_natively():
    colors = np.arange(120) % 10
    matrix = random_matrix(120, 0.2, 1) & (colors[:, None] != colors)
    result = ck.min_coloring(matrix, max_part_size=12, backend="combinatorial")
    assert (result.value, result.status) == (10, "optimal")


def test_pairs_are_a_matching():
    graph = nx.powerlaw_cluster_graph(300, 2, 0.5, 1)
    pairs = len(nx.max_weight_matching(graph))
    result = ck.min_clique_partition(graph, max_part_size=2)
    assert (result.value, result.status) == (300 - pairs, "optimal")


def test_a_large_set_with_an_included_vertex_has_a_solution_at_once():
    graph = nx.powerlaw_cluster_graph(900, 3, 0.5, 1)
    result = ck.densest_k_subgraph(graph, 400, include=[899], target=1000)
    assert result.value >= 1000
    assert 899 in result.solution
