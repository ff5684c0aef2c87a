"""Minimum vertex colouring."""

from __future__ import annotations

from cliquekit.problems.partition import FewestPartsProblem


class Coloring(FewestPartsProblem):
    """The fewest colours with which no two adjacent vertices are alike. A part is a colour class.

    Args:
        graph: Anything that `as_graph` takes.
        together: Groups of vertices. Each group must lie in one part.
        apart: Groups of vertices. No two of a group may share a part.
        max_part_size: The most vertices in a part.

    Examples:
        >>> Coloring([(1, 2), (2, 3), (1, 3), (3, 4)]).check([[1, 4], [2], [3]])
        3
    """

    name = "coloring"
    _summary = _goal = "the fewest colours with which no two adjacent vertices are alike"
    _cliques = False
