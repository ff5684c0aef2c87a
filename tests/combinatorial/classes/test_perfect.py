import networkx as nx
import pytest

import cliquekit as ck
from cliquekit.combinatorial.classes import chordal, perfect
from cliquekit.graph.classes import CLASSES
from support import oracle
from support.class_questions import member
from support.internals import held_as_complement
from support.samples import WEIGHT_KINDS, small_graph, weights_for


@pytest.mark.parametrize("name", CLASSES)
def test_graphs_that_are_held_as_their_complement(name):
    for seed in range(24):
        graph = member(name, small_graph(seed, 20), seed)[0]
        held = held_as_complement(graph)
        weights = weights_for(graph, list(WEIGHT_KINDS)[seed % len(WEIGHT_KINDS)], seed)
        for subset, parts, brute_force in [
            (ck.max_clique, ck.min_coloring, oracle.heaviest_clique),
            (ck.max_independent_set, ck.min_clique_partition, oracle.heaviest_independent_set),
        ]:
            heaviest, fewest = subset(held, weights, algorithm=name), parts(held, algorithm=name)
            assert heaviest.value == heaviest.upper_bound == brute_force(graph, weights)
            assert fewest.value == fewest.lower_bound == brute_force(graph)


def test_weighted_bipartite_graphs_agree_with_a_minimum_cut():
    for seed in range(8):
        graph = nx.bipartite.random_graph(40, 50, 0.02 * (1 + seed), seed)
        weights = weights_for(graph, "small", seed)
        network = nx.DiGraph(graph.edges)
        for v, weight in weights.items():
            network.add_edge(*(("source", v) if v < 40 else (v, "sink")), capacity=weight)
        optimum = sum(weights.values()) - nx.maximum_flow_value(network, "source", "sink")
        result = ck.max_independent_set(graph, weights, algorithm="bipartite")
        assert result.value == result.upper_bound == optimum


@pytest.mark.parametrize(
    ("name", "size", "reason"),
    [
        ("chordal", 4, r"the vertices \d, \d, \d, \d are a cycle without a chord"),
        ("chordal", 30, "and 22 more are a cycle without a chord"),
        ("bipartite", 5, "are a cycle of odd length;"),
        ("co-bipartite", 6, "are a cycle of odd length in its complement"),
    ],
)
@pytest.mark.parametrize("solve", [ck.max_clique, ck.min_coloring])
def test_a_graph_outside_the_class_is_refused_with_the_reason(solve, name, size, reason):
    with pytest.raises(ck.InputError, match=f"{name} needs a {name} graph, but .*{reason}"):
        solve(nx.cycle_graph(size), algorithm=name)


def test_a_refusal_that_takes_long_is_left_to_the_run(monkeypatch):
    monkeypatch.setattr(perfect, "_SECONDS_TO_REFUSE", 0)
    problem = ck.problems.Clique(nx.cycle_graph(5000))
    assert chordal.CHORDAL.refusal(problem) is None
    assert ck.solve(problem, algorithm="chordal", time_limit=0).stopped_by == "time_limit"
    with pytest.raises(ck.InputError, match="chordal needs a chordal graph"):
        ck.solve(problem, algorithm="chordal")
