"""The decision problem of a piece: do that many parts suffice?"""

from __future__ import annotations

import numpy as np

from cliquekit._native import Conflicts, Control
from cliquekit.combinatorial.partition import starts
from cliquekit.combinatorial.partition.bounds import greedy_clique
from cliquekit.combinatorial.partition.pieces import PartitionPiece, renumbered
from cliquekit.graph.core import Vertices, all_vertices
from cliquekit.problems.partition import Parts


class DecisionProblem:
    """A graph has a colouring with `count` colours if its `count`-core has one.

    Attributes:
        conflicts: Those of that core, or of the whole piece if it is held as cliques.
    """

    def __init__(self, piece: PartitionPiece, count: int, control: Control) -> None:
        self.count, self.conflicts, self._piece = count, piece.conflicts, piece
        graph = piece.conflicts.graph
        self._names = all_vertices(graph)
        self._removed = self._names[:0]
        if not piece.conflicts.cliques:
            order, cores = graph.peel(control)
            self._removed = order[cores[order] < count]
        if len(self._removed):
            self._names = np.delete(self._names, self._removed)
            self.conflicts = Conflicts(graph.induced(self._names, control), False)
        self.size = len(self._names)

    def start(self) -> Parts:
        return renumbered(self._piece.best[self._names])

    def clique(self, control: Control) -> Vertices:
        kept = np.flatnonzero(np.isin(self._names, self._piece.clique)).astype(np.int32)
        if len(kept) == len(self._piece.clique):
            return kept
        return max(kept, greedy_clique(self.conflicts, control), key=len)

    def lift(self, parts: Parts) -> Parts:
        if not len(self._removed):
            return parts
        return starts.extend(self._piece.conflicts, self._names, parts, self._removed)
