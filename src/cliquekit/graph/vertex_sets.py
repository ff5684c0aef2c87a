"""The ways to give a set of vertices: by their labels, or by a mask over all of them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from numbers import Number
from typing import Any

import numpy as np

from cliquekit.arguments import require_unused
from cliquekit.errors import InputError
from cliquekit.graph.core import Graph
from cliquekit.graph.foreign import is_frame, is_masked, is_series, type_name
from cliquekit.graph.labels import find_vertex, vertex_of

_TRUTHS = (bool, np.bool_)


def is_collection(items: Any) -> bool:
    """Text is none, though it can be iterated, and nor is an array without a dimension."""
    iterable = isinstance(items, Iterable) and not isinstance(items, str | bytes)
    return iterable and getattr(items, "ndim", 1) != 0


def vertex_set(graph: Graph, items: Any, what: str) -> list[int]:
    """Return the vertices, ascending. A lone label stands for itself, even if it is a tuple."""
    if items is None:
        return []
    if isinstance(items, np.ndarray) and not items.ndim:
        items = items.item()
    several = is_collection(items)
    with suppress(TypeError):
        several = several and items not in graph._index
    labels = chosen_labels(graph, items if several else [items], what)
    return sorted({vertex_of(graph, label) for label in labels})


def chosen_labels(graph: Graph, items: Any, what: str) -> list[Any]:
    """Return the labels that a collection lists or that a mask picks. `what` is for errors."""
    if is_frame(items):
        raise InputError(
            f"{what} takes vertices, not a {type_name(items)}; pass one of its columns"
        )
    if is_masked(items):
        raise InputError(f"{what} has masked entries; pass filled(False) or compressed()")
    require_unused(what, items)
    if isinstance(items, Mapping):
        marks = items.values()
        is_mask = _are_truths(marks) or (len(marks) == graph.vertex_count and _are_bits(marks))
        return _by_label(graph, items, what) if is_mask else list(items)
    listed = list(items)
    if is_truth_mask(graph, listed):
        if is_series(items):
            return _by_label(graph, items, what)
        return _by_position(graph, listed, what)
    if _may_be_bit_mask(graph, listed, hasattr(items, "dtype")):
        raise InputError(
            f"{what} has a 0 or 1 for each vertex, so it is a mask or a vertex is listed twice; "
            "give a mask as True and False, and vertices once each"
        )
    return listed


def is_truth_mask(graph: Graph, items: Sequence[Any]) -> bool:
    """True equals 1, but is the name of a vertex only in a graph that has such names."""
    return _are_truths(items) and not any(isinstance(label, _TRUTHS) for label in graph.labels)


def _are_truths(items: Any) -> bool:
    return len(items) > 0 and all(isinstance(item, _TRUTHS) for item in items)


def _are_bits(items: Iterable[Any]) -> bool:
    return all(isinstance(item, Number | np.bool_) and item in (0, 1) for item in items)


def _may_be_bit_mask(graph: Graph, items: list[Any], from_array: bool) -> bool:
    """In a short list a repeated vertex is as likely. An array may cover lone vertices too."""
    if from_array:
        return len(items) >= max(graph.vertex_count, 3) and _are_bits(items)
    return len(items) == graph.vertex_count > 3 and _are_bits(items)


def _by_label(graph: Graph, mask: Any, what: str) -> list[Any]:
    marks = list(mask.items())
    for label, _ in marks:
        if find_vertex(graph, label) is None:
            raise InputError(
                f"{what} is a mask, whose keys or index must be vertices, but {label!r:.60} is none"
            )
    return [label for label, chosen in marks if chosen]


def _by_position(graph: Graph, mask: list[Any], what: str) -> list[Any]:
    if len(mask) != graph.vertex_count:
        raise InputError(
            f"{what} holds booleans, which are no vertices of this graph; "
            f"a mask needs {graph.vertex_count:,} of them, not {len(mask):,}"
        )
    if any(graph._index.get(place) != place for place in range(len(mask))):
        raise InputError(
            f"{what} is a boolean mask, but the vertices are not 0, 1, ... in order; "
            "list the vertices, or map each to True or False"
        )
    return [label for label, chosen in zip(graph.labels, mask, strict=True) if chosen]
