import networkx as nx
import pytest

import cliquekit as ck
from support import oracle
from support.samples import random_matrix, small_graph

both = pytest.mark.parametrize("algorithm", ["dls-mc", "kls"])


def walk(graph, algorithm, seed=0, target=None, **param):
    return ck.max_clique(
        graph, algorithm=algorithm, param=param, seed=seed, target=target, threads=1
    )


def test_dls_mc_on_the_example_of_schrage():
    edges = [(1, 2), (2, 3), (1, 3), (4, 7), (6, 7), (5, 3), (7, 3)]
    found = [walk(edges, "dls-mc", seed, 3, penalty_delay=2, steps=10) for seed in range(20)]
    assert sum(sorted(result.solution) == [1, 2, 3] for result in found) >= 15
    assert all(result.statistics["steps"] <= 10 for result in found)


@both
def test_reaches_the_optimum_of_small_graphs(algorithm):
    for seed in range(40):
        graph = small_graph(seed, 30)
        assert walk(graph, algorithm, steps=2000).value == oracle.heaviest_clique(graph)


@both
@pytest.mark.parametrize("density", [0.4, 0.85])
def test_reaches_the_optimum_on_either_side(algorithm, density):
    matrix = random_matrix(130, density, seed=3)
    optimum = ck.max_clique(matrix).value
    assert walk(matrix, algorithm, target=optimum, steps=50_000).value == optimum


def test_penalties_lead_to_a_clique_of_low_degree():
    matrix = random_matrix(200, 0.6, seed=0)
    matrix[:18, :] = matrix[:, :18] = False
    matrix[:18, 18:] = random_matrix(200, 0.4, seed=1)[:18, 18:]
    matrix[:18, :18] = True
    matrix |= matrix.T

    def steps(delay):
        runs = [walk(matrix, "dls-mc", seed, 18, penalty_delay=delay) for seed in range(10)]
        assert all(result.value == 18 for result in runs)
        return sum(result.statistics["steps"] for result in runs)

    assert steps(10) < steps(1) / 2


def test_one_start_of_kls_ends_at_a_maximal_clique():
    graph = nx.gnp_random_graph(60, 0.7, 1)
    for seed in range(10):
        result = walk(graph, "kls", seed, starts=1)
        assert result.statistics["starts"] == 1
        assert not set.intersection(*(set(graph[v]) for v in result.solution))


def test_lone_vertices_do_not_trap_dls_mc():
    graph = nx.empty_graph(50)
    graph.add_edges_from([(0, 1), (1, 2), (0, 2)])
    assert all(walk(graph, "dls-mc", seed, penalty_delay=5).value == 3 for seed in range(10))


@both
def test_the_budget_ends_the_run(algorithm):
    result = walk(random_matrix(80, 0.5, seed=0), algorithm, steps=777)
    assert (result.stopped_by, result.statistics["steps"]) == ("steps", 777)
