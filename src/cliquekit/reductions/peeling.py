"""A colouring with large `apart` groups, as a plain problem on its core.

Where `least` colours are needed anyway, a vertex with fewer conflicts always finds one. So only the
core that is left without those vertices needs a search. Its pairs are listed on the side that has
few: those that conflict, or those that do not.
"""

from __future__ import annotations

from cliquekit._native import Control
from cliquekit.combinatorial.partition.apart import Apart
from cliquekit.combinatorial.partition.pieces import renumbered
from cliquekit.graph.core import Graph
from cliquekit.problems.base import Value
from cliquekit.problems.partition import Parts
from cliquekit.reductions.base import Elimination
from cliquekit.reductions.merging import Merging


class Peeling(Elimination):
    """It has a `target` only once `list_pairs` has succeeded.

    Attributes:
        core: The conflicts that are left.
    """

    def __init__(self, merging: Merging, least: int, control: Control) -> None:
        self.source, self._merging, self._least = merging.source, merging, least
        self._whole = Apart(merging.conflicts.graph, merging.apart)
        self.core, self._names, self._removed = self._whole.peel(least, control)

    def list_pairs(self, control: Control) -> bool:
        few = self.core.has_few_pairs()
        graph = self.core.with_pairs() if few else self.core.compatible(control)
        if graph is not None:
            flipped = self._merging.source._cliques == few
            self.target = self.source._relaxed(
                Graph(graph, range(graph.size), _complemented=flipped)
            )
        return graph is not None

    def project(self, solution: Parts) -> Parts:
        """Turn a solution of the source into one of the core."""
        return renumbered(self._merging.of_groups(solution)[self._names])

    def _lift(self, solution: Parts) -> Parts:
        return self._merging._lift(self._whole.extend(self._names, solution, self._removed))

    def _bound(self, target_bound: Value) -> Value:
        return max(target_bound, self._least)
