"""The edges that each size needs, and the bound on the size that follows without a search."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from cliquekit.combinatorial.quasi_clique.edge_bounds import edge_bounds
from cliquekit.problems.quasi_clique import QuasiClique
from cliquekit.problems.run import Run


def open_sizes(problem: QuasiClique, run: Run) -> NDArray[np.int64]:
    """Give the run a first solution and bound. Return the edges needed by each size up to it."""
    graph = problem.graph._adjacency
    run.offer(problem._trivial_solution())
    top = problem._trivial_bound()
    run.tighten(top)
    run.check()
    if problem.connected:
        top = min(top, int(np.bincount(graph.components(run.control)).max(initial=0)))
    required = problem._required_edges_up_to(top)
    _, cores = graph.peel(run.control)
    # A μ-clique holds one of each smaller size, if not a connected one (Lemma 1). So the first
    # size that lacks the edges rules out all above it.
    lacking = np.flatnonzero(edge_bounds(graph, cores, top) < required)
    if len(lacking):
        top = int(lacking[0]) - 1
    run.tighten(top)
    return required[: top + 1]
