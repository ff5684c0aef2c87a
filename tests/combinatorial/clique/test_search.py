"""The native search alone, where no local search can hide a branch that was wrongly cut."""

from functools import cache

import networkx as nx
import pytest

from cliquekit._native import BitGraph, CliqueSearch, Control, Neighborhoods, vector_paths
from support import oracle
from support.internals import native
from support.samples import small_graph, weights_for

NO_BOUND, NO_LIMIT = 2**100, 2**60
with_and_without_weights = pytest.mark.parametrize("kind", [None, "small", "huge"])
every_layout = pytest.mark.parametrize("layout", ["degeneracy", "color", "weight", "neighborhoods"])


def start(graph, weights, layout, path):
    adjacency, whole = native(graph, weights)
    control = Control()
    if layout == "neighborhoods":
        return CliqueSearch(
            Neighborhoods.of(adjacency, whole, adjacency.peel(control)[0], control), path
        )
    matrix = BitGraph.of(adjacency, whole, False, control)
    if layout == "color":
        matrix = matrix.in_color_order(4, 0, path, control)
    if layout == "weight":
        matrix = matrix.in_weight_order()
    return CliqueSearch(matrix, layout == "degeneracy", oracle.weigh(graph, weights), path)


@cache
def solved(size, density, kind):
    graph = nx.gnp_random_graph(size, density, size)
    weights = weights_for(graph, kind, size)
    return graph, weights, oracle.heaviest_clique(graph, weights)


def assert_found(search, graph, weights, optimum):
    clique = search.best().tolist()
    assert oracle.is_clique(graph, clique)
    assert oracle.weigh(clique, weights) == search.bound() == optimum


@with_and_without_weights
def test_the_bound_at_the_root_is_true(kind, vector_path):
    tight = 0
    for seed in range(150):
        graph, weights, optimum = solved(8 + seed % 25, 0.4 + seed // 25 / 10, kind)
        bound = start(graph, weights, "degeneracy", vector_path).bound()
        assert bound >= optimum
        tight += bound < 1.1 * optimum
    assert tight > 20


@every_layout
@with_and_without_weights
def test_an_optimum_just_above_the_floor_is_found(layout, kind, vector_path):
    for seed in range(150):
        graph, weights, optimum = solved(8 + seed % 25, 0.4 + seed // 25 / 10, kind)
        search = start(graph, weights, layout, vector_path)
        search.run(Control(), 1, optimum - 1, NO_BOUND, NO_LIMIT)
        assert_found(search, graph, weights, optimum)


@pytest.mark.parametrize(
    "size", [63, 64, 65, 127, 128, 129, 192, 193, 256, 257, 384, 385, 512, 513]
)
@pytest.mark.parametrize("kind", [None, "small"])
def test_sizes_around_multiples_of_64(size, kind, vector_path):
    graph, weights, optimum = solved(size, 0.5 if size < 130 else 40 / size, kind)
    for layout in ("degeneracy", "color", "weight"):
        search = start(graph, weights, layout, vector_path)
        search.run(Control(), 1, 0, NO_BOUND, NO_LIMIT)
        assert_found(search, graph, weights, optimum)


@every_layout
@with_and_without_weights
@pytest.mark.parametrize("threads", [1, 3])
def test_short_rounds_lose_no_subproblem(layout, kind, threads):
    graph, weights, optimum = solved(130, 0.55, kind)
    search, control, rounds = start(graph, weights, layout, vector_paths()[-1]), Control(), 0
    while search.bound() > oracle.weigh(search.best().tolist(), weights):
        assert search.bound() >= optimum
        search.run(control, threads, 0, NO_BOUND, 2000)
        rounds += 1
    assert_found(search, graph, weights, optimum)
    assert rounds > 2


@every_layout
def test_a_floor_above_the_optimum_is_proved_as_a_bound(layout):
    for seed in range(30):
        graph = small_graph(seed)
        floor = oracle.heaviest_clique(graph) + seed % 2
        search = start(graph, None, layout, vector_paths()[-1])
        search.run(Control(), 2, floor, NO_BOUND, NO_LIMIT)
        assert (search.bound(), len(search.best())) == (floor, 0)


@with_and_without_weights
def test_all_vector_paths_visit_the_same_nodes(kind):
    graph = nx.gnp_random_graph(150, 0.75, 3)
    outcomes = set()
    for path in vector_paths():
        search = start(graph, weights_for(graph, kind, 3), "degeneracy", path)
        search.run(Control(), 1, 0, NO_BOUND, NO_LIMIT)
        outcomes.add((search.nodes(), *search.best().tolist()))
    assert len(outcomes) == 1
