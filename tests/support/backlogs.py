"""Means to make small searches behave like long ones."""

import json
from pathlib import Path

import pytest

from cliquekit.combinatorial import ledger
from cliquekit.combinatorial.clique import branch_and_bound, presolve
from cliquekit.combinatorial.clique import resume as cliques
from cliquekit.combinatorial.quasi_clique import resume as ladder
from cliquekit.dispatch.session import Session


def shorten_rounds(monkeypatch, work=20_000):
    """Enter every search in the ledger at once, and take it further in tiny rounds."""
    monkeypatch.setattr(presolve, "_QUICK_SEARCH", 0)
    monkeypatch.setattr(branch_and_bound, "_FIRST_ROUND", 1)
    monkeypatch.setattr(cliques, "_OPENING", 1)
    monkeypatch.setattr(ladder, "_OPENING", 1)
    monkeypatch.setattr(ledger, "_SHORTEST_ROUND", work)
    monkeypatch.setattr(ledger, "_LONGEST_ROUND", work)
    monkeypatch.setattr(ledger, "_WORTH_A_CLUSTER", 0)


def after_each_round(monkeypatch, action):
    """Call `action(run)` whenever a search in a ledger has had a round."""
    advance = ledger.Pursuit.advance

    def watched(self, *arguments):
        work = advance(self, *arguments)
        action(self._run)
        return work

    monkeypatch.setattr(ledger.Pursuit, "advance", watched)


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
