"""The native searches, on graphs where the clique is no proof."""

import networkx as nx
import numpy as np
import pytest

import cliquekit as ck
from cliquekit import _native
from cliquekit._native import Breeding, ColoringSearch, Conflicts, Control, Eviction, Evolution
from support import oracle
from support.internals import adjacency_of, native, sides
from support.partitions import as_classes, imperfect_graph, is_coloring, queen_graph, shuffled
from support.samples import random_matrix, small_graph

NO_CLIQUE = np.empty(0, np.int32)


def decide(conflicts, count, clique=NO_CLIQUE, threads=1, work=10**12):
    search = ColoringSearch(conflicts, count, clique, Control())
    while not len(search.solution()) and not search.refuted():
        search.run(Control(), threads, work)
    return search


def test_the_branch_and_bound_decides_each_number_of_colors():
    for seed in range(80):
        graph, colors = imperfect_graph(seed)
        clique = np.array(next(nx.find_cliques(graph))[: seed % 5], np.int32)
        for conflicts in sides(graph):
            assert all(decide(conflicts, count, clique).refuted() for count in range(1, colors))
            classes = as_classes(decide(conflicts, colors, clique).solution())
            assert is_coloring(graph, classes)
            assert len(classes) == colors


@pytest.mark.parametrize(("threads", "work"), [(1, 1), (3, 1), (4, 10**12)])
def test_rounds_and_threads_neither_lose_nor_repeat_a_node(threads, work):
    conflicts = Conflicts(native(nx.mycielski_graph(6))[0], False)
    whole, split = decide(conflicts, 5), decide(conflicts, 5, threads=threads, work=work)
    assert split.refuted()
    assert split.nodes() == whole.nodes() > 10_000


@pytest.mark.parametrize("size", [63, 64, 65, 129])
def test_a_hidden_coloring_is_found_across_word_boundaries(size):
    part = np.arange(size) % 4
    graph = nx.from_numpy_array(random_matrix(size, 14 / size, size) & (part[:, None] != part))
    found = decide(Conflicts(native(graph)[0], False), 4, threads=2, work=10**5).solution()
    assert is_coloring(graph, as_classes(found))


@pytest.mark.parametrize("breeding", list(Breeding))
def test_every_breeding_colors_a_hard_graph_from_either_side(breeding):
    graph = shuffled(queen_graph(8), 1)
    for conflicts in sides(graph):
        search = Evolution(conflicts, 9, np.arange(64, dtype=np.int32), breeding, 4, 100, 1)
        search.run(Control(), 1, 10**10)
        assert is_coloring(graph, as_classes(search.solution()))
        assert len(set(search.solution())) == 9


@pytest.mark.parametrize("threads", [1, 3])
def test_eviction_colors_a_hard_graph_from_either_side(threads):
    graph = shuffled(queen_graph(8), 1)
    for conflicts in sides(graph):
        search = Eviction(conflicts, np.arange(64, dtype=np.int32), 1)
        for goal in (30, 10, 9):
            search.run(Control(), threads, goal, 10**11)
            assert is_coloring(graph, as_classes(search.solution()))
            assert len(set(search.solution())) <= goal


def test_tabu_search_counts_past_sixteen_bits():
    wheel = adjacency_of(nx.wheel_graph(70_001))
    start = np.append(2, np.arange(70_000) % 2).astype(np.int32)
    start[5] = 3
    search = Evolution(Conflicts(wheel, False), 3, start, Breeding.single, 2, 1, 0)
    search.run(Control(), 1, 10**9)
    assert len(set(search.solution())) == 3
    assert wheel.edges_within(search.solution()) == 0


def test_dsatur_is_that_of_networkx_from_either_side():
    for seed in range(60):
        graph = small_graph(seed, 40)
        expected = nx.greedy_color(graph, "DSATUR")
        for conflicts in sides(graph):
            assert dict(enumerate(_native.dsatur(conflicts, Control()))) == expected


def test_iterated_greedy_never_adds_a_part():
    graph = nx.gnp_random_graph(80, 0.4, 1)
    for conflicts in sides(graph):
        counts, parts = [], np.arange(80, dtype=np.int32)
        for seed in range(60):
            parts = _native.iterated_greedy(conflicts, parts, 0, 2, seed, 1 + seed % 2, Control())
            assert is_coloring(graph, as_classes(parts))
            counts.append(len(set(parts)))
        assert counts == sorted(counts, reverse=True)
        assert counts[-1] < counts[0]


def test_greedy_takes_a_maximum_clique_each_time(vector_path):
    for seed in range(60):
        graph = small_graph(seed, 24)
        result = ck.min_clique_partition(graph, algorithm="greedy")
        for part in sorted(result.solution, key=len, reverse=True):
            assert len(part) == oracle.heaviest_clique(graph)
            graph.remove_nodes_from(part)
