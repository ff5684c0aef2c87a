import math
from collections import Counter, defaultdict
from decimal import Decimal
from fractions import Fraction

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cliquekit as ck
from cliquekit.graph.weights import whole_weights

PATH = [(1, 2), (2, 3)]


def test_weights_come_from_an_attribute_or_a_mapping():
    graph = nx.Graph(PATH)
    nx.set_node_attributes(graph, {1: np.int32(5), 2: 1, 3: 7}, "size")
    assert ck.max_clique(graph, "size").solution == [2, 3]
    assert ck.max_clique(graph, {1: 9, 2: 1, 3: 7}).solution == [1, 2]


def test_sums_go_beyond_64_bits():
    result = ck.max_clique(PATH, {1: 2**63 - 1, 2: 2**63 - 1, 3: 2**63 - 2})
    assert (result.value, result.solution) == (2**64 - 2, [1, 2])


def test_the_last_bit_of_a_float_decides():
    weights = {1: 0.1, 2: 2.0**-70, 3: math.nextafter(0.1, 1)}
    assert ck.max_clique(PATH, weights).solution == [2, 3]


def test_a_target_between_two_floats_is_decided():
    graph = nx.gnp_random_graph(150, 0.6, 1)
    weights = {v: 2.0**53 if v == 0 else v / 1500 for v in graph}
    result = ck.max_clique(graph, weights, target=2**53 + 1, presolve=False)
    assert result.value >= 2**53 + 1 or result.upper_bound < 2**53 + 1


def test_weights_far_apart_still_give_a_proof():
    result = ck.max_independent_set(PATH, {1: 1e300, 2: 1e-300, 3: 5e-324})
    assert (result.value, result.status) == (1e300, "optimal")


def test_vertices_without_positive_weight_are_left_out():
    assert ck.max_clique(PATH, {1: 0, 2: 3, 3: -1}).solution == [2]
    result = ck.max_clique(PATH, {1: 0, 2: -3, 3: -1})
    assert (result.solution, result.value, result.status) == ([], 0, "optimal")


@pytest.mark.parametrize(
    ("weight", "message"),
    [
        ({1: 1, 2: math.nan, 3: 1}, "vertex 2 .* not nan"),
        ({1: 1, 2: math.inf, 3: 1}, "finite"),
        ({1: 1, 2: "3", 3: 1}, "integer or a finite float"),
        ({1: 1, 2: 2**63, 3: 1}, "64 bits"),
        ({1: 0.5, 2: 2**60 + 1, 3: 1}, "among floats"),
        ({1: 1e308, 2: 1e308, 3: 1}, "add up"),
        ({1: 1, 2: 1}, "vertex 3 has no weight"),
        ("size", "vertex 1 has no attribute 'size'"),
        ([1, 2, 3], "mapping"),
    ],
)
def test_unusable_weights_are_refused(weight, message):
    with pytest.raises(ck.InputError, match=message):
        ck.max_clique(nx.Graph(PATH), weight)


@settings(derandomize=True, deadline=None)
@given(st.lists(st.floats(min_value=5e-324, max_value=1e300), min_size=1))
def test_whole_weights_never_round_down(values):
    whole, unit = whole_weights(np.array(values))
    assert sum(map(int, whole)) < 2**125
    for value, count in zip(values, whole, strict=True):
        excess = int(count) * unit - Fraction(value)
        assert (
            0
            <= excess
            <= (0 if max(values) < 2**40 * min(values) else Fraction(max(values)) / 2**90)
        )


def test_weights_come_from_a_series_a_view_or_igraph():
    graph = nx.Graph(PATH)
    assert ck.max_clique(graph, pd.Series([7, 1, 5], [3, 2, 1])).solution == [2, 3]
    assert ck.max_clique(graph, graph.degree).value == 3
    named = igraph.Graph([(0, 1), (1, 2)], vertex_attrs={"name": list("abc"), "size": [5, 1, 7]})
    assert ck.max_clique(named, "size").solution == ["b", "c"]
    with pytest.raises(ck.InputError, match="3 occurs more than once"):
        ck.max_clique(graph, pd.Series([7, 1, 5, 2], [3, 2, 1, 3]))


@pytest.mark.parametrize("kind", [dict, Counter, pd.Series])
def test_a_weight_that_no_vertex_has_is_named(kind):
    graph = ck.as_graph([("a", "b")])
    result = ck.max_independent_set(graph, kind({"a": 3, "b": 4, "lone": 9}))
    assert (result.value, graph.warnings) == (4, ())
    assert "1 name that the graph lacks: 'lone'" in result.warnings[0]


def test_a_default_weight_hides_no_misspelt_name():
    assert ck.max_clique(PATH, defaultdict(lambda: 2, {1: 5})).warnings == []
    assert "'1'" in ck.max_clique(PATH, Counter({"1": 5})).warnings[0]


def test_other_numbers_are_weights_if_they_are_exact():
    weights = {1: Fraction(1, 2), 2: Decimal("3.00"), 3: np.True_}
    assert ck.max_independent_set(PATH, weights).value == 3
    with pytest.raises(ck.InputError, match="scale all weights"):
        ck.max_clique(PATH, weights | {1: Decimal("0.1")})


def test_rounding_a_long_double_is_noted():
    third = np.longdouble(1) / 3
    result = ck.max_clique(PATH, dict.fromkeys((1, 2, 3), third))
    assert bool(result.warnings) == (third != float(third))
