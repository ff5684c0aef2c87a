"""What Ctrl-C does during a run."""

from __future__ import annotations

import threading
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
