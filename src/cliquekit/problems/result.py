"""The answer to a problem, also as JSON and as the HTML that a notebook shows."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from cliquekit.graph.core import counted
from cliquekit.graph.plain import plain, spelled
from cliquekit.problems.base import Value

FORMAT = 1
_DETAILS = ("density", "connected", "edges_kept", "edges_cut", "via", "ratio", "solver")
_MOST_LABELS, _MOST_PARTS = 60, 15
_CELL = 'style="text-align: left; vertical-align: top"'


@dataclass(frozen=True, kw_only=True)
class Result:
    """A checked solution, and what is proved about it. Every solver returns one.

    The optimum lies between `lower_bound` and `upper_bound`, even if the run was cut short.

    Attributes:
        problem: The name of the problem.
        options: The flags that define the problem, such as `weighted`, and any side conditions.
        graph: The numbers of `vertices` and `edges`.
        status: "optimal" if the bounds meet, else "feasible". It is "infeasible" if no solution
            exists; then the value, the bounds and the solution are None. It is "unknown" if side
            conditions leave the run with neither a solution nor a proof that there is none; then
            only the bound on the other side is set.
        value: What the solution is worth. It is one of the two bounds.
        lower_bound: The optimum is at least this.
        upper_bound: The optimum is at most this.
        solution: In the user's labels. It is a list of vertices for a problem that asks for one
            set, and a list of such lists for a colouring, partition or clique cover. A biclique
            cover is a list of bicliques, each a list of its two sides.
        density: The share of the possible edges that a μ-clique or densest subgraph has.
        connected: Whether that set is connected. Both are None for other problems.
        edges_kept: The edges inside the cliques of an edge-clique partition, which is its value.
        edges_cut: The edges between them. Both are None for other problems.
        via: The problem that was solved in its place, if that was asked for.
        ratio: That of the reduction, if it has one; see `cliquekit.reductions`.
        backend: The backend that ran; never "auto".
        algorithm: The algorithm that ran.
        solver: The solver behind PuLP, if one was named.
        stopped_by: Why the run ended before a proof: "time_limit", "interrupt", "target", "steps",
            "size" or "solver_limit". None if it was not cut short.
        seconds: From the call to the checked answer.
        statistics: Counts that the algorithm kept, such as search `nodes`.
        explanation: The graph's parameters and the choices that `auto` made, with their reasons.
        warnings: What was odd about the input or the run.

    Examples:
        >>> import cliquekit as ck
        >>> result = ck.max_clique([("a", "b"), ("b", "c"), ("a", "c"), ("c", "d")])
        >>> result.status, result.value, result.solution
        ('optimal', 3, ['a', 'b', 'c'])
        >>> result.lower_bound, result.upper_bound
        (3, 3)
    """

    problem: str
    options: dict[str, Any] = field(repr=False)
    graph: dict[str, int] = field(repr=False)
    status: str
    value: Value | None
    lower_bound: Value | None
    upper_bound: Value | None
    solution: list[Any] | None
    density: float | None = field(default=None, repr=False)
    connected: bool | None = field(default=None, repr=False)
    edges_kept: int | None = field(default=None, repr=False)
    edges_cut: int | None = field(default=None, repr=False)
    via: str | None = field(default=None, repr=False)
    ratio: float | None = field(default=None, repr=False)
    backend: str
    algorithm: str
    solver: str | None = field(default=None, repr=False)
    stopped_by: str | None
    seconds: float
    statistics: dict[str, int] = field(repr=False)
    explanation: list[str] = field(repr=False)
    warnings: list[str] = field(repr=False)

    def to_dict(self) -> dict[str, Any]:
        """Convert the result to the object that `--json` prints and `cliquekit verify` reads.

        Returns:
            The attributes by name, and under `format` the version of this layout. Those that only
            some problems or solvers have, such as `density`, are left out where they are None.
            NumPy's numbers in labels become Python's, so that `json.dumps` takes them.

        Examples:
            >>> import cliquekit as ck
            >>> record = ck.max_clique([(1, 2)]).to_dict()
            >>> record["format"], record["status"], record["solution"]
            (1, 'optimal', [1, 2])
        """
        record = {"format": FORMAT, **vars(self)}
        record |= {"options": plain(self.options), "solution": plain(self.solution)}
        return {key: x for key, x in record.items() if x is not None or key not in _DETAILS}

    def _repr_html_(self) -> str:
        return _html(self)


def _html(result: Result) -> str:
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
    from html import escape

    return escape(spelled(words)[:300])
