import networkx as nx

import cliquekit as ck
from support.faults import replace_solver


def test_a_long_proof_of_a_floating_point_solver_is_made_twice(monkeypatch):
    """The first one to reach a third round wrongly finds nothing there."""
    lies = []

    def lie_once(model, budget, listener):
        if model.chained and not lies:
            lies.append(True)
            return False
        return solve(model, budget, listener)

    solve = replace_solver(monkeypatch, "pulp", lie_once)
    graph = nx.disjoint_union_all([nx.complete_graph(2)] * 8)
    for best in (0, 6, 14):
        lies.clear()
        weights = {v: 2**50 + 2 + (v == best) for v in graph}
        result = ck.max_clique(graph, weights, backend="pulp", presolve=False, threads=1)
        assert (result.status, result.value, lies) == ("optimal", 2**51 + 5, [True])
