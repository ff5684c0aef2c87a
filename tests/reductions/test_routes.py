"""Each reduction against brute force: optimum to optimum, and the ratio for poor solutions too."""

import random
from fractions import Fraction
from functools import partial
from itertools import combinations, product

import networkx as nx
import pytest

import cliquekit as ck
from cliquekit.problems import (
    BicliqueCover,
    Clique,
    CliqueCover,
    CliquePartition,
    Coloring,
    EdgeCliquePartition,
    IndependentSet,
)
from cliquekit.reductions import reduce
from cliquekit.reductions.routes import STEPS
from support import oracle
from support.cover_oracle import fewest_covering_bicliques, fewest_covering_cliques
from support.faults import limit_memory
from support.partitions import chromatic_number
from support.samples import weights_for

PRISM = nx.circular_ladder_graph(3)


def graphs(most):
    yield from (
        nx.empty_graph(0),
        nx.empty_graph(3),
        nx.cycle_graph(5),
        nx.complete_graph(4),
        PRISM,
    )
    for seed in range(14):
        graph = nx.gnp_random_graph(most - seed % 3, [0.3, 0.5, 0.7][seed % 3], seed)
        graph.add_node("lone")
        yield graph


def bipartite_graphs():
    yield from (nx.empty_graph(0), nx.empty_graph(2), nx.cycle_graph(6))
    for seed in range(14):
        graph = nx.bipartite.random_graph(4, 4 + seed % 2, 0.55, seed)
        yield nx.Graph(random.Random(seed).sample(list(graph.edges), graph.number_of_edges()))


def partition_number(graph):
    return chromatic_number(nx.complement(graph))


PARTITION = (CliquePartition, partition_number)
ROUTES = {
    "clique to independent-set": (Clique, oracle.heaviest_clique, graphs(9)),
    "clique to quasi-clique": (Clique, oracle.heaviest_clique, graphs(9)),
    "independent-set to clique": (IndependentSet, oracle.heaviest_independent_set, graphs(9)),
    "independent-set to quasi-clique": (IndependentSet, oracle.heaviest_independent_set, graphs(9)),
    "coloring to clique-partition": (Coloring, chromatic_number, graphs(9)),
    "coloring to biclique-cover": (Coloring, chromatic_number, graphs(5)),
    "clique-partition to coloring": (*PARTITION, graphs(9)),
    "clique-partition to clique-cover": (*PARTITION, graphs(5)),
    "clique-partition to biclique-cover": (*PARTITION, graphs(6)),
    "clique-cover to clique-partition": (CliqueCover, fewest_covering_cliques, graphs(8)),
    "clique-cover to coloring": (
        partial(CliqueCover, cover_isolated=True),
        partial(fewest_covering_cliques, cover_isolated=True),
        graphs(7),
    ),
    "biclique-cover to clique-partition": (
        BicliqueCover,
        fewest_covering_bicliques,
        bipartite_graphs(),
    ),
    "biclique-cover to coloring": (BicliqueCover, fewest_covering_bicliques, bipartite_graphs()),
}


def spoiled(problem, solution, rng):
    """A feasible solution that is worse, by a random amount."""
    share, worse = rng.choice([0.1, 0.5, 1]), []
    if not problem._minimize:
        return [v for v in solution if rng.random() > share] or solution[:1]
    for part in solution:
        if rng.random() > share:
            worse.append(part)
        elif problem.name == "clique-cover":
            worse += combinations(part, 2)
        elif problem.name == "biclique-cover":
            worse += [[[u], [v]] for u, v in product(*part)]
        else:
            worse += [[v] for v in part]
    return rng.sample(worse, len(worse))


def factor(value, optimum):
    return max(Fraction(value, optimum), Fraction(optimum, value)) if optimum else 1


def check(step, optimum):
    best = ck.solve(step.target, threads=1)
    assert best.status == "optimal"
    lifted, bound = step.source.check(step.lift(best.solution)), step.bound(best.value)
    assert not step.source._beats(optimum, bound)
    if step.preserves_optimum:
        assert lifted == bound == optimum
    rng = random.Random(optimum)
    for poor in [best.solution, *(spoiled(step.target, best.solution, rng) for _ in range(3))]:
        value = step.source.check(step.lift(poor))
        if step.ratio is not None:
            assert factor(value, optimum) <= step.ratio * factor(
                step.target.check(poor), best.value
            )


def test_every_step_is_tested():
    assert {" to ".join(step) for step in STEPS} <= set(ROUTES)


