"""Conflicts that hold the groups of `apart` without their pairs."""

import networkx as nx
import numpy as np

import cliquekit as ck
from cliquekit._native import Control
from cliquekit.combinatorial.partition.apart import Apart
from cliquekit.combinatorial.partition.eviction import ConstrainedEviction
from cliquekit.graph.core import edge_arrays
from cliquekit.graph.sets import Sets
from cliquekit.problems.partition import count_parts
from support.faults import limit_pairs
from support.internals import native, new_run
from support.partitions import best_coloring, chromatic_number, grouped


def edges(adjacency):
    return set(zip(*(ends.tolist() for ends in edge_arrays(adjacency)), strict=True))


def is_proper(full, parts):
    return parts.min() >= 0 and all(parts[u] != parts[v] for u, v in full.edges)


def test_both_sides_list_the_right_pairs():
    for seed in range(100):
        graph, groups, full = grouped(seed)
        conflicts = Apart(native(graph)[0], Sets.of(groups))
        assert edges(conflicts.with_pairs()) == edges(native(full)[0])
        assert edges(conflicts.compatible(Control())) == edges(native(nx.complement(full))[0])


def test_a_grown_group_is_no_larger_than_a_clique(monkeypatch):
    grown = 0
    for seed in range(300):
        limit_pairs(monkeypatch, seed % 3)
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
        search.improve(optimum, 2_000, new_run(ck.problems.Coloring(graph)))
        assert is_proper(full, search.best)
        assert count_parts(search.best) == optimum
