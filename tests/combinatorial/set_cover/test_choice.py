import random

import networkx as nx
import numpy as np
import pytest

from cliquekit._native import Stopped
from cliquekit.combinatorial.set_cover.choice import SetChoice
from cliquekit.graph.sets import Sets
from support.cover_oracle import best_choice
from support.internals import new_run
from support.oracle import heaviest_independent_set

both_kinds = pytest.mark.parametrize("packing", [False, True], ids=["cover", "packing"])


def family(universe, count, sizes, packing, seed):
    rng = random.Random(seed)
    sets = [
        {i % universe, *rng.sample(range(universe), min(rng.choice(sizes) - 1, universe))}
        for i in range(max(count, universe))
    ]
    scale = rng.choice([1, 1, 1, 1000])
    values = [scale * len(members) + rng.randrange(2 * scale) for members in sets]
    return sets, np.array(values, np.int64) if packing else None


def brute_force(sets, universe, values):
    if values is None:
        return best_choice(range(universe), sets)
    alone = [{element} for element in range(universe)]
    return -best_choice(range(universe), sets + alone, [*-values, *[0] * universe], disjoint=True)


def with_a_wide_gap(packing, seed):
    """A set for each vertex: to pack an independent set, or to meet every one of many triples."""
    rng = random.Random(seed)
    if packing:
        graph = nx.gnp_random_graph(40, 0.3, seed)
        weights = {v: rng.randint(2, 4) for v in graph}
        groups, values = list(graph.edges), np.array(list(weights.values()), np.int64)
        optimum = heaviest_independent_set(graph, weights)
    else:
        groups, values = [rng.sample(range(15), 3) for _ in range(120)], None
        masks = np.array([sum(1 << v for v in group) for group in groups], np.int16)
        meets_all = (np.arange(1 << 15).astype(np.int16)[:, None] & masks).all(axis=1)
        optimum = min(map(int.bit_count, np.flatnonzero(meets_all).tolist()))
    vertices = range(40 if packing else 15)
    sets = [{i for i, group in enumerate(groups) if v in group} for v in vertices]
    return sets, len(groups), values, optimum


def assert_encloses(choice, sets, universe, optimum):
    chosen = choice.chosen().tolist()
    members = [element for number in chosen for element in sets[number]]
    if choice.values is None:
        assert set(members) == set(range(universe))
        assert choice.bound <= optimum <= choice.value == len(chosen)
    else:
        assert len(set(members)) == len(members)
        assert choice.bound >= optimum >= choice.value == choice.values[chosen].sum()


@both_kinds
@pytest.mark.parametrize("presolve", [True, False])
def test_small_families_agree_with_brute_force(packing, presolve):
    for seed in range(200):
        universe = seed % 15
        sets, values = family(universe, universe * (1 + seed % 3), [1, 2, 3, 3, 4], packing, seed)
        choice = SetChoice(Sets.of(sets), universe, new_run(presolve=presolve, seed=seed), values)
        optimum = brute_force(sets, universe, values)
        assert_encloses(choice, sets, universe, optimum)
        choice.solve(lambda: True)
        assert_encloses(choice, sets, universe, optimum)
        assert choice.value == choice.bound


@both_kinds
def test_the_bounds_hold_after_every_short_round_of_a_tree(packing):
    nodes = 0
    for seed in range(5):
        sets, universe, values, optimum = with_a_wide_gap(packing, seed)
        run = new_run(seed=seed)
        choice = SetChoice(Sets.of(sets), universe, run, values)
        while choice.open_components():
            for part in choice.open_components():
                part.search.search(run.control, 1 + seed % 2, 1)
                part.update()
                nodes = max(nodes, part.search.nodes)
            assert_encloses(choice, sets, universe, optimum)
    assert nodes > 2


@both_kinds
def test_local_search_alone_reaches_small_optima(packing):
    for seed in range(20):
        sets, values = family(14, 40, [2, 3], packing, seed)
        values = None if values is None else values % 3 + 1
        choice = SetChoice(Sets.of(sets), 14, new_run(presolve=False), values)
        choice.improve(1_000_000)
        assert_encloses(choice, sets, 14, choice.value)
        assert choice.value == brute_force(sets, 14, values)


@both_kinds
def test_a_stop_comes_after_a_report(packing):
    sets, values = family(300, 3000, [6], packing, seed=1)
    run, reported = new_run(threads=2), []
    choice = SetChoice(Sets.of(sets), 300, run, values)

    def report():
        reported.append(choice.value)
        if len(reported) == 3:
            run.stop("interrupt")
        return True

    with pytest.raises(Stopped):
        choice.solve(report)
    assert_encloses(choice, sets, 300, reported[-1])
    assert choice.bound != choice.value == reported[-1]


@pytest.mark.parametrize(
    ("sets", "values", "message"),
    [([[0]], None, "in no set"), ([[0, 1, 1]], None, "repeats"), ([[0]], [0], "out of range")],
)
def test_a_malformed_family_is_refused(sets, values, message):
    with pytest.raises(ValueError, match=message):
        SetChoice(Sets.of(sets), 2, new_run(), values and np.array(values))
