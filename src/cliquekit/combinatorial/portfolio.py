"""Methods that take turns on one instance, and the unit of work in which their turns are given.

Budgets count work and never time, so that a run on one thread repeats exactly.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import accumulate, repeat
from typing import NamedTuple, Protocol

from cliquekit.combinatorial.pieces import AnyPiece, Pieces
from cliquekit.problems.run import Run

# The unit is that of the native clique search, and this is about a second of one core.
# Checkpoints hold work in this unit.
WORK_IN_A_SECOND = 300_000_000
FIRST_ROUND = 500_000
# Rounds grow no further, so that solutions and bounds are exchanged about once a second.
LONGEST_ROUND = 250_000_000
# A method that begins anew in each round needs rounds that keep growing. This fits in 64 bits.
ENDLESS_ROUND = 2**48


class Method(Protocol):
    """A search that can pause. It reports to an incumbent and a bound that others may share."""

    def advance(self, work: int, /) -> object:
        """Spend about that much work, going on where the last call ended."""


class Callback(NamedTuple):
    """A function of the work, as a method."""

    advance: Callable[[int], object]


class Turn(NamedTuple):
    """The place of a method in a portfolio.

    Attributes:
        share: Its work as a multiple of the round's length, or a function that tells it each time.
        after: It sits out the rounds up to this length.
    """

    method: Method
    share: float | Callable[[], float] = 1
    after: int = -1


class Portfolio:
    """Methods that share an incumbent and a bound, and take turns while `is_open()` holds.

    `is_open` is asked after every turn, so it can also pass on what the method has found. If the
    run is stopped, `Stopped` is raised only after that.
    """

    def __init__(self, turns: Sequence[Turn], is_open: Callable[[], bool], run: Run) -> None:
        self._turns, self._is_open, self._run = turns, is_open, run

    def advance(self, work: int) -> None:
        """Run one round."""
        self.solve([work])

    def solve(self, lengths: Iterable[int]) -> None:
        """Run a round of each length. The next is drawn only if the instance is still open."""
        if not self._is_open():
            return
        for length in lengths:
            for method, share, after in self._turns:
                if length > after:
                    self._run.check()
                    method.advance(int(length * (share() if callable(share) else share)))
                    if not self._is_open():
                        return


def solve_pieces(
    pieces: Pieces[AnyPiece],
    run: Run,
    turns_for: Callable[[AnyPiece], Sequence[Turn]],
    lengths: Iterable[int],
) -> None:
    """Give each open piece a portfolio, and divide each round among them by their sizes."""
    portfolios: dict[AnyPiece, Portfolio] = {}
    for length in lengths:
        if not (unsolved := pieces.open()):
            return
        vertices = sum(piece.size for piece in unsolved)
        for piece in filter(pieces.is_open, unsolved):
            if piece not in portfolios:
                run.check()
                portfolios[piece] = Portfolio(turns_for(piece), partial(pieces.is_open, piece), run)
            portfolios[piece].advance(length * piece.size // vertices + 1)
            if not pieces.is_open(piece):
                del portfolios[piece]  # which frees the memory of its searches


def step_budget(steps: int | None, default: int, run: Run) -> float:
    """Return the steps that a heuristic may take. A time limit replaces only the default."""
    if steps is not None:
        return steps
    return default if run.time_limit is None else math.inf


def rounds(
    first: int = FIRST_ROUND, longest: int = LONGEST_ROUND, *, budget: float = math.inf
) -> Iterator[int]:
    """Yield the lengths of rounds that double from `first` to `longest` and add up to `budget`."""
    lengths = accumulate(repeat(longest), lambda last, cap: min(2 * last, cap), initial=first)
    return within(lengths, budget)


def within(lengths: Iterator[int], budget: float) -> Iterator[int]:
    """Draw from endless lengths until they add up to `budget`. The last one is cut short."""
    while budget > 0:
        yield (length := math.ceil(min(next(lengths), budget)))
        budget -= length
