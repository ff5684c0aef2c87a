"""Whole solves of the dense problems, and the density profile."""

import math
from fractions import Fraction

import networkx as nx
import pytest

import cliquekit as ck
from cliquekit._native import QuasiCliqueSearch
from cliquekit.combinatorial.quasi_clique import ladder, solve
from support import oracle
from support.internals import adjacency_of, new_run
from support.questions import DENSITIES, hard_quasi_clique
from support.samples import small_graph

BACKENDS = ["combinatorial", "cpsat", "pulp"]


def two_cliques_and_a_path():
    return nx.barbell_graph(5, 3)


@pytest.mark.parametrize("connected", [False, True])
@pytest.mark.parametrize("seed", range(25))
def test_disconnected_graphs_at_every_density(seed, connected):
    graph = nx.disjoint_union(small_graph(seed, most=7), small_graph(seed + 50, most=6))
    for mu in DENSITIES:
        result = ck.max_quasi_clique(graph, mu, connected)
        assert (result.value, result.status) == (
            oracle.largest_quasi_clique(graph, mu, connected),
            "optimal",
        )
        assert result.connected == oracle.is_connected(graph, result.solution)
    for size, edges in enumerate(oracle.most_edges(graph, connected)):
        result = ck.densest_k_subgraph(graph, size, connected)
        assert (result.value, result.status) == (
            edges,
            "infeasible" if edges is None else "optimal",
        )


@pytest.mark.parametrize("backend", [*BACKENDS, "heuristic"])
def test_connected_sizes_have_gaps_below_one_half(backend):
    graph, mu = two_cliques_and_a_path(), Fraction(24, 78)
    assert oracle.most_edges(graph, connected=True)[12] < mu * math.comb(12, 2)
    result = ck.max_quasi_clique(graph, mu, connected=True, backend=backend)
    assert (result.value, result.density, result.connected) == (13, 24 / 78, True)


@pytest.mark.parametrize("backend", [*BACKENDS, "heuristic"])
def test_a_density_of_exactly_mu_is_enough(backend):
    # In floating point, 0.55 * 780 is above 429.
    graph = nx.gnm_random_graph(40, 429, seed=1)
    assert ck.max_quasi_clique(graph, 0.55, backend=backend).value == 40


@pytest.mark.parametrize(
    ("given", "exact"),
    [(5 / 6, "5/6"), ("0.9", "9/10"), ("2/3", "2/3"), (1, "1"), ("1e-30", f"1/{10**30}")],
)
def test_mu_is_a_fraction(given, exact):
    assert ck.max_quasi_clique(nx.petersen_graph(), given).options["mu"] == exact


@pytest.mark.parametrize(
    "mu", [0, -0.1, 1.0000001, "3/2", "1/0", "dense", math.nan, None, "1e999999999"]
)
def test_mu_outside_its_range_is_refused(mu):
    with pytest.raises(ck.InputError, match="above 0 and at most 1"):
        ck.max_quasi_clique([(1, 2)], mu)


@pytest.mark.parametrize("size", [-1, 3, 1.5, "2", True])
def test_a_size_outside_the_graph_is_refused(size):
    with pytest.raises(ck.InputError, match="size must be"):
        ck.densest_k_subgraph([(1, 2)], size)


def test_mu_1_takes_the_clique_search():
    graph = nx.gnp_random_graph(120, 0.7, 1)
    clique, quasi = ck.max_clique(graph, threads=1), ck.max_quasi_clique(graph, 1, threads=1)
    assert (quasi.solution, quasi.statistics) == (clique.solution, clique.statistics)


@pytest.mark.parametrize("mu", ["0.4", "0.6", "0.8"])
def test_the_search_agrees_with_the_bare_model_on_a_real_network(mu):
    graph = nx.karate_club_graph()
    model = ck.max_quasi_clique(graph, mu, backend="cpsat", presolve=False)
    assert ck.max_quasi_clique(graph, mu).value == model.value == model.upper_bound


def test_bounds_stay_true_on_any_budget():
    graph = nx.les_miserables_graph()
    truth = [0, *(entry.edges for entry in ck.density_profile(graph, 40))]
    problem = ck.problems.DensestKSubgraph(graph, 40)
    rungs = ladder.Ladder(adjacency_of(problem.graph), 40, new_run(problem))
    for work in (1, 5_000, 20_000):
        rungs.climb(40, work)
        assert (rungs.sets.all_edges(False) <= truth).all()
        assert (rungs.upper >= truth).all()


