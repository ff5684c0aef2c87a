"""The variables of an open model, by the user's labels."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import Any

from cliquekit.errors import UnknownLabelError
from cliquekit.graph.bipartite import SIDES, Sided
from cliquekit.graph.labels import unknown_label
from cliquekit.models.solvers.formulation import Formulation
from cliquekit.problems import BicliqueCover, Problem


def vertex_names(problem: Problem) -> Sequence[Any]:
    """On two separate sides a vertex goes by its bare name, since its key has the side."""
    labels = problem.graph.labels
    if isinstance(problem, BicliqueCover) and problem.bipartite:
        return [label.name for label in labels if isinstance(label, Sided)]
    return labels


class VertexVariables(dict[Hashable, Any]):
    def __init__(self, problem: Problem, formulation: Formulation, variables: list[Any]) -> None:
        self._names, self._slots = vertex_names(problem), len(formulation.used)
        self._width = len(next(iter(formulation.x), (0,)))
        for (vertex, *place), variable in formulation.x.items():
            name = self._names[vertex]
            self[(name, *place) if place else name] = variables[variable]

    def __missing__(self, key: Any) -> Any:
        if self._width == 1:
            raise unknown_label(key, self._names)
        form = "x[vertex, k]" if self._width == 2 else "x[vertex, k, side]"
        if not isinstance(key, tuple) or len(key) != self._width:
            raise UnknownLabelError(f"this model's variables are {form}, not x[{key!r}]")
        name, slot, *side = key
        if side and side[0] in SIDES:
            return self[name, slot, SIDES.index(side[0])]
        if name not in set(self._names):
            raise unknown_label(name, self._names)
        if slot not in range(self._slots):
            raise UnknownLabelError(f"in {form}, k is from 0 to {self._slots - 1}, not {slot!r}")
        raise UnknownLabelError(
            f"{name!r} cannot be on the side {side[0]!r}; left is 0, right is 1"
        )


class EdgeVariables(dict[Hashable, Any]):
    """Each edge is listed once, and found by its ends in either order."""

    def __init__(self, problem: Problem, formulation: Formulation, variables: list[Any]) -> None:
        labels = problem.graph.labels
        for (u, v), variable in formulation.y.items():
            self[labels[u], labels[v]] = variables[variable]

    def __missing__(self, key: Any) -> Any:
        if isinstance(key, tuple) and key[::-1] in self:
            return self[key[::-1]]
        raise UnknownLabelError(f"{key!r} is no edge with a variable in this model")
