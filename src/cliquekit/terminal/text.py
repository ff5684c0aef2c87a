"""Results in words."""

from __future__ import annotations

import json
import sys
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, SupportsFloat

from cliquekit.graph.core import counted
from cliquekit.problems.base import Problem, Value
from cliquekit.problems.conditions import CONDITIONS
from cliquekit.problems.result import Result

if TYPE_CHECKING:
    from cliquekit.problems.profile import DensityProfile
    from cliquekit.reductions import Reduction

STOPS = {
    "time_limit": "the time limit was reached",
    "interrupt": "interrupted",
    "steps": "the budget of steps was spent; --time-limit searches for longer",
    "size": "what is left is too large for this algorithm",
    "solver_limit": "the solver ended as its own parameters asked, without a proof",
}


def printable(words: object) -> str:
    """Return the text with its control characters spelled out, since labels come from files."""
    if (text := str(words)).isprintable():
        return text
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in text)


def warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        print(f"warning: {printable(warning)}", file=sys.stderr)


def describe_result(
    result: Result, kind: type[Problem], target: Value | None, explain: bool = False
) -> str:
    rows = {
        "problem": f"{result.problem}: {kind._describe(result.options)}",
        "graph": _size(result.graph["vertices"], result.graph["edges"]),
    }
    if conditions := [
        _condition(*item) for item in result.options.items() if item[0] in CONDITIONS
    ]:
        rows["subject to"] = "; ".join(conditions)
    rows |= _outcome(result, kind, target)
    if explain or (result.status == "infeasible" and conditions):
        rows["reasons"] = "\n".join(map(printable, result.explanation))
    return table(rows)


def describe_in_a_line(number: int, result: Result) -> str:
    """For each graph of a stream: its number, value, status, bounds and solution."""
    cells = [number, result.value, result.status, result.lower_bound, result.upper_bound]
    solution = _solution(result.solution or []).replace("\n", " / ")
    return "\t".join(["-" if cell is None else str(cell) for cell in cells] + [solution])


def _condition(name: str, given: Any) -> str:
    if name == "max_part_size":
        return f"parts of at most {given}"
    groups = given if name in ("together", "apart") else [given]
    return "; ".join(f"{name} {_solution(group)}" for group in groups)


def _outcome(result: Result, kind: type[Problem], target: Value | None) -> dict[str, str]:
    bound = result.lower_bound if kind._minimize else result.upper_bound
    if bound is None:
        return {"value": "none: it is proved that no solution exists"}
    stop = {"stopped": STOPS[result.stopped_by]} if result.stopped_by in STOPS else {}
    if result.value is None or result.solution is None:
        return {"value": f"unknown: no solution was found, and none is better than {bound}", **stop}
    proof = (
        "proved optimal"
        if result.status == "optimal"
        else f"not proved optimal: the optimum is between {result.lower_bound} and "
        f"{result.upper_bound}"
    )
    rows = {"value": f"{result.value}, {proof}"}
    if result.density is not None:
        rows["density"] = f"{result.density:.4g}, {'' if result.connected else 'not '}connected"
    if result.edges_cut is not None:
        rows["edges"] = f"{result.edges_kept:,} kept, {result.edges_cut:,} cut"
    if result.via is not None:
        rows["via"] = f"{result.via}, {_ratio(result.ratio)}"
    if target is not None:
        reached, excluded = not kind._beats(target, result.value), kind._beats(target, bound)
        outcome = "reached" if reached else "ruled out" if excluded else "still undecided"
        rows["target"] = f"{target} is {outcome}"
    rows |= stop
    rows["solution"] = _solution(result.solution) or "(empty)"
    engine = result.backend if result.solver is None else f"{result.backend} with {result.solver}"
    rows["solver"] = f"{result.algorithm} ({engine}), {result.seconds:.3f} s"
    rows["solver"] = printable(rows["solver"])  # a lifted answer names its own
    if kind._other_reading:
        rows["note"] = kind._other_reading
    return rows


