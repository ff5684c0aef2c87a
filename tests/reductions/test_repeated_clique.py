import random
from fractions import Fraction

import networkx as nx
import pytest

import cliquekit as ck
from cliquekit._native import Control
from cliquekit.problems import CliqueCover, CliquePartition, Coloring, EdgeCliquePartition
from cliquekit.reductions import repeat_clique
from cliquekit.reductions.repeated_clique import RepeatedClique
from support.cover_oracle import fewest_covering_cliques, most_edges_kept
from support.partitions import chromatic_number
from support.samples import small_graph

OPTIMA = {
    CliquePartition: lambda graph: chromatic_number(nx.complement(graph)),
    CliqueCover: fewest_covering_cliques,
    EdgeCliquePartition: most_edges_kept,
}
EVERY_KIND = pytest.mark.parametrize("kind", OPTIMA, ids=lambda kind: kind.name)


def any_maximal_clique(problem):
    return random.Random(0).choice(list(nx.find_cliques(nx.Graph(problem.graph.edges()))))


def assert_within(value, bound, ratio, optimum):
    assert min(value, bound) <= optimum <= max(value, bound)
    assert max(value, optimum) <= ratio * min(value, optimum)


@EVERY_KIND
@pytest.mark.parametrize("solver", [ck.solve, any_maximal_clique, lambda problem: []])
def test_ratio_and_bound_hold_for_any_solver(kind, solver):
    for seed in range(40):
        graph = small_graph(seed, 9)
        found = repeat_clique(kind(graph), solver)
        assert kind(graph).check(found.solution) == found.value
        assert_within(found.value, found.bound, found.ratio, OPTIMA[kind](graph))


@EVERY_KIND
def test_they_hold_after_a_stop_too(kind):
    for seed in range(30):
        graph, control = nx.gnp_random_graph(9, 0.5, seed), Control()
        rounds = RepeatedClique(kind(graph), lambda p, c=control: c.stop() or ck.solve(p), control)
        value = kind(graph)._evaluate(rounds.solution())
        assert_within(value, rounds.bound(), rounds.ratio(value), OPTIMA[kind](graph))


def test_an_exact_solver_gives_the_known_ratios():
    wheel = nx.wheel_graph(8)
    assert repeat_clique(EdgeCliquePartition(wheel), ck.solve).ratio == 2
    assert repeat_clique(CliquePartition(wheel), ck.solve).ratio == Fraction(11, 6)


def test_solve_repeats_the_algorithm_that_was_named():
    result = ck.max_edge_clique_partition(nx.karate_club_graph(), via="clique", backend="cpsat")
    assert (result.algorithm, result.via, result.ratio) == ("packing-model", "clique", 2)
    assert result.value <= 25 <= result.upper_bound <= 2 * result.value
    assert result.statistics["calls"] > 1


def test_refusals():
    cycle = nx.cycle_graph(5)
    with pytest.raises(ck.SolverError, match="failed the check"):
        repeat_clique(CliquePartition(cycle), lambda problem: [0, 2])
    with pytest.raises(ck.InputError, match="clique-partition, clique-cover"):
        repeat_clique(Coloring(cycle), ck.solve)
    with pytest.raises(ck.InputError, match="--disjoint"):
        repeat_clique(CliqueCover(cycle, disjoint=True), ck.solve)
