import random
from itertools import combinations

import networkx as nx
import pytest

from cliquekit import SolverError
from cliquekit._native import Stopped
from cliquekit.combinatorial.quasi_clique.narrowing import Size
from cliquekit.models.quasi_clique.edge_model import formulate, most_nonzeros
from cliquekit.models.solvers.adapter import Listener
from cliquekit.models.solvers.backends import load_adapter
from support import oracle
from support.faults import limit_models
from support.internals import native
from support.model_cases import BACKENDS, random_graph, unlimited


def random_sizes(graph, seed):
    rng = random.Random(seed)
    return [
        Size(k, rng.randint(0, k), k * (k - 1) // 2 + k, rng.randint(0, min(k - 1, 2)))
        for k in sorted(rng.sample(range(1, len(graph) + 1), rng.randint(1, 3)))
    ]


def fitting_sets(graph, sizes, connected):
    for size in sizes:
        for vertices in combinations(graph, size.vertices):
            inside = [len(graph[v].keys() & vertices) for v in vertices]
            fits = sum(inside) >= 2 * size.least_edges and min(inside) >= size.least_degree
            if fits and (not connected or oracle.is_connected(graph, vertices)):
                yield vertices, sum(inside) // 2


def findings(model, graph, backend):
    """Return the solver's sets and its bounds, or None if the model is infeasible."""
    found, bounds = [], []
    if not load_adapter(backend).solve(model, unlimited(), Listener(found.append, bounds.append)):
        return None
    return {tuple(v for v in range(len(graph)) if values[v]) for values in found}, bounds


@pytest.mark.parametrize("backend", BACKENDS)
@pytest.mark.parametrize("connected", [False, True])
def test_the_model_has_the_optimum_of_the_sets_that_fit(backend, connected):
    for seed in range(24):
        graph, count_edges = random_graph(seed, largest=8), seed % 2 == 1
        sizes = random_sizes(graph, seed)
        model = formulate(
            native(graph)[0], sizes, unlimited(), count_edges=count_edges, connected=connected
        )
        fitting = dict(fitting_sets(graph, sizes, connected))
        found = findings(model, graph, backend)
        assert (found is None) == (not fitting)
        if found:
            sets, bounds = found
            assert sets <= fitting.keys()
            assert min(bounds) == max(fitting.values() if count_edges else map(len, fitting))


@pytest.mark.parametrize("backend", BACKENDS)
def test_the_flow_admits_exactly_the_connected_sets(backend):
    graph = nx.Graph([(0, 3), (3, 1), (1, 4), (4, 2)])
    sizes = [Size(k, 0, 4, 0) for k in range(1, 6)]
    model = formulate(native(graph)[0], sizes, unlimited(), count_edges=False, connected=True)
    for subset in range(1, 32):
        model.lower[:5] = model.upper[:5] = [subset >> v & 1 for v in range(5)]
        connected = oracle.is_connected(graph, [v for v in graph if subset >> v & 1])
        assert (findings(model, graph, backend) is not None) == connected


@pytest.mark.parametrize("backend", BACKENDS)
def test_each_size_has_its_own_most_edges(backend):
    graph, sizes = nx.complete_graph(5), [Size(4, 0, 5, 0), Size(5, 0, 4, 2), Size(3, 0, 9, 0)]
    model = formulate(native(graph)[0], sizes, unlimited(), count_edges=False, connected=False)
    assert min(findings(model, graph, backend)[1]) == 4


@pytest.mark.parametrize("connected", [False, True])
def test_the_estimate_covers_the_model(connected):
    for seed in range(60):
        graph = random_graph(seed)
        adjacency, sizes = native(graph)[0], random_sizes(graph, seed)
        model = formulate(adjacency, sizes, unlimited(), count_edges=True, connected=connected)
        assert model.nonzeros <= most_nonzeros(adjacency, sizes, connected)


def test_a_model_is_refused_before_its_first_step_and_stopped_at_it(monkeypatch):
    graph, budget = native(nx.complete_graph(9))[0], unlimited()
    budget.control.stop()
    with pytest.raises(Stopped):
        formulate(graph, [Size(4, 1, 6, 0)], budget, count_edges=True, connected=False)
    limit_models(monkeypatch, 100)
    with pytest.raises(SolverError, match="too many to hold"):
        formulate(graph, [Size(4, 1, 6, 0)], budget, count_edges=True, connected=False)
