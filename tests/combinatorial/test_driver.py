"""Searches that are stopped again and again, with other threads and vector paths each time."""

import random
from collections import Counter
from itertools import count, product

import networkx as nx
import pytest

import cliquekit as ck
from cliquekit._native import vector_paths
from cliquekit.combinatorial import driver
from support import oracle
from support.long_runs import interrupted, open_subproblems, shorten_rounds, skip_local_search
from support.samples import random_matrix, weights_for


@pytest.fixture
def sessions(monkeypatch, tmp_path):
    """Yields what each call gives, until one has ended by itself."""
    shorten_rounds(monkeypatch, 1)
    # Without local search, the optimum has to come out of the saved subproblems.
    skip_local_search(monkeypatch)
    files = (tmp_path / str(number) for number in count())

    def call(seed, function, *arguments, **options):
        rng, path = random.Random(seed), next(files)
        for calls in count(1):
            monkeypatch.setenv("CLIQUEKIT_VECTOR_PATH", rng.choice(vector_paths()).name)
            given = {"checkpoint": path, "threads": rng.choice([1, 1, 3]), **options}
            found = interrupted(rng.randint(1, calls), function, *arguments, **given)
            yield found
            if found is not None and getattr(found, "stopped_by", None) != "interrupt":
                return

    return call


def require_honest(results, optimum):
    """Returns how often the search was resumed."""
    *stopped, last = results
    for before, after in zip(stopped, [*stopped[1:], last], strict=False):
        assert before.value <= after.value <= optimum <= after.upper_bound <= before.upper_bound
    assert (last.status, last.value) == ("optimal", optimum)
    return len(stopped)


@pytest.mark.parametrize("kind", [None, "signed", "huge"])
def test_cliques_and_independent_sets_against_brute_force(sessions, kind):
    for seed, (size, density) in enumerate([(56, 0.65), (42, 0.78), (200, 0.13)]):
        graph = nx.gnp_random_graph(size, density, seed)
        weights = weights_for(graph, kind, seed)
        optimum = oracle.heaviest_clique(graph, weights)
        require_honest(sessions(seed, ck.max_clique, graph, weight=weights), optimum)


@pytest.mark.parametrize("kind", [None, "float"])
def test_cliques_and_independent_sets_that_take_many_rounds(sessions, kind):
    shapes = [
        (ck.max_clique, 150, 0.6),
        (ck.max_clique, 700, 0.14),
        (ck.max_independent_set, 95, 0.15),
    ]
    for seed, (solve, size, density) in enumerate(shapes):
        graph, weights = random_matrix(size, density, seed), weights_for(range(size), kind, seed)
        optimum = solve(graph, weight=weights).value
        assert require_honest(sessions(seed, solve, graph, weight=weights), optimum) > 0


@pytest.mark.parametrize("above", [None, 0, 1])
def test_several_pieces_and_a_target(sessions, above):
    graph = nx.disjoint_union_all(nx.gnp_random_graph(n, 0.13, n) for n in (70, 80, 85))
    optimum = ck.max_independent_set(graph).value
    target = None if above is None else optimum + above
    options = {"target": target, "backend": "combinatorial"}
    results = list(sessions(1, ck.max_independent_set, graph, **options))
    assert all(result.value <= optimum <= result.upper_bound for result in results)
    assert results[-1].upper_bound == optimum if above != 0 else results[-1].value == optimum


@pytest.mark.parametrize("connected", [False, True])
def test_quasi_cliques_against_brute_force(sessions, connected):
    for seed in range(2):
        graph = nx.gnp_random_graph(15, 0.3 + 0.2 * seed, seed)
        most = oracle.most_edges(graph, connected)
        for size in (5, 8, 11):
            solve = ck.densest_k_subgraph
            require_honest(sessions(seed, solve, graph, size, connected=connected), most[size])


@pytest.mark.parametrize("connected", [False, True])
def test_quasi_cliques_that_take_many_rounds(sessions, connected):
    resumed = 0
    for seed, (size, density) in enumerate([(36, 0.5), (60, 0.12), (90, 0.25)]):
        graph = random_matrix(size, density, seed)
        for solve, asked in [(ck.densest_k_subgraph, 7), (ck.max_quasi_clique, 0.65 + density / 2)]:
            optimum = solve(graph, asked, connected=connected).value
            results = sessions(seed, solve, graph, asked, connected=connected)
            resumed += require_honest(results, optimum)
    assert resumed >= 6


