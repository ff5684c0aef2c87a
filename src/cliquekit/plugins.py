"""Your own algorithm beside ours, with the checker, `solve` and `compare`."""

from __future__ import annotations

import inspect
import math
from collections.abc import Callable, Iterable
from functools import cached_property, partial
from numbers import Integral, Real
from typing import Any, TypeVar

from cliquekit.arguments import as_kind, flag
from cliquekit.errors import InputError, InvalidSolutionError, WrongAnswerError
from cliquekit.plans.registry import REGISTERED, algorithms_for, problem_named
from cliquekit.problems.algorithm import Algorithm, Parameter
from cliquekit.problems.base import Problem, Value
from cliquekit.problems.run import Run

Function = TypeVar("Function", bound=Callable[..., Any])


def register(
    problem: str | Iterable[str],
    name: str | None = None,
    *,
    exact: bool = False,
    ratio: float | Callable[[Any], float] | None = None,
) -> Callable[[Function], Function]:
    """Add your own `function(problem, context, **parameters)` to the algorithms.

    The function returns a solution in the user's labels, or hands some to its `Context`. Its
    further arguments, which need defaults, are its parameters. It is never chosen by `auto`.

    Args:
        problem: The name of the problem that it solves, or several.
        name: By default that of the function, with hyphens for underscores.
        exact: If it ends without being stopped, its best solution is optimal.
        ratio: The factor within which a finished run is of the optimum, or a function from the
            problem to that factor. `compare` checks it; the result's bound does not rest on it.

    Returns:
        A decorator, which leaves the function as it is. Registering a name again replaces it.

    Examples:
        >>> import cliquekit as ck
        >>> @register("clique")
        ... def one_edge(problem, context):
        ...     return next(iter(context.graph.edges))
        >>> ck.max_clique([(1, 2), (2, 3), (1, 3)], algorithm="one-edge").solution
        [1, 2]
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
        if not all(old in REGISTERED for old in taken):
            raise InputError(f"cliquekit has an algorithm {own!r}; give yours another name")
        entry = Algorithm(
            own,
            "combinatorial" if exact else "heuristic",
            problems,
            partial(_solve, function, exact),
            summary=(inspect.getdoc(function) or "a plug-in").splitlines()[0],
            parameters=_parameters_of(function),
            running_time="",
            ratio=ratio if callable(ratio) else lambda problem: ratio,
        )
        # Running a notebook's cell again replaces what it had registered.
        for place, old in enumerate(REGISTERED):
            if old in taken:
                left = tuple(each for each in old.problems if each not in problems)
                REGISTERED[place] = old._replace(problems=left)
        REGISTERED[:] = [*(old for old in REGISTERED if old.problems), entry]
        return function

    return enter


class Context:
    """What a registered algorithm is given besides its problem.

    Attributes:
        seed: The seed that the user has given.
        threads: How many threads the algorithm may use.
        target: The value at which it may stop, or None.
    """

    def __init__(self, run: Run) -> None:
        self._run = run
        self.seed, self.threads, self.target = run.seed, run.threads, run.target
        self._value: Value | None = None  # the best that the algorithm has given or seen
        self._stopped = False  # it has been told to stop

    @cached_property
    def graph(self) -> Any:
        """The problem's graph for networkx. If it is weighted, each node has a "weight"."""
        import networkx as nx

        source, graph = self._run.problem.graph, nx.Graph()
        graph.add_nodes_from(source.labels)
        graph.add_edges_from(source.edges())
        if (weights := getattr(self._run.problem, "_weights", None)) is not None:
            nx.set_node_attributes(graph, dict(zip(graph, weights.tolist(), strict=True)), "weight")
        return graph

    @property
    def best(self) -> list[Any] | None:
        """The best solution so far, which at first is the warm start or None."""
        run, self._value = self._run, self._run.value
        return None if run.value is None else run.problem._to_labels(run.solution)

    def should_stop(self) -> bool:
        """Tell whether the time is up, Ctrl-C was pressed, or nothing is left to find."""
        self._stopped = self._stopped or self._run.should_stop() or not self._run.is_open()
        return self._stopped

    def offer(self, solution: Any) -> None:
        """Check a solution in the user's labels, and keep it if it is the best so far."""
        problem = self._run.problem
        try:
            numbers = problem._to_numbers(solution)
        except InvalidSolutionError as error:
            raise WrongAnswerError(f"a solver's answer failed the check: {error}") from error
        self._run.offer(numbers)
        value = problem._evaluate(numbers)
        if self._value is None or problem._beats(value, self._value):
            self._value = value

    def tighten(self, bound: Value) -> None:
        """Record a proof that no solution is better than `bound`."""
        if not isinstance(bound, Real) or not math.isfinite(bound):
            raise WrongAnswerError(f"a bound is a finite number, not {bound!r}")
        self._run.tighten(int(bound) if isinstance(bound, Integral) else float(bound))


def _solve(
    function: Callable[..., Any], exact: bool, problem: Problem, run: Run, /, **parameters: Any
) -> None:
    context = Context(run)
    if (solution := function(problem, context, **parameters)) is not None:
        context.offer(solution)
    # Only a function that has given a solution, and was never told to stop, has a proof.
    if exact and context._value is not None and not context._stopped:
        run.tighten(context._value)


class _Keyword(Parameter):
    """A word of the command line becomes a value of the default's kind, which is `choices[0]`."""

    def accepts(self) -> str:
        return self.choices[0].upper()

    def parse(self, value: Any) -> Any:
        kind = _KINDS.get(self.choices[0])
        try:
            return as_kind(kind, value) if kind and isinstance(value, str) else value
        except ValueError as error:
            raise InputError(f"{self.name} cannot be {value!r}: {error}") from None


_KINDS = {kind.__name__: kind for kind in (bool, int, float)}


def _parameters_of(function: Callable[..., Any]) -> tuple[Parameter, ...]:
    signature = inspect.signature(function)
    try:
        signature.bind(None, None)
    except TypeError:
        raise InputError(
            "an algorithm takes a problem and a context; all else needs a default"
        ) from None
    return tuple(
        _Keyword(p.name, f"by default {p.default!r}", (type(p.default).__name__,))
        for p in list(signature.parameters.values())[2:]
        if p.default is not p.empty
    )
