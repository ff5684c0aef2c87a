import random
from functools import cache

import networkx as nx
import pytest

import cliquekit as ck
from cliquekit._native import CliqueCounter, Control, ListMethod
from cliquekit.combinatorial.listing import query
from cliquekit.combinatorial.listing.algorithms import ENUMERATORS
from support.faults import limit_memory
from support.internals import native
from support.samples import small_graph

ALGORITHMS = [entry.name for entry in ENUMERATORS if entry.command == "list"]
every_algorithm = pytest.mark.parametrize("algorithm", ALGORITHMS)


def expected(graph, keep=lambda clique: True):
    return sorted(sorted(clique) for clique in nx.find_cliques(graph) if keep(clique))


def listed(graph, **options):
    return sorted(ck.maximal_cliques(graph, **options))


def moon_moser(parts):
    return nx.complete_multipartite_graph(*[3] * parts)


@cache
def wide_graph(seed):
    """Its neighbourhoods take several words, and have excluded vertices, yet few cliques."""
    rng = random.Random(seed)
    size = [66, 100, 140, 270][seed]
    graph = nx.complete_graph(size)
    graph.remove_edges_from(nx.gnm_random_graph(size, 5, seed).edges)
    for outsider in range(size, size + 3):
        graph.add_edges_from((outsider, v) for v in rng.sample(range(size), rng.randint(5, size)))
    graph = ck.as_graph(graph)
    return graph, listed(graph, algorithm="pivot")


@every_algorithm
def test_the_cliques_are_those_of_networkx(algorithm):
    for seed in range(80):
        graph = small_graph(seed)
        cliques = expected(graph)
        assert listed(graph, algorithm=algorithm) == cliques
        assert ck.count_maximal_cliques(graph, algorithm=algorithm) == len(cliques)


@every_algorithm
def test_every_mix_of_options(algorithm):
    for seed in range(150):
        rng, graph = random.Random(seed), small_graph(seed)
        least = rng.randint(0, 6)
        most = rng.choice([None, max(least, 1) + rng.randint(0, 2)])
        host = rng.choice(expected(graph) or [[]])
        held = rng.sample(host, min(len(host), rng.randint(0, 2)))
        maximum = rng.random() < 0.3
        holding = [clique for clique in expected(graph) if set(held) <= set(clique)]
        floor = max([least, *map(len, holding)]) if maximum else least
        options = {"min_size": least, "max_size": most, "containing": held, "maximum": maximum}
        assert listed(graph, algorithm=algorithm, **options) == [
            clique for clique in holding if floor <= len(clique) <= (most or len(graph))
        ]


def test_the_color_bound_loses_no_clique(vector_path):
    for seed in range(3):
        graph = nx.gnp_random_graph(36, 0.7, seed)
        cliques = expected(graph)
        for least in range(5, 14):
            assert listed(graph, min_size=least) == [c for c in cliques if len(c) >= least]


