"""Runs solvers side by side, and lets them check each other."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext, suppress
from dataclasses import replace
from functools import partial
from itertools import product
from typing import Any, NamedTuple, Unpack

from cliquekit.arguments import whole_number
from cliquekit.dispatch.execute import execute
from cliquekit.dispatch.request import Options, Request, checked_param, naming_options
from cliquekit.errors import CliquekitError, InputError, SolverError, WrongAnswerError
from cliquekit.graph.vertex_sets import is_collection
from cliquekit.models.solvers.backends import is_installed, load_adapter
from cliquekit.plans.registry import BACKENDS, REGISTERED, algorithms_for, find_algorithm
from cliquekit.problems.algorithm import MODEL_BACKENDS, Algorithm
from cliquekit.problems.base import Problem, require_problem
from cliquekit.problems.run import Run
from cliquekit.tools.comparison import Comparison, ComparisonRow, find_faults, gap_of

_FROM_THE_RESULT = (
    "backend",
    "algorithm",
    "status",
    "value",
    "lower_bound",
    "upper_bound",
    "seconds",
    "stopped_by",
)


@naming_options
def compare(
    problems: Problem | Iterable[Problem] | Mapping[str, Problem],
    solvers: str | Iterable[str] | None = None,
    *,
    repeat: int = 1,
    **options: Unpack[Options],
) -> Comparison:
    """Run exact and heuristic solvers side by side, and look for contradictions among them.

    Args:
        problems: One problem, or several of one kind; a mapping gives them names.
        solvers: Names of backends or algorithms, "backend:algorithm", or "all" for every
            algorithm. By default every backend, and every algorithm that you have registered.
        repeat: The runs of each solver, with the seeds from `seed` on.

    The options of `solve` hold for each run: `time_limit`, `target`, `threads`, `seed`, `presolve`,
    `via`, `epsilon` and `start`. A `backend` or an `algorithm` is one more solver. Each entry of
    `param` goes to the solvers that know it, and `solver` to the backend "pulp". A `checkpoint`,
    a `cluster` and a `client` are refused.

    Returns:
        A `Comparison`, with a row for each run and a list of the `faults` that were found.

    Examples:
        >>> import cliquekit as ck
        >>> found = compare(ck.problems.Clique([(1, 2), (2, 3)]), ["combinatorial", "heuristic"])
        >>> found.ok, [(row.solver, row.value, row.gap) for row in found]
        (True, [('combinatorial', 2, 0.0), ('heuristic', 2, 0.0)])
    """
    if not isinstance(problems, Mapping):
        listed = problems if isinstance(problems, Iterable) else [problems]
        problems = {f"graph {number}": problem for number, problem in enumerate(listed, 1)}
    for problem in problems.values():
        require_problem(problem)
    if len(kinds := {problem.name for problem in problems.values()}) != 1:
        raise InputError("compare takes one or more problems, all of one kind")
    return Contest(kinds.pop(), solvers, repeat, options).hold(problems.items())


class _Entrant(NamedTuple):
    name: str
    algorithm: Algorithm | None
    options: dict[str, Any]


class Contest:
    """The solvers and their options, checked before there is a graph."""

    def __init__(
        self,
        problem: str,
        solvers: str | Iterable[str] | None,
        repeat: int,
        options: Mapping[str, Any],
    ) -> None:
        self._problem, shared = problem, dict(options)
        if any(shared.get(key) is not None for key in ("checkpoint", "cluster", "client")):
            raise InputError("compare takes no checkpoint and no cluster")
        first = whole_number("seed", shared.pop("seed", 0), 0)
        self._seeds = range(first, first + whole_number("repeat", repeat, 1))
        several: Any = solvers if is_collection(solvers) else [solvers] if solvers else []
        asked = list(several)
        if chosen := [word for key in ("backend", "algorithm") if (word := shared.pop(key, None))]:
            asked.append(":".join(chosen))
        param, solver = checked_param(shared.pop("param", None)), shared.pop("solver", None)
        if isinstance(start := shared.get("start"), Iterator):  # every run reads it
            shared["start"] = [list(x) if isinstance(x, Iterator) else x for x in start]
        Request(problem, **shared)
        self._entrants = [
            _Entrant(name, algorithm, shared | _naming(algorithm, solver))
            for name, algorithm in _named(shared.get("via") or problem, asked).items()
        ]
        if solver is not None and not any("solver" in each.options for each in self._entrants):
            raise InputError("a solver is chosen for the backend pulp, which is not compared")
        for key, value in param.items():
            self._hand_out(key, value)

    def hold(
        self,
        problems: Iterable[tuple[str, Problem]],
        begins: Callable[[Run], AbstractContextManager[None]] = lambda run: nullcontext(),
    ) -> Comparison:
        rows, faults, interrupted = list[ComparisonRow](), list[str](), False
        for name, problem in problems:
            own, ratios = [], []
            for entrant, seed in product(self._entrants, self._seeds):
                own.append(row := self._row(str(name), problem, entrant, seed, begins))
                ratios.append(_ratio(problem, entrant) if row.result else None)
                if interrupted := row.stopped_by == "interrupt":
                    break
            faults += find_faults(problem, own, ratios)
            rows += [replace(row, gap=gap_of(problem, row, own)) for row in own]
            if interrupted:
                break
        return Comparison(problem=self._problem, rows=rows, faults=faults, interrupted=interrupted)

    def _hand_out(self, key: str, value: Any) -> None:
        complaints = []
        for entrant in self._entrants:
            tried: dict[str, Any] = {"param": {**entrant.options.get("param", {}), key: value}}
            try:
                Request(self._problem, **entrant.options | tried)
                entrant.options.update(tried)
            except CliquekitError as error:
                complaints.append(f"{entrant.name}: {error}")
        if len(complaints) == len(self._entrants):
            raise InputError(f"no solver takes {key}={value}. {'. '.join(complaints)}")

    def _row(
        self,
        graph: str,
        problem: Problem,
        entrant: _Entrant,
        seed: int,
        begins: Callable[[Run], Any],
    ) -> ComparisonRow:
        row = partial(ComparisonRow, graph=graph, solver=entrant.name, seed=seed)
        algorithm = entrant.algorithm
        if algorithm and not entrant.options.get("via") and (reason := algorithm.refusal(problem)):
            return row(status="skipped", note=f"{algorithm.name} {reason}")
        if algorithm and algorithm.backend in MODEL_BACKENDS and is_installed(algorithm.backend):
            with suppress(SolverError):
                load_adapter(algorithm.backend)  # or the first run would be timed with the import
        request = Request(self._problem, seed=seed, **entrant.options)
        run = request.start(problem)
        try:
            with begins(run):
                result = execute(request, run)
        except WrongAnswerError as error:
            return row(status="wrong", note=str(error))
        except CliquekitError as error:
            return row(status="skipped", note=str(error))
        except Exception as error:
            return row(status="failed", note=f"{type(error).__name__}: {error}")
        return row(result=result, **{key: getattr(result, key) for key in _FROM_THE_RESULT})


def _named(problem: str, asked: Sequence[str]) -> dict[str, Algorithm | None]:
    every, found = list(algorithms_for(problem)), dict[str, Algorithm | None]()
    for name in asked or [*BACKENDS, *(each.name for each in every if each in REGISTERED)]:
        if name == "all":
            found["auto"] = None
            twins = [each.name for each in every]
            found |= {
                f"{a.backend}:{a.name}" if twins.count(a.name) > 1 else a.name: a for a in every
            }
        elif name in BACKENDS:
            found[name] = find_algorithm(problem, name, None)
        else:
            backend, _, algorithm = str(name).rpartition(":")
            found[name] = find_algorithm(problem, backend or "auto", algorithm)
    return found


def _naming(algorithm: Algorithm | None, solver: str | None) -> dict[str, Any]:
    if algorithm is None:
        return {}
    options = {"backend": algorithm.backend, "algorithm": algorithm.name}
    return options | {"solver": solver} if solver and algorithm.backend == "pulp" else options


def _ratio(problem: Problem, entrant: _Entrant) -> float | None:
    """A ratio is promised for the plain problem, solved directly."""
    if entrant.algorithm is None or entrant.options.get("via") or problem._conditions is not None:
        return None
    return entrant.algorithm.ratio(problem)
