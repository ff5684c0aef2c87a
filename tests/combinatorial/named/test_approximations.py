import math
import random

import networkx as nx
import numpy as np
import pytest

import cliquekit as ck
from cliquekit import interval_graph
from cliquekit.combinatorial.named.boppana_halldorsson import ramsey
from cliquekit.combinatorial.named.feige import phases
from cliquekit.combinatorial.named.francis_goncalves_ochem import colored_arcs
from cliquekit.combinatorial.named.neighbor_sets import NeighborSets
from cliquekit.plans.registry import all_algorithms, find_algorithm
from support import oracle
from support.class_questions import member
from support.internals import new_run
from support.questions import ASK
from support.samples import random_matrix, small_graph

FGO = "francis-goncalves-ochem"


def as_sets(graph):
    run = new_run(ck.problems.Clique(graph))
    return NeighborSets(run.problem.graph, run), run


def planted(size, density, clique, seed):
    matrix = random_matrix(size, density, seed)
    members = np.random.default_rng(seed).choice(size, clique, replace=False)
    matrix[np.ix_(members, members)] = True
    np.fill_diagonal(matrix, False)
    return matrix


@pytest.mark.parametrize(
    "entry",
    [a for a in all_algorithms() if a.name in ("feige", "boppana-halldorsson", FGO, "greedy")],
    ids=lambda entry: f"{entry.problems[0]}-{entry.name}",
)
def test_the_stated_ratio_holds(entry):
    for seed in range(0, 50, 2):  # the odd seeds have weights
        graph, modeled = small_graph(seed, 12), None
        if entry.name == FGO:
            graph, modeled = member("intervals", small_graph(seed, 30), seed)
        problem, optimum, _ = ASK[entry.problems[0]](graph, seed)
        problem.graph = modeled or problem.graph
        low, high = sorted((optimum, ck.solve(problem, algorithm=entry.name, threads=1).value))
        assert entry.ratio(problem) is None or high <= entry.ratio(problem) * low


def test_ramsey_finds_a_large_clique_or_a_large_independent_set():
    for seed in range(40):
        graph = small_graph(seed, 50)
        sets, run = as_sets(graph)
        clique, independent = ramsey(sets, set(graph), run)
        assert oracle.is_clique(graph, clique)
        assert oracle.edges_inside(graph, independent) == 0
        assert math.comb(len(clique) + len(independent), len(clique)) > len(graph)


def test_the_removed_sets_are_within_the_ratio_of_the_clique():
    ratio = find_algorithm("clique", "auto", "boppana-halldorsson").ratio
    for seed, density in enumerate([0.05, 0.3, 0.5, 0.8]):
        problem = ck.problems.Clique(planted(150, density, 30, seed))
        result = ck.solve(problem, algorithm="boppana-halldorsson")
        assert 30 <= result.statistics["independent_sets"] <= ratio(problem) * result.value
        assert ratio(problem) < 150 / 8


def test_feige_on_the_example_of_schrage():
    graph = nx.empty_graph(range(1, 7))
    graph.add_edges_from([(1, 2), (2, 3), (1, 3), (4, 6), (5, 3), (4, 3)])
    sets, run = as_sets(graph)
    assert list(phases(sets, 2, 0.1, run)) == [([0, 1], set(), 2)]
    result = ck.max_clique(graph, algorithm="feige", param={"k": 2, "t": "0.1"})
    assert (result.statistics["phase_clique"], result.value) == (2, 3)


def test_a_poor_subgraph_has_no_large_clique():
    poor = 0
    for seed in range(40):
        rng = random.Random(seed)
        graph, k, t = small_graph(seed, 70), rng.choice([1, 1.5, 2]), rng.choice([1, 2])
        sets, run = as_sets(graph)
        for phase in phases(sets, k, t, run):
            assert oracle.is_clique(graph, phase.clique)
            if phase.poor:
                poor += 1
                assert 2 * k * oracle.heaviest_clique(graph.subgraph(phase.poor)) < len(phase.poor)
    assert poor >= 5


@pytest.mark.parametrize(("density", "k", "t"), [(0.05, 2, 2), (0.4, 2, 1), (0.5, 3, 3)])
def test_the_phases_reach_their_size_beside_a_planted_clique(density, k, t):
    size = 360
    matrix = planted(size, density, size // k, seed=k)
    statistics = ck.max_clique(matrix, algorithm="feige", param={"k": k, "t": t}).statistics
    assert statistics["iterations"] >= 2
    assert statistics["phase_clique"] >= t * math.log(size / (6 * k * t), 3 * k)


def test_phases_remove_poor_subgraphs_until_they_meet_the_clique():
    decoys = [nx.star_graph(200), nx.star_graph(100)]
    graph = nx.disjoint_union_all([*decoys, nx.complete_graph(110)])
    sets, run = as_sets(graph)
    *failed, last = phases(sets, 4, 1, run)
    assert [len(phase.poor) for phase in failed] == [200, 100]
    assert len(last.clique) == 110 - 23


def test_feige_guesses_k_by_itself():
    statistics = ck.max_clique(planted(600, 0.2, 200, seed=0), algorithm="feige").statistics
    assert statistics["phase_clique"] > 100


def test_francis_goncalves_ochem_on_the_example_of_schrage():
    graph = interval_graph(
        [
            {1: (0, 1), 2: (5, 6), 3: (2, 3), 4: (7, 8), 5: (3, 4)},
            {1: (1.5, 2), 2: (11, 12), 3: (4, 4.5), 4: (50, 60), 5: (42, 43)},
            {1: (10, 11), 2: (3, 3.5), 3: (15, 16), 4: (16, 17), 5: (20, 21)},
        ]
    )
    (arcs,) = colored_arcs(graph._stored, graph._model, new_run(ck.problems.Clique(graph)))
    found = {tuple(arc) for arc in (np.transpose(arcs) + 1).tolist()}
    # The text overlooks that [3, 3.5] of v2 meets [3, 4] of v5.
    assert found == {(2, 1, 2), (2, 3, 3), (3, 1, 1), (4, 3, 3), (3, 5, 2), (2, 5, 3)}
    result = ck.max_clique(graph, algorithm=FGO)
    assert (result.value, result.status) == (3, "optimal")


def test_francis_goncalves_ochem_keeps_its_guarantee_and_bounds_by_it():
    short = 0
    for seed in range(60):
        graph, modeled = member("intervals", nx.empty_graph(24), seed)
        t, optimum = modeled._model.multiplicity, oracle.heaviest_clique(graph)
        result = ck.max_clique(modeled, algorithm=FGO)
        assert optimum <= result.upper_bound <= t * (result.value - 1) + 1
        short += result.value < optimum
    assert short > 0


def test_a_stopped_approximation_proves_nothing():
    left = np.random.default_rng(0).random((2000, 3)) * 100
    graph = interval_graph(np.stack([left, left + 1], axis=2))
    stopped = ck.max_clique(graph, algorithm=FGO, time_limit=0)
    assert stopped.upper_bound >= ck.max_clique(graph, algorithm=FGO).value > 3 * stopped.value
