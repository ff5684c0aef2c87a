"""One run's connection to a Dask cluster.

Dask's calls block for as long as a peer is silent. So they are made on other threads, and the run
itself can always stop.
"""

from __future__ import annotations

import math
import pickle
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, wait
from contextlib import ExitStack, suppress
from typing import Any

from cliquekit.cluster.coordinator import Coordinator
from cliquekit.cluster.local import LocalWorkers, local_scheduler
from cliquekit.cluster.place import Place
from cliquekit.cluster.task import Task
from cliquekit.errors import InputError, SolverError
from cliquekit.problems.run import Run
from cliquekit.problems.subproblems import Instance, SearchSpec, Subproblems

_POLL_SECONDS = 0.2
_SILENT_SECONDS = 30  # after which a scheduler counts as lost
_MOST_FAILURES = 5


class Connection:
    """Use it in a `with` block. Local workers start only once a search has need of them."""

    def __init__(self, place: Place, run: Run) -> None:
        self._place, self._run = place, run
        self._local: LocalWorkers | None = None
        self._client: Any = None
        self._monitor: Future[None] | None = None
        self._closing = threading.Event()
        self._slots, self._heard = 0, 0.0
        self._deliveries: dict[str, Future[Any]] = {}  # by the name of an instance
        self._failures = 0
        self._had_workers = self._late = False  # late: the run has begun without an answer

    def __enter__(self) -> Connection:
        if not self._place.local_workers:
            self._monitor = _in_background(self._watch)
            # Half of a short time limit is kept for a search without the cluster.
            remaining = self._run.remaining()
            short = remaining is not None and remaining < 2 * self._place.connect_seconds
            end = time.monotonic() + (remaining or 0) / 2 if short else math.inf
            while self._client is None and not self._run.should_stop() and time.monotonic() < end:
                wait([self._monitor], 0.02)
                self._require_connection()
            if self._client is None:
                self._late = True
                self._run.warn(
                    f"{self._place} has not answered, so this process searches alone until it does"
                )
        return self

    def __exit__(self, *error: object) -> None:
        waited = self._client is not None and self._local is None and not self._had_workers
        if waited and not self._late:
            self._run.warn(f"{self._place} had no worker while the run lasted")
        if self._local is not None:
            self._local.end()
        self._closing.set()
        if self._monitor is not None and self._client is not None:
            wait([self._monitor], 0.2 if self._run.should_stop() else 2)

    @property
    def slots(self) -> int:
        return self._slots if time.monotonic() < self._heard + _SILENT_SECONDS else 0

    def spread(self, instance: Instance, spec: SearchSpec, subproblems: Subproblems) -> Coordinator:
        if self._monitor is None:
            self._local = LocalWorkers(self._place.local_workers)
            self._monitor = _in_background(self._watch)
        return Coordinator(self, self._run, instance, spec, subproblems)

    def deliver(self, instance: Instance) -> bool:
        """Send the instance to the workers, unless that is done. Tells whether they have it."""
        self._require_connection()
        if not self.slots:
            return False
        name = instance.name
        if name not in self._deliveries:
            from cliquekit.cluster.worker import InstancePlugin

            self._deliveries[name] = _in_background(
                self._client.register_plugin, InstancePlugin(instance), name
            )
        if wait([self._deliveries[name]], 0.03).not_done:
            return False
        if (error := self._deliveries[name].exception()) is not None:
            # A worker that dies meanwhile fails it too.
            del self._deliveries[name]
            self.note_failure(error)
        return error is None

    def deliver_again(self, instance: Instance) -> None:
        """Make the next `deliver` send the instance again, as a worker lacks it."""
        name = instance.name
        if name in self._deliveries and self._deliveries[name].done():
            del self._deliveries[name]
            self.note_failure(LookupError("the graph does not reach a worker"))

    def submit(self, task: Task) -> Future[bytes] | None:
        """Return the future of the pickled reply, or None if the scheduler is lost."""
        from cliquekit.cluster.worker import cliquekit_search

        if self._client.status == "running":
            with suppress(OSError, RuntimeError):
                executor = self._client.get_executor(pure=False)
                future: Future[bytes] = executor.submit(cliquekit_search, pickle.dumps(task))
                return future
        self._slots = 0
        return None

    def halt(self, instance: Instance, search: str) -> None:
        """Make the tasks of that search hand back their subproblems now."""
        from cliquekit.cluster.worker import halt

        _in_background(lambda: self._client.run(halt, instance.name, search, on_error="ignore"))

    def drop(self, futures: list[Future[bytes]]) -> None:
        """Cancel tasks whose replies are not wanted."""
        _in_background(lambda: [future.cancel() for future in futures])

    def note_success(self) -> None:
        self._failures = max(self._failures - 1, 0)

    def note_failure(self, error: BaseException) -> None:
        """Raise `SolverError` once failures far outnumber the successes between them."""
        self._failures += 1
        if self._failures > _MOST_FAILURES + self._slots:
            raise SolverError(
                f"a worker of {self._place} keeps failing: {error or type(error).__name__}; "
                "the scheduler and every worker need this version of cliquekit"
            ) from error

    def _require_connection(self) -> None:
        if self._late:  # the user knows, and the run keeps what it finds
            return
        if (
            self._monitor is not None
            and self._monitor.done()
            and (error := self._monitor.exception())
        ):
            kind = SolverError if self._place.local_workers else InputError
            raise kind(f"cannot connect to {self._place}: {error}") from error

    def _watch(self) -> None:
        """Connect, count the workers' threads until the run ends, and clear up."""
        with ExitStack() as stack:
            local = None
            if self._local is not None:
                local = stack.enter_context(local_scheduler()).scheduler_address
                self._local.join(local)
            client = self._place.connect(stack, local)
            self._count_slots(client)
            self._client = client
            while not self._closing.wait(_POLL_SECONDS * (1 + self._slots / 64)):
                self._count_slots(client)
            if local is None:
                self._withdraw(client)
            # A scheduler that closes before it has missed its workers logs their loss.
            while local is not None and self._slots:
                self._count_slots(client)

    def _withdraw(self, client: Any) -> None:
        for name, delivery in self._deliveries.items():
            wait([delivery])
            with suppress(Exception):
                client.unregister_worker_plugin(name)

    def _count_slots(self, client: Any) -> None:
        try:
            self._slots, self._heard = sum(client.nthreads().values()), time.monotonic()
            self._had_workers |= self._slots > 0
        except Exception:  # Dask has many for a lost scheduler, and may yet reconnect
            self._slots = 0


def _in_background(function: Callable[..., Any], *arguments: Any) -> Future[Any]:
    """Call the function on a thread that does not keep the program from ending."""
    future: Future[Any] = Future()

    def call() -> None:
        try:
            future.set_result(function(*arguments))
        except BaseException as error:
            future.set_exception(error)

    threading.Thread(target=call, daemon=True).start()
    return future
