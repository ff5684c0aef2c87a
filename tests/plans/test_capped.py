"""What a run with `max_part_size` has when it is stopped."""

import math
import random

import networkx as nx
import numpy as np
import pytest

import cliquekit as ck
from cliquekit._native import Conflicts, conditioned_first_fit
from cliquekit.combinatorial.partition import capped
from cliquekit.dispatch.subsolver import RequestedSolver
from cliquekit.graph.sets import Sets
from cliquekit.models.solvers import linear
from support.samples import native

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


def test_first_fit_takes_the_first_part_that_keeps_every_condition():
    for seed in range(30):
        rng, cliques, size = random.Random(seed), seed % 3 == 0, 150
        graph, most = nx.gnp_random_graph(size, 0.5 if cliques else 0.05, seed), rng.randint(2, 6)
        groups = [] if cliques else [rng.sample(range(size), rng.choice([5, 90])) for _ in range(3)]
        sizes, order = rng.choices([1, 1, 2], k=size), rng.sample(range(size), size)
        parts, expected = [[] for _ in graph], [0] * size
        for v in order:
            mates = {u for group in groups if v in group for u in group}
            expected[v] = next(
                number
                for number, part in enumerate(parts)
                if sum(sizes[u] for u in part) + sizes[v] <= most
                and all(graph.has_edge(u, v) == cliques and u not in mates for u in part)
            )
            parts[expected[v]].append(v)
        own, start, turns = (np.array(a, np.int32) for a in (sizes, [-1] * size, order))
        conflicts = Conflicts(native(graph)[0], cliques)
        found = conditioned_first_fit(conflicts, Sets.of(groups), own, most, start, turns)
        assert found.tolist() == expected


@pytest.mark.parametrize("backend", ["auto", "cpsat", "pulp"])
def test_a_model_that_is_too_large_does_not_lose_the_answer(backend, monkeypatch):
    monkeypatch.setattr(capped, "_MOST_ENTRIES", 0)
    monkeypatch.setattr(linear, "MAX_NONZEROS", 10)
    monkeypatch.setattr("cliquekit.plans.capped._DEFAULT_STEPS", 50)
    result = ck.min_coloring(nx.star_graph(5), max_part_size=3, backend=backend)
    assert (result.lower_bound, result.value, result.stopped_by) == (2, 3, "size")
    assert "local search only" in result.warnings[0]