@pytest.mark.parametrize("seed", range(4))
def test_neighborhoods_wider_than_a_word(seed, vector_path):
    graph, cliques = wide_graph(seed)
    assert listed(graph, threads=3) == cliques
    middle = sorted(map(len, cliques))[len(cliques) // 2]
    assert listed(graph, min_size=middle) == [c for c in cliques if len(c) >= middle]
    assert listed(graph, max_size=middle) == [c for c in cliques if len(c) <= middle]


@every_algorithm
def test_moon_moser_graphs(algorithm):
    for parts in range(1, 7):
        cliques = listed(moon_moser(parts), algorithm=algorithm)
        assert len(set(map(tuple, cliques))) == len(cliques) == 3**parts
        assert all([v // 3 for v in clique] == list(range(parts)) for clique in cliques)


@every_algorithm
def test_loops_lone_vertices_and_the_empty_graph(algorithm):
    graph = nx.Graph([("a", "a"), ("b", "c"), ("c", "c")])
    graph.add_node("d")
    assert listed(graph, algorithm=algorithm) == [["a"], ["b", "c"], ["d"]]
    assert listed(nx.Graph(), algorithm=algorithm) == []
    assert listed(nx.Graph(), algorithm=algorithm, maximum=True) == []
    assert listed(graph, algorithm=algorithm, min_size=10**12) == []


def test_threads_that_share_one_subtree_find_each_clique_once():
    assert ck.count_maximal_cliques(moon_moser(13), threads=4) == 3**13
    graph = nx.gnp_random_graph(44, 0.8, seed=1)
    assert listed(graph, threads=4) == listed(graph, threads=1)


def test_one_thread_repeats_its_order_on_every_path(vector_path, monkeypatch):
    graph = nx.gnp_random_graph(130, 0.3, seed=2)
    order = list(ck.maximal_cliques(graph, threads=1))
    monkeypatch.delenv("CLIQUEKIT_VECTOR_PATH")
    assert list(ck.maximal_cliques(graph, threads=1)) == order


def test_the_options_prune_a_search_that_could_never_be_filtered():
    graph = moon_moser(30)
    assert listed(graph, min_size=31) == []
    assert listed(graph, max_size=3) == []
    assert len(listed(graph, containing=range(0, 84, 3))) == 9


def test_lexicographic_order_is_that_of_the_vertices():
    for seed in range(40):
        graph = small_graph(seed, most=20)
        assert list(ck.maximal_cliques(graph, algorithm="lexicographic")) == expected(graph)
    backwards = nx.Graph([("z", "y"), ("y", "a")])
    assert next(ck.maximal_cliques(backwards, algorithm="lexicographic")) == ["z", "y"]


def longest_delay(graph, method, enough=2000):
    counter = CliqueCounter(enough)
    counter.run(native(graph)[0], query.make_query(method), Control())
    assert counter.count > 0
    return counter.longest_delay


def step_bound(graph):
    return 16 * len(graph) * (len(graph) + graph.number_of_edges())


@pytest.mark.parametrize("method", [ListMethod.polynomial_delay, ListMethod.lexicographic])
def test_the_delay_is_polynomial(method):
    graphs = [moon_moser(20), nx.complete_graph(40), nx.star_graph(200), nx.path_graph(200)]
    graphs += [nx.gnp_random_graph(50, density, seed=3) for density in (0.1, 0.5, 0.9)]
    for graph in graphs:
        assert 0 < longest_delay(graph, method) <= step_bound(graph)


def test_the_measure_of_delay_exposes_plain_backtracking():
    graph = nx.complete_graph(18)
    graph.add_edges_from((v, 18 + part) for part in range(2) for v in range(17))
    assert longest_delay(graph, ListMethod.bron_kerbosch) > step_bound(graph)
    assert longest_delay(graph, ListMethod.polynomial_delay) <= step_bound(graph)


def test_a_queue_that_outgrows_memory_is_an_error(monkeypatch):
    limit_memory(monkeypatch, 10_000)
    with pytest.raises(ck.SolverError, match="queue of lexicographic"):
        listed(nx.gnp_random_graph(60, 0.5, seed=1), algorithm="lexicographic")


def test_containing_takes_one_label_or_several():
    graph = nx.Graph([((1, 2), 1), (1, 2), (2, "ab"), (1, "ab")])
    assert list(ck.maximal_cliques(graph, containing=(1, 2))) == [[(1, 2), 1]]
    assert list(ck.maximal_cliques(graph, containing=[1, 2, 1])) == [[1, 2, "ab"]]
    assert list(ck.maximal_cliques(graph, containing="ab")) == [[1, 2, "ab"]]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"min_size": -1}, "at least 0"),
        ({"min_size": 2.5}, "whole number"),
        ({"min_size": 4, "max_size": 3}, "max_size must be at least 4"),
        ({"containing": 9}, "9 is not a vertex"),
        ({"containing": [[0]]}, "not a vertex"),
        ({"containing": [0, 2]}, "0 and 2, which are not adjacent"),
        ({"algorithm": "matrix"}, "choose from degeneracy"),
        ({"threads": 0}, "at least 1"),
        ({"time_limit": -1}, "negative"),
    ],
)
def test_bad_options_are_refused_at_the_call(options, message):
    with pytest.raises(ck.InputError, match=message):
        ck.maximal_cliques(nx.path_graph(3), **options)
