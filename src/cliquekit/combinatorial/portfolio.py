"""Methods that take turns on one instance, and the unit of work in which their turns are given.

Budgets count work and never time, so that a run on one thread repeats exactly.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Protocol

# The unit is that of the native clique search, and this is about a second of one core.
# Checkpoints hold work in this unit.
WORK_IN_A_SECOND = 300_000_000
FIRST_ROUND = 500_000
# Rounds end here, so that solutions and bounds are exchanged about once a second.
LONGEST_ROUND = 250_000_000


class Method(Protocol):
    """A search that can pause. It reports to an incumbent and a bound that others may share."""

    def advance(self, work: int, /) -> object:
        """Spend about that much work, going on where the last call ended."""


def rounds(
    first: int = FIRST_ROUND,
    longest: float = LONGEST_ROUND,
    *,
    budget: float = math.inf,
    growth: int = 2,
) -> Iterator[int]:
    """Yield the lengths of rounds that grow from `first` to `longest` and add up to `budget`."""
    length: float = first
    while budget > 0:
        length = math.ceil(min(length, budget))
        yield length
        budget -= length
        length = min(growth * length, longest)
