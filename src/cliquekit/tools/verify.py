"""Checks a stored result against its graph."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from cliquekit.dispatch.execute import execute
from cliquekit.dispatch.request import Request
from cliquekit.errors import InvalidSolutionError
from cliquekit.graph.core import Graph
from cliquekit.plans.registry import problem_named
from cliquekit.problems.base import Problem, Value


def verify_result(graph: Graph, record: Mapping[str, Any]) -> None:
    """Raise `InvalidSolutionError` with the first claim of the record that is found false."""
    size = {"vertices": graph.vertex_count, "edges": graph.edge_count}
    for name, count in size.items():
        claimed = record.get("graph", size).get(name, count)
        _require(claimed == count, f"it is for a graph with {claimed} {name}, not {count}")

    options = record.get("options", {})
    problem = problem_named(record["problem"])._from_options(graph, options)
    # An open model has constraints, and perhaps an objective, that its result does not hold.
    objective = options.get("objective")
    minimize = problem._minimize if objective in (None, "own") else objective == "minimize"
    lower, upper, status = record["lower_bound"], record["upper_bound"], record["status"]
    side, own, bound = ("upper", upper, lower) if minimize else ("lower", lower, upper)
    if record["solution"] is None and status in ("infeasible", "unknown"):
        _require(record["value"] is None and own is None, "there is a value, but no solution")
    else:
        value = problem.check(record["solution"])
        for key, found in problem._details(problem._to_numbers(record["solution"])).items():
            _require(record.get(key, found) == found, f"{key} is {found}, not {record.get(key)}")
        value = value if objective in (None, "own") else record["value"]
        _require(own is not None and (objective or bound is not None), "a bound is missing")
        _require(value == record["value"], f"the solution is worth {value}, not {record['value']}")
        _require(value == own, f"the {side} bound is {own}, but the solution is worth {value}")
        crossed = bound is not None and lower > upper
        _require(not crossed, f"the upper bound {upper} is below the lower bound {lower}")
        expected = "optimal" if lower == upper else "feasible"
        _require(
            status == expected, f"bounds {lower} and {upper} mean {expected!r}, not {status!r}"
        )
    if objective is None:
        _try_to_refute(problem, bound, status == "infeasible")


def _try_to_refute(problem: Problem, bound: Value | None, infeasible: bool) -> None:
    """A bound cannot be proved cheaply, but a false one is often easy to beat."""
    request = Request(
        problem.name, backend="heuristic", param={"steps": 20_000}, time_limit=2, threads=1
    )
    found = execute(request, request.start(problem))
    if found.stopped_by == "interrupt":
        raise KeyboardInterrupt
    if found.value is not None:
        _require(not infeasible, "a solution exists")
        beaten = bound is not None and problem._beats(found.value, bound)
        _require(not beaten, f"a solution worth {found.value} beats the bound {bound}")


def _require(holds: bool, complaint: str) -> None:
    if not holds:
        raise InvalidSolutionError(complaint)
