import networkx as nx
import pytest

import cliquekit as ck
from support.faults import too_many_blocks
from support.questions import ASK_COVERS

both_backends = pytest.mark.parametrize("backend", ["cpsat", "pulp"])


@both_backends
@pytest.mark.parametrize("problem", ASK_COVERS)
@pytest.mark.parametrize("model", ["sets", "compact"])
def test_each_model_agrees_with_brute_force(backend, problem, model):
    models = 0
    graphs = [*[nx.octahedral_graph()] * 2, nx.cycle_graph(7), nx.circulant_graph(8, [1, 4])]
    graphs += [nx.gnp_random_graph(8, 0.5, seed) for seed in (5, 6, 38)]
    graphs.append(nx.complement(nx.cycle_graph(7)))
    for seed, graph in enumerate(graphs):
        question = ASK_COVERS[problem](graph, seed)
        options = {"param": {"model": model}, "presolve": seed % 3 == 1, "threads": 1}
        result = ck.solve(question.problem, backend=backend, **options)
        assert question.measure(result.solution) == question.optimum
        assert result.status == "optimal"
        models += result.statistics.get("models", 0)
    assert models > 0


@both_backends
def test_too_many_sets_lead_to_the_compact_model_unless_sets_were_asked_for(backend, monkeypatch):
    too_many_blocks(monkeypatch)
    graph = nx.complete_multipartite_graph(2, 2, 2, 2)
    result = ck.min_clique_cover(graph, backend=backend, threads=1)
    assert (result.value, result.status, result.statistics["models"]) == (5, "optimal", 1)
    with pytest.raises(ck.SolverError, match="too many sets"):
        ck.min_clique_cover(graph, backend=backend, param={"model": "sets"})


def test_a_compact_model_that_would_not_fit_is_refused():
    with pytest.raises(ck.SolverError, match="too many to hold"):
        ck.min_clique_cover(
            nx.gnp_random_graph(150, 0.3, 1), backend="cpsat", param={"model": "compact"}
        )
