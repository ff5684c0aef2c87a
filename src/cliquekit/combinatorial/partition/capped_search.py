"""Local search for partitions whose parts have a largest size."""

from __future__ import annotations

from collections import Counter
from random import Random
from typing import Any

import numpy as np

from cliquekit.combinatorial.partition.capped import Capped
from cliquekit.combinatorial.partition.pieces import renumbered
from cliquekit.graph.core import neighbors
from cliquekit.problems.partition import Parts, count_parts
from cliquekit.problems.run import Run

_LARGEST_TABLE = 20_000_000
_MOST_CANDIDATES = 64


def has_table(parts: Parts) -> bool:
    return len(parts) * count_parts(parts) <= _LARGEST_TABLE


def one_part_fewer(capped: Capped, parts: Parts, steps: int, seed: int, run: Run) -> Parts | None:
    """Tabu search (Hertz and de Werra), in which a vertex too many costs as much as a conflict."""
    parts = renumbered(parts)
    count, random = count_parts(parts) - 1, np.random.default_rng(seed)
    smallest = int(np.bincount(parts, capped.sizes).argmin())
    parts = np.where(parts == count, smallest, np.where(parts == smallest, -1, parts))
    table = _Table(capped, count)
    for vertex in np.argsort(-parts, kind="stable").tolist():
        run.check()
        part = parts[vertex] if 0 <= parts[vertex] < count else table.costs([vertex]).argmin()
        table.move(vertex, int(part))
    tabu = np.zeros((len(parts), count), np.int32)
    for step in range(steps):
        run.check()
        if not len(faulty := table.faulty()):
            return table.parts
        tenure = 1 + int(0.6 * len(faulty)) + random.integers(10)
        if len(faulty) > _MOST_CANDIDATES:
            faulty = random.choice(faulty, _MOST_CANDIDATES)
        change = table.costs(faulty) - table.own_costs(faulty)[:, None]
        ranks = change + random.random(change.shape) + 1e6 * (tabu[faulty] > step)
        ranks[np.arange(len(faulty)), table.parts[faulty]] = np.inf
        row, part = divmod(int(ranks.argmin()), count)
        tabu[faulty[row], table.parts[faulty[row]]] = step + tenure
        table.move(int(faulty[row]), part)
    return None


class _Table:
    """A partition that may break the rules, with each vertex's neighbours in each part."""

    def __init__(self, capped: Capped, count: int) -> None:
        self._graph, self._cliques = capped.conflicts.graph, capped.conflicts.cliques
        self._sizes, self._most = capped.sizes, capped.most
        self.parts = np.full(self._graph.size, -1, np.int32)
        self._near = np.zeros((self._graph.size, count), np.int32)
        self._counts, self._loads = np.zeros((2, count), np.int64)

    def move(self, vertex: int, part: int) -> None:
        for own, sign in ((self.parts[vertex], -1), (part, 1)):
            if own >= 0:
                self._near[neighbors(self._graph, vertex), own] += sign
                self._counts[own] += sign
                self._loads[own] += sign * self._sizes[vertex]
        self.parts[vertex] = part

    def costs(self, vertices: Any) -> Any:
        """What joining each other part would add."""
        near, sizes = self._near[vertices], self._sizes[vertices, None]
        excess = (self._loads + sizes - self._most).clip(0, sizes)
        return excess + (self._counts - near if self._cliques else near)

    def own_costs(self, vertices: Any) -> Any:
        """What leaving their parts would save."""
        own = self.parts[vertices]
        near, excess = self._near[vertices, own], self._loads[own] - self._most
        conflicts = self._counts[own] - 1 - near if self._cliques else near
        return conflicts + excess.clip(0, self._sizes[vertices])

    def faulty(self) -> Any:
        return np.flatnonzero(self.own_costs(np.arange(len(self.parts))))


def gathered(capped: Capped, parts: Parts, steps: int, seed: int, run: Run) -> Parts:
    """Move vertices to cliques that are then no smaller than those that they leave."""
    graph, sizes, random = capped.conflicts.graph, capped.sizes.tolist(), Random(seed)
    parts = parts.copy()
    counts, loads = np.bincount(parts).tolist(), np.bincount(parts, sizes).astype(int).tolist()
    for _ in range(steps):
        if run.should_stop():
            break
        vertex = random.randrange(graph.size)
        own, size = int(parts[vertex]), sizes[vertex]
        near = Counter(parts[neighbors(graph, vertex)].tolist())
        others = (part for part, n in near.items() if n == counts[part])
        if fitting := [p for p in others if loads[own] <= loads[p] + size <= capped.most]:
            parts[vertex] = part = max(fitting, key=lambda p: loads[p] + random.random())
            for changed, sign in ((own, -1), (part, 1)):
                counts[changed] += sign
                loads[changed] += sign * size
    return parts
