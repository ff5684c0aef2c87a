"""An edge-clique partition on the graph in which adjacent twins are merged."""

from __future__ import annotations

import numpy as np

from cliquekit._native import Clustering
from cliquekit.combinatorial.cover.twins import Twins
from cliquekit.graph.core import all_vertices
from cliquekit.graph.sets import Sets
from cliquekit.problems import EdgeCliquePartition
from cliquekit.problems.partition import Parts, pairs_within
from cliquekit.problems.run import Run


class ClusterKernel:
    """The best partition so far. Its value and bound count the edges between groups of twins.

    Twins share a cluster in every optimum, since the one in the smaller cluster would gain by
    moving. Making this gives the run a greedy partition and a bound.
    """

    def __init__(self, problem: EdgeCliquePartition, run: Run) -> None:
        self._run = run
        self._twins = Twins(problem.graph._adjacency, True, run)
        self.graph, self.sizes = self._twins.graph, self._twins.sizes
        self._inside = pairs_within(self._twins.group)
        self._search = Clustering(self.graph, self.sizes, run.seed, run.control)
        self.value, self.bound = -1, self._search.bound
        if run.solution is not None:
            firsts = np.unique(self._twins.group, return_index=True)[1]
            warm = np.unique(run.solution[firsts], return_inverse=True)[1]
            self._search.absorb(warm.astype(np.int32))
        self._publish()
        self.tighten(self.bound)

    def best(self) -> Parts:
        return self._search.best()

    def offer(self, parts: Parts) -> None:
        """Take what is better in this partition, which may be a part of it."""
        self._search.absorb(parts)
        self._publish()

    def offer_cliques(self, cliques: Sets) -> None:
        parts = all_vertices(self.graph)
        parts[cliques.members] = np.repeat(cliques.members[cliques.starts[:-1]], cliques.lengths)
        self.offer(parts)

    def tighten(self, bound: int) -> None:
        self.bound = min(self.bound, bound)
        self._run.tighten(self._inside + self.bound)

    def advance(self, work: int) -> None:
        """Anneal once, from the best partition."""
        self._search.anneal(self._run.control, work)
        self._publish()

    def _publish(self) -> None:
        parts = self.best()[self._twins.group]
        if (value := pairs_within(parts) - self._inside) > self.value:
            self._run.offer(parts)
            self.value = value