@pytest.mark.parametrize("route", ROUTES)
def test_against_brute_force(route):
    kind, brute_force, examples = ROUTES[route]
    to = route.split()[-1]
    for number, graph in enumerate(examples):
        problem, optimum = kind(graph), brute_force(graph)
        step = reduce(problem, to=to)
        assert (step.target.name, step.preserves_optimum) == (to, True)
        check(step, optimum)
        goal = [None, optimum, optimum - 1, optimum + 1][number % 4]
        result = ck.solve(problem, via=to, target=goal, threads=1)
        assert result.lower_bound <= optimum <= result.upper_bound
        assert (problem.check(result.solution), result.via) == (result.value, to)
        assert result.status == "optimal" or (goal is not None and result.stopped_by == "target")


@pytest.mark.parametrize("epsilon", [0.5, "1/3", 1, 4])
def test_epsilon_bounds_the_ratio(epsilon):
    for graph in graphs(5):
        step = reduce(CliquePartition(graph), to="clique-cover", epsilon=epsilon)
        assert step.ratio <= 1 + Fraction(epsilon)
        check(step, partition_number(graph))


@pytest.mark.parametrize("kind", ["signed", "huge", "float"])
def test_the_complement_keeps_weights(kind):
    for seed, graph in enumerate(graphs(9)):
        weights = weights_for(graph, kind, seed)
        result = ck.max_clique(graph, weights, via="independent-set")
        assert result.value == result.upper_bound == oracle.heaviest_clique(graph, weights)


def test_separate_sides_come_back_in_their_places():
    pairs = [(1, 1), (1, 2), (2, 1), (2, 2), (3, 2)]
    result = ck.min_biclique_cover(pairs, bipartite=True, via="coloring")
    assert {pair for sides in result.solution for pair in product(*sides)} == set(pairs)
    assert result.value == 2


def test_the_complement_of_a_large_sparse_graph_is_not_built():
    path = ck.as_graph(nx.path_graph(60_000))
    assert ck.min_coloring(path, via="clique-partition").value == 2
    assert ck.max_clique(path, via="independent-set").value == 2


@pytest.mark.parametrize(
    ("problem", "to", "options", "complaint"),
    [
        (CliqueCover(PRISM, disjoint=True), "coloring", {}, "--disjoint"),
        (Clique(PRISM, dict.fromkeys(PRISM, 2)), "quasi-clique", {}, "weights"),
        (BicliqueCover(PRISM), "clique-partition", {}, "only for bipartite graphs"),
        (
            Clique(PRISM),
            "coloring",
            {},
            "no route.*clique reduces to independent-set, quasi-clique",
        ),
        (Clique(PRISM), "clique", {}, "no route"),
        (EdgeCliquePartition(PRISM), "coloring", {}, "clique-cover to clique-partition"),
        (Coloring(PRISM), "clique-partition", {"epsilon": 1}, "only the step"),
        (Coloring(PRISM), "clique-cover", {"epsilon": 0}, "above 0"),
        (Coloring(PRISM), "clique-cover", {"epsilon": "nan"}, "above 0"),
        (Coloring(PRISM), "clique-cover", {"epsilon": 1e-9}, "6,000,000,006 vertices"),
        (PRISM, "coloring", {}, "expected a problem"),
    ],
)
def test_refusals(problem, to, options, complaint):
    with pytest.raises(ck.InputError, match=complaint):
        reduce(problem, to=to, **options)


@pytest.mark.parametrize(
    ("problem", "to", "size"),
    [
        (CliqueCover(nx.complete_graph(40)), "clique-partition", "780 vertices and 303,810 edges"),
        (BicliqueCover(nx.complete_bipartite_graph(20, 20)), "coloring", "and 79,800 edges"),
        (BicliqueCover(nx.star_graph(400)), "coloring", "at least 79,800 edges"),
        (CliquePartition(nx.complete_graph(80)), "biclique-cover", "12,800 vertices and 25,360"),
    ],
)
def test_a_target_that_would_not_fit_is_refused_with_its_size(monkeypatch, problem, to, size):
    limit_memory(monkeypatch, 2_000_000)
    with pytest.raises(ck.InputError, match=size):
        reduce(problem, to=to)


def test_lift_refuses_what_is_no_solution():
    step = reduce(CliqueCover(PRISM), to="clique-partition")
    edges = list(step.target.graph.labels)
    for wrong in ([edges], [[edge] for edge in edges[1:]], [[0, 1, 2]]):
        with pytest.raises(ck.InvalidSolutionError):
            step.lift(wrong)


def test_a_reduction_that_is_stopped_at_once_has_true_bounds():
    for via in ("clique", "coloring"):
        result = ck.min_clique_cover(PRISM, via=via, time_limit=0)
        assert result.lower_bound <= 5 <= result.value
        assert (result.stopped_by, result.backend) == ("time_limit", "combinatorial")
