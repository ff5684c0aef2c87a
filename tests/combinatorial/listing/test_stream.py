"""The iterator on searches that would never end."""

import os
import signal
import threading
from itertools import islice
from pathlib import Path

import networkx as nx
import pytest

import cliquekit as ck
from support.waiting import eventually

ENDLESS = ck.as_graph(nx.complete_multipartite_graph(*[3] * 25))
on_linux = pytest.mark.skipif(not Path("/proc/self/task").exists(), reason="reads /proc")


def thread_states():
    """The scheduler's letter for each thread of this process; R is running or ready to."""
    states = {}
    for task in Path("/proc/self/task").iterdir():
        try:
            states[task.name] = (task / "stat").read_text().rpartition(")")[2].split()[0]
        except OSError:
            continue
    return states


def barren():
    """One clique comes at once. The search for a second is endless, and finds none."""
    graph = nx.complete_multipartite_graph(*[3] * 40)
    graph.add_node("lone")
    return ck.maximal_cliques(graph, max_size=30, threads=2)


@pytest.mark.parametrize("algorithm", ["degeneracy", "pivot", "polynomial-delay", "lexicographic"])
def test_the_first_of_very_many_cliques_arrive(algorithm):
    first = list(islice(ck.maximal_cliques(ENDLESS, algorithm=algorithm), 300))
    assert len({tuple(clique) for clique in first if len(clique) == 25}) == 300


def test_the_first_of_very_many_of_one_size_arrive():
    assert len(next(ck.cliques(nx.complete_graph(100), size=50))) == 50


def test_a_rare_clique_does_not_wait_for_a_full_batch():
    assert next(barren()) == ["lone"]


@on_linux
@pytest.mark.parametrize("start", [lambda: ck.maximal_cliques(ENDLESS, threads=2), barren])
def test_the_threads_rest_while_nobody_reads_and_end_with_the_iterator(start):
    before = thread_states().keys()
    cliques = start()
    next(cliques)
    assert eventually(lambda: len(thread_states().keys() - before) == 2)
    searchers = thread_states().keys() - before
    assert eventually(lambda: all(thread_states()[thread] == "S" for thread in searchers))
    del cliques
    assert eventually(lambda: not searchers & thread_states().keys())


@on_linux
def test_ctrl_c_ends_a_wait_and_the_threads():
    before = thread_states().keys()
    cliques = barren()
    next(cliques)
    threading.Timer(0.05, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        next(cliques)
    assert eventually(lambda: thread_states().keys() <= before)


HARD = ck.as_graph(nx.gnp_random_graph(300, 0.95, seed=1))
ENDLESS_CALLS = {
    "list": lambda **options: all(ck.maximal_cliques(ENDLESS, **options)),
    "maximum": lambda **options: all(ck.maximal_cliques(HARD, maximum=True, **options)),
    "named": lambda **options: ck.count_maximal_cliques(HARD, algorithm="pivot", **options),
    "of one size": lambda **options: all(ck.cliques(ENDLESS, 12, **options)),
    "count maximal": lambda **options: ck.count_maximal_cliques(ENDLESS, **options),
    "count": lambda **options: ck.count_cliques(HARD, per_vertex=True, **options),
}


@pytest.mark.parametrize("name", ENDLESS_CALLS)
def test_what_is_cut_short_never_ends_as_if_whole(name):
    for limit in (0, 0.02):
        with pytest.raises(ck.TimeLimitError):
            ENDLESS_CALLS[name](time_limit=limit)
    threading.Timer(0.02, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        ENDLESS_CALLS[name]()
