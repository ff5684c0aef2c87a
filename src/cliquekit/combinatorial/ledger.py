"""The progress of all searches of a long run, and the means to take one further."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from typing import Protocol

from cliquekit._native import Stopped
from cliquekit.combinatorial.step import ANY_WORK, Instance, Outcome, Question, step
from cliquekit.problems.run import Run
from cliquekit.problems.saved_search import Key, Progress, Subproblems

# In the native units of work, of which a core does some hundred million a second.
_SHORTEST_ROUND = 4_000_000
_LONGEST_ROUND = 250_000_000
_WORTH_A_CLUSTER = 20_000_000


class Crew(Protocol):
    """Other processes at work on one search. Both methods return all that is open, theirs too."""

    def advance(self, floor: int, goal: int, work: int) -> tuple[Subproblems, Outcome]: ...

    def recall(self) -> tuple[Subproblems, Outcome]: ...


class Workforce(Protocol):
    @property
    def slots(self) -> int:
        """How many tasks can run at once."""

    def hire(self, instance: Instance, question: Question, subproblems: Subproblems) -> Crew: ...


class Ledger:
    """What a run with a checkpoint or a cluster has as its `subproblems`."""

    def __init__(self, saved: Mapping[Key, Progress], cluster: Workforce | None = None) -> None:
        self.searches = dict(saved)
        self.cluster = cluster
        self.changes = 0

    def record(self, key: Key, progress: Progress) -> None:
        self.searches[key] = progress
        self.changes += 1


class Pursuit:
    """Takes a search of the run's ledger further in rounds, and records it after each.

    Leaving the `with` block brings in what a cluster still holds.
    """

    def __init__(self, run: Run, key: Key, instance: Instance, question: Question) -> None:
        self._ledger: Ledger = run.subproblems
        self._run, self._key, self._instance, self._question = run, key, instance, question
        self._crew: Crew | None = None
        self._spent = 0

    @property
    def progress(self) -> Progress:
        return self._ledger.searches[self._key]

    @property
    def is_spread(self) -> bool:
        return self._crew is not None

    def __enter__(self) -> Pursuit:
        return self

    def __exit__(self, kind: type[BaseException] | None, *error: object) -> None:
        if self._crew is not None:
            rest = self._crew.recall()
            # Any other exception may have struck between a task and its entry in the books.
            if kind is None or issubclass(kind, Stopped):
                self._book(*rest)

    def advance(self, floor: int = 0, goal: int = 1, most_work: int = ANY_WORK) -> int:
        """Run a round of about a second at most, and return its work."""
        run, cluster, before = self._run, self._ledger.cluster, self.progress
        floor = max(floor, before.floor)
        goal = max(goal, floor + 1)
        is_long = min(before.work, most_work) >= _WORTH_A_CLUSTER
        if self._crew is None and cluster is not None and is_long:
            self._crew = cluster.hire(self._instance, self._question, before.open)
        if self._crew is not None:
            return self._book(*self._crew.advance(floor, goal, most_work))
        # A round has to read the graph. Early ones are short, so that a kill loses a small share.
        shortest = _SHORTEST_ROUND + 200 * self._instance.graph.size
        work = min(max(shortest, min(self._spent // 4, _LONGEST_ROUND * run.threads)), most_work)
        layout = self._question.lay_out(self._instance, run.control)
        return self._book(
            *step(self._question, layout, before.open, floor, goal, work, run.control, run.threads)
        )

    def _book(self, still_open: Subproblems, outcome: Outcome) -> int:
        before = self.progress
        counts = Counter(before.counts)
        counts.update(outcome.counts)
        after = replace(before, open=still_open, counts=counts, work=before.work + outcome.work)
        if outcome.floor > before.floor:
            best = outcome.best if len(outcome.best) else before.best
            after = replace(after, floor=outcome.floor, best=best)
        self._ledger.record(self._key, after)
        self._run.count("nodes", outcome.nodes)
        self._spent += outcome.work
        return outcome.work
