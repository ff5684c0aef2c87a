"""The coordinator of one search on a cluster, which runs in the process that was called.

Every open subproblem is either in the pool or in the bundle of exactly one running task. The
reply of a task replaces its bundle. A task that is given up returns its bundle to the pool, and
whatever it sends later is ignored. So nothing is lost, and nothing counts twice.
"""

from __future__ import annotations

import pickle
import time
import uuid
from concurrent.futures import FIRST_COMPLETED, Future, wait
from itertools import chain
from typing import Protocol

from cliquekit._native import Control
from cliquekit.cluster.pool import Pool
from cliquekit.cluster.task import Reply, Task
from cliquekit.combinatorial.driver import load, step
from cliquekit.problems.run import Run
from cliquekit.problems.subproblems import Instance, Outcome, SearchSpec, Subproblems

_ROUND_SECONDS = 1.0
_WORK_ALONE = 20_000_000
_ALONE_SECONDS = 20  # before a warning
_FIRST_PATIENCE = 10  # seconds, with a task that is overdue
_ALONE = "the cluster has no worker, so this process searches alone until one joins"


class Workers(Protocol):
    """What a coordinator needs of a cluster. `Connection` says what the methods do."""

    @property
    def slots(self) -> int: ...
    def deliver(self, instance: Instance) -> bool: ...
    def deliver_again(self, instance: Instance) -> None: ...
    def submit(self, task: Task) -> Future[bytes] | None: ...
    def halt(self, instance: Instance, search: str) -> None: ...
    def drop(self, futures: list[Future[bytes]]) -> None: ...
    def note_success(self) -> None: ...
    def note_failure(self, error: BaseException) -> None: ...


class Coordinator:
    def __init__(
        self,
        workers: Workers,
        run: Run,
        instance: Instance,
        spec: SearchSpec,
        subproblems: Subproblems,
    ) -> None:
        self._workers, self._run = workers, run
        self._instance, self._spec = instance, spec
        spec.new_search(instance, run.control)  # lays the instance out while a stop loses nothing
        self._name = uuid.uuid4().hex
        self._pool = Pool(spec, lambda bundle: self._step_here(bundle, 0))
        self._pool.add(subproblems, 0)
        self._tasks: dict[Future[bytes], tuple[Task, float]] = {}  # with the time when it is due
        self._outcome = Outcome()
        self._started = self._had_workers = time.monotonic()
        self._patience = _FIRST_PATIENCE

    def advance(self, floor: int, goal: int, work: int) -> tuple[Subproblems, Outcome]:
        """Keep the workers busy for a round. Their tasks go on afterwards."""
        outcome = self._outcome = Outcome(floor=floor)
        end = time.monotonic() + _ROUND_SECONDS
        while (self._pool.bundles or self._tasks) and outcome.floor < goal and outcome.work < work:
            if self._run.should_stop() or time.monotonic() > end:
                break
            if self._workers.deliver(self._instance):
                wait(self._tasks, 0.03, FIRST_COMPLETED)
                self._collect(self._workers.slots)
                self._hand_out(self._workers.slots)
            else:
                self._work_alone()
        return self._open(), outcome

    def recall(self) -> tuple[Subproblems, Outcome]:
        self._outcome = Outcome(floor=self._outcome.floor)
        if self._tasks:
            self._workers.halt(self._instance, self._name)
            wait(self._tasks, 0.25 if self._run.should_stop() else 1)
            self._collect(0, forgiving=True)
            self._take_back(list(self._tasks))
        return self._open(), self._outcome

    def _open(self) -> Subproblems:
        bundles = chain(self._pool.bundles, (task.bundle for task, _ in self._tasks.values()))
        return tuple(chain.from_iterable(bundles))

    def _hand_out(self, slots: int) -> None:
        now = time.monotonic()
        if slots:
            self._had_workers = now
        if len(self._tasks) < slots and not self._pool.bundles:
            # A worker that hangs must not hold up those that are idle.
            late = [task for task, (_, due) in self._tasks.items() if now > due + self._patience]
            self._patience *= 2 if late else 1
            self._take_back(late)
        if not self._tasks and len(self._pool.bundles) == 1:
            self._pool.add(self._pool.bundles.pop(), slots)
        while len(self._tasks) < slots and self._pool.bundles:
            bundle, seconds = self._pool.take(slots, len(self._tasks), now - self._started)
            names = self._instance.name, self._name
            task = Task(*names, self._spec, bundle, self._outcome.floor, seconds)
            if (future := self._workers.submit(task)) is None:
                self._pool.add(bundle, 0)
                return
            self._tasks[future] = task, now + seconds

    def _collect(self, slots: int, forgiving: bool = False) -> None:
        for future in [future for future in self._tasks if future.done()]:
            error = None if future.cancelled() else future.exception()
            reply: Reply = None if future.cancelled() or error else pickle.loads(future.result())
            task, _ = self._tasks.pop(future)
            if reply is not None:
                self._outcome.add(reply[1])
                self._pool.add(reply[0], 0 if self._run.should_stop() else slots)
                self._workers.note_success()
                self._run.count("tasks", 1)
                continue
            self._pool.add(task.bundle, 0)
            if forgiving or future.cancelled():
                continue
            if error is None:
                self._workers.deliver_again(self._instance)
            elif isinstance(error, OverflowError):  # the search's own answer to a subproblem
                raise error
            else:
                self._workers.note_failure(error)

    def _take_back(self, futures: list[Future[bytes]]) -> None:
        for future in futures:
            self._pool.add(self._tasks.pop(future)[0].bundle, 0)
        if futures:
            self._workers.drop(futures)

    def _work_alone(self) -> None:
        self._collect(0)
        if not self._workers.slots:
            self._take_back(list(self._tasks))
            lonely = time.monotonic() > self._had_workers + _ALONE_SECONDS
            if lonely and _ALONE not in self._run.warnings:
                self._run.warn(_ALONE)
        if self._pool.bundles:
            self._pool.add(self._step_here(self._pool.bundles.pop(), _WORK_ALONE), 0)

    def _step_here(self, bundle: Subproblems, work: int) -> Subproblems:
        floor, control = self._outcome.floor, self._run.control if work else Control()
        search = load(self._spec, self._instance, bundle, Control())
        left, outcome = step(self._spec, search, floor, floor + 1, work, control)
        self._outcome.add(outcome)
        return left
