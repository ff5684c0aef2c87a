"""Running a solver so that the caller can always leave on time.

Imports, model building and some phases of the solvers cannot be cut short. They run on a thread of
their own, which shares nothing with the caller but a queue of messages and a stop flag.
"""

from __future__ import annotations

import atexit
import queue
import random
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

from cliquekit._native import Control, Stopped
from cliquekit.errors import SolverUnavailableError
from cliquekit.models.solvers.adapter import Budget, LimitReached, start_thread
from cliquekit.problems.run import Run

Message = TypeVar("Message")
Answer = TypeVar("Answer")

_POLL_SECONDS = 0.02
_GRACE_SECONDS = 0.2

_working: dict[threading.Thread, Control] = {}
_exiting = threading.Event()


@dataclass(frozen=True)
class _Ended:
    answer: Any = None
    error: BaseException | None = None


def run_stoppable(
    run: Run,
    task: Callable[[Budget, Callable[[Message], None]], Answer],
    receive: Callable[[Message], bool] = bool,
    seconds: float | None = None,
) -> Answer | None:
    """Call `task(budget, post)` on a new thread, and `receive` on this one for all it posts.

    The task is asked to stop when the run is, after `seconds`, or when `receive` returns False. If
    it has not ended after a short grace, it is left behind and heard no more. Unless `receive` has
    returned False, its answer is returned and its errors are raised here. None means no answer.
    """
    budget = _budget(run, seconds)
    # No SimpleQueue: it waits without end if a signal handler outlasts its time-out.
    messages: queue.Queue[Message | _Ended] = queue.Queue()
    daemon = threading.current_thread().daemon

    def work() -> None:
        _working[threading.current_thread()] = budget.control
        try:
            too_late = daemon and _exiting.is_set()
            messages.put(_Ended(None if too_late else task(budget, messages.put)))
        except BaseException as error:
            messages.put(_Ended(error=None if isinstance(error, Stopped) else error))
        finally:
            del _working[threading.current_thread()]

    wanted, leave_at = True, None
    try:
        thread = start_thread(work, "cliquekit-model")
        while leave_at is None or time.perf_counter() < leave_at:
            if leave_at is None and (not wanted or run.should_stop()):
                budget.control.stop()
                leave_at = time.perf_counter() + _GRACE_SECONDS
            try:
                message = messages.get(timeout=_POLL_SECONDS)
            except queue.Empty:
                continue
            if isinstance(message, _Ended):
                thread.join(_GRACE_SECONDS)
                if daemon and _exiting.is_set():
                    run.stop("interrupt")
                if wanted and isinstance(message.error, LimitReached):
                    if seconds is None:  # or else the limit is only that of this task
                        run.stop(message.error.args[0])
                elif wanted and message.error is not None:
                    raise message.error
                return message.answer if wanted else None
            # How far the task gets after a False depends on timing, so none of it may count.
            wanted = wanted and receive(message)
    except SolverUnavailableError:
        # Python 3.12 starts no thread once the main one has ended.
        if not daemon or threading.main_thread().is_alive():
            raise
        run.stop("interrupt")
    finally:
        budget.control.stop()
    return None


def _budget(run: Run, seconds: float | None) -> Budget:
    seed = random.Random(run.seed).getrandbits(31)  # the solvers take no more bits
    remaining = min((s for s in (run.remaining(), seconds) if s is not None), default=None)
    control = Control() if remaining is None else Control(remaining)
    deadline = None if remaining is None else time.perf_counter() + remaining
    return Budget(
        control, run.threads, seed, deadline, solver=run.solver, processes=run.root.processes
    )


@atexit.register
def _stop_solvers() -> None:
    """A native solver that runs while the interpreter is torn down aborts the process. Only daemon
    threads still run here, so their solvers are stopped and no new one is started.
    """
    _exiting.set()
    for thread, control in list(_working.items()):
        control.stop()
        if thread.is_alive():  # which it is not in a forked process
            thread.join()
