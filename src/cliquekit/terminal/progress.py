"""What a solve shows while it runs: a line of progress, and warnings."""

from __future__ import annotations

import logging
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from cliquekit.problems.run import Run, describe_progress
from cliquekit.terminal import text

_QUIET_SECONDS = 1.0
_REFRESH_SECONDS = 0.2


@contextmanager
def live_line(run: Run) -> Iterator[None]:
    """Show time, best value and bound on a terminal, once the run has lasted a second."""
    if not sys.stderr.isatty():
        yield
        return
    done = threading.Event()
    thread = threading.Thread(target=_show, args=(run, done), daemon=True)
    with suppress(RuntimeError):  # no thread can start, and the solve matters more
        thread.start()
    try:
        yield
    finally:
        done.set()
        if thread.is_alive():
            thread.join()


def _show(run: Run, done: threading.Event) -> None:
    if done.wait(_QUIET_SECONDS):
        return
    from rich.console import Console
    from rich.live import Live

    console = Console(stderr=True, highlight=False, force_interactive=True)
    with Live(console=console, transient=True, auto_refresh=False, redirect_stdout=False) as live:
        while not done.is_set():
            live.update(_line(run), refresh=True)
            done.wait(_REFRESH_SECONDS)


def _line(run: Run) -> str:
    progress = run.progress
    state = progress() if progress else describe_progress(run.value, run.bound)
    return f"{run.elapsed():.1f} s   {state}   (Ctrl-C stops, and keeps the best)"


class _WarningPrinter(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        text.warn([record.getMessage()])


@contextmanager
def live_warnings() -> Iterator[None]:
    """Print what `Run.warn` is given, at once: at the end of a long run it is of no use."""
    log, printer = logging.getLogger(Run.__module__), _WarningPrinter(logging.WARNING)
    log.addHandler(printer)
    try:
        yield
    finally:
        log.removeHandler(printer)
