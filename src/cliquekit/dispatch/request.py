"""The options of a solve, checked before any work is done."""

import inspect
import math
import os
import time
from collections.abc import Callable, Mapping, Sized
from datetime import timedelta
from numbers import Integral, Real
from typing import Any, TypedDict, TypeVar

import numpy as np

from cliquekit.arguments import flag, whole_number
from cliquekit.dispatch.warm_start import offer_start
from cliquekit.errors import InputError
from cliquekit.plans.registry import find_algorithm
from cliquekit.problems.algorithm import MODEL_BACKENDS, Algorithm
from cliquekit.problems.base import Problem, Value
from cliquekit.problems.run import Run, SolverChoice

_MOST_THREADS = 1024
_Function = TypeVar("_Function", bound=Callable[..., Any])


class Options(TypedDict, total=False):
    """The keywords of every solving function. `cliquekit.solve` explains them."""

    backend: str
    algorithm: str | None
    param: Mapping[str, Any] | None
    time_limit: float | timedelta | None
    target: float | None
    threads: int | None
    seed: int
    presolve: bool
    via: str | None
    epsilon: float | str | None
    start: Any
    solver: str | None
    checkpoint: str | os.PathLike[str] | None
    cluster: str | None
    client: Any


class Request:
    """`algorithm` is None for `auto`. `session` is set if there is a checkpoint or a cluster."""

    def __init__(
        self,
        problem: str,
        *,
        backend: str = "auto",
        algorithm: str | None = None,
        param: Mapping[str, Any] | None = None,
        time_limit: float | timedelta | None = None,
        target: float | None = None,
        threads: int | None = None,
        seed: int = 0,
        presolve: bool = True,
        via: str | None = None,
        epsilon: float | str | None = None,
        start: Any = None,
        solver: str | None = None,
        checkpoint: str | os.PathLike[str] | None = None,
        cluster: str | None = None,
        client: Any = None,
        **unknown: Any,
    ) -> None:
        self.made = time.perf_counter()
        if unknown:
            known = ", ".join(Options.__annotations__)
            raise TypeError(f"unknown option {next(iter(unknown))!r}; the options are {known}")
        self.via = None
        if via is not None:
            from cliquekit.reductions.via import Via

            self.via = Via(problem, via, epsilon)
        elif epsilon is not None:
            raise InputError("epsilon belongs to a reduction; name its target with via")
        if solver is not None and backend not in ("auto", "pulp"):
            raise InputError(f"a solver is chosen for the backend pulp, not for {backend}")
        backend = backend if solver is None else "pulp"
        self.algorithm = find_algorithm(via or problem, backend, algorithm)
        param = checked_param(param)
        if param and self.algorithm is None:
            raise InputError("parameters belong to an algorithm; name a backend or an algorithm")
        self.parameters, self._solver = _parameters(self.algorithm, param, solver)
        self._start = start

        self._notes: list[str] = []
        for name, value in (("time_limit", time_limit), ("target", target)):
            if value is True or value is False:
                self._notes.append(f"{name} takes a number or None; {value} was read as {value:d}")
        self._time_limit = _seconds(time_limit)
        self._target = _finite("target", target)
        self._threads = (
            _cores() if threads is None else whole_number("threads", threads, 1, _MOST_THREADS)
        )
        self._seed = whole_number("seed", seed, 0)
        self._presolve = flag("presolve", presolve, self._notes.append)
        self.session = None
        if any(given is not None for given in (checkpoint, cluster, client)):
            from cliquekit.dispatch.session import Session

            self.session = Session(checkpoint, cluster, client)

    @property
    def is_heuristic(self) -> bool:
        return self.algorithm is not None and not self.algorithm.exact

    def require_suited(self, problem: Problem) -> None:
        if self.algorithm and (reason := self.algorithm.refusal(problem)):
            raise InputError(f"{self.algorithm.name} {reason}")

    def start(self, problem: Problem, started: float | None = None) -> Run:
        if self.via is None:
            self.require_suited(problem)
        if (limit := self._time_limit) is not None:
            limit -= min(problem._closing_seconds(), limit / 2)
        run = Run(
            problem,
            started=started,
            time_limit=limit,
            target=self._target,
            threads=self._threads,
            seed=self._seed,
            presolve=self._presolve,
        )
        for note in self._notes:
            run.warn(note)
        run.solver = self._solver
        if self._solver.name is not None:
            run.details["solver"] = self._solver.name
        if self._start is not None:
            offer_start(run, self._start)
        return run


def naming_options(function: _Function) -> _Function:
    """Show `**options` one by one in `help` and in notebooks, as editors do from `Options`."""
    signature = inspect.signature(function)
    own = list(signature.parameters.values())[:-1]
    shared = [_KEYWORDS[name] for name in Options.__annotations__]
    vars(function)["__signature__"] = signature.replace(parameters=own + shared)
    return function


_KEYWORDS = inspect.signature(Request).parameters


def checked_param(param: Any) -> Mapping[str, Any]:
    if param is None or not (len(param) if isinstance(param, Sized) else param):
        return {}
    if not isinstance(param, Mapping):
        raise InputError(f"param must map names to values, not be {param!r}")
    return param


def _parameters(
    algorithm: Algorithm | None, given: Mapping[str, Any], solver: str | None
) -> tuple[dict[str, Any], SolverChoice]:
    """A model's solver gets the parameters that its algorithm does not know."""
    if algorithm is None or not (given or solver is not None):
        return {}, SolverChoice()
    own = [parameter.name for parameter in algorithm.parameters]
    others = {name: value for name, value in given.items() if name not in own}
    if algorithm.backend not in MODEL_BACKENDS or not (others or solver is not None):
        return algorithm.parse(given), SolverChoice()
    from cliquekit.models.solvers.settings import choose_solver

    ours = algorithm.parse({name: value for name, value in given.items() if name in own})
    return ours, choose_solver(algorithm.backend, solver, others, own)


def _seconds(limit: Any) -> Value | None:
    if limit is None:
        return None
    if isinstance(limit, timedelta):
        limit = limit.total_seconds()
    elif isinstance(limit, np.timedelta64):
        limit = limit / np.timedelta64(1, "s")
    if (isinstance(limit, int) and limit > 10**300) or (
        isinstance(limit, Real) and limit == math.inf
    ):
        return None
    if (seconds := _finite("time limit", limit)) is not None and seconds < 0:
        raise InputError(f"the time limit must not be negative, but is {limit}")
    return seconds


def _finite(name: str, value: Any) -> Value | None:
    if value is None:
        return None
    if isinstance(value, Integral):
        return int(value)
    if isinstance(value, Real) and math.isfinite(value):
        return float(value)
    raise InputError(f"the {name} must be a finite number, not {value!r}")


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
