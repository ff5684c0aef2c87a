"""Lower estimates of the conflict sets of a model, which take no list of them."""

from __future__ import annotations

import numpy as np

from cliquekit._native import Adjacency, Conflicts, Control, clique_size_bounds
from cliquekit.graph.core import Vertices, edge_arrays
from cliquekit.models.clique.conflicts import require_coverable
from cliquekit.models.solvers.linear import require_room

_TRIANGLE_WORK = 50_000_000
# With more edges, the estimate would itself take much memory.
_MOST_EDGES = 5_000_000


def largest_cliques(graph: Adjacency, control: Control) -> Vertices:
    """Return for each vertex a size that no clique through it exceeds."""
    return clique_size_bounds(graph, _TRIANGLE_WORK, control)


def least_clique_cover(graph: Adjacency, control: Control) -> tuple[int, int]:
    """Return the fewest cliques that can hold every edge, and the fewest members of those in all.

    An edge in no clique of more than s vertices takes up 1 / (s(s − 1)/2) of a clique at least.
    """
    if graph.edge_count > _MOST_EDGES:
        return 0, 0
    largest, (tails, heads) = largest_cliques(graph, control), edge_arrays(graph)
    counts = np.bincount(np.minimum(largest[tails], largest[heads]))[2:]
    sizes = np.arange(len(counts)) + 2
    return int((2 * counts // (sizes * (sizes - 1))).sum()), int((2 * counts // (sizes - 1)).sum())


def require_room_for_slots(conflicts: Conflicts, count: int, others: int, control: Control) -> None:
    """Each of `count` slots has a row for each conflict set, beside `others` coefficients."""
    require_coverable(conflicts, count)
    if not conflicts.cliques:
        require_room(others + count * sum(least_clique_cover(conflicts.graph, control)))
