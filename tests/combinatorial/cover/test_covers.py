import random
from itertools import combinations

import networkx as nx
import pytest

import cliquekit as ck
from cliquekit._native import Control, OpenEdges, Shape
from cliquekit.combinatorial.cover.kernel import CoverKernel
from cliquekit.combinatorial.cover.twins import Twins
from cliquekit.combinatorial.named import gramm
from cliquekit.graph.sets import Sets
from cliquekit.problems import BicliqueCover, CliqueCover
from support import cover_oracle as oracle
from support.faults import too_many_blocks
from support.internals import native, new_run
from support.samples import small_graph

every_shape = pytest.mark.parametrize("shape", list(Shape), ids=lambda shape: shape.name)


def blocks_of(graph, shape):
    """The edges of each block that an optimum may need."""
    if shape is Shape.biclique:
        return [oracle.pairs_across(*sides) for sides in oracle.maximal_bicliques(graph)]
    cliques = nx.find_cliques if shape is Shape.clique else nx.enumerate_all_cliques
    return [oracle.pairs_in(clique) for clique in cliques(graph)]


def fewest(graph, shape, edges):
    disjoint = shape is Shape.disjoint_clique
    blocks = [b & edges for b in blocks_of(graph, shape) if not disjoint or b <= edges]
    return oracle.best_choice(edges, blocks, disjoint=disjoint)


def as_pairs(edges, numbers):
    return [frozenset(pair) for pair in edges.ends(numbers).reshape(-1, 2).tolist()]


def reduced(graph, shape):
    edges = OpenEdges(native(graph)[0], shape, Control())
    return edges, Sets(*edges.take_forced_blocks(10**9, Control())[0])


def problem_of(graph, shape):
    if shape is Shape.biclique:
        return BicliqueCover(graph)
    return CliqueCover(graph, disjoint=shape is Shape.disjoint_clique)


@every_shape
def test_forced_blocks_keep_the_optimum_and_scattered_edges_bound_it(shape):
    partly_reduced = 0
    for seed in range(120):
        graph = small_graph(seed, most=7) if seed % 2 else nx.gnp_random_graph(9, 0.55, seed)
        if seed % 4 == 0:
            graph = nx.compose(nx.octahedral_graph(), nx.gnp_random_graph(9, 0.2, seed))
        edges, forced = reduced(graph, shape)
        rest = set(as_pairs(edges, edges.open_list()))
        taken = forced.size // (2 if shape is Shape.biclique else 1)
        assert taken + fewest(graph, shape, rest) == fewest(graph, shape, oracle.edges_of(graph))
        scattered = set(as_pairs(edges, edges.scattered(edges.by_freedom(Control()), Control())))
        assert all(len(block & scattered) <= 1 for block in blocks_of(graph, shape))
        assert bool(scattered) == bool(rest)
        partly_reduced += bool(rest and taken)
    assert partly_reduced > 0


def test_the_listed_bicliques_hold_the_open_edges_of_all_others():
    for seed in range(120):
        graph = nx.gnp_random_graph(12, 0.2 + seed % 4 / 7, seed)
        if seed % 3 == 0:
            graph = nx.bipartite.random_graph(6, 7, 0.6, seed)
        edges, _ = reduced(graph, Shape.biclique)
        rest = set(as_pairs(edges, edges.open_list()))
        sides = Sets(*edges.list_bicliques(10**6, 10**9, Control())).tolist()
        listed = list(zip(sides[::2], sides[1::2], strict=True))
        assert all(oracle.is_biclique(graph, *pair) for pair in listed)
        covered = [oracle.pairs_across(*pair) & rest for pair in listed]
        for block in blocks_of(graph, Shape.biclique):
            assert not block & rest or any(block & rest <= other for other in covered)


@pytest.mark.parametrize("closed", [False, True])
def test_twins_are_the_vertices_with_the_same_neighbors(closed):
    for seed in range(100):
        graph = small_graph(seed, most=7)
        group = Twins(native(graph)[0], closed, new_run(CliqueCover([]))).group
        rows = {v: {*graph[v], v} if closed else set(graph[v]) for v in graph}
        assert all(
            (group[u] == group[v]) == (rows[u] == rows[v]) for u, v in combinations(graph, 2)
        )


@every_shape
@pytest.mark.parametrize("presolve", [False, True])
def test_hubs_and_vertex_order_do_not_change_the_optimum(shape, presolve):
    """A hub's neighbours are looked up one by one, and those of other vertices are scanned."""
    for seed in range(25):
        graph = nx.gnp_random_graph(8, 0.6, seed)
        optimum = fewest(graph, shape, oracle.edges_of(graph))
        if shape is Shape.biclique:
            graph.add_edges_from(((0, i), v) for v in list(graph[0]) for i in range(60))
        else:
            graph.add_edges_from((v, (v, i)) for v in (0, 1) for i in range(90))
            optimum += 180
        edges = list(graph.edges)
        random.Random(seed).shuffle(edges)
        result = ck.solve(problem_of(edges, shape), presolve=presolve, threads=1)
        assert (result.value, result.status) == (optimum, "optimal")


