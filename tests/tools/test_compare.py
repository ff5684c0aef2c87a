import os
import signal

import networkx as nx
import pytest

import cliquekit as ck
from support.questions import ASK, BACKENDS

KARATE = ck.problems.Clique(nx.karate_club_graph())
pytestmark = pytest.mark.usefixtures("own_table")


@pytest.mark.parametrize("name", ASK)
def test_every_backend_by_default(name):
    question = ASK[name](nx.house_x_graph(), 0)
    found = ck.compare(question.problem)
    assert found.ok
    assert [row.solver for row in found] == list(BACKENDS)
    assert {(row.value, row.gap) for row in found} == {(question.optimum, 0)}


def test_graphs_seeds_and_parameters():
    problems = {"karate": KARATE, "path": ck.problems.Clique(nx.path_graph(3))}
    found = ck.compare(
        problems, ["heuristic", "cpsat:packing-model"], repeat=2, seed=7, param={"steps": 9}
    )
    assert [(row.graph, row.backend, row.seed) for row in found][2:5] == [
        ("karate", "cpsat", 7),
        ("karate", "cpsat", 8),
        ("path", "heuristic", 7),
    ]
    with pytest.raises(ck.InputError, match="no solver takes stepz"):
        ck.compare(KARATE, "heuristic", param={"stepz": 9})


def test_all_skips_what_cannot_take_the_problem():
    found = ck.compare(ck.problems.QuasiClique(nx.bull_graph(), 0.6), "all")
    assert found.ok
    assert [
        (row.solver, "--connected" in row.note) for row in found if row.status == "skipped"
    ] == [("delta", True)]


def claims_a_bound(problem, context):
    context.tighten(4)
    return [0, 1]


@pytest.mark.parametrize(
    ("function", "options", "words"),
    [
        (lambda problem, context: [0, 9], {}, "0 and 9 are not adjacent"),
        (lambda problem, context: [0, 99], {}, "99 is not a vertex"),
        (
            lambda problem, context: [0, 1],
            {"exact": True},
            "calls 2 optimal, but combinatorial found 5",
        ),
        (claims_a_bound, {}, "gives the bound 4, but combinatorial found 5"),
        (lambda problem, context: context.tighten(1) or [0, 1], {}, "the bound 1, yet found"),
        (lambda problem, context: [0, 1], {"ratio": 2}, "misses its ratio of 2"),
        (lambda problem, context: [0, 1], {"ratio": lambda problem: 2.49}, "misses its ratio"),
    ],
)
def test_wrong_solvers_are_caught(function, options, words):
    ck.register("clique", "mine", **options)(function)
    found = ck.compare(KARATE, ["combinatorial", "mine"])
    assert not found.ok
    assert len(found.faults) == 1
    assert "mine" in found.faults[0]
    assert words in found.faults[0]


def test_a_wrong_minimum_is_caught():
    ck.register("coloring", "mine", ratio=1.5)(
        lambda problem, context: [[v] for v in context.graph]
    )
    assert ck.compare(ck.problems.Coloring(nx.path_graph(3)), ["auto", "mine"]).ok
    assert not ck.compare(ck.problems.Coloring(nx.path_graph(4)), ["auto", "mine"]).ok


def test_an_honest_miss_or_a_run_cut_short_is_no_fault():
    ck.register("clique", "mine", ratio=2.5)(lambda problem, context: [0, 1])
    found = ck.compare(KARATE, ["auto", "mine"])
    assert (found.ok, found.rows[1].gap, found.rows[1].status) == (True, 0.6, "feasible")
    ck.register("clique", "mine", ratio=1)(lambda problem, context: [0, 1])
    assert ck.compare(KARATE, ["auto", "mine"], time_limit=0).ok


def test_a_crash_costs_only_its_row():
    ck.register("clique", "mine")(lambda problem, context: 1 / 0)
    rows = ck.compare(KARATE, ["mine", "auto"]).rows
    assert [row.status for row in rows] == ["failed", "optimal"]
    assert "ZeroDivisionError" in rows[0].note


def test_ctrl_c_keeps_the_rows_so_far():
    ck.register("clique", "mine")(lambda problem, context: os.kill(os.getpid(), signal.SIGINT))
    found = ck.compare([KARATE, KARATE], ["auto", "mine", "heuristic"])
    assert (found.interrupted, [row.solver for row in found]) == (True, ["auto", "mine"])


def test_a_registered_algorithm_gets_weights_parameters_and_conditions():
    @ck.register("clique", exact=True)
    def by_networkx(problem, context, loud=False):
        assert loud is True
        return nx.max_weight_clique(context.graph)[0]

    weights = {v: v + 1 for v in range(34)}
    problem = ck.problems.Clique(nx.karate_club_graph(), weights, exclude=[33])
    result = ck.solve(problem, algorithm="by-networkx", param={"loud": "true"})
    assert (result.value, result.status) == (ck.solve(problem).value, "optimal")
    assert result.algorithm == "by-networkx"


def test_an_exact_algorithm_that_was_stopped_proves_nothing():
    ck.register("clique", "mine", exact=True)(lambda p, context: context.should_stop() and [0, 1])
    assert ck.solve(KARATE, algorithm="mine", time_limit=0).status == "feasible"


def test_registering_wrongly():
    with pytest.raises(ck.InputError, match="another name"):
        ck.register("clique", "local-search")(lambda problem, context: [])
    with pytest.raises(ck.InputError, match="a problem and a context"):
        ck.register("clique", "mine")(lambda graph: [])
    with pytest.raises(ck.InputError, match="unknown problem"):
        ck.register("cliq")
    with pytest.raises(ck.InputError, match="at least 1"):
        ck.register("clique", ratio=0.5)


def test_a_start_does_not_hide_a_wrong_optimum():
    ck.register("clique", "mine", exact=True)(lambda problem, context: [0, 1])
    assert not ck.compare(KARATE, "mine", start=ck.solve(KARATE)).ok
