"""Graphs from data frames, which hold either a list of edges or a matrix with labels."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from cliquekit.errors import InputError
from cliquekit.graph.core import Graph, noted
from cliquekit.graph.edge_lists import from_pairs
from cliquekit.graph.foreign import is_a, is_pandas_frame, type_name
from cliquekit.graph.labels import checked_labels, require_distinct
from cliquekit.graph.matrices import from_matrix

Axes: TypeAlias = tuple[tuple[Hashable, ...], tuple[Hashable, ...]]  # the rows and the columns

_ENDS = ["source", "target"]


def from_frame(frame: Any) -> Graph:
    if _is_adjacency(frame):
        entries, (rows, columns) = _labeled(frame)
        if rows != columns:
            entries = entries[:, frame.columns.get_indexer(frame.index)]
        return checked_labels(from_matrix(entries, rows))
    doubtful = _has_row_labels(frame) or (len(_names(frame)) == 2 == len(frame) and _is_bits(frame))
    advice = "an adjacency matrix needs the same labels in a pandas index and in its columns"
    graph = _edges_of(frame, from_pairs, doubtful, advice)
    # Two columns that were parsed differently would share no vertex.
    texts = {label for label in graph.labels if isinstance(label, str)}
    twins = (v for v in graph.labels if texts and isinstance(v, int) and str(v) in texts)
    if (twin := next(twins, None)) is not None:
        return noted(graph, f"the number {twin} and the text '{twin}' are two vertices")
    return graph


def from_two_sided_frame(
    frame: Any,
    of_pairs: Callable[[NDArray[Any]], Graph],
    of_matrix: Callable[[NDArray[Any], Axes], Graph],
) -> Graph:
    """Numbers other than 0 and 1 may be names as well as entries, so they make no matrix."""
    bits = _is_bits(frame) and not set(_ENDS) <= set(_names(frame))
    if bits and is_pandas_frame(frame):
        truths = all(dtype.kind == "b" for dtype in frame.dtypes)
        if truths or frame.shape[1] != 2 or _has_row_labels(frame):
            return of_matrix(*_labeled(frame))
    advice = "for a matrix with a row for each left vertex pass frame != 0, in pandas"
    return _edges_of(frame, of_pairs, bits or _has_row_labels(frame), advice)


def _edges_of(
    frame: Any, of_pairs: Callable[[NDArray[Any]], Graph], may_be_matrix: bool, advice: str
) -> Graph:
    names = _names(frame)
    if all(names.count(end) == 1 for end in _ENDS):
        places = [names.index(end) for end in _ENDS]
    elif len(names) == 2 and not may_be_matrix:
        places = [0, 1]
    else:
        raise InputError(
            f"cannot tell what this {type_name(frame)} with the columns {names!r:.80} holds: "
            f"for edges name the columns of their ends 'source' and 'target'; {advice}"
        )
    ends = [np.fromiter(_column(frame, place), object, len(frame)) for place in places]
    others = [name for place, name in enumerate(names) if place not in places]
    notes = [f"each row is an edge, whatever stands in {others!r:.80}"] if others else []
    return noted(of_pairs(np.stack(ends, axis=1)), *notes)


def _names(frame: Any) -> list[Any]:
    if is_pandas_frame(frame) or is_a(frame, "polars", "DataFrame"):
        return list(frame.columns)
    if type(frame).__module__.startswith("pyarrow"):
        return list(frame.column_names)
    raise InputError(f"cannot read a {type_name(frame)}; convert it to a pandas DataFrame")


def _column(frame: Any, place: int) -> Any:
    """Each is taken alone, or integers beside a column of floats would be rounded."""
    if is_pandas_frame(frame):
        return frame.iloc[:, place].tolist()
    if is_a(frame, "polars", "DataFrame"):
        return frame.to_series(place).to_list()
    return frame.column(place).to_pylist()


def _is_numeric(frame: Any) -> bool:
    return is_pandas_frame(frame) and all(x.kind in "biuf" for x in frame.dtypes)


def _is_bits(frame: Any) -> bool:
    if is_pandas_frame(frame):
        return _is_numeric(frame) and bool((frame.isin((0, 1)) | frame.isna()).all(axis=None))
    columns = (_column(frame, place) for place in range(len(_names(frame))))
    return len(frame) > 0 and all(entry in (0, 1) for column in columns for entry in column)


def _has_row_labels(frame: Any) -> bool:
    """Tell a table of numbers whose index is more than what is left of a numbering."""
    return _is_numeric(frame) and (frame.index.dtype.kind not in "iu" or bool(frame.index.name))


def _is_adjacency(frame: Any) -> bool:
    if not is_pandas_frame(frame) or frame.shape[0] != frame.shape[1]:
        return False
    if set(frame.index) != set(frame.columns):
        return False
    if list(frame.columns) != [0, 1] or _is_bits(frame):
        return True
    # Two numbered rows may as well be two edges, but then they are not (0, x) and (x, 0).
    return _is_numeric(frame) and frame.equals(frame.T) and not frame.to_numpy().diagonal().any()


def _labeled(frame: Any) -> tuple[NDArray[Any], Axes]:
    rows, columns = tuple(frame.index.tolist()), tuple(frame.columns.tolist())
    require_distinct(rows, "the index of the DataFrame")
    require_distinct(columns, "the columns of the DataFrame")
    if not _is_numeric(frame := frame.infer_objects()):
        raise InputError("a DataFrame that is a matrix must hold real numbers")
    if frame.isna().any(axis=None):
        raise InputError("the DataFrame has missing values; if they are no edges, use fillna(0)")
    return (frame != 0).to_numpy(np.bool_), (rows, columns)
