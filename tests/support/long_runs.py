"""Means to make small searches behave like long ones."""

import json
from pathlib import Path

import pytest

from cliquekit.combinatorial import driver
from cliquekit.combinatorial.clique import branch_and_bound, local_search, presolve
from cliquekit.combinatorial.quasi_clique import ladder
from cliquekit.dispatch.session import Session
from cliquekit.plans import partition, thresholds


def shorten_rounds(monkeypatch, work=20_000):
    """Save every search at once, and take it further in tiny rounds."""
    monkeypatch.setattr(presolve, "_QUICK_SEARCH", 0)
    monkeypatch.setattr(branch_and_bound, "FIRST_ROUND", 1)
    monkeypatch.setattr(branch_and_bound, "_WORTH_SAVING", 1)
    monkeypatch.setattr(ladder, "_WORTH_SAVING", 1)
    monkeypatch.setattr(driver, "_SHORTEST_SAVED_ROUND", work)
    monkeypatch.setattr(driver, "LONGEST_ROUND", work)
    monkeypatch.setattr(driver, "_WORTH_A_CLUSTER", 0)


def skip_local_search(monkeypatch):
    """Leave the optimum of a clique or quasi-clique to the exact search."""
    monkeypatch.setattr(local_search.CliqueLocalSearch, "improve", lambda *_: None)
    monkeypatch.setattr(ladder.Ladder, "improve", lambda *_: None)


def hasten_clauses(monkeypatch):
    """Give CP-SAT its turn at a partition however small that is."""
    monkeypatch.setattr(thresholds, "WORTH_CLAUSES", 0)
    monkeypatch.setattr(partition, "_WORK_FOR_A_CLAUSE", 0)


def after_each_round(monkeypatch, action):
    """Call `action(run)` whenever a saved search has had a round."""
    advance = driver.Driver._saved_round

    def watched(self, *arguments):
        work = advance(self, *arguments)
        action(self._run)
        return work

    monkeypatch.setattr(driver.Driver, "_saved_round", watched)


def interrupted(rounds, function, *arguments, **options):
    """Call a solving or counting function, and press Ctrl-C after that many rounds."""
    left, runs, load = iter(range(rounds - 1)), [], Session.load
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(
            Session, "load", lambda self, run, *rest: runs.append(run) or load(self, run, *rest)
        )
        after_each_round(patch, lambda _: next(left, None) is None and runs[0].stop("interrupt"))
        try:
            return function(*arguments, **options)
        except KeyboardInterrupt:
            return None


def open_subproblems(path):
    searches = json.loads(Path(path).read_text())["searches"]
    return sum(len(search["nodes"]) + len(search["roots"]) for search in searches)
