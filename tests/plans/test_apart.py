"""Groups of `apart` whose pairs are too many to list."""

import random
import tracemalloc

import networkx as nx
import numpy as np
import pytest

import cliquekit as ck
from cliquekit.combinatorial.partition.apart import Apart
from support.faults import limit_pairs
from support.internals import held_as_complement
from support.partitions import chromatic_number, grouped
from support.solutions import PARTITIONS, best, keeps, partitions


def path(size):
    return ck.as_graph(np.c_[np.arange(size - 1), np.arange(1, size)])


@pytest.mark.parametrize(
    ("backend", "seeds"),
    [("auto", 250), ("combinatorial", 60), ("heuristic", 40), ("cpsat", 30), ("pulp", 30)],
)
def test_large_groups_against_brute_force(backend, seeds, monkeypatch):
    proved = 0
    for seed in range(seeds):
        graph, groups, full = grouped(seed + 1000 * len(backend))
        pairs = sum(len(group) * (len(group) - 1) // 2 for group in groups)
        limit_pairs(monkeypatch, pairs - 1 - seed % 8)
        result = ck.min_coloring(graph, apart=groups, backend=backend, threads=1)
        assert result.lower_bound <= chromatic_number(full) <= result.value
        assert backend in ("auto", result.backend)
        assert result.status == "optimal" or result.stopped_by in ("size", "steps")
        proved += result.status == "optimal"
    assert proved > 0.85 * seeds


@pytest.mark.parametrize("name", PARTITIONS)
def test_large_groups_with_other_conditions_and_on_a_complement(name, monkeypatch):
    for seed in range(60):
        limit_pairs(monkeypatch, seed % 4)
        (graph, groups, _), rng = grouped(seed, 7), random.Random(seed)
        together = [rng.sample(list(graph), 2)] * (seed % 2)
        given = {"apart": groups, "together": together, "max_part_size": rng.choice([None, 2, 3])}
        pose, found = partitions(name, graph, seed)
        problem = pose(**given)
        if name != "coloring":
            problem = type(problem)(held_as_complement(graph), **given)
        optimum = best(name, [value for parts, value in found if keeps(parts, **given)])
        for limit in (0, None):
            result = ck.solve(problem, time_limit=limit, threads=1)
            if optimum is None:
                assert result.status == "infeasible"
            else:
                assert result.lower_bound <= optimum <= result.upper_bound


@pytest.mark.parametrize("most", [None, 3])
def test_a_group_of_thousands_is_proved_in_linear_memory(most):
    graph = path(12_000)
    tracemalloc.start()
    result = ck.min_coloring(graph, apart=[range(5_000)], max_part_size=most, time_limit=0)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (result.value, result.status) == (5_000, "optimal")
    assert peak < 1_000 * graph.vertex_count


@pytest.mark.parametrize("groups", [1, 2])
def test_an_odd_cycle_of_hubs_needs_three_further_colours(groups, monkeypatch):
    limit_pairs(monkeypatch, 1_000)
    graph = nx.complete_bipartite_graph(5, 100 * groups)
    nx.add_cycle(graph, range(5))
    given = [range(5 + 100 * k, 105 + 100 * k) for k in range(groups)]
    result = ck.min_coloring(graph, apart=given)
    assert (result.value, result.status) == (103, "optimal")


def test_a_core_that_cannot_be_listed_keeps_its_answer(monkeypatch):
    limit_pairs(monkeypatch, 0)
    result = ck.min_coloring(nx.empty_graph(5), apart=nx.cycle_graph(5).edges, backend="cpsat")
    assert (result.lower_bound, result.value, result.stopped_by) == (2, 3, "size")
    assert "too many pairs" in result.warnings[0]


def test_a_named_algorithm_gets_the_pairs_of_a_large_group(monkeypatch):
    monkeypatch.setattr(Apart, "has_few_pairs", lambda self: False)
    named = ck.min_coloring(nx.path_graph(9), apart=[range(5)], algorithm="dsatur")
    assert (named.value, named.algorithm) == (5, "dsatur")
    assert not any("first fit" in line for line in named.explanation)
