import networkx as nx

import cliquekit as ck
from cliquekit.models.cover import slots
from cliquekit.plans import cover
from support.faults import too_many_blocks

CROWN = [(u, v) for u in range(8) for v in range(8) if u != v]


def test_a_network_needs_no_model():
    result = ck.min_clique_cover(nx.gnp_random_graph(50, 0.3, 1), threads=1)
    assert (result.status, result.backend) == ("optimal", "combinatorial")
    assert "models" not in result.statistics


def test_the_compact_model_joins_where_few_blocks_cover_a_dense_graph(monkeypatch):
    monkeypatch.setattr(cover, "_FIRST_TURN", 1)
    monkeypatch.setattr(cover, "WORK_IN_A_SECOND", 1)
    result = ck.min_biclique_cover(CROWN, bipartite=True, threads=1)
    assert (result.value, result.status, result.backend) == (5, "optimal", "cpsat")


def test_a_failed_model_leaves_the_native_answer(monkeypatch):
    def fail(*arguments):
        raise ck.SolverError("out of order")

    monkeypatch.setattr(slots, "solve_by_slots", fail)
    too_many_blocks(monkeypatch)
    result = ck.min_biclique_cover(CROWN, bipartite=True)
    assert (result.backend, result.stopped_by) == ("combinatorial", "size")
    assert "out of order" in result.explanation[-1]
