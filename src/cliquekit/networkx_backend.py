"""What networkx calls for `backend="cliquekit"`. Names, arguments and errors are networkx's.

The searches run on one thread, so that the order of the cliques repeats, as it does in networkx.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from itertools import count
from typing import Any

import networkx as nx
import numpy as np

from cliquekit import api
from cliquekit._native import Control
from cliquekit.combinatorial.listing.collect import collect_of_size
from cliquekit.enumeration import maximal_cliques
from cliquekit.errors import InputError
from cliquekit.graph.convert import from_networkx
from cliquekit.graph.core import Graph
from cliquekit.graph.labels import find_vertex

__all__: list[str] = []

_CACHE_KEY = "cliquekit"


class Converted:
    """What networkx hands to the functions below. It may keep one after the graph has changed."""

    __networkx_backend__ = "cliquekit"

    def __init__(self, original: Any) -> None:
        self.original = original

    def graph(self) -> Graph:
        """Return our form of the graph as it is now."""
        if self.is_directed():
            raise nx.NetworkXNotImplemented("not implemented for directed type")
        cache = _cache_of(self.original)
        if (graph := cache.get(_CACHE_KEY)) is None:
            graph = cache[_CACHE_KEY] = from_networkx(self.original)
        return graph

    def is_directed(self) -> bool:
        return bool(self.original.is_directed())

    def is_multigraph(self) -> bool:
        return bool(self.original.is_multigraph())


def _cache_of(graph: Any) -> dict[str, Graph]:
    """Return the dict that networkx empties when this graph changes, or else a new one.

    A view changes with its parent or its filter, and a subclass in ways that networkx cannot see.
    """
    cache = getattr(graph, "__networkx_cache__", None)
    plain = type(graph) in (nx.Graph, nx.MultiGraph) and not hasattr(graph, "_graph")
    return cache if cache is not None and plain and nx.config.cache_converted_graphs else {}


def convert_from_nx(graph: Any, *arguments: Any, **attributes: Any) -> Converted:
    return Converted(graph)


def convert_to_nx(value: Any, *, name: str | None = None) -> Any:
    return value.original if isinstance(value, Converted) else value


def find_cliques(G: Converted, nodes: Any = None) -> Iterator[list[Any]]:
    yield from find_cliques_recursive(G, nodes)


def find_cliques_recursive(G: Converted, nodes: Any = None) -> Iterator[list[Any]]:
    """As in networkx, this raises at the call what `find_cliques` raises at the first clique."""
    if nodes is None or len(nodes) == 0 or len(G.original) == 0:
        return maximal_cliques(G.graph(), threads=1)
    given, members = list(nodes), set(nodes)
    complaint = ValueError(f"The given `nodes` {nodes} do not form a clique")
    if len(members) < len(given):
        raise complaint
    try:
        cliques = maximal_cliques(G.graph(), containing=given, threads=1)
    except InputError:
        raise complaint from None
    return (given + [v for v in clique if v not in members] for clique in cliques)


def enumerate_all_cliques(G: Converted) -> Iterator[list[Any]]:
    """By size and then in lexicographic order, for which it holds all cliques of one size."""
    graph = G.graph()
    labels = np.fromiter(graph.labels, object, graph.vertex_count)
    for size in count(1):
        rows = collect_of_size(graph._adjacency, size, Control(signals=True))
        if not len(rows):
            return
        for block in np.array_split(np.lexsort(rows.T[::-1]), len(rows) // 256 + 1):
            yield from labels[rows[block]].tolist()


def make_max_clique_graph(G: Converted, create_using: Any = None) -> Any:
    result = type(G.original)() if create_using is None else nx.empty_graph(0, create_using)
    cliques = list(find_cliques(G))
    holding = defaultdict(list)
    for index, clique in enumerate(cliques):
        for v in clique:
            holding[v].append(index)
    result.add_nodes_from(range(len(cliques)))
    for index, clique in enumerate(cliques):
        meeting = {other for v in clique for other in holding[v] if other > index}
        result.add_edges_from((index, other) for other in sorted(meeting))
    return result


def make_clique_bipartite(
    G: Converted, fpos: Any = None, create_using: Any = None, name: Any = None
) -> Any:
    result = nx.empty_graph(0, create_using)
    result.add_nodes_from(G.original, bipartite=1)
    for index, clique in enumerate(find_cliques(G), 1):
        result.add_node(-index, bipartite=0)
        result.add_edges_from((v, -index) for v in clique)
    return result


def node_clique_number(
    G: Converted, nodes: Any = None, cliques: Any = None, separate_nodes: bool = False
) -> Any:
    if cliques is None and nodes is not None:
        graph = G.graph()
        if nodes in G.original:
            return _largest_with(graph, nodes)
        return {v: _largest_with(graph, v) for v in nodes}
    if nodes in G.original:
        return max(len(clique) for clique in cliques if nodes in clique)
    largest: dict[Any, int] = defaultdict(int)
    for clique in find_cliques(G) if cliques is None else cliques:
        size = len(clique)
        for v in clique:
            if largest[v] < size:
                largest[v] = size
    return largest if nodes is None else {v: largest[v] for v in nodes}


def _largest_with(graph: Graph, node: Any) -> int:
    if (vertex := find_vertex(graph, node)) is None:
        raise nx.NodeNotFound(f"Source {node} is not in G")
    own = [graph.labels[vertex]]
    return len(next(maximal_cliques(graph, containing=own, maximum=True, threads=1)))


def max_weight_clique(G: Converted, weight: Any = "weight") -> tuple[list[Any], int]:
    weights = None if weight is None else {v: _weight(G, v, weight) for v in G.original}
    try:
        result = api.max_clique(G.graph(), weights, threads=1)
    except InputError as error:  # such as a weight beyond 64 bits, which networkx itself can take
        raise NotImplementedError(str(error)) from error
    if result.stopped_by == "interrupt":
        raise KeyboardInterrupt
    if result.status != "optimal":
        raise NotImplementedError("the graph is too large for cliquekit's search")
    return list(result.solution or ()), int(result.value or 0)


def _weight(G: Converted, node: Any, key: Any) -> int:
    attributes = G.original.nodes[node]
    if key not in attributes:
        raise KeyError(f"Node {node!r} does not have the requested weight field.")
    if not isinstance(value := attributes[key], int):
        raise ValueError(f"The {key!r} field of node {node!r} is not an integer.")
    return value
