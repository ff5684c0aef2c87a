"""Clique partition to clique cover (Kou, Stockmeyer and Wong), with ratio 1 + m/q.

Add q new vertices, each joined to all old ones. The cliques through one new vertex cover the old
vertices, and hold no other new one. So with θ cliques in a best partition, a best cover has between
qθ and qθ + m cliques. The target has n + q vertices and m + qn edges.
"""

from __future__ import annotations

import math
from fractions import Fraction

import numpy as np

from cliquekit._native import Adjacency
from cliquekit.graph.core import Graph, edge_arrays
from cliquekit.graph.sets import Sets
from cliquekit.problems import CliqueCover, CliquePartition
from cliquekit.problems.base import Value
from cliquekit.problems.partition import Parts
from cliquekit.reductions.base import Reduction, require_target_fits


class PartitionToCover(Reduction):
    """The target's vertices are numbers: the old ones from 0 in their order, then the new ones."""

    def __init__(self, source: CliquePartition, epsilon: Fraction | None) -> None:
        size, edges = source.graph.vertex_count, source.graph.edge_count
        self._copies = copies = edges + 1 if epsilon is None else math.ceil(edges / epsilon) or 1
        require_target_fits(size + copies, edges + copies * size)
        tails, heads = edge_arrays(source.graph._adjacency)
        vertices = np.arange(size + copies, dtype=np.int32)
        tails = np.concatenate([tails, np.tile(vertices[:size], copies)])
        heads = np.concatenate([heads, vertices[size:].repeat(size)])
        adjacency = Adjacency.from_edges(size + copies, tails, heads)
        self.source, self.target = source, CliqueCover(Graph(adjacency, range(size + copies)))
        self.ratio = 1 + Fraction(edges, copies)
        self.preserves_optimum = copies > edges

    def _lift(self, solution: Sets) -> Parts:
        """Take the cliques of the new vertex that is in the fewest."""
        size = self.source.graph.vertex_count
        rarest = size + np.bincount(solution.members, minlength=size + self._copies)[size:].argmin()
        cliques = solution.take(solution.owners[solution.members == rarest])
        parts = np.empty(size + self._copies, np.int32)
        parts[cliques.members] = cliques.owners
        return parts[:size]

    def _bound(self, target_bound: Value) -> int:
        return max(-((self.source.graph.edge_count - math.ceil(target_bound)) // self._copies), 0)

    def _goal(self, value: Value) -> int | None:
        most = math.floor(value) * self._copies + self.source.graph.edge_count
        return most if self.preserves_optimum else None
