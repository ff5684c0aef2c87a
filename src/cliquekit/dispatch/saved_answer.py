"""The best solution and bound of a run, as a checkpoint holds them: by the vertices' numbers."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from cliquekit.graph.bipartite import SIDES
from cliquekit.problems import BicliqueCover
from cliquekit.problems.base import Problem, Value
from cliquekit.problems.run import Run
from cliquekit.problems.subset import SubsetProblem


class Scribe:
    """Call it, from any thread, for the answer as it stands."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._ending: dict[str, Any] = {"finished": None, "stopped_by": None}

    def finish(self, settings: str, stopped_by: str | None) -> None:
        """Record that a run with these settings came to its own end."""
        self._ending = {"finished": settings, "stopped_by": stopped_by}

    def __call__(self) -> dict[str, Any]:
        run, problem = self._run, self._run.problem
        pending, solutions, bounds = run.pending, [run.solution], [run.bound]
        if pending is not None:
            solution, bound = pending()
            solutions.append(solution)
            bounds.append(bound)
        checked = [_checked(problem, solution) for solution in solutions if solution is not None]
        better, tighter = (min, max) if problem._minimize else (max, min)
        value, numbers = better(checked, key=lambda pair: pair[0]) if checked else (None, None)
        known = [bound for bound in bounds if bound is not None]
        if value is not None and any(problem._beats(value, bound) for bound in known):
            known = []  # a solver is in error, and the run will say so
        return {
            "solution": numbers,
            "value": value,
            "bound": _plain(tighter(known)) if known else None,
            "infeasible": run.infeasible,
            "backend": run.backend,
            "algorithm": run.algorithm,
            "via": run.details.get("via"),
            "ratio": run.details.get("ratio"),
            **self._ending,
        }


def restore(run: Run, answer: Mapping[str, Any]) -> None:
    """Check the saved solution, and hand it to the run with the bound."""
    problem, bound = run.problem, answer["bound"]
    if answer["solution"] is not None:
        labels = _mapped(answer["solution"], problem.graph.labels.__getitem__)
        if _gives_sides_by_place(problem):
            labels = _mapped(labels, lambda label: label.name)
        solution = problem._to_numbers(labels)
        problem._evaluate(solution)
        run.offer(solution)
    if bound is not None:
        if not math.isfinite(bound) or (run.value is not None and problem._beats(run.value, bound)):
            raise ValueError(f"{bound} is no bound")
        run.tighten(bound)
    run.infeasible = bool(answer["infeasible"])


def restore_ending(run: Run, answer: Mapping[str, Any]) -> None:
    run.backend, run.algorithm = answer["backend"], answer["algorithm"]
    run.stopped_by = answer["stopped_by"]
    run.details |= {name: answer[name] for name in ("via", "ratio") if answer[name] is not None}


def _checked(problem: Problem, solution: Any) -> tuple[Value, list[Any]]:
    if isinstance(problem, SubsetProblem):  # which spares a large graph the index of its labels
        return _plain(problem._evaluate(solution)), np.sort(solution).tolist()
    labels = problem._to_labels(solution)
    value = _plain(problem.check(labels))
    if _gives_sides_by_place(problem):
        labels = [
            [[(side, name) for name in names] for side, names in zip(SIDES, biclique, strict=True)]
            for biclique in labels
        ]
    return value, _mapped(labels, problem.graph._index.__getitem__)


def _gives_sides_by_place(problem: Problem) -> bool:
    """Then a solution gives only the names of the vertices, and their places give the sides."""
    return isinstance(problem, BicliqueCover) and problem.bipartite


def _mapped(items: list[Any], function: Callable[[Any], Any]) -> list[Any]:
    # No label is a list, since labels are hashable.
    return [_mapped(item, function) if isinstance(item, list) else function(item) for item in items]


def _plain(number: Value) -> Value:
    return float(number) if isinstance(number, float) else int(number)
