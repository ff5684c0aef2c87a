"""A search on a cluster whose tasks fail, hang and come back in any order."""

import pickle
import random
from concurrent.futures import Future

import pytest

import cliquekit as ck
from cliquekit._native import Control
from cliquekit.cluster import connection, coordinator
from cliquekit.combinatorial.driver import load, step
from support.long_runs import interrupted, shorten_rounds, skip_local_search
from support.samples import random_matrix


class Unreliable(connection.Connection):
    """Answers one task, or mistreats it, whenever the coordinator looks in."""

    def __enter__(self):
        self._rng, self._pending, self._heard = random.Random(self._run.seed), [], float("inf")
        self._keeper, self._slots = Future(), 5
        return self

    def deliver(self, instance):
        self._instance, rng = instance, self._rng
        if rng.random() < 0.05:
            self._slots = rng.choice([0, 1, 5, 40])
        if self._pending:
            future, task = self._pending.pop(rng.randrange(len(self._pending)))
            fate = rng.choice(["answers"] * 9 + ["dies", "lacks the graph", "hangs"])
            if fate == "dies":
                future.set_exception(OSError("lost"))
            elif fate != "hangs":
                future.set_result(self._reply(task) if fate == "answers" else pickle.dumps(None))
        return self._slots > 0

    def _reply(self, task):
        search = load(task.spec, self._instance, task.bundle, Control())
        bounds = task.floor, task.floor + 1, self._rng.choice([0, 50_000, 500_000])
        return pickle.dumps(step(task.spec, search, *bounds, Control()))

    def submit(self, task):
        self._pending.append((Future(), task))
        return self._pending[-1][0]

    def halt(self, instance, name):
        for future, task in self._pending[::2]:
            future.set_result(self._reply(task))
        self._pending.clear()

    def drop(self, futures):
        """Their replies may still come."""


@pytest.fixture(autouse=True)
def unreliable_cluster(monkeypatch):
    shorten_rounds(monkeypatch)
    monkeypatch.setattr(connection, "Connection", Unreliable)
    monkeypatch.setattr(coordinator, "wait", lambda *_: None)
    monkeypatch.setattr(coordinator, "_FIRST_PATIENCE", float("-inf"))
    monkeypatch.setattr(coordinator, "_ROUND_SECONDS", 0.002)
    monkeypatch.setattr(coordinator, "_WORK_ALONE", 1)
    skip_local_search(monkeypatch)


@pytest.mark.parametrize(
    ("function", "size", "density", "options"),
    [
        (ck.max_clique, 140, 0.7, {}),
        (ck.max_clique, 500, 0.14, {"weight": {v: 1 + v % 7 for v in range(500)}}),
        (ck.max_independent_set, 120, 0.15, {"include": [3], "exclude": [4]}),
        (ck.max_quasi_clique, 60, 0.5, {"mu": 0.9}),
        (ck.densest_k_subgraph, 50, 0.4, {"size": 9, "connected": True}),
        (ck.count_cliques, 80, 0.6, {}),
        (ck.count_cliques, 60, 0.6, {"per_vertex": True, "size": 5}),
        (ck.count_maximal_cliques, 90, 0.55, {}),
    ],
)
def test_nothing_is_lost_or_counted_twice(tmp_path, function, size, density, options):
    for seed in range(2):
        graph, path = random_matrix(size, density, seed), tmp_path / str(seed)
        given = {"cluster": "unreliable", "checkpoint": path, **options}
        expected = function(graph, **options)
        early = interrupted(3, function, graph, **given)
        found = function(graph, **given)
        if isinstance(expected, ck.Result):
            assert early.value <= expected.value <= early.upper_bound
            assert (found.status, found.value) == ("optimal", expected.value)
            assert early.statistics.get("tasks") or found.statistics["tasks"]
        else:
            assert found == expected


def test_workers_that_keep_failing_are_an_error(monkeypatch):
    def submit(self, task):
        (future := Future()).set_exception(ModuleNotFoundError("no module named cliquekit"))
        return future

    monkeypatch.setattr(Unreliable, "submit", submit)
    with pytest.raises(ck.SolverError, match="keeps failing: no module"):
        ck.max_clique(random_matrix(140, 0.7, 1), cluster="unreliable")
