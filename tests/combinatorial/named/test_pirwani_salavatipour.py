import math

import numpy as np
import pytest

import cliquekit as ck
from cliquekit import disk_graph, interval_graph
from cliquekit.combinatorial.named.pirwani_salavatipour import Grid
from support.internals import new_run

NAME = "pirwani-salavatipour"


def disks(count, side, seed):
    return disk_graph(np.random.default_rng(seed).random((count, 2)) * side)


def solve(graph, seed=0, time_limit=None, **param):
    return ck.min_clique_partition(
        graph, algorithm=NAME, param=param, seed=seed, time_limit=time_limit, threads=1
    )


def test_one_shift_as_in_the_example_of_schrage():
    """The text has a picture but no coordinates. These give its cells and its cliques."""
    points = {1: (1.9, 2.3), 2: (1.6, 2.9), 3: (2.3, 2.8), 4: (3.3, 4.6), 5: (2.7, 4.6)}
    points |= {6: (4.8, 2.2), 7: (3.5, 3.0), 8: (3.9, 3.3), 9: (1.1, 3.9)}
    graph = disk_graph(points, radius=0.5)
    run = new_run(ck.problems.CliquePartition(graph))
    Grid(graph, graph._model, 2, (1, 0)).solve(run, 10**6)
    assert run.problem._to_labels(run.solution) == [[1, 2, 3], [4], [5], [6], [7, 8], [9]]
    assert ck.min_clique_partition(graph).value == 5


@pytest.mark.parametrize("epsilon", [8, 2, 0.5])
def test_is_within_its_ratio_on_seeded_disks(epsilon):
    for seed in range(3):
        graph = disks(120, 20, seed)
        optimum, result = ck.min_clique_partition(graph).value, solve(graph, seed, epsilon=epsilon)
        assert result.lower_bound <= optimum <= result.value <= (1 + epsilon) * optimum
        assert result.stopped_by is None
        assert epsilon < 8 or result.value > optimum
        assert result.status == "optimal" or result.statistics["shifts"] == math.ceil(
            math.log2(120)
        )


def test_the_ratio_gives_no_bound():
    graph = disks(150, 12, seed=1)
    coarse, fine = solve(graph, epsilon=16), solve(graph, epsilon=0.001)
    assert coarse.value > fine.value > fine.lower_bound == coarse.lower_bound


def test_cells_that_are_cut_short_leave_a_valid_partition():
    problem = ck.problems.CliquePartition(disks(1500, 25, seed=0))
    for budget, reason in [({"steps": 1}, "steps"), ({"time_limit": 0.1}, "time_limit")]:
        result = solve(problem.graph, **budget)
        assert result.stopped_by == reason
        assert problem.check(result.solution) == result.value


@pytest.mark.parametrize(
    ("problem", "algorithm", "graph", "message"),
    [
        (ck.min_clique_partition, NAME, [(1, 2)], "needs a disk model"),
        (ck.max_clique, "unit-disk", interval_graph([(0, 1)]), "needs a disk model"),
        (ck.max_clique, "unit-disk", disk_graph([(0, 1)])._complement(), "needs a disk model"),
        (ck.max_clique, "francis-goncalves-ochem", disk_graph([(0, 1)]), "needs an interval model"),
    ],
)
def test_an_algorithm_without_its_model_says_so(problem, algorithm, graph, message):
    with pytest.raises(ck.InputError, match=f"{algorithm} {message}"):
        problem(graph, algorithm=algorithm)


@pytest.mark.parametrize("epsilon", [0, -1, "nan", "wide", None])
def test_epsilon_must_be_positive(epsilon):
    with pytest.raises(ck.InputError, match="epsilon must be a number"):
        solve(disks(3, 1, 0), epsilon=epsilon)