def test_side_conditions_that_leave_a_plain_problem(sessions):
    for solve, size, options in [
        (ck.max_clique, 220, {"include": [5], "exclude": [7]}),
        (ck.densest_k_subgraph, 44, {"size": 13, "exclude": [7]}),
    ]:
        graph = random_matrix(size, 0.6, 1)
        assert require_honest(sessions(1, solve, graph, **options), solve(graph, **options).value)


def test_counts_against_a_list(sessions):
    resumed = 0
    for seed, (size, density) in enumerate([(48, 0.62), (150, 0.22)]):
        graph = nx.gnp_random_graph(size, density, seed)
        cliques = list(nx.enumerate_all_cliques(graph))
        own = {v: Counter() for v in graph}
        for clique in cliques:
            for v in clique:
                own[v][len(clique)] += 1
        maximal = [len(clique) for clique in nx.find_cliques(graph)]
        questions = [
            (ck.count_cliques, {}, Counter(map(len, cliques))),
            (ck.count_cliques, {"size": 5}, Counter(map(len, cliques))[5]),
            (ck.count_cliques, {"per_vertex": True}, own),
            (ck.count_cliques, {"per_vertex": True, "size": 4}, {v: own[v][4] for v in graph}),
            (ck.count_maximal_cliques, {}, len(maximal)),
            (ck.count_maximal_cliques, {"max_size": 4}, sum(k <= 4 for k in maximal)),
            (ck.count_maximal_cliques, {"maximum": True}, maximal.count(max(maximal))),
            (ck.count_maximal_cliques, {"containing": 3}, len(list(nx.find_cliques(graph, [3])))),
        ]
        for function, options, expected in questions:
            *stopped, last = sessions(seed, function, graph, **options)
            assert last == expected, options
            resumed += len(stopped)
    assert resumed >= 10


def test_counts_on_wide_rows_and_beyond_64_bits(sessions, monkeypatch):
    monkeypatch.setattr(driver, "_SHORTEST_SAVED_ROUND", 100_000)
    graph = random_matrix(90, 0.992, 1)
    assert max(ck.count_cliques(graph).values()) > 2**64
    for options in ({}, {"per_vertex": True, "size": 35}):
        *_, last = sessions(1, ck.count_cliques, graph, **options)
        assert last == ck.count_cliques(graph, **options)
    graph = random_matrix(260, 0.35, 1)
    *stopped, last = sessions(1, ck.count_maximal_cliques, graph, min_size=5)
    assert stopped
    assert last == ck.count_maximal_cliques(graph, min_size=5)


@pytest.mark.parametrize("function", [ck.count_cliques, ck.count_maximal_cliques])
def test_a_stopped_count_of_a_dense_graph_leaves_little_to_save(tmp_path, function):
    path = tmp_path / "saved"
    assert interrupted(1, function, random_matrix(800, 0.8, 1), threads=1, checkpoint=path) is None
    assert open_subproblems(path)
    assert path.stat().st_size < 50_000


def test_graphs_with_nothing_to_search(tmp_path):
    graphs = [nx.empty_graph(0), nx.empty_graph(3), nx.complete_graph(4)]
    functions = [
        ck.count_cliques,
        ck.count_maximal_cliques,
        lambda *g, **o: ck.max_clique(*g, **o).value,
    ]
    for number, (graph, function) in enumerate(product(graphs, functions)):
        for _ in range(2):
            assert function(graph, checkpoint=tmp_path / str(number)) == function(graph)


@pytest.mark.parametrize(
    ("solve", "size", "density", "asked"),
    [(ck.max_clique, 190, 0.75, ()), (ck.densest_k_subgraph, 68, 0.5, (13,))],
)
def test_little_is_done_twice(monkeypatch, tmp_path, solve, size, density, asked):
    shorten_rounds(monkeypatch, 200_000)
    graph, path = random_matrix(size, density, 1), tmp_path / "saved"
    whole = solve(graph, *asked, threads=1, checkpoint=tmp_path / "whole")
    results = []
    while not results or results[-1].status != "optimal":
        results.append(interrupted(7, solve, graph, *asked, threads=1, checkpoint=path))
        assert results[-1].status == "optimal" or open_subproblems(path)
    assert len(results) > 4
    assert results[-1].value == whole.value
    assert sum(r.statistics["nodes"] for r in results) < 1.2 * whole.statistics["nodes"]
