"""Bounds on f(k), the most edges on k vertices, that need no search."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from cliquekit._native import Adjacency
from cliquekit.graph.core import Vertices, degrees


def edge_bounds(graph: Adjacency, cores: Vertices, top: int) -> NDArray[np.int64]:
    """Return a bound on f(k) for k = 0, ..., top, given the core number of each vertex."""
    bounds = np.minimum(by_degrees(degrees(graph), top), by_cores(cores, top))
    return np.concatenate([[0], np.minimum(bounds, graph.edge_count)])


def by_degrees(vertex_degrees: NDArray[np.int64], top: int) -> NDArray[np.int64]:
    """Twice the edges is the sum of the k degrees inside, none of which exceeds k − 1."""
    falling = -np.sort(-vertex_degrees)[:top]
    sums = np.concatenate([[0], falling.cumsum()])
    sizes = np.arange(1, top + 1)
    capped = np.minimum(np.searchsorted(-falling, 1 - sizes), sizes)
    bounds: NDArray[np.int64] = (capped * (sizes - 1) + sums[1:] - sums[capped]) // 2
    return bounds


def by_cores(cores: Vertices, top: int) -> NDArray[np.int64]:
    """Count each edge at its earlier end in a degeneracy order.

    The member that comes j-th from the end has at most j − 1 later neighbours in the set, and no
    more than its core number, which is at most the j-th largest.
    """
    return np.minimum(-np.sort(-cores)[:top], np.arange(top)).cumsum()
