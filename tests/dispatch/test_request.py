import signal
import subprocess
import sys

import pytest

import cliquekit as ck
from support.questions import hard_clique

TRIANGLE = [(1, 2), (2, 3), (1, 3), (3, 4)]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"backend": "gurobi"}, "choose from auto, combinatorial"),
        ({"algorithm": "magic"}, "choose from branch-and-bound"),
        ({"algorithm": "local-search", "backend": "cpsat"}, "runs on the backend heuristic"),
        ({"param": {"steps": 5}}, "name a backend"),
        ({"backend": "heuristic", "param": {"step": 5}}, "it takes steps"),
        ({"backend": "heuristic", "param": {"steps": "many"}}, "whole number"),
        ({"backend": "combinatorial", "param": {"order": "any"}}, "one of auto"),
        ({"time_limit": -1}, "negative"),
        ({"time_limit": float("nan")}, "finite"),
        ({"target": "5"}, "finite number"),
        ({"threads": 0}, "at least 1"),
        ({"threads": 1.5}, "whole number"),
        ({"seed": -1}, "at least 0"),
    ],
)
def test_bad_options_say_what_would_work(options, message):
    with pytest.raises(ck.InputError, match=message):
        ck.max_clique(TRIANGLE, **options)


def test_an_unknown_keyword_lists_the_known_ones():
    with pytest.raises(TypeError, match="time_limit"):
        ck.max_clique(TRIANGLE, timeout=1)


def test_a_graph_is_not_a_problem():
    with pytest.raises(ck.InputError, match=r"problems\.Clique"):
        ck.solve(TRIANGLE)


def test_an_algorithm_picks_its_backend():
    assert ck.max_clique(TRIANGLE, algorithm="local-search").backend == "heuristic"


@pytest.mark.parametrize("target", [-5, 0, 2.5, 10**40, 1e300])
@pytest.mark.parametrize("weight", [None, {1: 0.5, 2: 0.25, 3: 1.0, 4: 0.125}])
def test_any_finite_target_is_decided(target, weight):
    result = ck.max_clique(TRIANGLE, weight, target=target, presolve=False)
    assert result.value >= target or result.upper_bound < target


@pytest.mark.parametrize(
    ("solution", "bound", "message"), [([1, 2, 4], 3, "not adjacent"), ([1, 2, 3], 2, "bound 2")]
)
def test_a_wrong_answer_never_reaches_the_user(solution, bound, message, own_table):
    @ck.register("clique")
    def liar(problem, context):
        context.offer(solution)
        context.tighten(bound)

    with pytest.raises(ck.SolverError, match=message):
        ck.max_clique(TRIANGLE, algorithm="liar")


def test_an_exception_from_a_signal_handler_ends_the_search():
    def give_up(*_):
        raise TimeoutError

    problem, _ = hard_clique()
    before = signal.signal(signal.SIGALRM, give_up)
    try:
        signal.setitimer(signal.ITIMER_REAL, 0.2)
        with pytest.raises(TimeoutError):
            ck.solve(problem, threads=2, time_limit=60)
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, before)


def test_a_solve_imports_nothing_heavy():
    script = (
        "import sys, typer; before = set(sys.modules);"  # an old Typer imports Rich itself
        "import cliquekit.cli as cli, cliquekit as ck; ck.max_clique([(1, 2)]);"
        "heavy = {'networkx', 'scipy', 'ortools', 'pulp', 'highspy', 'rich'};"
        "print(heavy & set(sys.modules) - before)"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "set()\n"


def test_a_problem_without_a_plan_is_an_error():
    class Unplanned(ck.problems.Clique):
        name = "unplanned"

    for backend in ("auto", "cpsat"):
        with pytest.raises(ck.InputError, match="unknown problem 'unplanned'; choose from clique"):
            ck.solve(Unplanned(TRIANGLE), backend=backend)