@pytest.mark.parametrize(
    ("problem", "optimum"),
    [
        (CliqueCover(nx.complete_multipartite_graph(*[2] * 5)), 6),
        (CliqueCover(nx.complete_multipartite_graph(3, 3, 3, 3), disjoint=True), 9),
        (CliqueCover(nx.empty_graph(2), cover_isolated=True), 2),
        (CliqueCover(nx.complete_multipartite_graph(2, 1, 1, 1, 1, 1), disjoint=True), 6),
        (BicliqueCover(nx.complete_graph(9)), 36),
        (
            BicliqueCover(nx.circular_ladder_graph(3)),
            oracle.fewest_covering_bicliques(nx.circular_ladder_graph(3)),
        ),
        (BicliqueCover([(u, v) for u in range(6) for v in range(6) if u != v], True), 4),
    ],
    ids=["cocktail party", "latin squares", "lone", "near pencil", "complete", "prism", "crown"],
)
def test_known_optima(problem, optimum):
    result = ck.solve(problem, threads=1)
    assert (result.value, result.status) == (optimum, "optimal")


@every_shape
def test_a_reduction_that_pauses_for_a_first_cover_goes_on(shape, monkeypatch):
    for seed in range(40):
        monkeypatch.setattr("cliquekit.combinatorial.cover.kernel._QUICK_REDUCTION", 10 * seed)
        graph = nx.gnp_random_graph(8, 0.5, seed)
        result = ck.solve(problem_of(graph, shape), threads=1)
        assert result.lower_bound == result.value == fewest(graph, shape, oracle.edges_of(graph))


@every_shape
def test_local_search_on_the_graph_gains_and_stays_a_cover(shape):
    problem = problem_of(nx.gnp_random_graph(40, 0.4, 1), shape)
    run = new_run(problem)
    kernel = CoverKernel(problem, run)
    greedy = run.value
    kernel.advance(3_000_000)
    assert problem._evaluate(run.solution) == run.value < greedy


@every_shape
def test_too_many_sets_leave_local_search_and_a_warning(shape, monkeypatch):
    too_many_blocks(monkeypatch, 100)
    result = ck.solve(problem_of(nx.gnp_random_graph(24, 0.5, 1), shape))
    assert (result.status, result.stopped_by) == ("feasible", "size")
    assert "too many sets" in result.warnings[0]


def test_gramms_third_rule_keeps_the_optimum_when_some_edges_are_covered():
    applied = 0
    for seed in range(400):
        graph, rng = small_graph(seed, most=8), random.Random(seed)
        uncovered = nx.Graph(graph)
        uncovered.remove_edges_from([edge for edge in graph.edges if rng.random() < 0.3])
        rows = [{v: set(g[v]) for v in g} for g in (graph, uncovered)]
        instance = gramm.PartialCover(*rows, new_run(CliqueCover([])))
        applied += instance.drop_wardens()
        optimum = fewest(graph, Shape.clique, oracle.edges_of(uncovered))
        cover = gramm.search(instance, optimum, new_run(CliqueCover([]))).cover()
        assert len(cover) == optimum
        assert all(oracle.is_clique(graph, clique) for clique in cover)
        assert oracle.edges_of(uncovered) <= set().union(*map(oracle.pairs_in, cover))
    assert applied > 100


def plain_kellerman(graph):
    cliques = []
    for v in graph:
        earlier = {w for w in graph[v] if w < v}
        waiting = set(earlier)
        for clique in cliques:
            if waiting and clique <= earlier:
                waiting -= clique
                clique.add(v)
        while waiting:
            served = max((clique & waiting for clique in cliques), key=len)
            cliques.append(served | {v})
            waiting -= served
        if not earlier:
            cliques.append({v})
    for clique in list(cliques):
        others = [other for other in cliques if other is not clique]
        if oracle.pairs_in(clique) <= set().union(*map(oracle.pairs_in, others)):
            cliques = others
    return list(map(sorted, cliques))


def test_kellerman_is_the_plain_algorithm():
    for seed in range(80):
        graph = small_graph(seed)
        assert ck.min_clique_cover(graph, algorithm="kellerman").solution == plain_kellerman(graph)


def test_greedy_takes_a_maximum_clique_each_time():
    for seed in range(60):
        graph = small_graph(seed)
        for clique in ck.min_clique_cover(graph, algorithm="greedy").solution:
            assert len(clique) == max(map(len, nx.find_cliques(graph)))
            graph.remove_edges_from(combinations(clique, 2))


@pytest.mark.parametrize("algorithm", ["gramm", "kellerman"])
def test_overlapping_algorithms_refuse_disjoint(algorithm):
    with pytest.raises(ck.InputError, match="drop --disjoint"):
        ck.min_clique_cover([(1, 2)], disjoint=True, algorithm=algorithm)
