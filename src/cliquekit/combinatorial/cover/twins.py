"""Merging vertices that have the same neighbours."""

from __future__ import annotations

import numpy as np

from cliquekit._native import Adjacency, first_twins
from cliquekit.graph.core import all_vertices
from cliquekit.graph.sets import Sets
from cliquekit.problems.run import Run


class Twins:
    """Groups of twins: adjacent ones if `closed`, else non-adjacent ones.

    Without presolve, each vertex is a group of its own.

    Attributes:
        graph: Has one vertex for each group.
        group: The group of each vertex of the given graph.
        sizes: The vertices in each group.
    """

    def __init__(self, graph: Adjacency, closed: bool, run: Run) -> None:
        vertices = all_vertices(graph)
        first = first_twins(graph, closed, run.control) if run.presolve else vertices
        leads = first == vertices
        self.graph = graph if leads.all() else graph.induced(vertices[leads], run.control)
        self.group = (leads.cumsum(dtype=np.int32) - np.int32(1))[first]
        self.sizes = np.bincount(self.group).astype(np.int32)

    def contract(self, sets: Sets) -> Sets:
        """Replace each vertex by its group."""
        return Sets.gathered(sets.owners, self.group[sets.members], sets.size, len(self.sizes))

    def expand(self, sets: Sets) -> Sets:
        """Replace each group by its vertices."""
        if len(self.sizes) == len(self.group):
            return sets
        # Most groups are single vertices, which need only their names.
        groups, sizes = Sets.of_groups(self.group), self.sizes[sets.members]
        members = groups.members[groups.starts[:-1]][sets.members].repeat(sizes)
        members[(sizes > 1).repeat(sizes)] = groups.take(sets.members[sizes > 1]).members
        return Sets(Sets.of_lengths(sizes, members).starts[sets.starts], members)
