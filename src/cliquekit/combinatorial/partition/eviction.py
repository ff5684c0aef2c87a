"""Local search for a colouring with side conditions, in memory linear in their size.

One colour is dissolved. A vertex without a colour takes the one whose rivals weigh least, and
evicts them. Each eviction makes a vertex heavier (Crombez and others). The native `Eviction` has
the same idea, but knows neither groups that stay apart nor a largest size.
"""

from __future__ import annotations

from collections import deque

import numpy as np
from numpy.typing import NDArray

from cliquekit.combinatorial.partition.apart import Apart
from cliquekit.combinatorial.partition.pieces import renumbered
from cliquekit.problems.partition import Parts
from cliquekit.problems.run import Run

_ENTRIES_IN_A_STEP = 2_000


class ConstrainedEviction:
    """If `most` is given, the `sizes` of a colour's vertices add up to no more than that.

    Attributes:
        best: The colouring with the fewest colours so far.
    """

    def __init__(
        self,
        apart: Apart,
        start: Parts,
        seed: int,
        sizes: NDArray[np.int64] | None = None,
        most: int | None = None,
    ) -> None:
        self.best = renumbered(start)
        self._apart, self._random = apart, np.random.default_rng(seed)
        self._sizes = np.ones(len(start), np.int64) if sizes is None else sizes
        self._most = most or len(start)
        self._parts = self.best.copy()
        self._loads = np.bincount(self._parts, self._sizes).astype(np.int64)
        self._weights = np.ones(len(start))
        self._waiting: deque[int] = deque()

    def improve(self, goal: int, steps: int, run: Run) -> None:
        """Search until `goal` colours suffice, `steps` in a row gain nothing, or the run stops."""
        left = steps
        while left > 0 and not run.should_stop():
            if not self._waiting:
                if len(self._loads) <= max(goal, 1):
                    return
                self._dissolve()
            left -= 1 + self._place(self._waiting.popleft()) // _ENTRIES_IN_A_STEP
            if not self._waiting:
                self.best, left = self._parts.copy(), steps

    def _dissolve(self) -> None:
        smallest, last = int(self._loads.argmin()), len(self._loads) - 1
        self._evict(np.flatnonzero(self._parts == smallest))
        self._parts[self._parts == last] = smallest
        self._loads[smallest] = self._loads[last]
        self._loads = self._loads[:last]

    def _place(self, vertex: int) -> int:
        """Colour the vertex, and return the number of entries that this has read."""
        parts, loads, size = self._parts, self._loads, self._sizes[vertex]
        rivals = self._apart.rivals(vertex)
        costs = np.bincount(parts[rivals] + 1, self._weights[rivals], len(loads) + 1)[1:]
        costs = costs + (loads + size - self._most).clip(0)
        part = self._random.choice(np.flatnonzero(costs == costs.min()))
        self._evict(np.unique(rivals[parts[rivals] == part]))
        entries = len(rivals) + len(loads)
        while loads[part] + size > self._most:
            self._evict(self._random.choice(np.flatnonzero(parts == part), 1))
            entries += len(parts) // 8
        parts[vertex] = part
        loads[part] += size
        return entries

    def _evict(self, vertices: NDArray[np.integer]) -> None:
        np.subtract.at(self._loads, self._parts[vertices], self._sizes[vertices])
        self._parts[vertices] = -1
        self._weights[vertices] += 1
        self._waiting.extend(vertices.tolist())
