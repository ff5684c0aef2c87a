"""The answer to a problem."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from cliquekit.graph.plain import plain
from cliquekit.problems.base import Value

FORMAT = 1
_DETAILS = ("density", "connected", "edges_kept", "edges_cut", "via", "ratio", "solver")


@dataclass(frozen=True, kw_only=True)
class Result:
    """A checked solution, and what is proved about it.

    Attributes:
        problem: The name of the problem.
        options: The flags that posed the question, such as `weighted`, and any side conditions.
        graph: The numbers of `vertices` and `edges`.
        status: "optimal" if the bounds meet, else "feasible". It is "infeasible" if no solution
            exists; then the value, the bounds and the solution are None. It is "unknown" if side
            conditions leave the run with neither a solution nor a proof that there is none; then
            only the bound on the other side is set.
        value: What the solution is worth. It is one of the two bounds.
        lower_bound: The optimum is at least this.
        upper_bound: The optimum is at most this.
        solution: In the user's labels.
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
        """Return the object that `--json` prints. NumPy's numbers in labels become Python's."""
        record = {"format": FORMAT, **vars(self)}
        record |= {"options": plain(self.options), "solution": plain(self.solution)}
        return {key: x for key, x in record.items() if x is not None or key not in _DETAILS}

    def _repr_html_(self) -> str:
        from cliquekit.problems.notebook import result_html

        return result_html(self)
