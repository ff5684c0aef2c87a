"""What a solve and a count have in common when they get a checkpoint or a cluster."""

from __future__ import annotations

import json
import os
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, nullcontext
from numbers import Integral
from pathlib import Path
from typing import Any

from cliquekit._native import Stopped
from cliquekit.cluster.place import Place
from cliquekit.dispatch.interrupts import CtrlCStops, termination_stops
from cliquekit.dispatch.saver import Saver, exclusive_use, require_room
from cliquekit.errors import InputError
from cliquekit.formats.stored.checkpoint import Checkpoint, read_checkpoint, refusal
from cliquekit.graph.fingerprint import of_graph
from cliquekit.problems.reduction_rules import SAVED_RULES
from cliquekit.problems.run import Run
from cliquekit.problems.saved_search import SavedSearches


class Session:
    """The options, checked before there is a graph."""

    def __init__(self, checkpoint: Any, cluster: Any, client: Any) -> None:
        if checkpoint is not None and not isinstance(checkpoint, str | os.PathLike):
            raise InputError(f"checkpoint must be the path of a file, not {checkpoint!r}")
        self.path = None if checkpoint is None else Path(checkpoint)
        self.place = None if cluster is None and client is None else Place(cluster, client)
        if self.path is not None:
            require_room(self.path)

    @contextmanager
    def claim(self, run: Run) -> Iterator[None]:
        """Keep other runs from the checkpoint, and SIGTERM from ending this one unsaved."""
        with (
            termination_stops(run),
            nullcontext() if self.path is None else exclusive_use(self.path),
        ):
            yield

    def load(self, run: Run, question: Mapping[str, Any]) -> Checkpoint:
        """Return the checkpoint of this question on the run's graph; a blank one if it is new."""
        if self.path is None:
            return Checkpoint({}, {}, {}, {})
        graph = run.problem.graph
        size = {"vertices": graph.vertex_count, "edges": graph.edge_count}
        blank = Checkpoint({**size, "fingerprint": of_graph(graph)}, _given(question), {}, {})
        if not self.path.is_file():
            return blank
        saved = read_checkpoint(self.path)
        if saved.graph != blank.graph:
            same_size = all(saved.graph.get(name) == size[name] for name in size)
            other = (
                "other edges or labels, or another order of vertices"
                if same_size
                else f"{saved.graph.get('vertices')} vertices and {saved.graph.get('edges')} edges"
            )
            raise refusal(self.path, f"the checkpoint is of another graph, with {other}")
        if saved.question != blank.question:
            there, here = saved.question, blank.question
            differences = "; ".join(
                f"{name} is {_shown(there, name)} there, {_shown(here, name)} here"
                for name in sorted({*there, *here})
                if there.get(name) != here.get(name)
            )
            raise refusal(self.path, f"the checkpoint is of another question ({differences})")
        return saved

    @contextmanager
    def counting(self, run: Run, question: Mapping[str, Any]) -> Iterator[None]:
        """Keep a count. Ctrl-C and SIGTERM raise `KeyboardInterrupt`, once it is saved."""
        try:
            with CtrlCStops(run), self.claim(run), self.keep(run, self.load(run, question)):
                yield
        except Stopped:
            if run.stopped_by == "interrupt":
                raise KeyboardInterrupt from None
            raise

    @contextmanager
    def keep(
        self, run: Run, start: Checkpoint, answer: Callable[[], dict[str, Any]] = dict
    ) -> Iterator[None]:
        """Give the run its saved searches and cluster, and keep writing them with `answer()`."""
        saved = run.saved = SavedSearches(start.searches, SAVED_RULES[start.reduction])
        with ExitStack() as stack:
            connection = None
            if self.place is not None:
                from cliquekit.cluster.connection import Connection

                connection = stack.enter_context(Connection(self.place, run))
            saved.cluster = connection
            if self.path is not None:
                stack.enter_context(Saver(self.path, run, start, answer))
            yield


def _given(question: Mapping[str, Any]) -> dict[str, Any]:
    """Leave out what is not set, so that an option of a later version changes no question."""
    plain = json.loads(json.dumps(question, default=_plain))
    unset = ("null", "false", "[]", "{}")
    return {name: value for name, value in plain.items() if json.dumps(value) not in unset}


def _plain(value: object) -> int | str:
    return int(value) if isinstance(value, Integral) else repr(value)


def _shown(question: Mapping[str, Any], name: str) -> str:
    return f"{json.dumps(question[name]):.40}" if name in question else "not set"
