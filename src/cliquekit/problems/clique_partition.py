"""Minimum clique partition."""

from __future__ import annotations

from cliquekit.problems.partition import FewestPartsProblem


class CliquePartition(FewestPartsProblem):
    """The fewest cliques that hold each vertex exactly once.

    Args:
        graph: Anything that `as_graph` takes.
        together: Groups of vertices. Each group must lie in one part.
        apart: Groups of vertices. No two of a group may share a part.
        max_part_size: The most vertices in a part.

    Examples:
        >>> CliquePartition([(1, 2), (2, 3), (1, 3), (3, 4)]).check([[1, 2], [3, 4]])
        2
    """

    name = "clique-partition"
    _summary = 'the fewest cliques that hold each vertex once ("vertex clique cover")'
    _goal = "the fewest cliques that hold each vertex exactly once"
    _cliques = True
    _other_reading = "this is also called vertex clique cover; to cover edges, solve clique-cover"
