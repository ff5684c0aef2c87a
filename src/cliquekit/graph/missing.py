"""Values that stand for "no value", such as NaN, and so must not pass for vertices."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from decimal import Decimal
from typing import Any

import numpy as np

from cliquekit.errors import InputError
from cliquekit.graph.core import Graph, neighbors, noted

_MAY_BE_NAN = (float, Decimal, np.inexact, np.datetime64, np.timedelta64)
_MARKERS = ("NoneType", "NAType", "NaTType")  # the last two are pandas'


def checked_labels(
    graph: Graph,
    may_stay: Callable[[int, Any], bool] = lambda vertex, label: False,
    name_of: Callable[[Any], Hashable] | None = None,
) -> Graph:
    """Refuse a missing value among the labels, or note it if `may_stay(vertex, label)`.

    Where a label only wraps the user's name for the vertex, `name_of` takes that out.
    """
    names = graph.labels if name_of is None else list(map(name_of, graph.labels))
    kinds = set(map(type, names)) - {int, str}
    if not kinds or not (kinds := set(filter(_may_be_missing, kinds))):
        return graph
    missing = [v for v, name in enumerate(names) if type(name) in kinds and _is_missing(name)]
    for vertex in missing:
        if not may_stay(vertex, names[vertex]):
            others = neighbors(graph._adjacency, vertex)[:1].tolist()
            where = f"an edge of {names[others[0]]!r:.60} ends in" if others else "a label is"
            raise InputError(
                f"{where} {names[vertex]!r}, which marks a missing value; "
                "drop what is incomplete, as dropna() does"
            )
    if not missing:
        return graph
    return noted(graph, f"{names[missing[0]]!r} is a vertex; if it marks a missing value, drop it")


def _may_be_missing(kind: type) -> bool:
    return (
        issubclass(kind, _MAY_BE_NAN)
        or kind.__name__ in _MARKERS
        or kind.__module__ == "pyarrow.lib"
    )


def _is_missing(label: Any) -> bool:
    if isinstance(label, _MAY_BE_NAN):
        return bool(label != label)
    return type(label).__name__ in _MARKERS or not getattr(label, "is_valid", True)
