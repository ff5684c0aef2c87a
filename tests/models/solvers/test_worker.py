import signal
import threading
import time

import networkx as nx
import pytest

from cliquekit.models.solvers.worker import run_stoppable
from cliquekit.problems import Clique
from support.internals import new_run
from support.model_cases import BACKENDS, solve


def test_a_task_that_ignores_the_stop_is_left_behind():
    run, release, heard = new_run(), threading.Event(), []

    def task(budget, post):
        post("early")
        release.wait(30)
        post("late")

    def receive(message):
        heard.append(message)
        run.stop("interrupt")
        return True

    run_stoppable(run, task, receive)
    assert any(thread.name == "cliquekit-model" for thread in threading.enumerate())
    release.set()
    assert heard == ["early"]
    assert run.elapsed() < 5


def test_nothing_is_received_after_enough():
    def task(budget, post):
        while True:
            post("more")
            budget.check()

    heard = []
    run_stoppable(new_run(), task, lambda message: bool(heard.append(message)))
    assert heard == ["more"]


@pytest.mark.parametrize("backend", BACKENDS)
def test_a_time_limit_leaves_true_bounds_and_prints_nothing(backend, capfd):
    graph = nx.gnp_random_graph(200, 0.8, seed=1)
    graph.add_edges_from(nx.complete_graph(22).edges)
    result = solve(Clique(graph), backend, time_limit=0.5)
    assert result.seconds < 3
    assert result.upper_bound >= max(result.value, 22)
    assert capfd.readouterr() == ("", "")


def test_a_signal_handler_that_outlasts_the_poll_does_not_block_the_stop():
    run, release = new_run(), threading.Event()

    def handle(*signal_and_frame):
        time.sleep(0.1)
        run.stop("interrupt")

    def task(budget, post):
        time.sleep(0.05)
        signal.pthread_kill(threading.main_thread().ident, signal.SIGUSR1)
        release.wait(6)

    before = signal.signal(signal.SIGUSR1, handle)
    try:
        run_stoppable(run, task, bool)
        assert any(thread.name == "cliquekit-model" for thread in threading.enumerate())
    finally:
        release.set()
        signal.signal(signal.SIGUSR1, before)


@pytest.mark.parametrize(("wanted", "expected"), [(True, "answer"), (False, None)])
def test_the_answer_of_a_task_counts_only_if_it_is_still_wanted(wanted, expected):
    def task(budget, post):
        post("news")
        return "answer"

    assert run_stoppable(new_run(), task, lambda message: wanted) == expected
