"""From the graphs that users have in memory to ours."""

from __future__ import annotations

import os
from collections.abc import Hashable, Iterable, Mapping
from itertools import chain
from numbers import Number
from typing import Any

import numpy as np
from numpy.typing import NDArray

from cliquekit.errors import InputError
from cliquekit.graph import foreign
from cliquekit.graph.core import Graph, build_graph, neighbors
from cliquekit.graph.edge_lists import from_pairs
from cliquekit.graph.labels import checked_labels, require_distinct
from cliquekit.graph.matrices import from_matrix, from_sparse_matrix, real_entries

_ACCEPTED = (
    "a graph of cliquekit, networkx or igraph, pairs of vertices, "
    "or an adjacency matrix of NumPy, SciPy or pandas"
)


def as_graph(data: Any) -> Graph:
    """Convert a graph, pairs of vertices, an adjacency matrix or a data frame to a `Graph`.

    Every solver does this itself; call it to convert once for many solves. Loops and repeated
    edges are dropped, with a note in the graph's `warnings`. Attributes are not kept, so give a
    solver the original if its weights are an attribute.

    Args:
        data: One of these:

            - a `Graph`, which is returned as it is;
            - an undirected graph of networkx, or of igraph, whose attribute `name` gives the labels
              if it has one;
            - any iterable of pairs of hashable labels;
            - a square NumPy array or SciPy sparse matrix, with an edge for each entry that is
              neither zero nor masked. Its vertices are 0, 1, ...;
            - any other NumPy array with two columns, with an edge in each row;
            - a pandas data frame whose index and columns have the same labels, as a matrix;
            - any other data frame of pandas, Polars or Arrow, with an edge in each row. It has
              just two columns, or two that are called `source` and `target`.

    Returns:
        The graph, with the labels as they were given.

    Raises:
        InputError: The data is none of these or could be read in two ways, the graph is directed,
            or a label is a missing value such as NaN. For a file, call `read_graph`.

    Examples:
        >>> import cliquekit as ck, numpy as np
        >>> ck.as_graph([("a", "b"), ("b", "c")])
        <Graph: 3 vertices, 2 edges>
        >>> list(ck.as_graph(np.array([[0, 1, 1], [1, 0, 0], [1, 0, 0]])).edges())
        [(0, 1), (0, 2)]
    """
    if isinstance(data, Graph):
        return data
    if isinstance(data, list):
        return from_pairs(data)
    if type(data) is np.ndarray:
        return _from_array(data)
    if foreign.is_networkx(data):
        graph = from_networkx(data)
        return checked_labels(graph, lambda vertex, _: not len(neighbors(graph._stored, vertex)))
    if foreign.is_igraph(data):
        return _from_igraph(data)
    if foreign.is_sparse(data):
        return from_sparse_matrix(data)
    if foreign.is_frame(data):
        from cliquekit.graph.frames import from_frame

        return from_frame(data)
    if (array := as_array(data)) is not None:
        return _from_array(array)
    require_pairs(data)
    return from_pairs(data)


def as_array(data: Any) -> NDArray[Any] | None:
    """Return a NumPy array, or a matrix of another package such as a tensor as one, or None."""
    if isinstance(data, np.ndarray):
        return data if foreign.is_masked(data) else np.asarray(data)
    if not hasattr(data, "__array__") or getattr(data, "ndim", None) != 2:
        return None
    try:
        return np.asarray(data)
    except (TypeError, ValueError, RuntimeError) as error:
        raise InputError(f"this {foreign.type_name(data)} gives no NumPy array: {error}") from None


def lists_records(array: NDArray[Any]) -> bool:
    """Tell an array whose elements are themselves the pairs."""
    return array.ndim == 1 and array.dtype.kind in "OV"


def require_pairs(data: Any) -> None:
    """Refuse what is no iterable of edges, though iterating it may give pairs."""
    if isinstance(data, str | bytes | os.PathLike):
        raise InputError(f"expected {_ACCEPTED}; to read a file, call read_graph({data!r})")
    if foreign.is_edge_view(data):
        return
    if foreign.is_value_view(data):
        advice = "it pairs nodes with values, so pass the graph itself"
    elif isinstance(data, Mapping):
        advice = "pass a graph, such as networkx.Graph(mapping) for the neighbours of each vertex"
    elif not isinstance(data, Iterable):
        advice = "any other graph can be given as the pairs of its edges"
    else:
        return
    raise InputError(f"expected {_ACCEPTED}, not {foreign.type_name(data)}; {advice}")


def from_networkx(graph: Any) -> Graph:
    if graph.is_directed():
        raise InputError("the graph is directed; pass graph.to_undirected()")
    index = {label: vertex for vertex, label in enumerate(graph)}
    rows = dict(graph.adjacency())
    if graph.is_multigraph():
        rows = {u: [v for v, keys in row.items() for _ in keys] for u, row in rows.items()}
    ends = chain.from_iterable(rows.values())
    owners = np.fromiter(map(index.__getitem__, rows), np.int32, len(rows))
    tails = np.repeat(owners, np.fromiter(map(len, rows.values()), np.int64, len(rows)))
    heads = np.fromiter(map(index.__getitem__, ends), np.int32, len(tails))
    once = tails <= heads
    return build_graph(tuple(index), tails[once], heads[once])


def _from_igraph(source: Any) -> Graph:
    if source.is_directed():
        raise InputError("the igraph graph is directed; pass graph.as_undirected()")
    tails, heads = np.array(source.get_edgelist(), np.int32).reshape(-1, 2).T.copy()
    if "name" not in source.vs.attributes():
        return build_graph(range(source.vcount()), tails, heads)
    names = source.vs["name"]
    for number, name in enumerate(names):
        if name is None or not isinstance(name, Hashable):
            raise InputError(f"vertex {number} of the igraph graph cannot be named {name!r:.60}")
    require_distinct(names, "the igraph graph's attribute 'name'")
    return checked_labels(build_graph(names, tails, heads))


def _from_array(array: NDArray[Any]) -> Graph:
    if array.shape == (2, 2):
        return _from_two_by_two(array)
    lists_edges = array.shape[1:] == (2,) or lists_records(array)
    return from_pairs(array) if lists_edges else from_matrix(array)


def _from_two_by_two(array: NDArray[Any]) -> Graph:
    """Numbers are a matrix, though they may be a list of edges that happens to have two rows."""
    if array.dtype.kind not in "biuf":
        numbers = all(isinstance(entry, Number) for entry in np.asarray(array).flat)
        return from_matrix(array) if numbers else from_pairs(array)
    (a, b), (c, d) = entries = real_entries(array)
    if (a or d or b != c) and not np.isin(entries, (0, 1)).all():
        doubt = "an array of 2 × 2 is read as a matrix; for two edges pass array.tolist()"
        return from_matrix(array, notes=[doubt])
    return from_matrix(array)
