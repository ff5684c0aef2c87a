"""Clique partition to biclique cover (Orlin). An optimum lifts to one, but no ratio is kept.

Each vertex i becomes an edge x[i] y[i]. Each ordered adjacent pair (i, j) gets the edge x[i] y[j],
and closes it to a square with new vertices p and q. The edge p q needs a biclique of its own, which
takes in that square. What is left are the edges x[i] y[i], and those that share a biclique are a
clique. So the optimum grows by 2m. The target has 2n + 4m vertices and n + 8m edges.
"""

from __future__ import annotations

import math

import numpy as np

from cliquekit._native import Adjacency
from cliquekit.graph.core import Graph, all_vertices, degrees
from cliquekit.graph.sets import Sets
from cliquekit.problems import BicliqueCover, CliquePartition
from cliquekit.problems.base import Value
from cliquekit.problems.partition import Parts
from cliquekit.reductions.base import Reduction, require_target_fits


class PartitionToBiclique(Reduction):
    """The target's vertices are numbers from 0: all x, all y, all p, and all q."""

    ratio = None

    def __init__(self, source: CliquePartition) -> None:
        size, self._arcs = source.graph.vertex_count, 2 * source.graph.edge_count
        total = 2 * (size + self._arcs)
        require_target_fits(total, size + 4 * self._arcs)
        graph = source.graph._adjacency
        vertices = all_vertices(graph)
        x, y = vertices.repeat(degrees(graph)), graph.indices + np.int32(size)
        p, q = np.arange(2 * size, total, dtype=np.int32).reshape(2, -1)
        tails = np.concatenate([vertices, x, x, p, p])
        heads = np.concatenate([vertices + np.int32(size), y, q, y, q])
        adjacency = Adjacency.from_edges(total, tails, heads)
        self.source, self.target = source, BicliqueCover(Graph(adjacency, range(total)))

    def _lift(self, solution: Sets) -> Parts:
        size, members = self.source.graph.vertex_count, solution.members
        keys = (solution.owners // 2).astype(np.int64) * size + members
        is_y = (size <= members) & (members < 2 * size)
        both = np.intersect1d(keys[members < size], keys[is_y] - size)
        parts = np.empty(size, np.int32)
        parts[both % max(size, 1)] = both // max(size, 1)
        return parts

    def _bound(self, target_bound: Value) -> int:
        return max(math.ceil(target_bound) - self._arcs, 0)

    def _goal(self, value: Value) -> int:
        return math.floor(value) + self._arcs
