"""How to run another solver, and read its answer. Each benchmark's module describes its peers."""

import os
import re
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple, Self

import cliquekit as ck
from benchmarks.peer_files import counted_edges
from benchmarks.timing import Clock, Timing, children_cpu, timed

_LIBRARY_COMMAND = shlex.join([sys.executable, str(Path(__file__).with_name("library_peer.py"))])


class Peer(NamedTuple):
    """A program that answers a question about a graph in a file.

    Attributes:
        calls: Its arguments. If there are several sets of them, the fastest counts.
        answer: The pattern of the answer in its output, or "" if it prints none to compare.
        seconds: The pattern of the times that it reports, which are added up and multiplied by
            `unit`. If it is "", the whole process is timed by `clock`, reading included.
        grace: The seconds beyond the cap that it gets for starting and reading.
        command: None until the user names the program.
    """

    name: str
    write: Callable[[ck.Graph, Path], Path]
    calls: tuple[str, ...]
    answer: str = ""
    seconds: str = ""
    unit: float = 1
    clock: Clock = children_cpu
    grace: float = 1
    command: str | None = None

    def run_by(self, command: str) -> Self:
        return self._replace(command=command or self.command)

    def time(self, graph: ck.Graph, cap: float, repeats: int = 1, **fields: object) -> Timing:
        """Return the fastest run. One that reaches the cap or gives no answer counts as the cap."""
        best = Timing(cap, finished=False)
        with self.file_of(graph) as file:
            for _ in range(repeats):
                for call in self.calls:
                    timing = self._time_once(call.format(file=file, **fields), best.seconds)
                    if timing and timing.seconds < best.seconds:
                        best = timing
                if not best.finished:
                    break
        return best

    @contextmanager
    def file_of(self, graph: ck.Graph) -> Iterator[str]:
        with tempfile.TemporaryDirectory() as folder:
            yield shlex.quote(str(self.write(graph, Path(folder))))

    def call(self, arguments: str, limit: float) -> subprocess.CompletedProcess[str] | None:
        """Run it on one thread. Return None if it takes longer than the limit."""
        words = shlex.split(f"{self.command} {arguments}")
        one_thread = os.environ | {"OMP_NUM_THREADS": "1"}
        try:
            return subprocess.run(
                words, capture_output=True, text=True, timeout=limit, env=one_thread
            )
        except subprocess.TimeoutExpired:
            return None

    def _time_once(self, arguments: str, cap: float) -> Timing | None:
        done, seconds = timed(self.clock, self.call, arguments, cap + self.grace)
        if done is None:
            return None
        output = done.stderr + done.stdout
        answer, times = re.search(self.answer, output), re.search(self.seconds, output)
        if not answer or not times or (done.returncode and not self.answer):
            print(f"{self.name} gave no answer: {output[-200:]}", file=sys.stderr)
            return None
        if self.seconds:
            seconds = self.unit * sum(float(time.replace(",", "")) for time in times.groups())
        # A clock that shows zero has counted less than one tick.
        seconds = seconds or min(self.unit, 1e-3) / 2
        return Timing(seconds, int(answer[1]) if self.answer else None)


def library(name: str, arguments: str, answer: str = r"answer (\d+)", grace: float = 1) -> Peer:
    """A Python library, which library_peer.py calls."""
    calls, seconds = (f"{{file}} {arguments}",), r"seconds (\S+)"
    return Peer(name, counted_edges, calls, answer, seconds, grace=grace, command=_LIBRARY_COMMAND)
