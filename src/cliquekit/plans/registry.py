"""Every problem with its plan. The public functions, the commands and the tests all read this."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import chain

from cliquekit import problems
from cliquekit._collector import collector_paused
from cliquekit.errors import InputError
from cliquekit.plans.plan import Plan
from cliquekit.problems.algorithm import Algorithm


def _clique() -> Sequence[Plan]:
    from cliquekit.plans.clique import PLANS

    return PLANS


def _quasi_clique() -> Sequence[Plan]:
    from cliquekit.plans.quasi_clique import PLANS

    return PLANS


def _partition() -> Sequence[Plan]:
    from cliquekit.plans.partition import PLANS

    return PLANS


def _cover() -> Sequence[Plan]:
    from cliquekit.plans.cover import PLANS

    return PLANS


_FAMILIES: dict[type[problems.Problem], Callable[[], Sequence[Plan]]] = {
    problems.Clique: _clique,
    problems.IndependentSet: _clique,
    problems.QuasiClique: _quasi_clique,
    problems.DensestKSubgraph: _quasi_clique,
    problems.CliquePartition: _partition,
    problems.Coloring: _partition,
    problems.CliqueCover: _cover,
    problems.EdgeCliquePartition: _cover,
    problems.BicliqueCover: _cover,
}
PROBLEMS = {kind.name: kind for kind in _FAMILIES}
BACKENDS = ("auto", "combinatorial", "cpsat", "pulp", "heuristic")
# What users have added with `register`.
REGISTERED: list[Algorithm] = []


def problem_named(name: str) -> type[problems.Problem]:
    if name not in PROBLEMS:
        raise InputError(f"unknown problem {name!r}; choose from {', '.join(PROBLEMS)}")
    return PROBLEMS[name]


@cache
def plan_for(problem: str) -> Plan:
    kind = problem_named(problem)
    with collector_paused():
        return next(plan for plan in _FAMILIES[kind]() if plan.problem is kind)


def algorithms_for(problem: str) -> Iterator[Algorithm]:
    every = chain(plan_for(problem).algorithms(), REGISTERED)
    return (algorithm for algorithm in every if problem in algorithm.problems)


def all_algorithms() -> list[Algorithm]:
    """Return each once, though it may solve several problems."""
    return list({id(each): each for name in PROBLEMS for each in algorithms_for(name)}.values())


def find_algorithm(problem: str, backend: str, name: str | None) -> Algorithm | None:
    """Return the algorithm that was asked for, or None if the choice is left to `auto`."""
    if backend not in BACKENDS:
        raise InputError(f"unknown backend {backend!r}; choose from {', '.join(BACKENDS)}")
    if backend == "auto" and name is None:
        return None
    for algorithm in algorithms_for(problem):
        if name in (None, algorithm.name) and backend in ("auto", algorithm.backend):
            return algorithm
    every = list(algorithms_for(problem))
    if backends := " or ".join(each.backend for each in every if each.name == name):
        raise InputError(f"{name} runs on the backend {backends}, not on {backend}")
    if name is None:
        raise InputError(f"{problem} has no algorithm on the backend {backend}")
    names = ", ".join(dict.fromkeys(algorithm.name for algorithm in every))
    raise InputError(f"{problem} has no algorithm {name!r}; choose from {names}")
