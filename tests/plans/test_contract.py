"""The rules that every solver keeps, for each entry in the table of algorithms and for `auto`."""

import math
import os
import signal
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import cache
from typing import NamedTuple

import networkx as nx
import pytest

import cliquekit as ck
from cliquekit._native import vector_paths
from cliquekit.combinatorial import vector_path
from cliquekit.plans.registry import PROBLEMS, all_algorithms
from support.class_questions import CLASS_OF, large_member, member
from support.questions import ASK, HARD, MINIMIZED
from support.samples import small_graph

# Far above the half second that is promised, so that a busy machine fails nothing.
PATIENCE = 5
MODELS = ("cpsat", "pulp")  # which need longer to reach their search

LOOPS = nx.Graph([(0, 0), (1, 1), (1, 2)])
DEGENERATE = [*map(nx.empty_graph, (0, 1, 5)), nx.complete_graph(6), nx.path_graph(2), LOOPS]
LABELS = ["a", 7, (1, "x"), frozenset({2}), 2.5, "7", b"b", -1, (), "é"]
LABELED = nx.relabel_nodes(nx.petersen_graph(), dict(enumerate(LABELS)))


class Solver(NamedTuple):
    problem: str
    backend: str
    name: str | None
    exact: bool
    has_steps: bool
    refusal: Callable = lambda problem: None
    one_pass: bool = False

    def __call__(self, problem, **options):
        if self.has_steps and "time_limit" not in options:
            options.setdefault("param", {"steps": 3000})
        options.setdefault("threads", 1)
        return ck.solve(problem, backend=self.backend, algorithm=self.name, **options)


SOLVERS = [Solver(problem, "auto", None, True, False) for problem in PROBLEMS] + [
    Solver(
        problem,
        a.backend,
        a.name,
        a.exact,
        any(p.name == "steps" for p in a.parameters),
        a.refusal,
        a.one_pass,
    )
    for a in all_algorithms()
    for problem in a.problems
]


def over(solvers):
    ids = [f"{s.problem}-{s.backend}-{s.name}" for s in solvers]
    return pytest.mark.parametrize("solver", solvers, ids=ids)


every_solver = over(SOLVERS)
native_solvers = over([s for s in SOLVERS if s.backend in ("combinatorial", "heuristic")])


def beats(solver, value, other):
    return value < other if solver.problem in MINIMIZED else value > other


def bound_of(solver, result):
    return result.lower_bound if solver.problem in MINIMIZED else result.upper_bound


def assert_honest(solver, result):
    assert math.isfinite(bound_of(solver, result))
    assert result.value == (
        result.upper_bound if solver.problem in MINIMIZED else result.lower_bound
    )
    assert result.lower_bound <= result.upper_bound
    assert (result.status == "optimal") == (result.lower_bound == result.upper_bound)
    assert result.status in ("optimal", "feasible")


def assert_right(solver, question, result, finished=True):
    assert_honest(solver, result)
    assert question.measure(result.solution) == result.value
    assert result.lower_bound <= question.optimum <= result.upper_bound
    if solver.exact and finished:
        assert (result.status, result.stopped_by) == ("optimal", None)
    if solver.name:
        assert (result.backend, result.algorithm) == (solver.backend, solver.name)


def ask(solver, seed, graph=None):
    """Return the first variant from this seed on that the solver takes.

    For a solver of one class of graphs, the edges are changed until the graph is in that class.
    """
    graph = _small_graph(seed) if graph is None else graph
    kind = CLASS_OF.get(solver.name)
    variants = (_question(solver.problem, graph, kind, v) for v in range(seed, seed + 20))
    return next(question for question in variants if not solver.refusal(question.problem))


# Brute force costs more than most solves, so all solvers of a problem share its questions.
_small_graph = cache(small_graph)


@cache
def _question(problem, graph, kind, variant):
    graph, modeled = member(kind, graph, variant) if kind else (graph, None)
    question = ASK[problem](graph, variant)
    question.problem.graph = modeled or question.problem.graph
    return question


@cache
def _hard_variant(build):
    return build()


@cache
def _random_graph(size, seed):
    return nx.gnp_random_graph(size, 0.5, seed)


def flat(solution):
    return [v for item in solution for v in (flat(item) if isinstance(item, list) else [item])]


@contextmanager
def ctrl_c_after(seconds, cpu_seconds):
    """Whichever has passed first."""
    ends, done = (time.monotonic() + seconds, time.process_time() + cpu_seconds), threading.Event()

    def wait():
        while not done.wait(0.01):
            if time.monotonic() > ends[0] or time.process_time() > ends[1]:
                os.kill(os.getpid(), signal.SIGINT)
                return

    threading.Thread(target=wait).start()
    try:
        yield
    finally:
        done.set()


def hard(solver):
    if solver.name in CLASS_OF:
        return large_member(CLASS_OF[solver.name], solver.problem)
    variants = map(_hard_variant, HARD[solver.problem])
    return next(variant for variant in variants if not solver.refusal(variant[0]))


