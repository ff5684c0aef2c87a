"""What data reduction leaves of a clique or independent set problem, and the way back."""

import math
import sys
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from cliquekit._native import Adjacency, Neighborhoods, Weights
from cliquekit.combinatorial.pieces import Pieces
from cliquekit.graph.core import Vertices
from cliquekit.problems.base import Value
from cliquekit.problems.run import Run
from cliquekit.problems.subset import HeaviestSubsetProblem


@dataclass(eq=False, repr=False)
class CliquePiece:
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

    @property
    def size(self) -> int:
        return self.graph.size


class Scale(NamedTuple):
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


class CliquePieces(Pieces[CliquePiece]):
    """Pieces whose optima, plus an offset, add up to the optimum of the problem."""

    def __init__(
        self,
        run: Run,
        scale: Scale,
        pieces: list[CliquePiece],
        lift: Callable[[list[Vertices]], Vertices],
        offset: int = 0,
    ) -> None:
        super().__init__(run, pieces, lift)
        self._scale = scale
        self._value = offset + sum(piece.value for piece in pieces)
        self._bound = offset + sum(piece.bound for piece in pieces)
        self._target = None if run.target is None else scale.least_reaching(run.target)
        self._known = _whole_value(run, scale)

    def offer(self, piece: CliquePiece, vertices: Vertices) -> None:
        value = piece.weights.total(vertices)
        self._run.control.gain = 0
        if value > piece.value:
            self._value += value - piece.value
            piece.best, piece.value = vertices, value

    def tighten(self, piece: CliquePiece, bound: int) -> None:
        """Record a proof that no solution of the piece beats both `bound` and its best."""
        bound = max(bound, piece.value)
        if bound < piece.bound:
            self._bound -= piece.bound - bound
            piece.bound = bound

    def floor(self, piece: CliquePiece) -> int:
        """Return the weight that a solution of the piece must exceed to be of use.

        With a target or a warm start, that can be more than its best so far. A search that finds
        nothing above the floor has proved the floor as a bound.
        """
        useless = self._known if self._target is None else max(self._known, self._target - 1)
        return max(piece.value, min(piece.bound, useless - self._bound + piece.bound))

    def goal(self, piece: CliquePiece) -> int:
        if self._target is None:
            return piece.bound
        return max(0, min(piece.bound, self._target - self._value + piece.value))

    def is_open(self, piece: CliquePiece) -> bool:
        return piece.value < self.goal(piece) and self.floor(piece) < piece.bound

    def _lifted_value(self) -> Value:
        value = max(self._value + int(self._run.control.gain), self._known)
        return self._scale.to_value(min(value, self._bound))

    def _lifted_bound(self) -> Value:
        return self._scale.to_value(self._bound)


def _whole_value(run: Run, scale: Scale) -> int:
    """Return the exact value of the run's solution in whole units, rounded down."""
    problem = run.problem
    if run.value is None:
        return 0
    if isinstance(problem, HeaviestSubsetProblem) and problem._weights is not None:
        return sum(map(Fraction, problem._weights[run.solution].tolist()), Fraction()) // scale.unit
    return int(run.value)
