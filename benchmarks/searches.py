"""The searches that several benchmarks time. Each takes a named graph and options."""

import sys
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

import cliquekit as ck
from benchmarks.graphs import NamedGraph, weights_for

Solve = Callable[..., Any]
_Entry = TypeVar("_Entry")


def _on_graph(function: Solve, **fixed: Any) -> Solve:
    return lambda given, **options: function(given.graph, **fixed, **options)


def _with_number(function: Solve, keyword: str, **fixed: Any) -> Solve:
    """The number of GRAPH@NUMBER becomes this keyword."""
    return lambda given, **options: function(
        given.graph, **{keyword: given.number}, **fixed, **options
    )


def _weighted_clique(given: NamedGraph, **options: Any) -> ck.Result:
    weights = dict(zip(given.graph.labels, weights_for(given.graph, 1), strict=True))
    return ck.max_clique(given.graph, weights, backend="combinatorial", **options)


def _local_search(given: NamedGraph, **options: Any) -> ck.Result:
    steps = 30 * given.graph.vertex_count**2
    return ck.max_clique(given.graph, backend="heuristic", param={"steps": steps}, **options)


SEARCHES: dict[str, Solve] = {
    "clique": _on_graph(ck.max_clique),
    "clique-search": _on_graph(ck.max_clique, backend="combinatorial"),
    "weighted-clique": _weighted_clique,
    "local-search": _local_search,
    "quasi-clique": _with_number(ck.max_quasi_clique, "mu"),
    "densest-k-subgraph": _with_number(ck.densest_k_subgraph, "size"),
    "dsatur": _on_graph(ck.min_coloring, algorithm="dsatur-search"),
    "dsatur-decision": _with_number(
        ck.min_coloring, "target", algorithm="dsatur-search", presolve=False
    ),
    "set-cover": _on_graph(ck.min_clique_cover, backend="combinatorial"),
    "set-packing": _on_graph(ck.max_edge_clique_partition, backend="combinatorial"),
    "maximal": _on_graph(ck.count_maximal_cliques),
    "lists": lambda given, **options: list(ck.maximal_cliques(given.graph, **options)),
    # It counts all sizes. The answer that is compared is the count for five vertices.
    "all-sizes": lambda given, **options: ck.count_cliques(given.graph, **options).get(5, 0),
    "size-5": _on_graph(ck.count_cliques, size=5),
}


def pick(table: Mapping[str, _Entry], name: str) -> _Entry:
    """Look up a name that the user has given."""
    if name not in table:
        sys.exit(f"{name} is not one of {', '.join(table)}")
    return table[name]
