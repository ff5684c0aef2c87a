"""Maximum edge clique partition, also known as cluster deletion."""

from __future__ import annotations

from typing import Any

from cliquekit.graph.core import all_vertices, degrees
from cliquekit.problems.partition import PartitionProblem, Parts, pairs_within


class EdgeCliquePartition(PartitionProblem):
    """A partition of the vertices into cliques that keeps the most edges inside them.

    The same partition cuts the fewest edges. The value is the number of edges kept.

    Args:
        graph: Anything that `as_graph` takes.
        together: Groups of vertices. Each group must lie in one part.
        apart: Groups of vertices. No two of a group may share a part.
        max_part_size: The most vertices in a part.

    Examples:
        >>> EdgeCliquePartition([(1, 2), (2, 3), (1, 3), (3, 4)]).check([[1, 2, 3], [4]])
        3
    """

    name = "edge-clique-partition"
    _summary = (
        'cliques that hold each vertex once, and the most edges ("cluster\n'
        'deletion"); to partition the edges, use clique-cover --disjoint'
    )
    _goal = "cliques that hold each vertex exactly once, with the most edges inside them"
    _cliques = True
    _other_reading = (
        "this partitions the vertices (cluster deletion); "
        "to partition the edges, solve clique-cover --disjoint"
    )

    def _measure(self, solution: Parts) -> int:
        self._require_proper(solution)
        return pairs_within(solution)

    def _trivial_solution(self) -> Parts:
        """One edge is kept."""
        graph = self.graph._adjacency
        parts = all_vertices(graph)
        if graph.edge_count:
            parts[graph.indices[0]] = (degrees(graph) > 0).argmax()
        return parts

    def _trivial_bound(self) -> int:
        return self.graph.edge_count

    def _details(self, solution: Parts) -> dict[str, Any]:
        kept = pairs_within(solution)
        return {"edges_kept": kept, "edges_cut": self.graph.edge_count - kept}
