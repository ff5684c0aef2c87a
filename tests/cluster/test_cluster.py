"""Real Dask clusters, on loopback."""

import socket
import sys
import time

import networkx as nx
import pytest

import cliquekit as ck
from cliquekit.cluster import connection, coordinator, place
from cliquekit.cluster.local import LocalWorkers, local_scheduler
from cliquekit.combinatorial import driver
from cliquekit.combinatorial.quasi_clique import ladder
from support.long_runs import after_each_round, interrupted, open_subproblems
from support.samples import random_matrix
from support.waiting import eventually

CLUB = nx.karate_club_graph()
ENDLESS = random_matrix(500, 0.9, 1)


@pytest.fixture(autouse=True)
def only_workers_search(monkeypatch):
    monkeypatch.setattr(driver, "_WORTH_A_CLUSTER", 0)
    monkeypatch.setattr(coordinator, "_ROUND_SECONDS", 0.02)
    monkeypatch.setattr(coordinator, "_ALONE_SECONDS", 600)
    monkeypatch.setattr(
        coordinator.Coordinator, "_step_here", patient(coordinator.Coordinator._step_here)
    )


def patient(step_here):
    return lambda self, bundle, work: (
        (time.sleep(0.02) or bundle) if work else step_here(self, bundle, 0)
    )


def test_a_cluster_that_loses_a_worker_and_gains_one(monkeypatch, tmp_path):
    from distributed import Client

    # A local function travels by value, and the workers cannot import this module.
    def traces(dask_worker):
        plugins = [name for name in dask_worker.plugins if name.startswith("cliquekit")]
        return plugins + list(dask_worker.state.executing)

    first, second = LocalWorkers(1), LocalWorkers(1)
    with local_scheduler() as cluster, Client(cluster, set_as_default=False) as client:
        address, changed = cluster.scheduler_address, []

        def replace_worker(run):
            if run.statistics.get("tasks") and not changed:
                changed.append(run.statistics)
                changed.append(run.statistics["tasks"])
                first.end()
                second.join(address)

        try:
            first.join(address)
            graph = random_matrix(210, 0.55, 1)
            with monkeypatch.context() as patch:
                after_each_round(patch, replace_worker)
                count = ck.count_maximal_cliques(graph, client=client)
            assert count == ck.count_maximal_cliques(graph)
            assert changed[0]["tasks"] > changed[1]

            graph = random_matrix(200, 0.68, 1)
            weights = {v: 1 + v / 777 for v in range(200)}
            result = ck.max_clique(graph, weight=weights, cluster=address)
            assert result.statistics["tasks"]
            assert (result.status, result.value) == (
                "optimal",
                ck.max_clique(graph, weight=weights).value,
            )

            path = tmp_path / "saved"
            stopped = interrupted(5, ck.max_clique, ENDLESS, client=client, checkpoint=path)
            limited = ck.max_clique(ENDLESS, client=client, checkpoint=path, time_limit=0.3)
            assert (stopped.stopped_by, limited.stopped_by) == ("interrupt", "time_limit")
            assert stopped.value <= limited.value < limited.upper_bound <= stopped.upper_bound
            assert open_subproblems(path)
            assert eventually(
                lambda: not cluster.scheduler.tasks and not any(client.run(traces).values()), 60
            )
        finally:
            first.end()
            second.end()


def test_local_workers_start_and_end_with_the_run(monkeypatch):
    started = []
    monkeypatch.setattr(
        connection, "LocalWorkers", lambda count: started.append(LocalWorkers(count)) or started[-1]
    )
    assert ck.max_clique(CLUB, cluster="local:1").value == 5
    assert not started
    monkeypatch.setattr(ladder, "_WORTH_SAVING", 100_000)
    graph = random_matrix(64, 0.5, 1)
    result = ck.densest_k_subgraph(graph, 13, cluster="local:1")
    assert result.statistics["tasks"]
    assert (result.status, result.value) == ("optimal", ck.densest_k_subgraph(graph, 13).value)
    assert [process.poll() for workers in started for process in workers._processes] == [-9]


@pytest.mark.parametrize(
    ("solve", "options", "message"),
    [
        (ck.max_clique, {"cluster": "local:0"}, "from 1 to"),
        (ck.max_clique, {"cluster": "local"}, "local:4"),
        (ck.max_clique, {"cluster": 2}, "address of a Dask scheduler"),
        (ck.max_clique, {"cluster": "missing.json"}, "no such scheduler file"),
        (ck.max_clique, {"client": "local:2"}, "must be a distributed.Client"),
        (ck.max_clique, {"cluster": "local:2", "client": 1}, "not both"),
        (ck.max_clique, {"cluster": "local:2", "backend": "cpsat"}, "cannot run packing-model"),
        (ck.max_quasi_clique, {"cluster": "local:2", "mu": 0.9, "include": [0]}, "to include"),
        (ck.min_coloring, {"cluster": "local:2"}, "cannot run coloring"),
    ],
)
def test_bad_options(solve, options, message):
    with pytest.raises(ck.InputError, match=message):
        solve(CLUB, **options)


def test_no_scheduler_at_the_address(monkeypatch):
    monkeypatch.setattr(place, "_CONNECT_SECONDS", 0.05)
    with socket.socket() as taken:
        taken.bind(("127.0.0.1", 0))
        with pytest.raises(ck.InputError, match="cannot connect to the cluster tcp"):
            ck.max_clique(CLUB, cluster=f"tcp://127.0.0.1:{taken.getsockname()[1]}")


def test_without_dask_the_error_gives_the_install_command(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(ck.SolverError, match=r"pip install 'dask\[distributed\]'"):
        ck.max_clique(CLUB, cluster="local:2")


@pytest.mark.parametrize("limit", [0, 0.6])
def test_a_cluster_that_has_not_answered_by_a_short_limit_is_reported(limit):
    with socket.socket() as taken:
        taken.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{taken.getsockname()[1]}"
        result = ck.max_clique(CLUB, cluster=address, time_limit=limit)
    assert f"{address} has not answered" in result.warnings[0]
