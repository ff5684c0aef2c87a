"""Graphs whose two sides have separate names, such as users and permissions."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import replace
from operator import attrgetter
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from cliquekit.errors import InputError
from cliquekit.graph import foreign
from cliquekit.graph.convert import as_array, as_graph, lists_records, require_pairs
from cliquekit.graph.core import Graph, Vertices, build_graph, edge_arrays, noted
from cliquekit.graph.edge_lists import from_pairs
from cliquekit.graph.labels import checked_labels
from cliquekit.graph.matrices import real_entries, summed_entries

SIDES = ("left", "right")


class Sided(NamedTuple):
    """The label of a vertex in such a graph."""

    side: str
    name: Hashable


def has_sides(graph: Graph) -> bool:
    return bool(graph.labels) and all(isinstance(label, Sided) for label in graph.labels)


def separate_sides(
    names: Sequence[Hashable], tails: Vertices, heads: Vertices
) -> tuple[list[Sided], Vertices, Vertices]:
    """Give a name that occurs at both ends of pairs a vertex on each side. The left come first."""
    labels: list[Sided] = []
    renumbered = []
    for side, ends in zip(SIDES, (tails, heads), strict=True):
        used = np.bincount(ends, minlength=len(names)) > 0
        renumbered.append((used.cumsum() + len(labels) - 1).astype(np.int32)[ends])
        labels += [Sided(side, names[name]) for name in np.flatnonzero(used).tolist()]
    return labels, renumbered[0], renumbered[1]


def as_bipartite(data: Any) -> Graph:
    """Convert pairs (left, right), a matrix with a row per left vertex, or a graph with sides."""
    if isinstance(data, Graph):
        if data.vertex_count and not has_sides(data):
            raise InputError("this graph has one set of names; read it with bipartite=True")
        return data
    if foreign.is_networkx(data):
        return _with_sides(data, [side for _, side in data.nodes(data="bipartite")], "bipartite")
    if foreign.is_igraph(data):
        sides = data.vs["type"] if "type" in data.vs.attributes() else [None] * data.vcount()
        return _with_sides(data, sides, "type")
    if foreign.is_sparse(data):
        return _from_matrix(summed_entries(data))
    if foreign.is_frame(data):
        from cliquekit.graph.frames import from_two_sided_frame

        return from_two_sided_frame(data, _from_pairs, _from_matrix)
    if (array := as_array(data)) is not None:
        return _from_array(array)
    require_pairs(data)
    if foreign.is_edge_view(data):
        whole = foreign.whole_graph(data)
        if whole is not None and not whole.is_directed():
            raise InputError(
                "the edges of an undirected graph have no left and right end; "
                "pass the graph itself, or graph.edges(left_nodes)"
            )
    return _from_pairs(data)


def _from_pairs(edges: Any) -> Graph:
    return from_pairs(edges, _sided_pair, attrgetter("name"))


def _sided_pair(pair: Any) -> Any:
    """What is no pair is passed on as it is, for the error to show."""
    if type(pair) is not tuple:
        if isinstance(pair, set | frozenset):
            raise InputError(f"the set {pair!r:.80} has no left and right end; use tuples")
        if isinstance(pair, str | bytes | Mapping) or not isinstance(pair, Iterable):
            return pair
    ends = tuple(pair)
    return tuple(map(Sided, SIDES, ends)) if len(ends) == 2 else ends


def _from_array(array: NDArray[Any]) -> Graph:
    if lists_records(array):
        return _from_pairs(array)
    if array.shape[1:] != (2,) or array.dtype == np.bool_:
        graph = _from_matrix(entries := real_entries(array))
        if len(entries) == 2 and entries.dtype.kind in "iu" and entries.max(initial=0) > 1:
            return noted(graph, "two rows were read as a matrix; for pairs pass array.T")
        return graph
    if array.dtype.kind in "iuf" and array.size and np.isin(array, (0, 1)).all():
        raise InputError(
            "two columns of 0 and 1 could be pairs or a matrix; "
            "pass array.tolist() for pairs, or array.astype(bool) for a matrix"
        )
    return _from_pairs(array)


def _from_matrix(matrix: Any, names: Sequence[Sequence[Hashable]] | None = None) -> Graph:
    """`names` are those of the rows and of the columns."""
    if len(matrix.shape) != 2:
        raise InputError(f"a matrix must have two dimensions, not the shape {matrix.shape}")
    rows, columns = (ends.astype(np.int32) for ends in matrix.nonzero())
    sides = zip(SIDES, names or map(range, matrix.shape), strict=True)
    labels = [Sided(side, name) for side, own in sides for name in own]
    graph = build_graph(labels, rows, columns + np.int32(matrix.shape[0]))
    return graph if names is None else checked_labels(graph, name_of=attrgetter("name"))


def _with_sides(source: Any, sides: list[Any], attribute: str) -> Graph:
    """`sides` holds that attribute of each vertex of a networkx or igraph graph."""
    graph = as_graph(source)
    for name, side in zip(graph.labels, sides, strict=True):
        if not isinstance(side, Hashable) or side not in {0, 1}:
            raise InputError(f"vertex {name!r} needs the attribute {attribute!r}, 0 or 1")
    is_right, (tails, heads) = np.array(sides, np.bool_), edge_arrays(graph._adjacency)
    for edge in np.flatnonzero(is_right[tails] == is_right[heads])[:1].tolist():
        u, v = graph.labels[tails[edge]], graph.labels[heads[edge]]
        raise InputError(f"{u!r} and {v!r} are adjacent, but on the same side")
    labels = zip(is_right.tolist(), graph.labels, strict=True)
    return replace(graph, labels=tuple(Sided(SIDES[right], name) for right, name in labels))
