"""From a run that has ended to its result. The status follows from the value and the bound."""

from __future__ import annotations

from typing import Any

from cliquekit.problems.result import Result
from cliquekit.problems.run import Run


def complete(run: Run) -> None:
    """Give the run a trivial solution and bound, where it has none as good."""
    problem = run.problem
    if not run.value and problem._conditions is None:
        if (trivial := problem._trivial_solution()) is None:
            run.infeasible = True
        else:
            run.offer(trivial)
    if run.value is None or run.bound != run.value:
        run.tighten(problem._trivial_bound())
    run.require_consistent()


def conclude(run: Run, finished: bool) -> Result:
    """A run is `finished` if it has done all that it meant to, even without a proof."""
    complete(run)
    problem = run.problem
    return result_of(run, problem._options(), problem._minimize, _reason_to_stop(run, finished))


def result_of(run: Run, options: dict[str, Any], minimize: bool, stopped_by: str | None) -> Result:
    """Report the run as it stands. `stopped_by` counts only if there is no proof."""
    problem, value, bound = run.problem, run.value, None if run.infeasible else run.bound
    if value is None:
        status = "infeasible" if run.infeasible else "unknown"
    else:
        status = "optimal" if value == bound else "feasible"
    return Result(
        problem=problem.name,
        options=options,
        graph={"vertices": problem.graph.vertex_count, "edges": problem.graph.edge_count},
        status=status,
        value=value,
        lower_bound=bound if minimize else value,
        upper_bound=value if minimize else bound,
        solution=None if value is None else problem._to_labels(run.solution),
        backend=run.backend,
        algorithm=run.algorithm,
        stopped_by=None if status in ("optimal", "infeasible") else stopped_by,
        seconds=run.elapsed(),
        statistics=run.statistics,
        explanation=run.explanation,
        warnings=[*problem.graph.warnings, *run.warnings],
        **run.details,
        **({} if value is None else problem._details(run.solution)),
    )


def _reason_to_stop(run: Run, finished: bool) -> str | None:
    if run.stopped_by == "interrupt":
        return "interrupt"
    if run.target_decided():
        return "target"
    return run.stopped_by or (None if finished or run.time_limit is None else "time_limit")
