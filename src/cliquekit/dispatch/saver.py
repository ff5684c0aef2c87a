"""Writes a run's checkpoint from a thread of its own, and once more when the run ends."""

from __future__ import annotations

import errno
import math
import os
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any

from cliquekit.errors import InputError, InvalidSolutionError, WrongAnswerError
from cliquekit.formats.drafts import locked
from cliquekit.formats.output import is_stream, require_writable
from cliquekit.formats.stored.checkpoint import Checkpoint, write_checkpoint
from cliquekit.graph.fingerprint import digest
from cliquekit.problems.run import Run

_INTERVAL = "CLIQUEKIT_CHECKPOINT_SECONDS"
_SHORTEST_PAUSE, _LONGEST_PAUSE = 1.0, 60.0
_PAUSE_FOR_A_SECOND_OF_SAVING = 100


def require_room(path: Path) -> None:
    """Refuse a path that can never take a checkpoint. A full disk may have room later."""
    _fixed_pause()
    try:
        require_writable(path, [], "checkpoint")
    except InputError as error:
        if getattr(error.__context__, "errno", None) not in (errno.ENOSPC, errno.EDQUOT):
            raise
    if path.is_fifo() or path.is_socket():
        raise InputError(f"{path}: a checkpoint must be a file, which can be read again")


@contextmanager
def exclusive_use(path: Path) -> Iterator[None]:
    """Refuse a checkpoint that another run has. Each save replaces the file, so the lock is on a
    second one. Where there can be none, `Saver` still never replaces what another has saved.
    """
    own = Path(os.path.realpath(path))
    lock = own.with_name(f".{own.name[:50]}.{digest(own.name)[:8]}.lock")
    with ExitStack() as stack:
        try:
            if not is_stream(path):
                stack.enter_context(locked(lock, os.O_RDWR | os.O_CREAT))
                stack.callback(_remove, lock)
        except BlockingIOError:
            raise InputError(
                f"{path}: another run is using this checkpoint; wait for it, or name another file"
            ) from None
        except OSError:
            pass
        yield


def _remove(lock: Path) -> None:
    with suppress(OSError):
        lock.unlink()


class Saver:
    """Use it in a `with` block around the work. A save that fails is a warning."""

    def __init__(
        self, path: Path, run: Run, start: Checkpoint, answer: Callable[[], dict[str, Any]]
    ) -> None:
        self._path, self._run, self._start, self._answer = path, run, start, answer
        assert run.saved is not None
        self._searches = run.saved
        self._saved = (0, start.answer) if path.is_file() else None
        self._written = start  # as the file has it
        self._version = _version(path)
        self._failing = False
        self._fixed_pause = _fixed_pause()
        self._done = threading.Event()
        self._thread = threading.Thread(target=self._save_at_intervals, daemon=True)

    def __enter__(self) -> None:
        try:
            self._thread.start()
        except RuntimeError:
            self._run.warn(f"{self._path}: no thread can start, so it is saved only at the end")

    def __exit__(self, kind: type[BaseException] | None, *error: object) -> None:
        self._done.set()
        if self._thread.is_alive():
            self._thread.join()
        if kind is None or not issubclass(kind, WrongAnswerError):
            self._save()
        elif self._written is not self._start:
            # Nothing is kept of a solver that has contradicted itself, so its bound has to go.
            self._write(self._written._replace(answer=self._start.answer))

    def _save_at_intervals(self) -> None:
        cost = 0.0
        while not self._done.wait(self._fixed_pause or self._pause(cost)):
            started = time.thread_time()
            self._save()
            cost = time.thread_time() - started

    def _pause(self, cost: float) -> float:
        usual = min(max(self._run.elapsed() / 60, _SHORTEST_PAUSE), _LONGEST_PAUSE)
        return max(usual, _PAUSE_FOR_A_SECOND_OF_SAVING * cost)

    def _save(self) -> None:
        try:
            state = self._searches.changes, self._answer()
        except (InvalidSolutionError, MemoryError):  # the first, if an algorithm was changing it
            return
        if state != self._saved:
            searches = self._searches.searches.copy()
            if self._write(self._start._replace(answer=state[1], searches=searches)):
                self._saved = state

    def _write(self, checkpoint: Checkpoint) -> bool:
        try:
            if _version(self._path) not in (self._version, None):
                raise InputError(f"{self._path}: another run has saved there, so this one does not")
            write_checkpoint(self._path, checkpoint)
        except (InputError, MemoryError) as error:
            if not self._failing:
                cause = str(error) or f"{self._path}: no memory to write the checkpoint"
                self._run.warn(f"{cause}; the search is not affected, and any older one is whole")
            self._failing = True
        else:
            self._written, self._version, self._failing = checkpoint, _version(self._path), False
        return not self._failing


def _version(path: Path) -> bytes | None:
    """Return the start of the file, which holds its checksum."""
    with suppress(OSError), path.open("rb") as file:
        return None if is_stream(path) else file.read(100)
    return None


def _fixed_pause() -> float | None:
    if not (setting := os.environ.get(_INTERVAL)):
        return None
    try:
        seconds = float(setting)
    except ValueError:
        seconds = math.nan
    if not 0 < seconds < threading.TIMEOUT_MAX:
        raise InputError(f"{_INTERVAL} must be a number above 0, not {setting!r}")
    return seconds
