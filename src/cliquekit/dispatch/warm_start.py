"""The solution with which a run begins."""

from __future__ import annotations

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from cliquekit.errors import InputError, InvalidSolutionError
from cliquekit.graph.vertex_sets import is_truth_mask
from cliquekit.problems.result import Result
from cliquekit.problems.run import Run


def offer_start(run: Run, start: Any) -> None:
    """`start` is a solution, a result, or a result's file. Its bounds are not believed."""
    problem, source = run.problem, "the start"
    if isinstance(start, str | os.PathLike):
        from cliquekit.formats.stored.result_file import read_result

        source, start = f"the start {os.fsdecode(start)}", read_result(Path(start), foreign=True)
    if isinstance(start, Result):
        start = start.solution
    elif isinstance(start, Mapping) and not is_truth_mask(problem.graph, list(start.values())):
        if "solution" not in start:
            raise InputError("the start must be a solution or a result, not any other mapping")
        start = start["solution"]
    if start is None:
        run.warn(f"{source} holds no solution, so the run begins without one")
        return
    try:
        solution = problem._to_numbers(start)
        problem._measure(solution)
    except InvalidSolutionError as error:
        raise InputError(f"{source} is no solution of this {problem.name}: {error}") from None
    try:
        problem._evaluate(solution)
    except InvalidSolutionError as error:
        run.warn(f"{source} breaks a side condition, so the run begins without it: {error}")
    else:
        run.offer(solution)
