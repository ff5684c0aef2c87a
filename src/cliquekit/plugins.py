"""Your own algorithm beside ours, with the checker, `solve` and `compare`."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Iterable
from numbers import Real
from typing import Any, TypeVar

from cliquekit.arguments import flag
from cliquekit.dispatch.registered import Registered, is_registered, parameters_of
from cliquekit.dispatch.table import ALGORITHMS, algorithms_for, problem_named
from cliquekit.errors import InputError
from cliquekit.problems.algorithm import Algorithm

Function = TypeVar("Function", bound=Callable[..., Any])


def register(
    problem: str | Iterable[str],
    name: str | None = None,
    *,
    exact: bool = False,
    ratio: float | Callable[[Any], float] | None = None,
) -> Callable[[Function], Function]:
    """Return a decorator that registers `function(problem, context, **parameters)`.

    The function returns a solution in the user's labels, or hands some to its `Context`. Its
    further arguments, which need defaults, are its parameters. It is never chosen by `auto`.

    Args:
        problem: The name of the problem that it solves, or several.
        name: By default that of the function, with hyphens for underscores.
        exact: If it ends without being stopped, its best solution is optimal.
        ratio: The factor within which a finished run is of the optimum, or a function from the
            problem to that factor. `compare` checks it; the result's bound does not rest on it.
    """
    if not isinstance(problem, Iterable):
        raise InputError('register takes the name of a problem, as in @register("clique")')
    problems = (problem,) if isinstance(problem, str) else tuple(problem)
    for each in problems:
        problem_named(each)
    if not isinstance(name, str | None):
        raise InputError(f"the name of an algorithm is text, not {name!r:.60}")
    exact = bool(flag("exact", exact))
    if not (ratio is None or callable(ratio) or (isinstance(ratio, Real) and ratio >= 1)):
        raise InputError(
            f"a ratio is at least 1, also where the problem is a maximum, not {ratio!r}"
        )

    def enter(function: Function) -> Function:
        if not (own := name or getattr(function, "__name__", "").replace("_", "-")):
            raise InputError(f"{function!r:.60} has no name; give one to register")
        taken = [old for each in problems for old in algorithms_for(each) if old.name == own]
        if not all(map(is_registered, taken)):
            raise InputError(f"cliquekit has an algorithm {own!r}; give yours another name")
        entry = Algorithm(
            own,
            "combinatorial" if exact else "heuristic",
            problems,
            Registered(function, exact),
            exact,
            summary=(inspect.getdoc(function) or "a plug-in").splitlines()[0],
            parameters=parameters_of(function),
            ratio=ratio if callable(ratio) else lambda problem: ratio,
        )
        # Running a notebook's cell again replaces what it had registered.
        rest = (
            old._replace(problems=_without(old, problems)) if old in taken else old
            for old in ALGORITHMS
        )
        ALGORITHMS[:] = [*(old for old in rest if old.problems), entry]
        return function

    return enter


def _without(algorithm: Algorithm, problems: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(problem for problem in algorithm.problems if problem not in problems)
