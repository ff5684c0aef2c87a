import random

import networkx as nx
import numpy as np
import pytest

import cliquekit as ck
from support import named_oracle, oracle
from support.faults import limit_memory
from support.samples import random_matrix, small_graph

EXACT = ["naive", "mcq", "mcs", "mcs-low-memory", "min-degree-branching"]
REPRESENTATIONS = ["matrix", "lists", "complement-lists"]


def solve(graph, algorithm, **param):
    return ck.max_clique(graph, algorithm=algorithm, param=param, threads=1)


def without(size, missing):
    matrix = ~np.eye(size, dtype=bool)
    for u, v in missing:
        matrix[u, v] = matrix[v, u] = False
    return matrix


@pytest.mark.parametrize("algorithm", EXACT[:4])
def test_visits_the_nodes_of_the_pseudocode(algorithm):
    for seed in range(24):
        graph = small_graph(seed, 18 if algorithm == "naive" else 36)
        expected = named_oracle.search(algorithm, graph)
        for form in REPRESENTATIONS if "mcs" in algorithm else [None]:
            given = nx.to_numpy_array(graph) if seed % 2 else graph  # dense matrices are flipped
            result = solve(given, algorithm, **({"representation": form} if form else {}))
            assert (result.value, result.statistics["nodes"]) == expected


def test_mcq_on_the_example_of_schrage():
    graph = nx.empty_graph(range(1, 8))
    graph.add_edges_from([(1, 2), (2, 3), (1, 3), (4, 7), (6, 7), (5, 3), (7, 3)])
    result = solve(graph, "mcq")
    assert (result.solution, result.statistics["nodes"]) == ([1, 2, 3], 3)


@pytest.mark.parametrize("algorithm", EXACT)
def test_the_graph_of_obata_figure_2_1(algorithm):
    edges = [(1, 2), (1, 4), (1, 5), (2, 3), (2, 4), (2, 5), (3, 4), (3, 5), (3, 6), (4, 5), (5, 6)]
    assert sorted(solve(edges, algorithm).solution) in ([1, 2, 4, 5], [2, 3, 4, 5])


@pytest.mark.parametrize(
    ("distance", "algorithm", "published"),
    [(2, "mcs", 128), (2, "mcs-low-memory", 128), (4, "mcs", 31794), (4, "mcs-low-memory", 27675)],
)
def test_nodes_on_hamming_graphs_are_those_of_obata_table_5_3(distance, algorithm, published):
    matrix = np.array([[(u ^ v).bit_count() >= distance for u in range(256)] for v in range(256)])
    assert solve(matrix, algorithm).statistics["nodes"] == pytest.approx(published, rel=0.01)


def test_a_start_from_kls_spares_nodes():
    matrix = random_matrix(90, 0.9, seed=1)
    for algorithm in ("mcs", "mcs-low-memory"):
        cold, warm = (solve(matrix, algorithm, start=start) for start in ("none", "kls"))
        assert (warm.status, warm.value) == ("optimal", cold.value)
        assert warm.statistics["nodes"] < cold.statistics["nodes"]
        assert warm.statistics["starts"] == pytest.approx(20 * 90**0.5 * 0.9**3, rel=0.05)


def test_the_state_of_mcs_is_quadratic_and_that_of_mcs_low_memory_linear():
    def growth(algorithm):
        graphs = (without(n, [(v, v + 1) for v in range(0, n, 2)]) for n in (200, 800))
        small, large = (solve(graph, algorithm).statistics["state_bytes"] for graph in graphs)
        return large / small

    assert growth("mcs") == pytest.approx(16, rel=0.1)
    assert growth("mcs-low-memory") == pytest.approx(4, rel=0.1)


def test_missing_paths_and_cycles_need_no_branch():
    parts = [*map(nx.path_graph, range(1, 8)), *map(nx.cycle_graph, range(3, 9))]
    missing = nx.disjoint_union_all(parts)
    names = random.Random(0).sample(range(len(missing)), len(missing))
    matrix = without(len(missing), [(names[u], names[v]) for u, v in missing.edges])
    result = solve(matrix, "min-degree-branching")
    assert (result.value, result.statistics["nodes"]) == (16 + 15, 0)


def test_min_degree_branching_keeps_to_its_recurrence():
    most = [0] * 4
    while len(most) <= 32:
        most.append(1 + most[-1] + most[-4])
    for seed in range(6):
        graph = nx.complement(nx.random_regular_graph(3 + seed % 2, 32, seed))
        result = solve(graph, "min-degree-branching")
        assert result.value == oracle.heaviest_clique(graph)
        assert 0 < result.statistics["nodes"] <= most[32]


@pytest.mark.parametrize("algorithm", EXACT)
@pytest.mark.parametrize("size", [3_000, 12_000])  # a wide matrix, and lists
def test_large_sparse_graphs(algorithm, size):
    edges = np.random.default_rng(0).integers(0, size, (3 * size, 2)).tolist()
    edges += [(u * 99, v * 99) for u in range(7) for v in range(u)]
    result = solve(edges, algorithm)
    assert (result.status, sorted(result.solution)) == ("optimal", list(range(0, 600, 99)))


def test_a_search_deeper_than_the_call_stack():
    result = solve(without(2400, [(v, v + 1) for v in range(0, 2400, 2)]), "mcs-low-memory")
    assert (result.value, result.statistics["nodes"]) == (1200, 1200)


def test_what_would_not_fit_is_refused(monkeypatch):
    limit_memory(monkeypatch, 100_000)
    dense = ck.as_graph(without(300, [(v, v + 1) for v in range(0, 300, 2)]))
    with pytest.raises(ck.InputError, match="mcs-low-memory would fit"):
        solve(dense, "mcs")
    assert solve(dense, "mcs-low-memory").value == 150
    with pytest.raises(ck.InputError, match="the representation complement-lists"):
        solve(nx.path_graph(300), "mcs-low-memory", representation="complement-lists")


def test_weights_and_unknown_parameters_are_refused():
    with pytest.raises(ck.InputError, match="mcq counts vertices and knows no weights"):
        ck.max_clique([(1, 2)], {1: 1, 2: 2}, algorithm="mcq")
    with pytest.raises(ck.InputError, match="it takes start, representation"):
        solve([(1, 2)], "mcs", order="degree")
