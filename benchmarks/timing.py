"""Clocks, and what one timed run has found."""

import re
import resource
import time
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, NamedTuple

import cliquekit as ck

Clock = Callable[[], float]
CPU: Clock = time.process_time
WALL: Clock = time.perf_counter


class Timing(NamedTuple):
    seconds: float
    answer: int | None = None  # a proved optimum or a count, if the run gives one
    finished: bool = True

    def __str__(self) -> str:
        return f"{'' if self.finished else '> '}{self.seconds:.3g}"


def children_cpu() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def peak_megabytes() -> float:
    """Unlike that of `getrusage`, this peak is not inherited from the parent process."""
    return int(re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[0]) / 1024


def timed(clock: Clock, call: Callable[..., Any], *args: Any, **options: Any) -> tuple[Any, float]:
    started = clock()
    return call(*args, **options), clock() - started


def timing_of(found: ck.Result | int | list[Any], seconds: float) -> Timing:
    """Describe a solve, a count or a list. A solve has finished if it did all it was asked to."""
    if isinstance(found, ck.Result):
        optimum = found.value if found.status == "optimal" else None
        return Timing(seconds, optimum, found.stopped_by in (None, "steps", "target"))
    return Timing(seconds, len(found) if isinstance(found, list) else found)


def measure(clock: Clock, call: Callable[..., Any], *args: Any, **options: Any) -> Timing:
    try:
        return timing_of(*timed(clock, call, *args, **options))
    except ck.TimeLimitError:
        return Timing(options["time_limit"], finished=False)


def fastest(timings: Iterable[Timing]) -> Timing:
    return min(timings, key=lambda timing: timing.seconds)


def pay_for_imports(solve: Callable[..., Any], **options: Any) -> None:
    """Solve a small cycle, so that no timed run has to load the modules."""
    solve(ck.as_graph([(v, (v + 1) % 25) for v in range(25)]), **options)
