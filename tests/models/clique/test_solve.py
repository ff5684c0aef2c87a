import random
from concurrent.futures import ThreadPoolExecutor

import networkx as nx
import numpy as np
import pytest

from cliquekit import SolverError
from cliquekit._native import Weights
from cliquekit.models.clique import conflicts
from cliquekit.models.clique.solve import solve_piece
from cliquekit.problems import Clique, IndependentSet
from support.faults import script_cpsat
from support.internals import adjacency_of, new_run
from support.model_cases import (
    BACKENDS,
    WEIGHTS,
    exact_weight,
    one_piece,
    optimum,
    random_graph,
    solve,
)


def case(seed, kind):
    graph, rng = random_graph(seed), random.Random(seed)
    weights = {vertex: WEIGHTS[kind](rng) for vertex in graph}
    independent = seed % 2 == 1
    problem = (IndependentSet if independent else Clique)(graph, weights)
    return problem, weights, optimum(graph, weights, independent)


@pytest.mark.parametrize("backend", BACKENDS)
@pytest.mark.parametrize("kind", WEIGHTS)
@pytest.mark.parametrize("matrix", [False, True])
def test_the_optimum_is_exact(monkeypatch, backend, kind, matrix):
    monkeypatch.setattr(conflicts, "fits_bit_matrix", lambda graph: matrix)
    for seed in range(4):
        problem, weights, best = case(seed, kind)
        result = solve(problem, backend)
        assert exact_weight(weights, result.solution) == best
        assert result.value == result.upper_bound


@pytest.mark.parametrize("backend", BACKENDS)
@pytest.mark.parametrize("kind", ["small", "around a power"])
def test_a_target_at_the_optimum_is_reached_and_one_above_is_ruled_out(backend, kind):
    for seed in range(4):
        problem, _, best = case(seed, kind)
        best = int(best)
        assert solve(problem, backend, target=best).value == best
        assert solve(problem, backend, target=best + 1).upper_bound == best


@pytest.mark.parametrize("backend", BACKENDS)
@pytest.mark.parametrize("start", [[0, 1], [2, 3], [3]])
def test_a_start_is_improved_or_proved(backend, start):
    values = 2**62 + np.array([0, 1, 0, 2], np.int64)
    problem = Clique([(0, 1), (2, 3)], dict(enumerate(values)))
    run = new_run(problem)
    pieces, piece = one_piece(run, adjacency_of(problem.graph), Weights(values), start=start)
    solve_piece(pieces, piece, run, backend)
    assert sorted(piece.best) == [2, 3]
    assert piece.bound == 2**63 + 2


@pytest.mark.parametrize("backend", BACKENDS)
def test_solves_at_once_with_different_thread_counts(backend):
    problem = IndependentSet(nx.petersen_graph())

    def value_and_bound(threads):
        result = solve(problem, backend, threads=threads, seed=2**63 - 1)
        return result.value, result.upper_bound

    with ThreadPoolExecutor(2) as pool:
        assert set(pool.map(value_and_bound, [1, 2, 3, 1])) == {(4, 4)}


@pytest.mark.parametrize(
    ("behave", "complaint"),
    [
        (lambda listener: listener.solution([1, 0, 1]), "not a clique"),
        (lambda listener: listener.bound(0), "exceeds the bound"),
        (lambda listener: False, "infeasible"),
        (lambda listener: listener.bound(2) or True, "below its bound"),
    ],
)
def test_a_wrong_solver_is_caught(monkeypatch, behave, complaint):
    script_cpsat(monkeypatch, behave)
    problem = Clique(nx.path_graph(3))
    run = new_run(problem)
    pieces, piece = one_piece(run, adjacency_of(problem.graph), Weights(), start=[0])
    with pytest.raises(SolverError, match=complaint):
        solve_piece(pieces, piece, run, "cpsat")
    assert piece.value == 1 < piece.bound
