from fractions import Fraction

import networkx as nx
import pytest

import cliquekit as ck
from cliquekit._native import Control, HIndex
from support import oracle
from support.internals import native
from support.samples import small_graph


def solve(graph, mu, param=None, **options):
    options.setdefault("threads", 1)
    problem = ck.problems.QuasiClique(graph, mu)
    return ck.solve(problem, algorithm="h-index", param=param, **options)


@pytest.mark.parametrize("threads", [1, 2])
def test_a_small_error_finds_the_optimum(threads):
    for seed in range(45):
        graph, mu = small_graph(seed, most=9), Fraction(2 + seed % 9, 10)
        result = solve(graph, mu, {"error": "1e-9"}, threads=threads)
        assert result.value == oracle.largest_quasi_clique(graph, mu)
        assert result.stopped_by is None


def test_the_answer_need_not_be_connected():
    graph = nx.disjoint_union_all([nx.complete_graph(3)] * 3)
    result = solve(graph, "2/5", {"error": 1e-9})
    assert (result.value, result.connected) == (6, False)


def test_misses_are_as_rare_as_stated_and_prove_nothing():
    # The centres of the stars are H, so the clique is left to colour coding.
    graph = nx.disjoint_union_all([*[nx.star_graph(6)] * 4, nx.complete_graph(4)])
    adjacency, _ = native(graph)
    search = HIndex.of(adjacency, Control())
    misses = sum(search.decide(4, 6, 1.0, 10**6, s, 1, Control()).exhausted for s in range(300))
    assert 60 < misses < 135  # at most 300/e are expected

    results = [solve(graph, 1, {"error": 0.99}, seed=seed) for seed in range(60)]
    assert any(result.value < 4 for result in results)
    assert all(result.upper_bound >= 4 for result in results)


def test_a_budget_ends_the_run_and_a_finished_run_names_no_stop():
    graph = nx.karate_club_graph()
    assert solve(graph, 0.7, {"steps": 5}).stopped_by == "steps"
    result = solve(graph, 0.7, time_limit=600)
    assert (result.value, result.status, result.stopped_by) == (7, "feasible", None)


def test_tables_that_would_not_fit_are_not_built():
    search = HIndex.of(native(nx.cycle_graph(100))[0], Control())
    decision = search.decide(60, 59, 1.0, 10**6, 0, 1, Control())
    assert (len(decision.solution), decision.exhausted) == (0, False)
    assert decision.work < 10


def test_refusals_say_what_would_work():
    with pytest.raises(ck.InputError, match="use delta"):
        ck.solve(ck.problems.QuasiClique([(1, 2)], 1, connected=True), algorithm="h-index")
    for error in (0, 1, "nan", "often", None):
        with pytest.raises(ck.InputError, match="above 0 and below 1"):
            solve([(1, 2)], 1, {"error": error})