def test_a_core_too_large_to_search_keeps_its_solution(monkeypatch):
    class TooLarge(QuasiCliqueSearch):
        def run(self, *arguments):
            raise OverflowError

    monkeypatch.setattr(ladder, "QuasiCliqueSearch", TooLarge)
    graph = nx.karate_club_graph()
    result = ck.densest_k_subgraph(graph, 10, time_limit=0.2)
    assert (result.value, result.status) == (25, "feasible")
    assert "too large" in result.warnings[0]
    assert ck.density_profile(graph).stopped_by == "size"


@pytest.mark.parametrize("seed", range(20))
def test_the_profile_agrees_with_brute_force(seed):
    graph = nx.relabel_nodes(small_graph(seed, most=12), str)
    profile = ck.density_profile(graph)
    assert [entry.edges for entry in profile] == oracle.most_edges(graph)[1:]
    assert (profile.status, profile.stopped_by, len(profile)) == ("optimal", None, len(graph))
    for entry in profile:
        assert oracle.edges_inside(graph, entry.solution) == entry.edges == entry.upper_bound
        assert len(set(entry.solution)) == entry.size


def test_a_profile_goes_on_while_more_work_would_help():
    assert ck.density_profile(nx.gnp_random_graph(30, 0.3, 162), threads=1).status == "optimal"


def test_many_components_are_searched_together():
    hexagons = [(6 * i + j, 6 * i + (j + 1) % 6) for i in range(5000) for j in range(6)]
    result = ck.max_quasi_clique(hexagons, 0.6, connected=True)
    assert (result.value, result.status) == (3, "optimal")


@pytest.mark.parametrize("time_limit", [0, 0.2])
def test_a_stopped_profile_has_every_size(time_limit):
    problem, planted = hard_quasi_clique()
    profile = ck.density_profile(problem.graph, 60, time_limit=time_limit)
    assert (profile.status, profile.stopped_by, len(profile)) == ("feasible", "time_limit", 60)
    assert profile.entries[planted - 1].upper_bound == math.comb(planted, 2)


@pytest.mark.parametrize("connected", [False, True])
def test_the_local_search_goes_on_from_a_warm_start(connected):
    # Greedy runs see only the denser core of the bipartite part, and the start is a near miss.
    graph = nx.disjoint_union(nx.complete_bipartite_graph(30, 30), nx.complete_graph(12))
    problem = ck.problems.QuasiClique(graph, 0.95, connected)
    for start, reached in ((None, 2), (range(60, 70), 12)):
        run = new_run(problem)
        if start is not None:
            run.offer(problem._to_numbers(start))
        with solve.whole_goal(problem, run):
            pass
        assert run.value == reached


def test_a_near_clique_among_hubs_is_proved_beyond_the_size_of_a_matrix():
    graph = nx.barabasi_albert_graph(17_000, 9, seed=1)
    planted = nx.complete_graph(range(16_000, 16_028, 2))
    graph.add_edges_from(planted.edges)
    result = ck.max_quasi_clique(graph, "0.95", threads=1)
    assert (result.value, result.status) == (14, "optimal")


def test_a_search_that_stands_still_is_given_up(monkeypatch):
    problem = ck.problems.DensestKSubgraph(nx.karate_club_graph(), 6)
    rungs, calls = ladder.Ladder(adjacency_of(problem.graph), 6, new_run(problem)), []

    class Standing(QuasiCliqueSearch):
        def run(self, *arguments):
            calls.append(arguments)
            assert len(calls) < 10

        def spent(self):
            return 1000 * len(calls)

        def finished(self):
            return False

        def passed(self, floor):
            return rungs.graph.size

    monkeypatch.setattr(ladder, "QuasiCliqueSearch", Standing)
    rungs.upper[6] = 15
    assert not rungs.search_on(6, 14, 1, None)


def test_an_anchored_search_can_rule_out_several_sizes_at_once():
    result = ck.max_quasi_clique(nx.gnp_random_graph(45, 0.2, 2), "0.5", include=[23], threads=1)
    assert (result.value, result.status, 23 in result.solution) == (9, "optimal", True)
