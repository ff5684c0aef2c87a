"""The driver of an exact search: rounds of a native search, here or on a cluster.

A plain search keeps its open subproblems in C++. A saved one is the same search, and hands out a
copy of them after each round.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from cliquekit._native import Control, Stopped
from cliquekit.combinatorial.portfolio import LONGEST_ROUND
from cliquekit.errors import InputError
from cliquekit.graph.core import Vertices
from cliquekit.problems.run import Run
from cliquekit.problems.saved_search import Key, Progress, SavedSearches
from cliquekit.problems.subproblems import (
    Instance,
    NativeSearch,
    Node,
    Outcome,
    Roots,
    SearchSpec,
    SpreadSearch,
    Subproblems,
)

ANY_WORK = 2**62
_SHORTEST_SAVED_ROUND = 4_000_000
_WORTH_A_CLUSTER = 20_000_000


class Entry(NamedTuple):
    """Where a search is saved, and what it takes to set it up again in any process."""

    saved: SavedSearches
    key: Key
    spec: SearchSpec
    instance: Instance

    @property
    def progress(self) -> Progress:
        return self.saved.searches[self.key]


class Driver:
    """Takes one search further. Leaving the `with` block brings in what a cluster still holds.

    Attributes:
        total: What all rounds have found and cost, those of earlier runs too.
        finished: Nothing is open.
        entry: None, unless the search is saved.
    """

    def __init__(self, run: Run, search: NativeSearch | None, work: int = 0) -> None:
        self.total, self.finished = Outcome(work=work), False
        self.entry: Entry | None = None
        self._run, self._search = run, search
        self._spread: SpreadSearch | None = None
        self._saved_work = 0  # by this run

    @classmethod
    def resume(cls, run: Run, entry: Entry) -> Driver:
        driver, progress = cls(run, None), entry.progress
        driver.total = Outcome(progress.best, progress.floor, work=progress.work)
        driver.total.add_counts(progress.counts)
        driver.entry, driver.finished = entry, not progress.open
        return driver

    def save(self, entry: Entry, hints: Mapping[str, int]) -> None:
        """Record the search now, and after each further round."""
        still_open, self.entry = _open_subproblems(self.search), entry
        self._record(entry, Progress(still_open, entry.instance.order, hints=hints))

    @property
    def search(self) -> NativeSearch:
        """The native search. A saved one is set up on first use, which may raise `Stopped`."""
        if self._search is None:
            assert self.entry is not None
            spec, instance = self.entry.spec, self.entry.instance
            self._search = load(spec, instance, self.entry.progress.open, self._run.control)
        return self._search

    @search.setter
    def search(self, search: NativeSearch) -> None:
        """Start over with another search of the same thing, before any is saved."""
        self._search = search

    @property
    def is_spread(self) -> bool:
        return self._spread is not None

    def __enter__(self) -> Driver:
        return self

    def __exit__(self, kind: type[BaseException] | None, *error: object) -> None:
        if self._spread is not None and self.entry is not None:
            rest, self._spread = self._spread.recall(), None
            # Any other exception may have lost a subproblem on its way to or from a worker.
            if kind is None or issubclass(kind, Stopped):
                self._take(self.entry, *rest)

    def advance(self, floor: int, goal: int, work: int, threads: int) -> None:
        """Search until nothing is open, a solution is worth `goal`, `work` is spent, or a stop."""
        total, end = self.total, self.total.work + work
        while not self.finished and total.work < end and total.floor < goal:
            self.run_round(floor, goal, end - total.work, threads)
            if not self.finished and self._run.should_stop():
                return

    def run_round(self, floor: int, goal: int, work: int, threads: int) -> int:
        """Look above `floor`, and return the work spent. A saved round lasts a second at most."""
        floor = max(floor, self.total.floor)
        if self.entry is not None:
            return self._saved_round(self.entry, floor, max(goal, floor + 1), work, threads)
        search, total = self.search, self.total
        nodes, spent = total.nodes, total.work
        try:
            _run_search(search, floor, goal, work, self._run.control, threads, total)
        finally:
            self._run.count("nodes", total.nodes - nodes)
        self.finished = search.finished()
        return total.work - spent

    def keep_best(self, best: Vertices) -> None:
        """Save a solution that another method has found."""
        self.total.best = best
        if self.entry is not None:
            self._record(self.entry, self.entry.progress)

    def _saved_round(self, entry: Entry, floor: int, goal: int, work: int, threads: int) -> int:
        cluster, is_long = entry.saved.cluster, min(self.total.work, work) >= _WORTH_A_CLUSTER
        if self._spread is None and cluster is not None and is_long:
            self._spread = cluster.spread(entry.instance, entry.spec, entry.progress.open)
            self._search = None
        if self._spread is not None:
            return self._take(entry, *self._spread.advance(floor, goal, work))
        # A round may read the graph. Early ones are short, so that a kill loses a small share.
        shortest = _SHORTEST_SAVED_ROUND + 200 * entry.instance.graph.size
        work = min(max(shortest, min(self._saved_work // 4, LONGEST_ROUND * threads)), work)
        control = self._run.control
        return self._take(
            entry, *step(entry.spec, self.search, floor, goal, work, control, threads)
        )

    def _take(self, entry: Entry, still_open: Subproblems, outcome: Outcome) -> int:
        self.total.add(outcome)
        self._run.count("nodes", outcome.nodes)
        self._saved_work += outcome.work
        self._record(entry, entry.progress._replace(open=still_open))
        return outcome.work

    def _record(self, entry: Entry, progress: Progress) -> None:
        total, self.finished = self.total, not progress.open
        progress = progress._replace(
            floor=total.floor, best=total.best, counts=total.counts.copy(), work=total.work
        )
        entry.saved.record(entry.key, progress)


def load(
    spec: SearchSpec, instance: Instance, subproblems: Subproblems, control: Control
) -> NativeSearch:
    """Return a search that has these subproblems open. May raise `Stopped`."""
    roots = [some for some in subproblems if isinstance(some, Roots)]
    nodes = [some for some in subproblems if isinstance(some, Node)]
    try:
        search = spec.new_search(instance, control)
        search.load(roots, nodes)
    except ValueError as error:
        raise _misfit(error) from None
    return search


def step(
    spec: SearchSpec,
    search: NativeSearch,
    floor: int,
    goal: int,
    work: int,
    control: Control,
    threads: int = 1,
) -> tuple[Subproblems, Outcome]:
    """Run a round, and return what is open then and what the rest gave. A stop loses nothing."""
    outcome = Outcome()
    try:
        _run_search(search, floor, goal, work, control, threads, outcome)
    except ValueError as error:
        raise _misfit(error) from None
    outcome.add_counts(spec.take_counts(search, Control()))
    return _open_subproblems(search), outcome


def _run_search(
    search: NativeSearch,
    floor: int,
    goal: int,
    work: int,
    control: Control,
    threads: int,
    outcome: Outcome,
) -> None:
    """Run a round, and add it to the outcome even if it fails."""
    nodes, spent = search.nodes(), search.spent()
    try:
        search.run(control, threads, floor, goal, work)
    finally:
        outcome.floor = search.floor()
        if outcome.floor > floor:
            outcome.best = search.best()
        outcome.nodes += search.nodes() - nodes
        outcome.work += search.spent() - spent


def _open_subproblems(search: NativeSearch) -> Subproblems:
    roots, nodes = search.open()
    return *map(Roots._make, roots), *map(Node._make, nodes)


def _misfit(error: ValueError) -> InputError:
    return InputError(f"the checkpoint does not fit the graph: {error}")
