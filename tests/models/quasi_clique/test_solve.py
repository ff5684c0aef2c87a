import sys
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

import cliquekit as ck
from cliquekit._native import Control
from cliquekit.combinatorial.quasi_clique.narrowing import Narrowing, Size
from cliquekit.models.quasi_clique.solve import solve_narrowing
from cliquekit.problems import DensestKSubgraph, QuasiClique
from support import oracle
from support.faults import script_cpsat
from support.internals import adjacency_of, new_run
from support.model_cases import BACKENDS, random_graph, solve

every_backend = pytest.mark.parametrize("backend", BACKENDS)
TWO_CLIQUES = nx.disjoint_union(nx.complete_graph(4), nx.complete_graph(5))


def proved(problem, backend):
    result = solve(problem, backend)
    assert result.status == "optimal"
    return result.value


def sample(seed):
    if seed % 3:
        return random_graph(seed, largest=9)
    return nx.disjoint_union(random_graph(seed, largest=5), random_graph(seed + 1, largest=5))


def started(problem, solution, **options):
    run = new_run(problem, **options)
    run.offer(np.array(solution, np.int32))
    run.tighten(99)
    return run


def narrow(run, backend, core, sizes, complete):
    names = np.array(core, np.int32)
    graph = adjacency_of(run.problem.graph).induced(names, Control())
    solve_narrowing(run.problem, Narrowing(graph, names, sizes, complete), run, backend)
    return run.value, run.bound


@every_backend
@pytest.mark.parametrize("connected", [False, True])
def test_quasi_cliques_agree_with_brute_force(backend, connected):
    for seed, mu in enumerate(["1/5", "3/10", "2/5", "1/2", "2/3", "4/5", "9/10", "1"] * 2):
        graph = sample(seed)
        expected = oracle.largest_quasi_clique(graph, mu, connected)
        assert proved(QuasiClique(graph, mu, connected), backend) == expected


@every_backend
@pytest.mark.parametrize("connected", [False, True])
def test_densest_subgraphs_agree_with_brute_force(backend, connected):
    for seed in range(3):
        graph = sample(seed)
        for size, edges in enumerate(oracle.most_edges(graph, connected)):
            result = solve(DensestKSubgraph(graph, size, connected), backend)
            assert result.value == result.upper_bound == edges
            assert result.status == ("infeasible" if edges is None else "optimal")


@every_backend
def test_a_density_of_exactly_mu_is_enough(backend):
    cycle, mu = nx.cycle_graph(6), Fraction(2, 5)
    assert proved(QuasiClique(cycle, mu), backend) == 6
    assert proved(QuasiClique(cycle, mu + Fraction(1, 10**30)), backend) == 4


@every_backend
def test_a_gap_in_the_connected_sizes_is_crossed(backend):
    graph, mu = nx.barbell_graph(5, 3), Fraction(4, 13)
    profile = oracle.most_edges(graph, connected=True)
    assert [k for k in range(1, 14) if 2 * profile[k] < mu * k * (k - 1)] == [12]
    assert proved(QuasiClique(graph, mu, connected=True), backend) == 13


@every_backend
def test_the_flow_is_added_when_the_densest_set_is_disconnected(backend):
    result = solve(DensestKSubgraph(nx.barbell_graph(4, 2), 8, connected=True), backend)
    assert (result.value, result.upper_bound, result.statistics["models"]) == (10, 10, 2)


@every_backend
def test_a_target_above_the_optimum_proves_no_more_than_itself(backend):
    run = started(QuasiClique(TWO_CLIQUES, "0.9"), [0], target=6.5)
    sizes = [Size(k, run.problem._required_edges(k), 36, 0) for k in range(2, 10)]
    assert narrow(run, backend, range(9), sizes, complete=True) == (1, 6)


@every_backend
@pytest.mark.parametrize("target", [None, 5])
def test_an_incomplete_narrowing_gives_a_solution_and_no_bound(backend, target):
    run = started(QuasiClique(TWO_CLIQUES, "0.9"), [0, 1], target=target)
    assert narrow(run, backend, [1, 5, 6, 8], [Size(3, 3, 3, 2)], complete=False) == (3, 99)
    assert sorted(run.solution) == [5, 6, 8]


@every_backend
@pytest.mark.parametrize("complete", [False, True])
@pytest.mark.parametrize("core", [[], [0, 1], [0, 1, 2, 3, 4, 5, 6]])
def test_a_core_without_a_better_set_proves_a_solution_outside_it(backend, complete, core):
    run = started(QuasiClique(TWO_CLIQUES, "0.5", connected=True), [4, 5, 6, 7, 8])
    assert narrow(run, backend, core, [Size(6, 8, 15, 3)], complete) == (5, 5)


@every_backend
def test_a_complete_narrowing_is_solved_with_its_least_degrees(backend):
    run = started(DensestKSubgraph(TWO_CLIQUES, 5), [0, 1, 2, 3, 4])
    assert narrow(run, backend, range(1, 9), [Size(5, 7, 10, 2)], complete=True) == (10, 10)


def test_an_incomplete_narrowing_is_dropped_once_the_solution_has_improved(monkeypatch):
    def better_then_disconnected(listener):
        listener.solution([1, 1, 1, 0, 0, 0, 0, 0, 0])
        listener.solution([1, 1, 1, 0, 1, 0, 0, 0, 0])

    script_cpsat(monkeypatch, better_then_disconnected, lambda listener: False)
    run = started(QuasiClique(TWO_CLIQUES, "0.5", connected=True), [0, 1])
    sizes = [Size(3, 2, 3, 0), Size(4, 3, 6, 0)]
    assert narrow(run, "cpsat", range(9), sizes, complete=False) == (3, 99)


def test_a_bound_below_the_start_proves_only_the_start(monkeypatch):
    script_cpsat(monkeypatch, lambda listener: listener.bound(0))
    run = started(QuasiClique(nx.path_graph(3), "0.9"), [0, 1])
    assert narrow(run, "cpsat", range(3), [Size(3, 2, 3, 0)], complete=True) == (2, 2)


@pytest.mark.parametrize(
    ("script", "complaint"),
    [
        (lambda listener: listener.solution([1, 0, 1]), "too sparse"),
        (lambda listener: listener.solution([1, 1, 0]) or listener.bound(1), "exceeds the bound"),
        (lambda listener: listener.solution([1, 1, 0]), "infeasible"),
        (lambda listener: listener.bound(2) or True, "below its bound"),
    ],
)
def test_a_wrong_solver_is_caught(monkeypatch, script, complaint):
    script_cpsat(monkeypatch, script)
    run = started(QuasiClique(nx.path_graph(3), "0.9"), [0])
    with pytest.raises(ck.SolverError, match=complaint):
        narrow(run, "cpsat", range(3), [Size(2, 1, 1, 0)], complete=True)
    assert run.bound >= 2


@pytest.mark.parametrize(("backend", "package"), [("cpsat", "ortools"), ("pulp", "highspy")])
def test_a_missing_solver_is_an_error_even_with_nothing_to_do(monkeypatch, backend, package):
    monkeypatch.setitem(sys.modules, package, None)
    with pytest.raises(ck.SolverError, match=f"pip install {package}"):
        solve(DensestKSubgraph([], 0), backend)
