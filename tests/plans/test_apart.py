"""Groups of `apart` whose pairs are too many to list."""

import random
import tracemalloc
from itertools import combinations

import networkx as nx
import numpy as np
import pytest

import cliquekit as ck
from cliquekit._native import Control
from cliquekit.combinatorial.partition import apart
from cliquekit.combinatorial.partition.apart import Apart
from cliquekit.combinatorial.partition.eviction import ConstrainedEviction
from cliquekit.graph.core import edge_arrays
from cliquekit.graph.sets import Sets
from cliquekit.plans import apart as plan
from cliquekit.problems.partition import count_parts
from cliquekit.problems.run import Run
from support.partitions import best_coloring, chromatic_number
from support.samples import native
from support.solutions import PARTITIONS, best, keeps, partitions, tiny_graph


@pytest.fixture
def most_pairs(monkeypatch):
    """Sets the number of pairs from which on groups count as large."""
    monkeypatch.setattr(apart, "_PAIRS_FOR_AN_ENTRY", 0)
    monkeypatch.setattr(plan, "_FIRST_STEPS", 0)
    monkeypatch.setattr(plan, "_DEFAULT_STEPS", 50)
    return lambda most: monkeypatch.setattr(apart, "_MOST_PAIRS", max(most, 0))


def grouped(seed, most=11):
    """Return a graph, its groups, and the graph of all conflicts."""
    graph, rng = tiny_graph(seed, 5, most), random.Random(seed)
    groups = [rng.sample(list(graph), rng.randint(2, 5)) for _ in range(rng.randint(1, 3))]
    full = graph.copy()
    full.add_edges_from(pair for group in groups for pair in combinations(group, 2))
    return graph, groups, full


def edges(adjacency):
    return set(zip(*(ends.tolist() for ends in edge_arrays(adjacency)), strict=True))


def is_proper(full, parts):
    return parts.min() >= 0 and all(parts[u] != parts[v] for u, v in full.edges)


def path(size):
    return ck.as_graph(np.c_[np.arange(size - 1), np.arange(1, size)])


def test_both_sides_list_the_right_pairs():
    for seed in range(100):
        graph, groups, full = grouped(seed)
        conflicts = Apart(native(graph)[0], Sets.of(groups))
        assert edges(conflicts.with_pairs()) == edges(native(full)[0])
        assert edges(conflicts.compatible(Control())) == edges(native(nx.complement(full))[0])


def test_a_grown_group_is_no_larger_than_a_clique(most_pairs):
    grown = 0
    for seed in range(300):
        most_pairs(seed % 3)
        graph, groups, full = grouped(seed)
        size = Apart(native(graph)[0], Sets.of(groups)).clique_size(Control())
        assert max(map(len, groups)) <= size <= max(map(len, nx.find_cliques(full)))
        grown += size > max(map(len, [*groups, *nx.find_cliques(graph)]))
    assert grown > 30


def test_a_colouring_of_the_core_extends_without_a_further_colour():
    for seed in range(200):
        graph, groups, full = grouped(seed)
        whole, least = Apart(native(graph)[0], Sets.of(groups)), 2 + seed % 5
        core, names, removed = whole.peel(least, Control())
        rest = nx.convert_node_labels_to_integers(full.subgraph(names.tolist()), ordering="sorted")
        assert edges(core.with_pairs()) == {tuple(sorted(edge)) for edge in rest.edges}
        classes, parts = best_coloring(rest), np.zeros(len(names), np.int32)
        for color, members in enumerate(classes):
            parts[members] = color
        extended = whole.extend(names, parts, removed)
        assert is_proper(full, extended)
        assert count_parts(extended) <= max(least, len(classes))


def test_eviction_descends_to_the_optimum():
    for seed in range(30):
        graph, groups, full = grouped(seed)
        start, optimum = np.arange(len(graph), dtype=np.int32), chromatic_number(full)
        search = ConstrainedEviction(Apart(native(graph)[0], Sets.of(groups)), start, seed)
        search.improve(optimum, 2_000, Run(ck.problems.Coloring(graph)))
        assert is_proper(full, search.best)
        assert count_parts(search.best) == optimum


@pytest.mark.parametrize(
    ("backend", "seeds"),
    [("auto", 250), ("combinatorial", 60), ("heuristic", 40), ("cpsat", 30), ("pulp", 30)],
)
def test_large_groups_against_brute_force(backend, seeds, most_pairs):
    proved = 0
    for seed in range(seeds):
        graph, groups, full = grouped(seed + 1000 * len(backend))
        most_pairs(sum(len(group) * (len(group) - 1) // 2 for group in groups) - 1 - seed % 8)
        result = ck.min_coloring(graph, apart=groups, backend=backend, threads=1)
        assert result.lower_bound <= chromatic_number(full) <= result.value
        assert backend in ("auto", result.backend)
        assert result.status == "optimal" or result.stopped_by in ("size", "steps")
        proved += result.status == "optimal"
    assert proved > 0.85 * seeds


@pytest.mark.parametrize("name", PARTITIONS)
def test_large_groups_with_other_conditions_and_on_a_complement(name, most_pairs):
    for seed in range(60):
        most_pairs(seed % 4)
        (graph, groups, _), rng = grouped(seed, 7), random.Random(seed)
        together = [rng.sample(list(graph), 2)] * (seed % 2)
        given = {"apart": groups, "together": together, "max_part_size": rng.choice([None, 2, 3])}
        pose, found = partitions(name, graph, seed)
        problem = pose(**given)
        if name != "coloring":
            problem = type(problem)(ck.as_graph(nx.complement(graph))._complement(), **given)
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
def test_an_odd_cycle_of_hubs_needs_three_further_colours(groups, most_pairs):
    most_pairs(1_000)
    graph = nx.complete_bipartite_graph(5, 100 * groups)
    nx.add_cycle(graph, range(5))
    given = [range(5 + 100 * k, 105 + 100 * k) for k in range(groups)]
    result = ck.min_coloring(graph, apart=given)
    assert (result.value, result.status) == (103, "optimal")


def test_a_core_that_cannot_be_listed_keeps_its_answer(most_pairs):
    most_pairs(0)
    result = ck.min_coloring(nx.empty_graph(5), apart=nx.cycle_graph(5).edges, backend="cpsat")
    assert (result.lower_bound, result.value, result.stopped_by) == (2, 3, "size")
    assert "too many pairs" in result.warnings[0]


def test_a_named_algorithm_gets_the_pairs_of_a_large_group(monkeypatch):
    monkeypatch.setattr(
        "cliquekit.combinatorial.partition.apart.Apart.has_few_pairs", lambda self: False
    )
    named = ck.min_coloring(nx.path_graph(9), apart=[range(5)], algorithm="dsatur")
    assert (named.value, named.algorithm) == (5, "dsatur")
    assert not any("first fit" in line for line in named.explanation)
