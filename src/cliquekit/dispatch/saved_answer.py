"""The best solution and bound of a run, as a checkpoint holds them: by the vertices' numbers."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

from cliquekit.graph.plain import plain
from cliquekit.problems.run import Run


class AnswerRecorder:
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
        checked = [problem._to_saved(solution) for solution in solutions if solution is not None]
        better, tighter = (min, max) if problem._minimize else (max, min)
        value, numbers = better(checked, key=lambda pair: pair[0]) if checked else (None, None)
        known = [bound for bound in bounds if bound is not None]
        if value is not None and any(problem._beats(value, bound) for bound in known):
            known = []  # a solver is in error, and the run will say so
        return {
            "solution": numbers,
            "value": plain(value),
            "bound": plain(tighter(known)) if known else None,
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
        solution = problem._from_saved(answer["solution"])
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
