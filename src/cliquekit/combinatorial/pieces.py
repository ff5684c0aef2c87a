"""What data reduction leaves of a problem: pieces to solve apart, and the way back.

The kernel of a cover is one piece with the same `offer` and `tighten`. It lifts each gain at once.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Generic, Protocol, Self, TypeVar

from cliquekit.graph.core import Vertices
from cliquekit.problems.base import Value
from cliquekit.problems.run import Run, describe_progress


class Piece(Protocol):
    """An instance with the incumbent and the bound that all methods on it share."""

    best: Vertices
    value: int
    bound: int

    @property
    def size(self) -> int:
        """The number of its vertices."""


AnyPiece = TypeVar("AnyPiece", bound=Piece)


class Pieces(ABC, Generic[AnyPiece]):
    """The pieces of one problem. `lift` turns a solution of each into one of the problem.

    Methods report to `offer` and `tighten`. Leaving the `with` block, in whatever way, lifts the
    best solutions and hands them to the run with the bound.
    """

    def __init__(
        self, run: Run, pieces: list[AnyPiece], lift: Callable[[list[Vertices]], Vertices]
    ) -> None:
        self.all, self._run, self._lift = pieces, run, lift

    def __enter__(self) -> Self:
        self._run.progress, self._run.pending = self._progress, self._answer
        return self

    def __exit__(self, *error: object) -> None:
        solution, bound = self._answer()
        self._run.offer(solution)
        self._run.tighten(bound)
        self._run.progress = self._run.pending = None

    def then(self, step: Callable[[Vertices], Vertices]) -> Self:
        """Extend the way back by a step, which undoes an earlier reduction."""
        lift = self._lift
        self._lift = lambda found: step(lift(found))
        return self

    def open(self) -> list[AnyPiece]:
        """Return the open pieces, smallest first."""
        return sorted(filter(self.is_open, self.all), key=lambda piece: piece.size)

    @abstractmethod
    def offer(self, piece: AnyPiece, solution: Vertices, /) -> None:
        """Keep a solution of the piece if it is the best so far."""

    @abstractmethod
    def tighten(self, piece: AnyPiece, bound: int) -> None:
        """Record a proof that no solution of the piece is better than `bound`."""

    @abstractmethod
    def goal(self, piece: AnyPiece) -> int:
        """Return the value at which work on the piece may end."""

    @abstractmethod
    def is_open(self, piece: AnyPiece) -> bool:
        """Tell whether the piece is unsolved and the target, if there is one, undecided."""

    @abstractmethod
    def _lifted_value(self) -> Value:
        """Return the best value that is known for the problem."""

    @abstractmethod
    def _lifted_bound(self) -> Value:
        """Return the bound that the pieces prove for the problem."""

    def _answer(self) -> tuple[Vertices, Value]:
        # A bound may rest on the solutions before it, so it is read first.
        bound = self._lifted_bound()
        return self._lift([piece.best for piece in self.all]), bound

    def _progress(self) -> str:
        return describe_progress(self._lifted_value(), self._lifted_bound())
