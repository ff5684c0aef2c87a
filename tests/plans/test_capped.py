"""What a run with `max_part_size` has when it is stopped."""

import math

import networkx as nx
import pytest

import cliquekit as ck
from cliquekit.dispatch.subsolver import RequestedSolver
from cliquekit.plans import capped as plan
from support.faults import limit_models, too_many_capped_parts

SOLVERS = [ck.min_coloring, ck.min_clique_partition, ck.max_edge_clique_partition]


def value_when_cut(solve, solution, most):
    sizes = [min(most, len(part) - done) for part in solution for done in range(0, len(part), most)]
    if solve is ck.max_edge_clique_partition:
        return -sum(math.comb(size, 2) for size in sizes)
    return len(sizes)


@pytest.mark.parametrize("solve", SOLVERS)
@pytest.mark.parametrize("backend", ["auto", "combinatorial", "heuristic", "cpsat", "pulp"])
def test_a_stop_leaves_the_plain_answer_cut_to_size(solve, backend, monkeypatch):
    guess, plain = RequestedSolver.guess, []

    def guess_and_stop(self, problem, steps):
        solved = guess(self, problem, steps // 100)
        plain.append(problem._to_labels(solved.solution))
        solved.stop("time_limit")
        return solved

    monkeypatch.setattr(RequestedSolver, "guess", guess_and_stop)
    for seed in range(4):
        graph, most = nx.random_geometric_graph(150, 0.15, seed=seed), 2 + seed
        result = solve(graph, max_part_size=most, backend=backend, presolve=seed != 1, threads=1)
        sign = -1 if solve is ck.max_edge_clique_partition else 1
        assert sign * result.value <= value_when_cut(solve, plain[-1], most)


@pytest.mark.parametrize(("solve", "value"), list(zip(SOLVERS, [2000, 2000, 6000], strict=True)))
def test_no_time_at_all_still_gives_full_parts(solve, value):
    graph = nx.caveman_graph(1000, 6)
    together = [(0, 6)] if solve is ck.min_coloring else [(0, 1)]
    result = solve(graph, max_part_size=3, together=together, time_limit=0)
    assert abs(result.value - value) <= 1


@pytest.mark.parametrize("backend", ["auto", "cpsat", "pulp"])
def test_a_model_that_is_too_large_does_not_lose_the_answer(backend, monkeypatch):
    too_many_capped_parts(monkeypatch)
    limit_models(monkeypatch, 10)
    monkeypatch.setattr(plan, "_DEFAULT_STEPS", 50)
    result = ck.min_coloring(nx.star_graph(5), max_part_size=3, backend=backend)
    assert (result.lower_bound, result.value, result.stopped_by) == (2, 3, "size")
    assert "local search only" in result.warnings[0]
