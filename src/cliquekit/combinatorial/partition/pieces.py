"""What data reduction leaves of a colouring or clique partition problem, and the way back."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from cliquekit._native import Conflicts
from cliquekit.combinatorial.pieces import Pieces
from cliquekit.errors import WrongAnswerError
from cliquekit.graph.core import Vertices, density, pairs
from cliquekit.problems.base import Value
from cliquekit.problems.partition import Parts, count_parts, is_proper
from cliquekit.problems.run import Run


def renumbered(parts: Parts) -> Parts:
    """Return the same partition without unused numbers."""
    numbers = np.cumsum(np.bincount(parts) > 0, dtype=np.int32) - 1
    return numbers[parts]


@dataclass(eq=False)
class PartitionPiece:
    """A graph whose vertices are to be split into the fewest parts without a conflict.

    Attributes:
        best: Its parts are numbered from 0 without gaps.
        clique: Vertices that all conflict, whichever side the graph is held on.
    """

    conflicts: Conflicts
    best: Parts
    bound: int
    clique: Vertices = field(default_factory=lambda: np.empty(0, np.int32))
    clique_is_largest: bool = False

    def __post_init__(self) -> None:
        self.size = self.conflicts.graph.size
        self.value = count_parts(self.best)

    @property
    def conflict_count(self) -> int:
        edges = self.conflicts.graph.edge_count
        return pairs(self.size) - edges if self.conflicts.cliques else edges

    @property
    def conflict_density(self) -> float:
        own = density(self.conflicts.graph)
        return 1 - own if self.conflicts.cliques else own


class PartitionPieces(Pieces[PartitionPiece]):
    """The pieces of a coloring share their colors, and have no `offset`. Those of a partition into
    cliques add their parts to the `offset`.

    Attributes:
        least: The problem needs that many parts, whatever the pieces need.
    """

    def __init__(
        self,
        run: Run,
        pieces: list[PartitionPiece],
        lift: Callable[[list[Parts]], Parts],
        least: int,
        offset: int | None = None,
    ) -> None:
        super().__init__(run, pieces, lift)
        self.least = least
        self._offset = offset
        self._bound = self._combine([piece.bound for piece in pieces])
        self._total = sum(piece.value for piece in pieces)
        self._target = None if run.target is None else math.floor(run.target)

    def offer(self, piece: PartitionPiece, parts: Parts) -> None:
        """Check a solution of the piece, and keep it unless it is worse than the best."""
        value = count_parts(parts)
        if not is_proper(piece.conflicts.graph, parts, piece.conflicts.cliques):
            raise WrongAnswerError("a solver put two vertices that conflict in one part")
        _require_consistent(value, piece.bound)
        if value <= piece.value:
            self._total -= piece.value - value
            piece.best, piece.value = renumbered(parts), value

    def tighten(self, piece: PartitionPiece, bound: int) -> None:
        _require_consistent(piece.value, bound)
        if bound > piece.bound:
            gain, piece.bound = bound - piece.bound, bound
            self._bound = max(self._bound, bound) if self._offset is None else self._bound + gain

    def goal(self, piece: PartitionPiece) -> int:
        if self._offset is None:
            return self._enough()
        others = self._offset + self._total - piece.value
        return max(piece.bound, self._enough() - others)

    def ceiling(self, piece: PartitionPiece) -> int:
        """Return the most parts worth asking for. If they are too few, work on the piece ends."""
        others = 0 if self._offset is None else self._bound - piece.bound
        most = piece.value - 1
        if self._run.value is not None:  # which a warm start may have made better than the pieces
            most = min(most, int(self._run.value) - 1 - others)
        return most if self._target is None else min(most, self._target - others)

    def is_open(self, piece: PartitionPiece) -> bool:
        ruled_out = self._target is not None and self._lifted_bound() > self._target
        settled = self._run.value is not None and self._run.value <= self._enough()
        return piece.value > self.goal(piece) and not ruled_out and not settled

    def _enough(self) -> int:
        return max(self._bound, self.least, self._target or 0)

    def _combine(self, numbers: list[int]) -> int:
        return max(numbers, default=0) if self._offset is None else self._offset + sum(numbers)

    def _lifted_value(self) -> Value:
        lifted = max(self._combine([piece.value for piece in self.all]), self.least)
        return min(lifted, self._run.value or math.inf)

    def _lifted_bound(self) -> int:
        return max(self._bound, self.least)


def _require_consistent(value: int, bound: int) -> None:
    if value < bound:
        raise WrongAnswerError(
            f"a solver is in error: {value} parts suffice, yet it proved {bound}"
        )
