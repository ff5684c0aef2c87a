"""No lower bound exceeds the optimum."""

import math
import random
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

import cliquekit as ck
from cliquekit import _native
from cliquekit._native import Conflicts, Control
from cliquekit.combinatorial.partition.bounds import WHOLE_PART, shares
from cliquekit.combinatorial.partition.families import Prices, all_sets, heavy_sets
from cliquekit.combinatorial.partition.mycielski import Mycielski
from cliquekit.combinatorial.partition.pricing import Pricing
from cliquekit.graph.bit_rows import bit_rows
from support import oracle
from support.internals import native, sides
from support.partitions import best_coloring, chromatic_number, imperfect_graph, shuffled
from support.samples import small_graph


def mycielski(graph, seed):
    return Mycielski(bit_rows(native(graph)[0], False, lambda: None), random.Random(seed), list)


def sets_of(family):
    return {frozenset(s.tolist()) for s in np.split(family.members, family.starts[1:])[:-1]}


def test_mycielski_bounds_are_true_and_beat_the_clique():
    tight = 0
    for seed in range(80):
        graph, colors = imperfect_graph(seed)
        search = mycielski(graph, seed)
        bounds = [search.from_outside(), *map(search.from_inside, nx.find_cliques(graph))]
        assert max(bounds) <= colors
        tight += max(bounds) == colors
    assert tight > 20
    for seed in range(200):
        graph = small_graph(seed)
        assert mycielski(graph, seed).bound([], 10**6) <= chromatic_number(graph)


@pytest.mark.parametrize("colors", range(2, 9))
def test_shuffled_mycielski_graphs_are_recognized(colors):
    assert mycielski(shuffled(nx.mycielski_graph(colors), colors), 0).from_outside() == colors


@pytest.mark.parametrize("work", [0, 10**9])
def test_clique_sizes_bound_the_parts(work):
    for seed in range(150):
        graph = small_graph(seed)
        largest = _native.clique_size_bounds(native(graph)[0], work, Control())
        assert all(largest[v] >= len(clique) for clique in nx.find_cliques(graph) for v in clique)
        assert shares(largest).sum() <= WHOLE_PART * chromatic_number(nx.complement(graph))


def test_any_weights_give_a_true_bound_and_keep_an_optimum():
    for seed in range(60):
        graph, colors = imperfect_graph(seed)
        compatible = nx.complement(graph)
        weights = np.random.default_rng(seed).integers(0, [2, 4, 2**30][seed % 3], len(graph))
        weights[0] += 1
        heaviest = oracle.heaviest_clique(compatible, weights.tolist())
        maximal = set(map(frozenset, nx.find_cliques(compatible)))
        prices = Prices(weights, heaviest)
        assert prices.bound() <= colors
        least = prices.least_weight(colors)
        assert all(weights[part].sum() >= least for part in best_coloring(graph))
        for conflicts in sides(graph):
            found, bound = Pricing(conflicts, weights, Control()).prove(0, 10**12, 1, Control())
            assert weights[found].sum() == bound == heaviest
            assert Pricing(conflicts, weights, Control()).prove(0, 1, 1, Control())[1] >= heaviest
            assert sets_of(all_sets(conflicts, len(maximal), Control())) == maximal
            assert all_sets(conflicts, len(maximal) - 1, Control()) is None
            for count in range(1, colors + 1):
                family = heavy_sets(conflicts, prices, count, 10**6, 10**12, Control())
                least = prices.least_weight(count)
                assert sets_of(family) == {s for s in maximal if weights[list(s)].sum() >= least}


def test_a_listing_that_runs_out_of_work_gives_nothing():
    conflicts = Conflicts(native(nx.cycle_graph(30))[0], False)
    assert (
        heavy_sets(conflicts, Prices(np.ones(30, np.int64), 15), 3, 10**6, 500, Control()) is None
    )


def test_the_bound_is_rounded_in_integers():
    # Doubles cannot tell these two quotients apart.
    for weights, heaviest in (([2**60, 2**60, 2**60 + 1], 2**60), ([2**60 + 129] * 3, 2**60 + 129)):
        expected = math.ceil(Fraction(sum(weights), heaviest))
        assert Prices(np.array(weights), heaviest).bound() == expected


def test_an_odd_cycle_of_any_length_needs_three_colors():
    result = ck.min_coloring(nx.cycle_graph(20_001), backend="combinatorial")
    assert (result.value, result.status) == (3, "optimal")


def test_without_triangles_a_matching_is_the_proof():
    result = ck.min_clique_partition(nx.petersen_graph(), backend="heuristic")
    assert (result.value, result.status, result.statistics) == (5, "optimal", {})
