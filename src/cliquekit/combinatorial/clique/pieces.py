"""What data reduction leaves of a clique or independent set problem, and the way back."""

from __future__ import annotations

import math
import sys
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction

from cliquekit._native import Adjacency, Neighborhoods, Weights
from cliquekit.graph.core import Vertices
from cliquekit.problems.base import Value
from cliquekit.problems.run import Run, describe_progress
from cliquekit.problems.subset import HeaviestSubsetProblem


@dataclass(eq=False)
class Piece:
    """A graph whose heaviest clique, or heaviest independent set, is still wanted.

    Weights, value and bound are whole numbers, and may exceed 64 bits.
    """

    graph: Adjacency
    weights: Weights
    independent: bool
    best: Vertices
    value: int
    bound: int
    # From reduction. They may leave out vertices that no better solution has.
    neighborhoods: Neighborhoods | None = None


@dataclass(frozen=True)
class Scale:
    """Between the user's values and the whole numbers that solvers add up."""

    unit: Fraction | int = 1
    floats: bool = False

    def to_value(self, whole: int) -> Value:
        # Rounding is monotone, so a bound on the exact sums bounds the rounded sums too.
        exact = whole * self.unit
        return float(min(exact, sys.float_info.max)) if self.floats else int(exact)

    def least_reaching(self, target: Value) -> int:
        """Return the least whole number whose value is at least `target`."""
        if not self.floats or not 0 < target <= sys.float_info.max:
            return math.ceil(Fraction(target) / self.unit)
        least = float(target) if float(target) >= target else math.nextafter(target, math.inf)
        halfway = (Fraction(math.nextafter(least, 0)) + Fraction(least)) / 2
        whole = math.ceil(halfway / self.unit)
        return whole if self.to_value(whole) >= target else whole + 1


class Pieces:
    """Pieces whose optima, plus an offset, add up to the optimum of the problem.

    Solvers report to `improve` and `tighten`. Leaving the `with` block, in whatever way, lifts
    the best solutions and hands them to the run with the bound.
    """

    def __init__(
        self,
        run: Run,
        scale: Scale,
        pieces: list[Piece],
        lift: Callable[[list[Vertices]], Vertices],
        offset: int = 0,
    ) -> None:
        self.all = pieces
        self._run = run
        self._scale = scale
        self._lift = lift
        self._value = offset + sum(piece.value for piece in pieces)
        self._bound = offset + sum(piece.bound for piece in pieces)
        self._target = None if run.target is None else scale.least_reaching(run.target)
        self._known = _whole_value(run, scale)

    def __enter__(self) -> Pieces:
        self._run.progress, self._run.pending = self._progress, self._answer
        return self

    def __exit__(self, *error: object) -> None:
        solution, bound = self._answer()
        self._run.offer(solution)
        self._run.tighten(bound)
        self._run.progress = self._run.pending = None

    def improve(self, piece: Piece, vertices: Vertices) -> None:
        """Keep a solution of the piece if it is the best so far."""
        value = piece.weights.total(vertices)
        self._run.control.gain = 0
        if value > piece.value:
            self._value += value - piece.value
            piece.best, piece.value = vertices, value

    def tighten(self, piece: Piece, bound: int) -> None:
        """Record a proof that no solution of the piece beats both `bound` and its best."""
        bound = max(bound, piece.value)
        if bound < piece.bound:
            self._bound -= piece.bound - bound
            piece.bound = bound

    def floor(self, piece: Piece) -> int:
        """Return the weight that a solution of the piece must exceed to be of use.

        With a target or a warm start, that can be more than its best so far. A search that finds
        nothing above the floor has proved the floor as a bound.
        """
        useless = self._known if self._target is None else max(self._known, self._target - 1)
        return max(piece.value, min(piece.bound, useless - self._bound + piece.bound))

    def goal(self, piece: Piece) -> int:
        """Return the weight at which work on the piece may end."""
        if self._target is None:
            return piece.bound
        return max(0, min(piece.bound, self._target - self._value + piece.value))

    def is_open(self, piece: Piece) -> bool:
        """Tell whether the piece is unsolved and the target, if there is one, undecided."""
        return piece.value < self.goal(piece) and self.floor(piece) < piece.bound

    def open(self) -> list[Piece]:
        """Return the open pieces, smallest first."""
        return sorted(filter(self.is_open, self.all), key=lambda piece: piece.graph.size)

    def _answer(self) -> tuple[Vertices, Value]:
        # A bound may rest on the solutions before it, so it is read first.
        bound = self._scale.to_value(self._bound)
        return self._lift([piece.best for piece in self.all]), bound

    def _progress(self) -> str:
        value = min(max(self._value + int(self._run.control.gain), self._known), self._bound)
        return describe_progress(self._scale.to_value(value), self._scale.to_value(self._bound))


def _whole_value(run: Run, scale: Scale) -> int:
    """Return the exact value of the run's solution in whole units, rounded down."""
    problem = run.problem
    if run.value is None:
        return 0
    if isinstance(problem, HeaviestSubsetProblem) and problem._weights is not None:
        return sum(map(Fraction, problem._weights[run.solution].tolist()), Fraction()) // scale.unit
    return int(run.value)
