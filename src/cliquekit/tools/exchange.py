"""A reduction around another program: the target as a file, and that program's answer lifted.

In the file and in the answer, the target's vertices are numbered from 1 in their order.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from cliquekit.dispatch.conclude import conclude
from cliquekit.errors import InvalidSolutionError
from cliquekit.formats import dimacs
from cliquekit.formats.output import write_whole
from cliquekit.graph.core import Graph
from cliquekit.problems.result import Result
from cliquekit.problems.run import Run
from cliquekit.reductions import Reduction


def question(step: Reduction) -> str:
    """Return the words of `solve` that pose the target."""
    options = step.target._options().items()
    flags = (f"--{name}" if x is True else f"--{name} {x}" for name, x in options if x)
    return " ".join([step.target.name, *flags])


def write_target(step: Reduction, path: Path) -> None:
    comment = f"{step.source.name} reduced to: {question(step)}"
    write_whole(path, dimacs.write_numbered(_numbered(step), comment), "graph")


def lift_answer(step: Reduction, record: Mapping[str, Any]) -> Result:
    """Raise `InvalidSolutionError` unless the record is a possible answer to the target."""
    graph, kind = _numbered(step), type(step.target)
    target = kind._from_options(graph, step.target._options())
    if record.get("problem", kind.name) != kind.name:
        raise InvalidSolutionError(f"it answers {record['problem']!r:.60}, not {kind.name}")
    for name, count in (("vertices", graph.vertex_count), ("edges", graph.edge_count)):
        if (claimed := record.get("graph", {}).get(name, count)) != count:
            raise InvalidSolutionError(
                f"it is for a graph with {claimed!r:.60} {name}, not {count}"
            )
    solution = target._to_numbers(record["solution"])
    value = target._evaluate(solution)

    run = Run(step.source)
    run.backend, run.algorithm = (
        str(record.get(key, "external")) for key in ("backend", "algorithm")
    )
    run.details = {"via": kind.name, "ratio": step.ratio and float(step.ratio)}
    run.offer(step._lift(solution))
    bound = record.get("lower_bound" if kind._minimize else "upper_bound")
    if bound is not None and record.get("options", target._options()) == target._options():
        lifted = step._bound(bound)
        if kind._beats(value, bound) or step.source._beats(run.value or 0, lifted):
            raise InvalidSolutionError(f"its own solution refutes its bound {bound}")
        run.tighten(lifted)
        run.warn(f"the bound rests on the answer's own, {bound}, whose proof is not repeated")
    return conclude(run, finished=True)


def _numbered(step: Reduction) -> Graph:
    graph = step.target.graph
    weights = graph._weights if step.target._options().get("weighted") else None
    return replace(graph, labels=range(1, graph.vertex_count + 1), _weights=weights)
