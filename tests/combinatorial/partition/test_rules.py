"""Each reduction rule lifts an optimum to an optimum, and any solution to one no worse."""

import random

import networkx as nx
import numpy as np
import pytest

from cliquekit import _native
from cliquekit._native import Conflicts, Control
from cliquekit.combinatorial.partition import starts
from cliquekit.combinatorial.partition.decision import DecisionProblem
from cliquekit.combinatorial.partition.pieces import PartitionPiece
from support.internals import as_networkx, native
from support.partitions import as_classes, as_parts, best_coloring, is_coloring
from support.samples import small_graph

RULES = {"domination": 1, "folding": 2, "twins": 4, "crowns": 8, "all": 15}


def sparse_graph_with_twins(seed):
    rng = random.Random(seed)
    size = rng.randint(4, 11)
    graph = nx.gnp_random_graph(size, rng.choice([0.15, 0.25, 0.35, 0.5]), seed)
    for _ in range(rng.randint(0, 2)):
        heads = rng.sample(sorted(graph), 3)
        for twin in range(len(graph), len(graph) + rng.choice([1, 2, 2])):
            graph.add_edges_from((twin, head) for head in heads)
    return graph


@pytest.mark.parametrize("rule", RULES)
def test_clique_rules(rule):
    applied = 0
    for seed in range(400):
        graph = sparse_graph_with_twins(seed)
        conflicts = nx.complement(graph)
        kernel = _native.reduce_clique_partition(native(graph)[0], RULES[rule], Control())
        applied += kernel.graph.size < len(graph) - nx.number_of_isolates(graph)
        best = as_parts(best_coloring(nx.complement(as_networkx(kernel.graph))))
        order = np.random.default_rng(seed).permutation(kernel.graph.size).astype(np.int32)
        for parts in (starts.in_order(Conflicts(kernel.graph, True), order), order, best):
            lifted = as_classes(kernel.lift(parts))
            assert is_coloring(conflicts, lifted)
            assert len(lifted) == len(set(parts)) + kernel.offset
        assert len(lifted) == len(best_coloring(conflicts))
    assert applied > 30


def test_a_fold_is_refused_where_neighborhoods_cross():
    # Folding a vertex of the 5-cycle would leave a triangle, and so give 2 cliques for 3.
    kernel = _native.reduce_clique_partition(native(nx.cycle_graph(5))[0], 15, Control())
    assert (kernel.graph.size, kernel.offset) == (5, 0)


@pytest.mark.parametrize("dominated_only", [True, False])
def test_coloring_rules(dominated_only):
    applied = 0
    for seed in range(300):
        graph = small_graph(seed, 14)
        adjacency, colors = native(graph)[0], len(best_coloring(graph))
        least = 0 if dominated_only else random.Random(seed).randint(colors // 2, colors)
        removed = _native.removable_for_coloring(adjacency, least, Control())
        names = np.delete(np.arange(len(graph), dtype=np.int32), removed)
        rest = as_networkx(adjacency.induced(names, Control()))
        assert len(set(removed)) == len(removed)
        assert all(degree >= least for _, degree in rest.degree)
        applied += len(removed) > 0
        best = best_coloring(rest)
        assert max(len(best), least) == colors
        lifted = starts.extend(Conflicts(adjacency, False), names, as_parts(best), removed)
        assert is_coloring(graph, as_classes(lifted))
        assert len(set(lifted)) == colors
    assert applied > 150


def test_a_core_needs_as_many_colors_as_the_graph():
    for seed in range(150):
        graph = small_graph(seed, 14)
        best = best_coloring(graph)
        piece = PartitionPiece(Conflicts(native(graph)[0], False), as_parts(best), 0)
        for count in range(max(len(best) - 1, 1), len(best) + 2):
            question = DecisionProblem(piece, count, Control())
            own = best_coloring(as_networkx(question.conflicts.graph))
            assert (len(own) <= count) == (len(best) <= count)
            lifted = as_classes(question.lift(as_parts(own)))
            assert is_coloring(graph, lifted)
            assert len(lifted) <= max(count, len(own))


def test_the_matching_is_maximum():
    for seed in range(400):
        rng = random.Random(seed)
        size = rng.randint(0, 70)
        graph = nx.gnm_random_graph(size, int(size * rng.choice([0.8, 1.3, 1.6, 2.5])), seed)
        mates = _native.maximum_matching(native(graph)[0], Control()).tolist()
        matched = [(v, mate) for v, mate in enumerate(mates) if mate >= 0]
        assert all(mates[mate] == v and graph.has_edge(v, mate) for v, mate in matched)
        assert len(matched) == 2 * len(nx.max_weight_matching(graph, maxcardinality=True))
