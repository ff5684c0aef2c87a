import itertools

import networkx as nx
import pytest

from cliquekit import SolverError
from cliquekit.models.clique import conflicts
from cliquekit.models.clique.packing import formulate
from cliquekit.models.solvers import linear
from support.faults import limit_models
from support.internals import adjacency_of
from support.model_cases import pairs, random_graph, unlimited


def satisfies(model, values):
    for row in model.rows:
        total = linear.dot(
            row.coefficients or [1] * len(row.variables), [values[v] for v in row.variables]
        )
        if total > row.upper or (row.lower is not None and total < row.lower):
            return False
    ranges = zip(model.lower, values, model.upper, strict=True)
    return all(lower <= value <= upper for lower, value, upper in ranges)


def model_of(graph, independent, start=()):
    return formulate(adjacency_of(graph), [1] * len(graph), independent, start, unlimited())


@pytest.mark.parametrize("matrix", [False, True])
@pytest.mark.parametrize("independent", [False, True])
def test_the_model_holds_exactly_the_solutions(monkeypatch, independent, matrix):
    monkeypatch.setattr(conflicts, "fits_bit_matrix", lambda graph: matrix)
    for graph in [nx.empty_graph(4), nx.complete_graph(4), *(random_graph(s, 7) for s in range(6))]:
        for size in range(len(graph) + 1):
            for subset in itertools.combinations(graph, size):
                model = model_of(graph, independent, subset)
                valid = all(graph.has_edge(*pair) != independent for pair in pairs(subset))
                assert satisfies(model, model.hint) == valid


@pytest.mark.parametrize("independent", [False, True])
def test_a_large_sparse_graph_has_a_model_of_linear_size(independent):
    graph = nx.barabasi_albert_graph(5000, 3, seed=1)
    assert model_of(graph, independent).nonzeros <= 4 * (len(graph) + len(graph.edges))


def test_a_model_that_would_not_fit_is_refused(monkeypatch):
    limit_models(monkeypatch, 10)
    with pytest.raises(SolverError, match=r"too many.*'combinatorial'"):
        model_of(nx.petersen_graph(), independent=True)
