"""Lower bounds from Mycielski subgraphs (after Hébrard and Katsirelos).

Take a subgraph H and a vertex w. A shadow of a vertex v of H is a neighbour of w that is next to
all that v is next to in H. If each v has one, the graph needs a colour more than H: any vertex of H
that has the colour of w can take that of its shadow, and then H is coloured without it.
"""

from __future__ import annotations

from collections.abc import Callable
from random import Random

from cliquekit.graph.bit_rows import bits

_APEXES = 4
_MOST_ATTEMPTS = 60
_WORK_IN_A_ROW = 60


class Mycielski:
    """`rows` are the conflicts of each vertex as a bitset. `check` is called often."""

    def __init__(self, rows: list[int], random: Random, check: Callable[[], None]) -> None:
        self._rows, self._random, self._check = rows, random, check
        self._everything = (1 << len(rows)) - 1
        self._attempts = self._work = 0

    def bound(self, clique: list[int], work: int) -> int:
        """Return a number of colours that the graph needs. Each call makes new attempts."""
        best, self._work = 0, work
        while self._work > 0 and self._attempts < _MOST_ATTEMPTS:
            if self._attempts == 0:
                best = self.from_outside()
            start = clique if self._attempts % 2 == 0 else self._greedy_clique(self._everything)
            best = max(best, self.from_inside(start))
            self._attempts += 1
        return best

    def from_inside(self, clique: list[int]) -> int:
        """Begin with a clique as H, and add a vertex w and its shadows while there is one."""
        members = sum(1 << v for v in clique)
        subgraph = {v: members ^ 1 << v for v in clique}
        colors = len(clique)
        while subgraph:
            candidates, apexes = {}, self._everything
            for v, around in subgraph.items():
                candidates[v] = self._next_to_all(around, self._everything)
                apexes = self._next_to_some(candidates[v], apexes)
                if not apexes:
                    return colors
            apex = self._pick(apexes)
            for v, around in list(subgraph.items()):
                shadows = candidates[v] & self._rows[apex]
                shadow = self._pick(shadows & members or shadows)
                members |= 1 << shadow
                subgraph[shadow] = subgraph.get(shadow, 0) | around | 1 << apex
                for u in bits(around | 1 << apex):
                    subgraph[u] = subgraph.get(u, 0) | 1 << shadow
            members |= 1 << apex
            colors += 1
        return colors

    def from_outside(self) -> int:
        """Take a vertex of high degree as w, keep the vertices that have a shadow, and repeat."""
        best, layers, inside = 0, 0, self._everything
        while inside:
            best = max(best, layers + len(self._greedy_clique(inside)))
            ranked = sorted((-(self._rows[v] & inside).bit_count(), v) for v in bits(inside))
            options = [self._shadowed(apex, inside) for _, apex in ranked[:_APEXES]]
            inside, layers = max(options, key=int.bit_count), layers + 1
        return best

    def _shadowed(self, apex: int, inside: int) -> int:
        near = self._rows[apex] & inside
        far = inside ^ near ^ 1 << apex
        return sum(1 << v for v in bits(far) if self._next_to_all(self._rows[v] & far, near))

    def _greedy_clique(self, candidates: int) -> list[int]:
        clique = []
        while candidates:
            clique.append(self._pick(candidates))
            candidates &= self._rows[clique[-1]]
        return clique

    def _pick(self, vertices: int) -> int:
        """Of a few at random, one of the highest degree."""
        listed = list(bits(vertices))
        self._spend(len(listed))
        return max(self._random.choices(listed, k=4), key=lambda v: self._rows[v].bit_count())

    def _next_to_all(self, vertices: int, among: int) -> int:
        self._spend(vertices.bit_count())
        for v in bits(vertices):
            if not (among := among & self._rows[v]):
                break
        return among

    def _next_to_some(self, vertices: int, among: int) -> int:
        self._spend(vertices.bit_count())
        reached = 0
        for v in bits(vertices):
            reached |= self._rows[v]
        return reached & among

    def _spend(self, rows: int) -> None:
        self._check()
        self._work -= _WORK_IN_A_ROW * (rows + 4)
