"""Graphs of disks and of intervals, which keep their model for the algorithms that need it."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from cliquekit.arguments import require_unused
from cliquekit.errors import InputError
from cliquekit.graph.coordinates import Coordinates, exact
from cliquekit.graph.core import Graph, noted
from cliquekit.graph.disks import DiskModel
from cliquekit.graph.foreign import is_masked, is_pandas_frame, is_series
from cliquekit.graph.intervals import IntervalModel
from cliquekit.graph.vertex_sets import is_collection


def disk_graph(points: Any, radius: Any = 1) -> Graph:
    """Make a unit disk graph: two equal disks are adjacent if they overlap or touch.

    Touching is decided exactly, and a float counts as the decimal that it prints as. The graph
    keeps its disks, for `draw` and for the algorithms that need them.

    Args:
        points: The centres: a mapping from vertex to (x, y), or an array or list of such rows,
            whose vertices are 0, 1, ... A number may also be a `Fraction`, a `Decimal` or text.
        radius: That of each disk, so centres up to twice as far apart are adjacent.

    Returns:
        The graph, with a vertex for each disk.

    Raises:
        InputError: A point is not two numbers within ±1e300, the radius is not positive, or the
            edges would not fit in memory.

    Examples:
        >>> import cliquekit as ck
        >>> graph = ck.disk_graph({"a": (0.1, 0), "b": (0.4, 0), "c": (0.8, 0)}, radius=0.15)
        >>> list(graph.edges())
        [('a', 'b')]
    """
    labels, rows = _labeled(points, "points")
    centers = Coordinates.of(
        _pairs(rows, labels, "a point (x, y)"), lambda row: f"a coordinate of {labels[row]!r}"
    )
    return modeled_graph(labels, DiskModel(centers, exact_radius(radius)), _lost_index(points))


def interval_graph(intervals: Any) -> Graph:
    """Make an interval graph: two vertices are adjacent if their closed intervals meet.

    In a t-interval graph a vertex has up to t intervals, all on one line, and any of them may
    meet. Ends are compared exactly. The graph keeps its intervals, for `draw` and for the
    algorithms that need them.

    Args:
        intervals: A mapping from vertex to (left, right), or an array or list of such rows, whose
            vertices are 0, 1, ... For a t-interval graph give each vertex a list of intervals,
            or pass a list of t mappings. A number may also be a `Fraction`, a `Decimal` or text.

    Returns:
        The graph, with a vertex for each key or row.

    Raises:
        InputError: An interval is not two numbers within ±1e300 or starts after its end, or the
            edges would not fit in memory.

    Examples:
        >>> import cliquekit as ck
        >>> graph = ck.interval_graph({"a": (0, 1), "b": (1, 2), "c": [(3, 4), (-1, 0)]})
        >>> list(graph.edges())
        [('a', 'b'), ('a', 'c')]
    """
    labels, rows = _labeled(intervals, "intervals")
    if len(rows) and all(isinstance(row, Mapping) for row in rows):
        merged: dict[Hashable, list[Any]] = {}
        for function in rows:
            for label, interval in function.items():
                merged.setdefault(label, []).append(interval)
        labels, rows = _labeled(merged, "intervals")
    owners, rows = _each_interval(rows)
    names = labels if len(owners) == len(labels) else [labels[v] for v in owners.tolist()]
    ends = Coordinates.of(
        _pairs(rows, names, "an interval (left, right)"),
        lambda row: f"an end of the interval of {names[row]!r}",
    )
    model = IntervalModel(owners, ends.floats, ends.ranks())
    for row in reversed_intervals(model)[:1]:
        left, right = ends.given[row].tolist()
        raise InputError(f"the interval of {names[row]!r} starts at {left}, after its end {right}")
    return modeled_graph(labels, model, _lost_index(intervals))


def modeled_graph(
    labels: Sequence[Hashable], model: DiskModel | IntervalModel, notes: Iterable[str] = ()
) -> Graph:
    return noted(Graph(model.adjacency(), labels, _stored_model=model), *notes)


def reversed_intervals(model: IntervalModel) -> list[int]:
    rows: list[int] = np.flatnonzero(model.ranks[:, 0] > model.ranks[:, 1]).tolist()
    return rows


def exact_radius(radius: Any) -> Fraction:
    given = np.empty((1, 1), object)
    given[0, 0] = radius
    if Coordinates.of(given, lambda row: "the radius").floats[0, 0] < 1e-300:
        raise InputError(f"the radius must be positive, and at least 1e-300, not {radius}")
    return exact(radius)


def _labeled(data: Any, what: str) -> tuple[Sequence[Hashable], Any]:
    if isinstance(data, Mapping):
        return tuple(data), list(data.values())
    if not is_collection(data):
        raise InputError(f"the {what} must be a mapping or an array, not {type(data).__name__}")
    if is_masked(data):
        raise InputError(f"the {what} have masked entries; drop their rows, or fill them")
    require_unused(f"the {what}", data)
    rows = np.asarray(data) if hasattr(data, "__array__") else list(data)
    return range(len(rows)), rows


def _lost_index(data: Any) -> list[str]:
    if not (is_series(data) or is_pandas_frame(data)):
        return []
    if data.index.tolist() == list(range(len(data))):
        return []
    return ["the vertices are the rows' positions 0, 1, ...; for the index pass a mapping"]


def _is_row(data: Any) -> bool:
    return isinstance(data, tuple | list) or (
        isinstance(data, Sequence | np.ndarray) and is_collection(data)
    )


def _each_interval(rows: Any) -> tuple[NDArray[np.int32], Any]:
    """A row is an interval or a list of them. Return the intervals, after the row of each."""
    vertices = np.arange(len(rows), dtype=np.int32)
    if isinstance(rows, np.ndarray) and rows.ndim == 2:
        return vertices, rows
    if isinstance(rows, np.ndarray) and rows.ndim == 3 and rows.size:
        return vertices.repeat(rows.shape[1]), rows.reshape(-1, rows.shape[2])
    lists = [row if _is_row(row) and len(row) and _is_row(row[0]) else [row] for row in rows]
    counts = np.array([len(own) for own in lists], np.int64)
    return vertices.repeat(counts), [interval for own in lists for interval in own]


def _pairs(rows: Any, names: Sequence[Hashable], what: str) -> NDArray[Any]:
    if isinstance(rows, np.ndarray) and rows.shape[1:] == (2,):
        return rows
    for name, row in zip(names, rows, strict=True):
        if not _is_row(row) or len(row) != 2:
            raise InputError(f"vertex {name!r} needs {what}, not {row!r:.80}")
    return np.fromiter((value for row in rows for value in row), object).reshape(-1, 2)
