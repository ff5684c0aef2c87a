"""Local search for a clique: DLS-MC and KLS. Each thread runs a search of its own."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeAlias

from cliquekit import _native
from cliquekit._native import Adjacency, Control, WalkOutcome
from cliquekit.combinatorial.named.clique_run import clique_run, goal_size, refuse_weights
from cliquekit.combinatorial.portfolio import step_budget
from cliquekit.problems import Clique
from cliquekit.problems.algorithm import DEFAULT_STEPS, Algorithm, Parameter
from cliquekit.problems.run import Run

_Walk: TypeAlias = Callable[[Adjacency, bool, int, int, int, int, int, Control], WalkOutcome]

_ENDLESS = 2**63 - 1


def dls_mc(problem: Clique, run: Run, penalty_delay: int = 1, steps: int | None = None) -> None:
    _solve(_native.dls_mc, penalty_delay, problem, run, steps)


def kls(problem: Clique, run: Run, starts: int | None = None, steps: int | None = None) -> None:
    if starts is not None and steps is None:
        steps = _ENDLESS
    _solve(_native.kls, starts or _ENDLESS, problem, run, steps)


def run_kls(problem: Clique, run: Run, starts: int) -> None:
    """Offer the best clique of so many starts, on one thread."""
    _walk(_native.kls, starts, problem, run, _ENDLESS, 1)


def _solve(walk: _Walk, setting: int, problem: Clique, run: Run, steps: int | None) -> None:
    budget = int(min(step_budget(steps, DEFAULT_STEPS, run), _ENDLESS))
    with clique_run(problem, run):
        _walk(walk, setting, problem, run, budget, run.threads)
    if run.is_open() and not run.should_stop():
        run.stopped_by = "steps"


def _walk(walk: _Walk, setting: int, problem: Clique, run: Run, steps: int, threads: int) -> None:
    if not run.is_open():
        return
    side, goal = problem.graph._sparser_side(run.control), min(goal_size(run), int(run.bound or 0))
    outcome = walk(*side, setting, goal, steps, run.seed, threads, run.control)
    run.offer(outcome.best)
    run.count("steps", outcome.steps)
    run.count("starts" if walk is _native.kls else "rounds", outcome.rounds)


_STEPS = Parameter("steps", "the moves on each thread; by default 2 million, or the time limit")
DLS_MC = Algorithm(
    "dls-mc",
    "heuristic",
    (Clique.name,),
    dls_mc,
    summary="dynamic local search: adds and swaps the vertices of least penalty",
    parameters=(
        Parameter(
            "penalty_delay",
            "the rounds between decreases of the penalties; by default 1, which leaves none",
            limits=(1, 2**31 - 1),
        ),
        _STEPS,
    ),
    refusal=refuse_weights,
    authors="Pullan and Hoos",
)
KLS = Algorithm(
    "kls",
    "heuristic",
    (Clique.name,),
    kls,
    summary="k-opt local search: chains of adds and drops, from one vertex after another",
    parameters=(Parameter("starts", "the starts on each thread, in place of steps"), _STEPS),
    refusal=refuse_weights,
    authors="Katayama, Hamamoto and Narihisa",
)
