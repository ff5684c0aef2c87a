import gc
import math
import random

import networkx as nx
import numpy as np
import pytest
import scipy.sparse

import cliquekit as ck
from cliquekit.dispatch.request import Request
from cliquekit.graph.sets import Sets
from cliquekit.problems import BicliqueCover, CliqueCover, EdgeCliquePartition, cover
from support import cover_oracle as oracle
from support.samples import small_graph

PAW = [("a", "b"), ("b", "c"), ("a", "c"), ("c", "d")]


def passes(problem, solution):
    try:
        problem.check(solution)
    except ck.InvalidSolutionError:
        return False
    return True


def damage(sets, graph, rng):
    """Add a vertex to a set or take one out, or leave all as they are."""
    if sets and rng.random() < 0.6:
        chosen = rng.choice(sets)
        chosen.append(rng.choice(list(graph))) if rng.random() < 0.5 else chosen.pop()


@pytest.mark.parametrize("disjoint", [False, True])
@pytest.mark.parametrize("cover_isolated", [False, True])
def test_the_checker_passes_exactly_the_clique_covers(disjoint, cover_isolated):
    outcomes = set()
    for seed in range(150):
        graph, rng = small_graph(seed, most=7), random.Random(seed)
        cliques = list(nx.find_cliques(graph) if seed % 2 else map(list, graph.edges))
        damage(cliques, graph, rng)
        valid = oracle.is_clique_cover(graph, cliques, disjoint, cover_isolated)
        assert passes(CliqueCover(graph, disjoint, cover_isolated), cliques) == valid
        outcomes.add(valid)
    assert outcomes == {True, False}


def test_the_checker_passes_exactly_the_biclique_covers():
    outcomes = set()
    for seed in range(300):
        graph, rng = small_graph(seed, most=6), random.Random(seed)
        bicliques = list(oracle.maximal_bicliques(graph))
        del bicliques[: seed % 3]
        damage([side for sides in bicliques for side in sides], graph, rng)
        valid = oracle.is_biclique_cover(graph, bicliques)
        assert passes(BicliqueCover(graph), bicliques) == valid
        outcomes.add(valid)
    assert outcomes == {True, False}


def test_an_edge_within_a_side_is_found_at_a_hub():
    graph = nx.complete_multipartite_graph(1, 1, 60)
    with pytest.raises(ck.InvalidSolutionError, match="0 and 1 are on one side"):
        BicliqueCover(graph).check([[[0, 1], range(2, 62)], [[0], [1]]])


def test_the_checker_passes_exactly_the_clique_partitions():
    for seed in range(150):
        graph, rng = small_graph(seed, most=6), random.Random(seed)
        part_of = {v: rng.randrange(len(graph)) for v in graph}
        parts = [[v for v in graph if part_of[v] == part] for part in set(part_of.values())]
        damage(parts, graph, rng)
        problem = EdgeCliquePartition(graph)
        assert passes(problem, parts) == oracle.is_clique_partition(graph, parts)
        if passes(problem, parts):
            assert problem.check(parts) == sum(math.comb(len(part), 2) for part in parts)


def test_the_trivial_answers_enclose_the_optimum():
    for seed in range(60):
        graph, flags = small_graph(seed, most=7), (seed % 2, seed % 4 > 1)
        for problem, optimum in [
            (CliqueCover(graph, *flags), oracle.fewest_covering_cliques(graph, *flags)),
            (BicliqueCover(graph), oracle.fewest_covering_bicliques(graph)),
            (EdgeCliquePartition(graph), oracle.most_edges_kept(graph)),
        ]:
            value = problem.check(problem._to_labels(problem._trivial_solution()))
            assert not problem._beats(value, optimum)
            assert not problem._beats(optimum, problem._trivial_bound())


