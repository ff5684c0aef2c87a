"""What Ctrl-C and SIGTERM do during a run."""

from __future__ import annotations

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from cliquekit.problems.run import Run

if TYPE_CHECKING:
    import signal
else:
    # The same functions, without the conversions to enums that take longer than a small solve.
    import _signal as signal


class CtrlCStops:
    """Turns the first Ctrl-C into a stop of the run. A second one raises as usual.

    A program that handles the signal itself keeps its handler.
    """

    def __init__(self, run: Run) -> None:
        self._run = run
        self._ours = (
            threading.current_thread() is threading.main_thread()
            and signal.getsignal(signal.SIGINT) is signal.default_int_handler
        )

    def __enter__(self) -> None:
        if self._ours:
            signal.signal(signal.SIGINT, self._handle)

    def __exit__(self, *error: object) -> None:
        if self._ours:
            signal.signal(signal.SIGINT, signal.default_int_handler)

    def _handle(self, *signal_and_frame: Any) -> None:
        self.__exit__()
        self._run.stop("interrupt")


@contextmanager
def termination_stops(run: Run) -> Iterator[None]:
    """Treat SIGTERM as Ctrl-C, unless the program handles it itself.

    A worker of `multiprocessing` would go on to its next task while its parent waits for its end.
    So there the signal takes its usual course once the block is left.
    """
    received = []

    def handle(*signal_and_frame: Any) -> None:
        received.append(True)
        run.stop("interrupt")

    ours = (
        threading.current_thread() is threading.main_thread()
        and signal.getsignal(signal.SIGTERM) == signal.SIG_DFL
    )
    if ours:
        signal.signal(signal.SIGTERM, handle)
    try:
        yield
    finally:
        if ours:
            signal.signal(signal.SIGTERM, signal.SIG_DFL)
        multiprocessing = sys.modules.get("multiprocessing")
        if received and multiprocessing and multiprocessing.parent_process():
            signal.raise_signal(signal.SIGTERM)
