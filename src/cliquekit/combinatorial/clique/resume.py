"""The branch and bound on one piece of a clique or independent set problem, in a ledger."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from cliquekit import _native
from cliquekit._native import Backlog, Budget, Control, Neighborhoods
from cliquekit.combinatorial.clique.branch_and_bound import Searcher, steps_after
from cliquekit.combinatorial.clique.local_search import CliqueLocalSearch
from cliquekit.combinatorial.clique.pieces import CliquePiece, CliquePieces
from cliquekit.combinatorial.ledger import Ledger, Pursuit
from cliquekit.combinatorial.step import ANY_WORK, Instance, Outcome, Question
from cliquekit.graph.fingerprint import of_structure
from cliquekit.problems.run import Run
from cliquekit.problems.saved_search import NO_VERTICES, Key, Node, Progress, Roots

# A search is entered in the ledger after this much work. By then it has chosen its order.
_OPENING = 15_000_000
# Workers that finish a task meanwhile have to wait for the local search.
_LONGEST_PAUSE = 300_000


@dataclass(frozen=True)
class HeaviestClique(Question):
    independent: bool
    reorder: bool

    def lay_out(self, instance: Instance, control: Control) -> Any:
        rooted = len(instance.order) > 0
        return instance, instance.layout(_neighborhoods, control) if rooted else None

    def advance(self, layout: Any, backlog: Backlog, budget: Budget, control: Control) -> Outcome:
        instance, neighborhoods = layout
        graph = instance.graph, instance.weights, self.independent, self.reorder, neighborhoods
        return Outcome(*_native.advance_cliques(*graph, backlog, budget, control))

    def halve(self, node: Node) -> tuple[Node, ...]:
        # A clique has one of the branches that the search takes first, or it has none of them.
        if len(node.marked) < 2:
            return ()
        later, first = np.array_split(node.marked, 2)
        others = node.candidates[np.isin(node.candidates, first, invert=True)]
        return node._replace(marked=first), node._replace(candidates=others, marked=later)


def _neighborhoods(instance: Instance, control: Control) -> Neighborhoods:
    return Neighborhoods.of(instance.graph, instance.weights, instance.order[::-1].copy(), control)


def search_piece(
    pieces: CliquePieces, piece: CliquePiece, run: Run, order: str, most_work: float
) -> None:
    """Go on with the saved search of the piece, or begin one. Give up after `most_work` in all."""
    ledger: Ledger = run.subproblems
    key = Key("clique", of_structure(piece.graph, piece.independent, piece.weights.tolist()))
    if saved := ledger.searches.get(key):
        _report(saved, pieces, piece)
        if saved.open and pieces.is_open(piece):
            _go_on(key, pieces, piece, run, most_work)
    # A search that has ended may have had a higher floor than is of use now.
    if not pieces.is_open(piece) or (saved and ledger.searches[key].open):
        return
    begun = Searcher(pieces, piece, run, order)
    begun.advance(min(most_work, _OPENING))
    if pieces.is_open(piece) and most_work > _OPENING:
        ledger.record(key, _opening(begun, pieces, piece))
        _go_on(key, pieces, piece, run, most_work)


def _opening(begun: Searcher, pieces: CliquePieces, piece: CliquePiece) -> Progress:
    backlog = _native.backlog_of(begun.search)
    roots = [Roots(first, end, min(bound, piece.bound)) for first, end, bound in backlog.roots()]
    nodes = [Node(*node[:3], min(node[3], piece.bound)) for node in backlog.nodes()]
    return Progress(
        open=(*roots, *nodes),
        order=begun.layout.order() if isinstance(begun.layout, Neighborhoods) else None,
        floor=pieces.floor(piece),
        best=piece.best,
        work=begun.spent,
        hints={"reorder": int(begun.search.reorders()), "expected": int(min(begun.expected, 1e30))},
    )


def _go_on(key: Key, pieces: CliquePieces, piece: CliquePiece, run: Run, most_work: float) -> None:
    ledger: Ledger = run.subproblems
    saved = ledger.searches[key]
    if saved.work >= most_work:
        return
    order = NO_VERTICES if saved.order is None else saved.order
    question = HeaviestClique(piece.independent, bool(saved.hints.get("reorder", 1)))
    # With the seed of the last run, the local search would only retrace its steps.
    improver = CliqueLocalSearch(pieces, piece, run, seed=run.seed ^ saved.work % 2**63)
    pursuit = Pursuit(run, key, Instance(piece.graph, order, piece.weights), question)
    try:
        with pursuit:
            while (now := pursuit.progress).open and pieces.is_open(piece) and now.work < most_work:
                run.check()
                left = int(min(most_work - now.work, ANY_WORK))
                work = pursuit.advance(pieces.floor(piece), pieces.goal(piece), left)
                _report(pursuit.progress, pieces, piece)
                if pursuit.progress.open and pieces.is_open(piece):
                    expected = saved.hints.get("expected", 0)
                    steps = steps_after(piece, work, now.work + work, expected)
                    improver.improve(min(steps, _LONGEST_PAUSE) if pursuit.is_spread else steps)
                    ledger.record(key, replace(pursuit.progress, best=piece.best))
    finally:
        _report(pursuit.progress, pieces, piece)


def _report(progress: Progress, pieces: CliquePieces, piece: CliquePiece) -> None:
    pieces.offer(piece, progress.best)
    pieces.tighten(piece, max([progress.floor, *(some.number for some in progress.open)]))