@pytest.mark.parametrize(
    ("problem", "solution", "message"),
    [
        (CliqueCover(PAW), [["a", "b", "c"]], "between 'c' and 'd' is in no clique"),
        (CliqueCover(PAW), [["a", "b", "c", "d"]], "'a' and 'd' .* not adjacent"),
        (CliqueCover(PAW), [["a", "a"]], "'a' is listed twice"),
        (CliqueCover(PAW), [[]], "empty"),
        (CliqueCover(PAW), ["ab"], "collection of cliques"),
        (CliqueCover(PAW), [["z"]], "'z' is not a vertex"),
        (CliqueCover(PAW, disjoint=True), [["a", "b"], ["a", "b"]], "more than one clique"),
        (CliqueCover(nx.empty_graph(2), cover_isolated=True), [[0]], "vertex 1 is in no clique"),
        (BicliqueCover(PAW), [[["c"], ["a", "b"]]], "'a' and 'b' are on one side"),
        (BicliqueCover(PAW), [[["c"], []]], "empty"),
        (BicliqueCover(PAW), [[["c"]]], r"pairs \[left, right\]"),
        (BicliqueCover(PAW, bipartite=True), [[["d"], ["c"]]], "not a vertex"),
        (BicliqueCover(PAW, bipartite=True), [], r"'a' \(left\) and 'b' \(right\)"),
    ],
)
def test_a_fault_is_named(problem, solution, message):
    with pytest.raises(ck.InvalidSolutionError, match=message):
        problem.check(solution)


MATRIX = np.array([[1, 1, 0], [0, 1, 0]])


@pytest.mark.parametrize(
    "data", [[(0, 0), (0, 1), (1, 1)], MATRIX, MATRIX[:, :2] > 0, scipy.sparse.csr_array(MATRIX)]
)
def test_the_sides_have_separate_names(data):
    problem = BicliqueCover(data, bipartite=True)
    singles = problem._to_labels(problem._trivial_solution())
    assert sorted(singles) == [[[0], [0]], [[0], [1]], [[1], [1]]]
    assert problem.check([[[0], [0, 1]], [[0, 1], [1]]]) == 2


def test_networkx_marks_the_sides_by_an_attribute():
    graph = nx.Graph([("file", "ann")])
    nx.set_node_attributes(graph, {"ann": 0, "file": 1}, "bipartite")
    problem = BicliqueCover(graph, bipartite=True)
    assert problem._to_labels(problem._trivial_solution()) == [[["ann"], ["file"]]]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (nx.path_graph(2), "needs the attribute 'bipartite'"),
        (nx.compose(nx.path_graph(2), nx.complete_bipartite_graph(2, 1)), "same side"),
        (ck.as_graph(PAW), "one set of names"),
        (MATRIX.T, "could be pairs or a matrix"),
        (np.ones(3), "two dimensions"),
        (np.full((3, 3), np.nan), "NaN"),
        ([(1, 2, 3)], "edge 1 is not a pair"),
        ("roles.txt", "read_graph"),
    ],
)
def test_what_has_no_two_sides_is_refused(data, message):
    with pytest.raises(ck.InputError, match=message):
        BicliqueCover(data, bipartite=True)


@pytest.mark.parametrize("leaves", [3, 16, 17, 40])
def test_an_edge_within_a_side_of_any_size_is_found(leaves):
    graph = nx.star_graph(leaves)
    graph.add_edge(1, leaves)
    with pytest.raises(ck.InvalidSolutionError, match="on one side"):
        BicliqueCover(graph).check([[[0], range(1, leaves + 1)], [[1], [leaves]]])


def test_many_lists_leave_the_collector_no_pass_to_make(monkeypatch):
    monkeypatch.setattr(cover, "_MANY_LISTS", 0)
    monkeypatch.setattr(gc, "get_freeze_count", lambda: 0)
    lists = cover.labeled(Sets.of([[0, 1]] * 5_000), "ab")
    assert gc.isenabled()
    assert not any(young is lists[-1] for young in gc.get_objects(0) + gc.get_objects(1))
    assert lists[-1] == ["a", "b"]


def test_a_large_cover_keeps_back_at_most_half_the_time_limit(monkeypatch):
    monkeypatch.setattr(cover, "_QUICKLY_CLOSED", 10)
    monkeypatch.setattr(cover, "_SECONDS_TO_CLOSE_AN_EDGE", 1)
    problems = [CliqueCover(nx.cycle_graph(edges)) for edges in (10, 12, 50)]
    request = Request("clique-cover", time_limit=8)
    assert [request.start(problem).time_limit for problem in problems] == [8, 6, 4]
