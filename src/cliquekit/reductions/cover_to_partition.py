"""Clique cover to clique partition (Kou, Stockmeyer and Wong), with ratio 1.

Each edge becomes a vertex, and two are adjacent if all their ends form a clique. A set of edges
then lies in one clique exactly if each two of them do. The target has m vertices, and three edges
for each triangle and for each clique of four.
"""

from __future__ import annotations

import numpy as np

from cliquekit._native import Adjacency, Control
from cliquekit.combinatorial.listing import counts
from cliquekit.combinatorial.listing.collect import collect_of_size
from cliquekit.combinatorial.partition.pieces import renumbered
from cliquekit.errors import InputError
from cliquekit.graph.core import Graph, Vertices, edge_arrays
from cliquekit.graph.sets import Sets
from cliquekit.problems import CliqueCover, CliquePartition
from cliquekit.problems.partition import Parts, count_parts
from cliquekit.reductions.base import Reduction, require_target_fits

# In a clique of that size, the pairs of edges that take in all its vertices.
_SPANNING_PAIRS = {
    3: [((0, 1), (0, 2)), ((0, 1), (1, 2)), ((0, 2), (1, 2))],
    4: [((0, 1), (2, 3)), ((0, 2), (1, 3)), ((0, 3), (1, 2))],
}


class CoverToPartition(Reduction):
    """The target's labels are the edges `(u, v)`, and `(v,)` for a lone vertex to be covered."""

    def __init__(self, source: CliqueCover, control: Control) -> None:
        if source.disjoint:
            raise InputError("the cliques of this route may share edges, so it takes no --disjoint")
        graph, lone = source.graph._adjacency, source._lone_vertices()
        size, edges = graph.edge_count + len(lone), 0
        for k in _SPANNING_PAIRS:
            edges += 3 * counts.of_size(graph, k, 1, control)
        require_target_fits(size, edges)

        tails, heads = edge_arrays(graph)
        keys = tails.astype(np.int64) * graph.size + heads

        def numbers(cliques: Vertices, ends: tuple[int, int]) -> Vertices:
            control.check()
            wanted = cliques[:, ends[0]].astype(np.int64) * graph.size + cliques[:, ends[1]]
            return keys.searchsorted(wanted).astype(np.int32)

        ones, others = [], []
        for k, pairs in _SPANNING_PAIRS.items():
            cliques = collect_of_size(graph, k, control)
            ones += [numbers(cliques, one) for one, _ in pairs]
            others += [numbers(cliques, other) for _, other in pairs]
        adjacency = Adjacency.from_edges(size, np.concatenate(ones), np.concatenate(others))
        labels = (*source.graph.edges(), *((source.graph.labels[v],) for v in lone.tolist()))
        self.source, self.target = source, CliquePartition(Graph(adjacency, labels))
        self._ends = np.concatenate([tails, lone, heads, lone])

    def _lift(self, solution: Parts) -> Sets:
        owners, size = np.tile(renumbered(solution), 2), self.source.graph.vertex_count
        return Sets.gathered(owners, self._ends, count_parts(solution), size)