@every_solver
@pytest.mark.parametrize("presolve", [True, False])
def test_agrees_with_brute_force(solver, presolve):
    for seed in range(36):
        question = ask(solver, seed)
        assert_right(solver, question, solver(question.problem, presolve=presolve, seed=seed))


@native_solvers
def test_every_vector_path_agrees_with_brute_force(solver, monkeypatch):
    """A solve that never asks for the path would run alike on the others."""
    asked = []

    class Paths(dict):
        def __getitem__(self, name):
            asked.append(name)
            return super().__getitem__(name)

    monkeypatch.setattr(vector_path, "_AVAILABLE", Paths(vector_path._AVAILABLE))
    for seed in range(100, 160):
        question = ask(solver, seed)
        for path in vector_paths():
            asked.clear()
            monkeypatch.setenv("CLIQUEKIT_VECTOR_PATH", path.name)
            assert_right(solver, question, solver(question.problem, presolve=seed % 3 == 0))
            if not asked:
                break


@every_solver
@pytest.mark.parametrize("presolve", [True, False])
def test_degenerate_graphs_on_more_threads_than_vertices(solver, presolve):
    for graph in DEGENERATE:
        for seed in (0, 1):
            question = ask(solver, seed, graph)
            assert_right(solver, question, solver(question.problem, threads=8, presolve=presolve))


@every_solver
def test_labels_come_back_as_given(solver):
    question = ask(solver, 0, LABELED)
    result = solver(question.problem)
    assert_right(solver, question, result)
    assert all(any(label is given for given in LABELS) for label in flat(result.solution))


@every_solver
def test_one_thread_and_one_seed_repeat(solver):
    problem = ask(solver, 0, _random_graph(24, 5)).problem
    first, second = (solver(problem, seed=11, presolve=False) for _ in range(2))
    assert (first.solution, bound_of(solver, first)) == (second.solution, bound_of(solver, second))
    assert first.statistics == second.statistics


@every_solver
def test_targets_are_reached_or_ruled_out(solver):
    for seed in range(40, 54):
        question = ask(solver, seed)
        optimum = question.optimum
        beyond = math.nextafter(optimum, math.inf) if isinstance(optimum, float) else optimum + 1
        easy = optimum // 2
        if solver.problem in MINIMIZED:
            easy, beyond = 2 * optimum, optimum - 1
        for target in (easy, optimum, beyond):
            result = solver(question.problem, target=target, presolve=seed % 4 < 2)
            assert_right(solver, question, result, finished=False)
            if solver.exact:
                if beats(solver, target, optimum):
                    assert beats(solver, target, bound_of(solver, result))
                else:
                    assert not beats(solver, target, result.value)
                assert result.stopped_by == (None if result.status == "optimal" else "target")


@every_solver
def test_an_easy_target_ends_a_hard_search(solver):
    problem, attainable = hard(solver)
    easy = 10 * attainable if solver.problem in MINIMIZED else 2
    result = solver(problem, target=easy, time_limit=60)
    assert not beats(solver, easy, result.value)
    polynomial = solver.exact and solver.one_pass
    assert result.stopped_by == (None if polynomial and result.status == "optimal" else "target")


@every_solver
@pytest.mark.parametrize("at_once", [True, False])
def test_a_time_out_leaves_true_bounds(solver, at_once):
    time_limit = 0 if at_once else 0.2 if solver.backend in MODELS else 0.08
    problem, attainable = hard(solver)
    result = solver(problem, time_limit=time_limit, threads=2)
    assert_honest(solver, result)
    assert 0 < problem.check(result.solution) == result.value
    assert not beats(solver, attainable, bound_of(solver, result))
    may_finish = solver.one_pass and time_limit > 0
    assert result.stopped_by == "time_limit" or (may_finish and result.stopped_by is None)
    assert result.seconds < time_limit + PATIENCE


@over([s for s in SOLVERS if s.one_pass])
def test_one_pass_ends_by_itself(solver):
    result = solver(hard(solver)[0], time_limit=60)
    assert (result.status, result.stopped_by) == ("optimal" if solver.exact else "feasible", None)


@over([s for s in SOLVERS if not s.one_pass])
def test_ctrl_c_keeps_the_best_solution(solver):
    problem, attainable = hard(solver)
    with ctrl_c_after(0.25, 0.25 if solver.backend in MODELS else 0.12):
        result = solver(problem, time_limit=60, threads=2)
    assert_honest(solver, result)
    assert 1 < problem.check(result.solution) == result.value
    assert not beats(solver, attainable, bound_of(solver, result))
    assert result.stopped_by == "interrupt"
    assert result.seconds < PATIENCE
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler


@every_solver
def test_two_solves_at_once(solver):
    questions = [ask(solver, seed, _random_graph(20, seed)) for seed in range(4)]
    with ThreadPoolExecutor(2) as pool:
        results = pool.map(lambda q: solver(q.problem, threads=2, presolve=False), questions)
        for question, result in zip(questions, results, strict=True):
            assert_right(solver, question, result)


@every_solver
def test_nothing_is_printed(solver, capfd):
    solver(ask(solver, 0, nx.Graph([(0, 0), *nx.petersen_graph().edges])).problem, presolve=False)
    assert capfd.readouterr() == ("", "")
