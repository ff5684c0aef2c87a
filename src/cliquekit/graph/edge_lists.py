"""Graphs from pairs of labels: in any iterable, in the rows of an array, or in a networkx view."""

from __future__ import annotations

from collections.abc import Callable, Collection, Generator, Hashable, Iterable, Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from cliquekit.arguments import require_unused
from cliquekit.errors import InputError
from cliquekit.graph.core import Graph, build_graph, counted, noted
from cliquekit.graph.foreign import is_edge_view, is_masked, type_name, whole_graph
from cliquekit.graph.labels import checked_labels

# These unpack into letters or keys.
_NO_PAIRS = (str, bytes, bytearray, Mapping)


def from_pairs(
    edges: Any,
    relabel: Callable[[Any], Any] | None = None,
    name_of: Callable[[Any], Hashable] | None = None,
) -> Graph:
    """`relabel` turns each pair into a pair of labels, and `name_of` a label back into its end."""
    require_unused("the edges", edges)
    is_table = isinstance(edges, np.ndarray)
    listed = _rows(edges) if is_table else edges
    if is_view := is_edge_view(edges):
        listed = (edge[:2] for edge in edges)  # without keys and data
    graph = _numbered(listed if relabel is None else map(relabel, listed))
    # In a table None is an empty cell. Elsewhere it can be a label like any other.
    graph = checked_labels(graph, lambda vertex, label: label is None and not is_table, name_of)
    return noted(graph, *_left_out_of(edges) if is_view else _doubts(edges, graph))


def _numbered(edges: Iterable[Any]) -> Graph:
    index: dict[Hashable, int] = {}
    ends: list[int] = []
    for pair in edges:
        try:
            if type(pair) is not tuple and type(pair) is not list and isinstance(pair, _NO_PAIRS):
                raise TypeError
            u, v = pair
            ends += [index.setdefault(u, len(index)), index.setdefault(v, len(index))]
        except (TypeError, ValueError):
            raise InputError(
                f"edge {len(ends) // 2 + 1} is not a pair of hashable labels: "
                f"{pair!r:.80}{_advice(pair)}"
            ) from None
    _refuse_tensors(index)
    return build_graph(tuple(index), np.array(ends[::2], np.int32), np.array(ends[1::2], np.int32))


def _refuse_tensors(labels: Collection[Any]) -> None:
    """A number that is taken from a tensor is a tensor, which is hashed by its identity."""
    for kind in set(map(type, labels)):
        if hasattr(kind, "__array__") and not issubclass(kind, np.generic):
            label = next(label for label in labels if type(label) is kind)
            if getattr(label, "ndim", None) == 0:
                raise InputError(
                    f"each {type_name(label)} would be a vertex of its own, "
                    "whatever number it holds; make the pairs with tolist()"
                )


def _advice(pair: Any) -> str:
    if isinstance(pair, Mapping):
        return "; take the two ends out of each record"
    if isinstance(pair, tuple | list) and len(pair) > 2:
        return "; pass the two ends of each edge alone, or an adjacency matrix as a NumPy array"
    return ""


def _rows(array: NDArray[Any]) -> list[Any]:
    if is_masked(array):
        raise InputError(
            "the list of edges has masked entries; drop their rows, as np.ma.compress_rows does"
        )
    rows: list[Any] = array.tolist()
    return rows


def _left_out_of(view: Any) -> Iterator[str]:
    whole = whole_graph(view)
    if whole is not None and (lone := [node for node, degree in whole.degree if not degree]):
        yield (
            f"the edges of this graph leave out {counted(len(lone), 'node')} without an edge, "
            f"such as {lone[0]!r:.60}; pass the graph itself to keep them"
        )


def _doubts(edges: Any, graph: Graph) -> Iterator[str]:
    # Only a generator can tell whether it is used up, and has been asked.
    if not graph.vertex_count and isinstance(edges, Iterator) and not isinstance(edges, Generator):
        yield "the iterator gave no edges; if it was read before, pass a list instead"
    if isinstance(edges, np.ndarray) and edges.dtype.kind == "f" and (edges != edges.round()).any():
        yield "the two columns were read as the ends of edges, though they hold fractions"
    if isinstance(edges, list) and len(edges) == 2 and graph.warnings and {*graph.labels} <= {0, 1}:
        yield "two rows of 0 and 1 were read as two edges; for a matrix pass a NumPy array"
