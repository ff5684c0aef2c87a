"""A solver in a process of its own, which a stop kills with all that it has started.

The process sends each solution and bound as it is found, so a kill loses nothing. It serves one
model after another, until its run is closed or the process that asks has ended.
"""

from __future__ import annotations

import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import IO, Any, cast

from cliquekit._native import Control, Stopped
from cliquekit._subprocess import start_python
from cliquekit.errors import SolverError, SolverUnavailableError
from cliquekit.models.solvers.adapter import Budget, LimitReached, Listener
from cliquekit.models.solvers.linear import LinearModel

Solve = Callable[[LinearModel, Budget, Listener], bool]

# A solver that has just proved its last bound is about to end, and its process can be kept.
_PATIENCE_SECONDS = 0.04


def possible() -> bool:
    """Tell whether there is a Python to start, which a frozen or embedded program lacks."""
    return not getattr(sys, "frozen", False) and "python" in Path(sys.executable or "").name.lower()


def solve(
    name: str, function: Solve, model: LinearModel, budget: Budget, listener: Listener
) -> bool:
    """Return `function(model, budget, listener)` of the solver `name`, as `Adapter.solve` does."""
    budget.check()
    try:
        process = budget.processes.pop() if budget.processes else SolverProcess(budget)
    except OSError as error:
        raise SolverUnavailableError(f"the process for {name} cannot start: {error}") from None
    try:
        with budget.forwarding_stop(process.kill, _PATIENCE_SECONDS):
            outcome = process.ask(function, model, budget, listener)
    except BaseException as error:
        status = process.close()
        if not isinstance(error, OSError | EOFError | pickle.UnpicklingError):
            raise
        budget.check()
        raise SolverError(f"{name} failed: {_describe_end(status)}") from None
    if process.killed:
        process.close()
    else:
        budget.processes.append(process)
    if isinstance(outcome, str):
        raise SolverError(f"{name} failed: {outcome}")
    if isinstance(outcome, Exception):
        raise outcome
    return outcome


class SolverProcess:
    def __init__(self, budget: Budget) -> None:
        self.killed = False
        self._process = start_python(
            "-c",
            f"import {__name__} as m; m.serve()",
            env={"OPENBLAS_NUM_THREADS": "1"},
            stdout=subprocess.PIPE,
            stderr=None if budget.solver.settings else subprocess.DEVNULL,  # for a log
        )

    def ask(
        self, function: Solve, model: LinearModel, budget: Budget, listener: Listener
    ) -> bool | str | Exception:
        """Return what the function has returned or raised. An unexpected error comes as text."""
        requests = cast(IO[bytes], self._process.stdin)
        replies = cast(IO[bytes], self._process.stdout)
        remaining = budget.remaining()
        end = None if remaining is None else time.time() + remaining
        given = budget.threads, budget.seed, budget.effort, budget.solver
        pickle.dump((function, model, end, *given), requests)
        requests.flush()
        while True:
            kind, content = pickle.load(replies)
            if kind == "end":
                return cast(bool | str | Exception, content)
            (listener.solution if kind == "solution" else listener.bound)(content)

    def kill(self) -> None:
        self.killed = True
        if self._process.returncode is None:  # or else its id may belong to another process
            with suppress(OSError):
                os.killpg(self._process.pid, signal.SIGKILL)

    def close(self) -> int:
        """End the process, and return its status."""
        self.kill()
        with suppress(OSError), self._process:
            pass
        return self._process.wait()


def _describe_end(status: int) -> str:
    if status in (-signal.SIGABRT, -signal.SIGKILL, -signal.SIGSEGV):
        return f"its process died of {signal.Signals(-status).name}, perhaps for lack of memory"
    return f"its process ended with status {status}"


def serve() -> None:
    """The other process. Whatever a solver prints goes to standard error."""
    replies, requests = os.fdopen(os.dup(1), "wb"), queue.SimpleQueue[Any]()
    lock, last = threading.Lock(), None
    try:
        os.dup2(2, 1)
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)

    def listen() -> None:
        try:
            while True:
                requests.put(pickle.load(sys.stdin.buffer))
        finally:
            os.killpg(0, signal.SIGKILL)

    def send(kind: str, content: Any) -> None:
        nonlocal last
        with lock:  # a solver may report from several threads
            if kind != "bound" or last != (kind, content):
                pickle.dump(last := (kind, content), replies)
                replies.flush()

    threading.Thread(target=listen, daemon=True).start()
    listener = Listener(partial(send, "solution"), partial(send, "bound"))
    while True:
        send("end", _answer(listener, *requests.get()))


def _answer(
    listener: Listener, function: Solve, model: LinearModel, end: float | None, *given: Any
) -> bool | str | Exception:
    threads, seed, effort, solver = given
    budget = Budget(Control(), threads, seed, effort=effort, solver=solver)
    if end is not None:
        seconds = end - time.time()
        budget = replace(budget, control=Control(seconds), deadline=time.perf_counter() + seconds)
    try:
        return function(model, budget, listener)
    except (Stopped, LimitReached, SolverError) as error:
        return error
    except MemoryError:
        return "out of memory"
    except Exception as error:
        return f"{type(error).__name__}: {error}"
