"""Biclique cover to clique partition, on bipartite graphs, with ratio 1.

Each edge becomes a vertex, and two are adjacent if the left end of each is next to the right end of
the other. A set of edges then lies in one biclique exactly if each two of them do. That fails in
other graphs, such as the triangular prism. The target has m vertices, an edge for each path of two
edges, and two for each cycle of four.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from cliquekit import _native
from cliquekit._native import Adjacency, Conflicts, Control
from cliquekit.combinatorial.partition.pieces import renumbered
from cliquekit.errors import InputError
from cliquekit.graph.core import Graph, Vertices, degrees, edge_arrays
from cliquekit.graph.sets import Sets
from cliquekit.problems import BicliqueCover, CliquePartition
from cliquekit.problems.partition import Parts, count_parts
from cliquekit.reductions.base import Reduction, require_target_fits


class BicliqueToPartition(Reduction):
    """The target's labels are the edges `(u, v)`."""

    def __init__(self, source: BicliqueCover, control: Control) -> None:
        graph = source.graph._adjacency
        side = _native.dsatur(Conflicts(graph, False), control)  # exact for two colours
        if side.max(initial=0) > 1:
            raise InputError(
                "this route holds only for bipartite graphs, and this one has an odd cycle; "
                "solve biclique-cover directly"
            )
        tails, heads = edge_arrays(graph)
        left, right = np.where(side[tails], heads, tails), np.where(side[tails], tails, heads)
        paths = _count_pairs(degrees(graph))
        require_target_fits(len(left), paths, at_least=True)

        sharing_left = _pairs_with_equal(left, np.argsort(left, kind="stable"))
        control.check()
        one, other = _pairs_with_equal(right, np.lexsort((left, right)))
        # Two paths between the same left vertices form a cycle of four.
        ends = left[one].astype(np.int64) * graph.size + left[other]
        by_ends = np.argsort(ends)
        require_target_fits(len(left), paths + 2 * _count_pairs(_run_lengths(ends[by_ends])))
        control.check()
        a, b = _pairs_with_equal(ends, by_ends)
        adjacency = Adjacency.from_edges(
            len(left),
            np.concatenate([sharing_left[0], one, one[a], one[b]], dtype=np.int32),
            np.concatenate([sharing_left[1], other, other[b], other[a]], dtype=np.int32),
        )
        labels = tuple(source.graph.edges())
        self.source, self.target = source, CliquePartition(Graph(adjacency, labels))
        self._ends = np.concatenate([left, right])

    def _lift(self, solution: Parts) -> Sets:
        parts, size = renumbered(solution), self.source.graph.vertex_count
        owners = np.concatenate([2 * parts, 2 * parts + 1])
        return Sets.gathered(owners, self._ends, 2 * count_parts(solution), size)


def _count_pairs(sizes: NDArray[np.int64]) -> int:
    return int(sizes @ (sizes - 1)) // 2


def _run_lengths(ordered: NDArray[np.integer]) -> NDArray[np.int64]:
    return np.diff(np.flatnonzero(np.diff(ordered, prepend=-1, append=-2)))


def _pairs_with_equal(keys: NDArray[np.integer], order: NDArray[Any]) -> tuple[Vertices, Vertices]:
    """Return each two places with equal keys. `order` sorts the keys, and says which is first."""
    return Sets.of_lengths(_run_lengths(keys[order]), order).pairs()
