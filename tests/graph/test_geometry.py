import pickle
import random
from decimal import Decimal
from fractions import Fraction
from itertools import combinations

import numpy as np
import pytest

import cliquekit as ck
from cliquekit import disk_graph, interval_graph
from cliquekit._native import Control
from support.oracle import edge_set


def pairs_that(meet, items):
    return {
        frozenset((u, v)) for u, v in combinations(range(len(items)), 2) if meet(items[u], items[v])
    }


def test_the_disks_of_schrage_example_2_touch():
    graph = disk_graph({"v1": (0, 0), "v2": (0, 2), "v3": (2, 2)})
    assert list(graph.edges()) == [("v1", "v2"), ("v2", "v3")]


def test_the_intervals_of_schrage_example_3():
    graph = interval_graph({"v1": (0, 1), "v2": (0.5, 2), "v3": (1.5, 3)})
    assert list(graph.edges()) == [("v1", "v2"), ("v2", "v3")]


@pytest.mark.parametrize("written", [float, np.float32, Fraction, Decimal, str])
def test_disks_on_a_lattice_of_tenths_agree_with_exact_arithmetic(written):
    for seed in range(12):
        rng = random.Random(seed)
        shift, reach = rng.choice([0, -7, 12345]), rng.choice([1, 2, 5, 10, 13])
        tenths = [(shift + rng.randint(0, 20), rng.randint(-10, 10)) for _ in range(50)]
        points = [[written(str(Decimal(value) / 10)) for value in point] for point in tenths]
        expected = pairs_that(
            lambda p, q, reach=reach: (p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2 <= reach**2, tenths
        )
        assert edge_set(disk_graph(points, reach / 20)) == expected
        assert edge_set(disk_graph(np.array(points), reach / 20)) == expected


def test_differences_that_floats_cannot_hold():
    far = 10**30
    assert disk_graph([(far, 0), (far + 2, 0), (far + 5, 0)]).edge_count == 1
    assert disk_graph([(0, 0), ("2.000000000000000000001", 0)]).edge_count == 0
    assert disk_graph([(0, 0), (Fraction(2, 3), 0)], Fraction(1, 3)).edge_count == 1
    assert interval_graph([(0, far), (far + 1, far + 2)]).edge_count == 0
    assert interval_graph(np.array([(0, 2**60), (2**60 + 1, 2**61)])).edge_count == 0
    assert interval_graph([(0, "0.10"), (0.1, 1), (Fraction(0.1), 1)]).edge_count == 2


def test_intervals_agree_with_all_pairs_in_every_form():
    for seed in range(20):
        rng = np.random.default_rng(seed)
        left = rng.integers(0, 60, (25, seed % 3 + 1))
        model = np.stack([left, left + rng.integers(0, 5, left.shape)], axis=2)
        rows = model.tolist()
        expected = pairs_that(lambda p, q: any(a <= d and c <= b for a, b in p for c, d in q), rows)
        functions = [dict(enumerate(model[:, i].tolist())) for i in range(model.shape[1])]
        for form in (model, model / 10, rows, dict(enumerate(rows)), functions):
            assert edge_set(interval_graph(form)) == expected


def test_more_pairs_than_one_block():
    assert disk_graph(np.zeros((300, 2))).edge_count == 300 * 299 // 2
    assert interval_graph([(0, 1)] * 300).edge_count == 300 * 299 // 2


@pytest.mark.parametrize("build", [disk_graph, interval_graph])
def test_nothing_gives_the_empty_graph(build):
    for nothing in ([], {}, np.empty((0, 2))):
        assert build(nothing).vertex_count == 0


@pytest.mark.parametrize("build", [disk_graph, interval_graph])
def test_the_model_is_pickled_and_is_none_of_the_complement(build):
    graph = pickle.loads(pickle.dumps(build([(0, 1), (1, 2), (7, 8)])))
    assert graph._model.adjacency().edge_count == graph.edge_count == 1
    assert graph._complement()._model is None
    assert graph._complement()._complement()._model is graph._model


@pytest.mark.parametrize("build", [disk_graph, interval_graph])
def test_a_subgraph_keeps_its_part_of_the_model(build):
    graph = build({"a": (0, 1), "b": (7, 8), "c": (1, 2), "d": (8, 9)})
    part = graph._induced(np.array([1, 2, 3], np.int32), Control())
    assert list(part.edges()) == [("b", "d")]
    assert part._model.adjacency().indices.tolist() == [2, 0]


@pytest.mark.parametrize(
    ("build", "arguments", "message"),
    [
        (disk_graph, ["points.udg"], "a mapping or an array"),
        (disk_graph, [{"a": (0, 1, 2)}], "'a' needs a point"),
        (disk_graph, [np.zeros((3, 3))], "0 needs a point"),
        (disk_graph, [{"a": (0, np.nan)}], "a coordinate of 'a' must be a number"),
        (disk_graph, [{"a": (0, None)}], "a coordinate of 'a' must be a number"),
        (disk_graph, [[(0, 10**400)]], "within"),
        (disk_graph, [[(0, 0)], 0], "radius must be positive"),
        (disk_graph, [[(0, 0)], "wide"], "radius must be a number"),
        (disk_graph, [np.zeros((500_000, 2))], "GB"),
        (interval_graph, [{"a": (2, 1)}], "'a' starts at 2, after its end 1"),
        (interval_graph, [{"a": []}], "'a' needs an interval"),
        (interval_graph, [{"a": [(0, 1), 5]}], "'a' needs an interval"),
        (interval_graph, [{"a": (0, np.inf)}], "must be a number"),
        (interval_graph, [np.zeros((500_000, 2))], "GB"),
    ],
)
def test_bad_input(build, arguments, message):
    with pytest.raises(ck.InputError, match=message):
        build(*arguments)
