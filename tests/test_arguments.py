"""Flags, numbers and paths in forms that Python alone would misread."""

import io
from datetime import timedelta
from functools import partial

import networkx as nx
import numpy as np
import pytest

import cliquekit as ck
from cliquekit.dispatch.request import Request

GRAPH = nx.Graph([(0, 1), (1, 2), (0, 2), (1, 3), (2, 3), (4, 5)])


@pytest.mark.parametrize(
    ("given", "meant"),
    [("no", False), ("False", False), ("0", False), (None, False), ("yes", True), (np.True_, True)],
)
def test_a_flag_means_what_it_says(given, meant):
    assert ck.problems.QuasiClique(GRAPH, 0.5, given).connected is meant
    assert ck.problems.CliqueCover(GRAPH, given, given)._options() == dict.fromkeys(
        ("disjoint", "cover_isolated"), meant
    )
    assert ck.problems.BicliqueCover([(1, 2)], given).bipartite is meant
    assert ck.count_maximal_cliques(GRAPH, maximum=given) == (2 if meant else 3)
    assert isinstance(ck.count_cliques(GRAPH, 2, per_vertex=given), dict) is meant
    assert (
        bool(Request("clique", presolve=given).start(ck.problems.Clique(GRAPH)).presolve) is meant
    )


def test_the_flags_of_a_file_mean_what_they_say(tmp_path):
    (path := tmp_path / "graph.csv").write_text("source,target\na,b\n")
    assert ck.read_graph(path, bipartite="no", header="infer").labels == ("a", "b")
    assert ck.read_graph(path, header="false").edge_count == 2


@pytest.mark.parametrize("given", [dict.fromkeys(GRAPH, 2), np.ones(6)])
def test_weights_are_no_flag(given):
    with pytest.raises(ck.InputError, match="connected must be True or False"):
        ck.max_quasi_clique(GRAPH, 0.5, given)


@pytest.mark.parametrize(
    "options", [{"connected": [4]}, {"presolve": "auto"}, {"time_limit": True}, {"target": False}]
)
def test_an_odd_value_is_noted(options):
    (note,) = ck.max_quasi_clique(GRAPH, 0.5, **options).warnings
    assert note.startswith(f"{next(iter(options))} takes")


def test_a_plug_in_that_is_not_exact_proves_nothing(own_table):
    ck.register("clique", "first-edge", exact="no")(lambda problem, context: [4, 5])
    assert ck.max_clique(GRAPH, algorithm="first-edge").status == "feasible"
    with pytest.raises(ck.InputError, match="no name"):
        ck.register("clique")(partial(print))


@pytest.mark.parametrize(
    ("limit", "seconds"),
    [(timedelta(minutes=2), 120), (np.timedelta64(5 * 10**8, "ns"), 0.5), (10**400, None)],
)
def test_a_time_limit_may_be_a_span_of_time(limit, seconds):
    run = Request("clique", time_limit=limit).start(ck.problems.Clique(GRAPH))
    assert run.time_limit == seconds


@pytest.mark.parametrize(
    ("mu", "meant"),
    [(np.float32(0.93), "93/100"), (np.float32(5 / 6), "5/6"), (np.float16(0.7), "7/10")],
)
def test_a_narrow_float_is_the_density_that_was_written(mu, meant):
    assert str(ck.problems.QuasiClique(GRAPH, mu).mu) == meant


@pytest.mark.parametrize("call", [ck.read_graph, partial(ck.write_graph, GRAPH)])
def test_an_open_file_is_no_path(call):
    with pytest.raises(ck.InputError, match="path of a file, not StringIO"):
        call(io.StringIO())


def test_every_compared_solver_gets_a_start_that_can_be_read_once():
    start = map(iter, ck.min_coloring(GRAPH).solution)
    solvers = np.array(["combinatorial", "heuristic"])
    found = ck.compare(ck.problems.Coloring(GRAPH), solvers, start=start, time_limit=0)
    assert [row.value for row in found] == [3, 3]
