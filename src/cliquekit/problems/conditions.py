"""The side conditions that need no modelling, and their checks."""

from collections.abc import Iterable, Mapping, Sized
from numbers import Integral
from typing import Any, NamedTuple, Self, TypeAlias

import numpy as np

from cliquekit.arguments import require_unused
from cliquekit.errors import InputError, InvalidSolutionError
from cliquekit.graph.core import Graph, Vertices
from cliquekit.graph.foreign import is_frame, is_sparse
from cliquekit.graph.labels import vertex_of
from cliquekit.graph.vertex_sets import chosen_labels, is_collection, is_truth_mask, vertex_set

Groups: TypeAlias = Iterable[Iterable[Any]] | None


class Members(NamedTuple):
    """The vertices that a set must hold, and those that it must not. Both are ascending."""

    include: Vertices
    exclude: Vertices

    @classmethod
    def of(cls, graph: Graph, include: Any, exclude: Any) -> Self | None:
        if include is None and exclude is None:
            return None
        members = cls(_vertices(graph, "include", include), _vertices(graph, "exclude", exclude))
        return members if len(members.include) or len(members.exclude) else None

    def check(self, graph: Graph, solution: Vertices) -> None:
        for vertex in np.setdiff1d(self.include, solution)[:1].tolist():
            raise InvalidSolutionError(f"vertex {graph.labels[vertex]!r} must be included")
        for vertex in np.intersect1d(self.exclude, solution)[:1].tolist():
            raise InvalidSolutionError(f"vertex {graph.labels[vertex]!r} is excluded")

    def options(self, graph: Graph) -> dict[str, Any]:
        given = self._asdict().items()
        return {name: _labels(graph, own.tolist()) for name, own in given if len(own)}


class Grouping(NamedTuple):
    """Groups that share a part, groups of which no two do, and the most vertices in a part."""

    together: list[list[int]]
    apart: list[list[int]]
    max_part_size: int | None

    @classmethod
    def of(cls, graph: Graph, together: Groups, apart: Groups, most: Any) -> Self | None:
        if most is not None and (isinstance(most, bool) or not isinstance(most, Integral)):
            raise InputError(f"max_part_size must be a whole number, not {most!r}")
        if most is not None and most < 1:
            raise InputError(f"max_part_size must be at least 1, not {most}")
        groups = _groups(graph, "together", together), _groups(graph, "apart", apart)
        grouping = cls(*groups, None if most is None else int(most))
        return grouping if any(grouping) else None

    def check(self, graph: Graph, parts: Vertices) -> None:
        for group in self.together:
            if len(set(parts[group].tolist())) > 1:
                raise InvalidSolutionError(f"{_listed(graph, group)} must share a part")
        for group in self.apart:
            if len(set(parts[group].tolist())) < len(group):
                raise InvalidSolutionError(f"{_listed(graph, group)} must be in different parts")
        largest = int(np.bincount(parts).max(initial=0))
        if self.max_part_size is not None and largest > self.max_part_size:
            raise InvalidSolutionError(
                f"a part has {largest} vertices, and may have {self.max_part_size}"
            )

    def options(self, graph: Graph) -> dict[str, Any]:
        given = {
            "together": [_labels(graph, group) for group in self.together],
            "apart": [_labels(graph, group) for group in self.apart],
            "max_part_size": self.max_part_size,
        }
        return {name: value for name, value in given.items() if value}


Conditions: TypeAlias = Members | Grouping
CONDITIONS = (*Members._fields, *Grouping._fields)


def _vertices(graph: Graph, name: str, items: Any) -> Vertices:
    return np.array(vertex_set(graph, items, name), np.int32)


def _groups(graph: Graph, name: str, groups: Any) -> list[list[int]]:
    require_unused(name, groups)
    if is_frame(groups):
        raise InputError(f"{name} takes groups, not a DataFrame; for its rows pass to_numpy()")
    listed = [] if groups is None else list(groups) if is_collection(groups) else [groups]
    if not all(map(is_collection, listed)):
        raise InputError(
            f"{name} takes groups of vertices, such as [('a', 'b')], not {groups!r:.80}"
        )
    if isinstance(groups, Mapping) and any(x is False or x is np.False_ for x in groups.values()):
        raise InputError(f"{name} takes no mask of groups; list those that are meant")
    if is_sparse(groups) or _is_matrix(graph, listed):
        raise InputError(
            f"{name} takes groups, not a matrix; for its pairs pass np.argwhere(matrix)"
        )
    chosen = (chosen_labels(graph, group, f"a group in {name}") for group in listed)
    numbered = ([vertex_of(graph, label) for label in group] for group in chosen)
    return [group for group in numbered if len(group) > 1]


def _is_matrix(graph: Graph, rows: list[Any]) -> bool:
    """Each row would pass for a mask, but the matrix says which pairs are meant."""
    size = graph.vertex_count
    square = len(rows) == size and all(isinstance(x, Sized) and len(x) == size for x in rows)
    return square and size > 1 and is_truth_mask(graph, list(rows[0]))


def _labels(graph: Graph, vertices: list[int]) -> list[Any]:
    return [graph.labels[vertex] for vertex in vertices]


def _listed(graph: Graph, vertices: list[int]) -> str:
    *others, last = map(repr, _labels(graph, vertices))
    return f"{', '.join(others)} and {last}"


class ContradictionError(Exception):
    """No solution keeps the side conditions. The message says why."""
