"""The code that runs on Dask workers."""

from __future__ import annotations

import pickle
import threading
from typing import Any

from distributed import WorkerPlugin, get_worker

import cliquekit
from cliquekit._native import Control
from cliquekit.cluster.task import Reply, Task
from cliquekit.combinatorial.driver import ANY_WORK, load, step
from cliquekit.errors import SolverError
from cliquekit.problems.subproblems import Instance


class InstancePlugin(WorkerPlugin):  # type: ignore[misc]
    """Keeps an instance on a worker. Dask sends it once to each, and to those that join later."""

    def __init__(self, instance: Instance) -> None:
        self._instance, self._version = instance, cliquekit.__version__

    def setup(self, worker: Any) -> None:
        self._lock = threading.Lock()
        self._running: dict[Control, str] = {}
        self._halted: set[str] = set()

    def teardown(self, worker: Any) -> None:
        for control in list(self._running):
            control.stop()

    def search(self, task: Task) -> Reply:
        if self._version != cliquekit.__version__:
            raise SolverError(f"it has cliquekit {cliquekit.__version__}, not {self._version}")
        search = load(task.spec, self._instance, task.bundle, Control())
        with self._lock:
            control = Control(0 if task.search in self._halted else task.seconds)
            self._running[control] = task.search
        try:
            # A better solution ends the task, so that the coordinator can pass it on at once.
            floor, goal = task.floor, task.floor + 1
            return step(task.spec, search, floor, goal, ANY_WORK, control)
        finally:
            with self._lock:
                del self._running[control]

    def halt(self, search: str) -> None:
        with self._lock:
            self._halted.add(search)
            for control, own in self._running.items():
                if own == search:
                    control.stop()


def cliquekit_search(message: bytes) -> bytes:
    """Answer a task. Both travel pickled, or Dask would send each small array on its own."""
    task: Task = pickle.loads(message)
    holder: InstancePlugin | None = get_worker().plugins.get(task.instance)
    return pickle.dumps(None if holder is None else holder.search(task))


def halt(instance: str, search: str, dask_worker: Any) -> None:
    if holder := dask_worker.plugins.get(instance):
        holder.halt(search)