def describe_reduction(step: Reduction, target: str) -> str:
    graph, kept = step.target.graph, "lifts" if step.preserves_optimum else "need not lift"
    return table(
        {
            "target": f"{target}, {_ratio(step.ratio)}; an optimum {kept} to an optimum",
            "graph": _size(graph.vertex_count, graph.edge_count),
        }
    )


def _ratio(ratio: SupportsFloat | None) -> str:
    return "with no constant ratio" if ratio is None else f"with ratio {float(ratio):.4g}"


def describe_profile(profile: DensityProfile) -> str:
    """Each set is given by how it differs from the one above, unless that is longer."""
    lines = [f"{'size':>5} {'edges':>7} {'bound':>7} {'density':>7}  {'status':<8}  vertices"]
    before: list[Any] = []
    for entry in profile:
        old, new = set(before), set(entry.solution)
        changes = [f"+{_label(v)}" for v in entry.solution if v not in old]
        changes += [f"-{_label(v)}" for v in before if v not in new]
        vertices = changes if len(changes) < entry.size else map(_label, entry.solution)
        lines.append(
            f"{entry.size:>5} {entry.edges:>7} {entry.upper_bound:>7} {entry.density:>7.3f}  "
            f"{entry.status:<8}  {' '.join(vertices)}"
        )
        before = entry.solution
    if profile.stopped_by is not None:
        lines.append(f"not all sizes are proved: {STOPS[profile.stopped_by]}")
    return "\n".join(lines)


def describe_vertex(label: object) -> str:
    """As in a solution, but quoted too if it could pass for the start of a comment."""
    word = _label(label)
    return json.dumps(word, ensure_ascii=False) if word.startswith("#") else word


def describe_verified(record: Mapping[str, Any]) -> str:
    if record["solution"] is None:
        if "objective" in record.get("options", {}):
            return "not checked: it has no solution, and comes from an open model"
        claim = "there is no solution" if record["status"] == "infeasible" else "none is known"
        return f"valid: a short search did not refute that {claim}; no proof is repeated"
    if "objective" in record.get("options", {}):
        return (
            f"valid: a solution of {record['problem']}. It comes from an open model, whose "
            "constraints, objective and bounds cannot be checked."
        )
    return (
        f"valid: a solution of {record['problem']} with value {record['value']}. The bounds agree "
        "with it, and a short search did not refute them; their proof is not repeated."
    )


def _size(vertices: int, edges: int) -> str:
    return f"{counted(vertices, 'vertex', 'vertices')}, {counted(edges, 'edge')}"


def _solution(items: list[Any]) -> str:
    """A set takes one line, and a list of sets a line for each. A bar separates two sides."""
    if items and isinstance(items[0], list) and isinstance(items[0][0], list):
        sides = _lines([side for pair in items for side in pair])
        return "\n".join(map(" | ".join, zip(sides[::2], sides[1::2], strict=True)))
    if items and isinstance(items[0], list):
        return "\n".join(_lines(items))
    return " ".join(map(_label, items))


def _lines(sets: list[list[Any]]) -> list[str]:
    """Mostly no label needs quotes or escapes, which can be told for a million sets at once."""
    lines = [" ".join(map(str, members)) for members in sets]
    whole = f" {' '.join(lines)} "
    plain = whole.isprintable() and '"' not in whole and "  " not in whole
    if plain and whole.count(" ") == sum(map(len, sets)) + 1:
        return lines
    return [" ".join(map(_label, members)) for members in sets]


def _label(label: object) -> str:
    words = str(label)
    plain = words and " " not in words and '"' not in words
    return printable(words if plain else json.dumps(words, ensure_ascii=False))


def table(rows: Mapping[str, str]) -> str:
    width = max(map(len, rows))
    indented = {name: words.replace("\n", "\n" + " " * (width + 2)) for name, words in rows.items()}
    return "\n".join(f"{name:<{width}}  {words}" for name, words in indented.items())
