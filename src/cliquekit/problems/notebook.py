"""A result as HTML, for notebooks."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import TYPE_CHECKING, Any

from cliquekit.graph.core import counted
from cliquekit.graph.plain import plain, spelled

if TYPE_CHECKING:
    from cliquekit.problems.result import Result

_MOST_LABELS, _MOST_PARTS = 60, 15
_CELL = 'style="text-align: left; vertical-align: top"'


def result_html(result: Result) -> str:
    flags = [key if x is True else f"{key} = {x}" for key, x in plain(result.options).items() if x]
    vertices = counted(result.graph["vertices"], "vertex", "vertices")
    rows = {
        "problem": _text(", ".join([result.problem, *flags])),
        "graph": f"{vertices}, {counted(result.graph['edges'], 'edge')}",
        "value": _verdict(result),
        "density": None if result.density is None else f"{result.density:.4g}",
        "stopped by": result.stopped_by and _text(result.stopped_by.replace("_", " ")),
        "solution": None if result.solution is None else _solution(result.solution),
        "solver": _text(f"{result.algorithm} ({result.backend}), {result.seconds:.3f} s"),
        "warnings": "<br>".join(map(_text, result.warnings)),
    }
    body = "".join(
        f"<tr><th {_CELL}>{name}</th><td {_CELL}>{html}</td></tr>"
        for name, html in rows.items()
        if html
    )
    # The classes keep MathJax from typesetting a label between dollar signs.
    return f'<table class="tex2jax_ignore mathjax_ignore">{body}</table>'


def _verdict(result: Result) -> str:
    if result.status == "infeasible":
        return "<b>infeasible</b>: it is proved that no solution exists"
    if result.value is None:
        return "<b>unknown</b>: no solution was found, and none is ruled out"
    if result.status == "optimal":
        return f"<b>{result.value}</b>, proved optimal"
    bounds = f"between {result.lower_bound} and {result.upper_bound}"
    return f"<b>{result.value}</b>, not proved: the optimum is {bounds}"


def _solution(items: Sequence[Any]) -> str:
    if not items or not isinstance(items[0], list):
        more = len(items) - _MOST_LABELS
        labels = ", ".join(map(_text, items[:_MOST_LABELS])) or "(empty)"
        return f"{labels} <i>and {more:,} more</i>" if more > 0 else labels
    parts = [
        " | ".join(map(_solution, part)) if part and isinstance(part[0], list) else _solution(part)
        for part in items[:_MOST_PARTS]
    ]
    if len(items) > _MOST_PARTS:
        parts.append(f"<i>and {len(items) - _MOST_PARTS:,} more</i>")
    return "<br>".join(parts)


def _text(words: object) -> str:
    return escape(spelled(words)[:300])
