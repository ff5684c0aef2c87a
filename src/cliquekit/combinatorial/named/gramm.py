"""The exact clique cover algorithm of Gramm, Guo, Hüffner and Niedermeier.

It asks for k = 0, 1, ... whether k cliques are enough. Each node of the search tree applies three
reduction rules, picks the uncovered edge with the fewest non-edges among the common neighbours of
its ends, and tries each maximal clique of that edge.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import combinations
from typing import NamedTuple, TypeAlias

from cliquekit.combinatorial.cover.greedy import offer_kellerman, refuse_disjoint
from cliquekit.graph.core import neighbors
from cliquekit.graph.sets import Sets
from cliquekit.problems import CliqueCover
from cliquekit.problems.algorithm import Algorithm
from cliquekit.problems.run import Run

Rows: TypeAlias = dict[int, set[int]]


class Warden(NamedTuple):
    """A vertex that rule 3 has removed. It joins each later clique that has a prisoner."""

    vertex: int
    prisoners: set[int]


class PartialCover:
    """A graph with its uncovered edges, and the steps that have led to it.

    Rows are replaced and never changed, so that a copy can share them.
    """

    def __init__(self, adjacent: Rows, uncovered: Rows, run: Run) -> None:
        self.adjacent, self.uncovered, self._run = adjacent, uncovered, run
        self.steps: list[set[int] | Warden] = []
        self.cliques = 0

    def copy(self) -> PartialCover:
        other = PartialCover(dict(self.adjacent), dict(self.uncovered), self._run)
        other.steps, other.cliques = self.steps.copy(), self.cliques
        return other

    def take(self, clique: set[int]) -> None:
        self.steps.append(clique)
        self.cliques += 1
        for v in clique:
            self.uncovered[v] = self.uncovered[v] - clique

    def reduce(self) -> None:
        while self.drop_covered_vertices() | self.take_sole_cliques() or self.drop_wardens():
            pass

    def drop_covered_vertices(self) -> bool:
        """Rule 1: a vertex without an uncovered edge is of no use."""
        covered = {v for v, row in self.uncovered.items() if not row}
        self._remove(covered)
        return bool(covered)

    def take_sole_cliques(self) -> bool:
        """Rule 2: an uncovered edge that lies in only one maximal clique needs that clique."""
        before = self.cliques
        for u, v in self._uncovered_edges():
            common = self.adjacent[u] & self.adjacent[v]
            if v in self.uncovered[u] and all(
                b in self.adjacent[a] for a, b in combinations(common, 2)
            ):
                self.take(common | {u, v})
        return self.cliques > before

    def drop_wardens(self) -> bool:
        """Rule 3: remove a vertex whose prisoners dominate its exits.

        A prisoner has no neighbour that the vertex lacks, so the vertex fits every clique with a
        prisoner. That covers its edges if each of their other ends has an uncovered edge to a
        prisoner, or is one and has another uncovered edge.
        """
        before = len(self.steps)
        for v in list(self.adjacent):
            self._run.check()
            closed = self.adjacent[v] | {v}
            prisoners = {p for p in self.adjacent[v] if self.adjacent[p] <= closed}
            if prisoners and all(
                len(self.uncovered[w]) > 1 if w in prisoners else self.uncovered[w] & prisoners
                for w in self.uncovered[v]
            ):
                self.steps.append(Warden(v, prisoners))
                self._remove({v})
        return len(self.steps) > before

    def branches(self) -> Iterator[PartialCover]:
        u, v = min(self._uncovered_edges(), key=self._score)
        for clique in self._maximal_cliques({u, v}, self.adjacent[u] & self.adjacent[v]):
            child = self.copy()
            child.take(clique)
            yield child

    def cover(self) -> list[set[int]]:
        cliques: list[set[int]] = []
        holders: dict[int, list[set[int]]] = {}
        for step in reversed(self.steps):
            if isinstance(step, Warden):
                hosts = [clique for p in step.prisoners for clique in holders.get(p, [])]
                self._enter([step.vertex], hosts, holders)
            else:
                cliques.append(set())
                self._enter(step, cliques[-1:], holders)
        return cliques

    @staticmethod
    def _enter(
        vertices: Iterable[int], cliques: list[set[int]], holders: dict[int, list[set[int]]]
    ) -> None:
        for v in vertices:
            for clique in cliques:
                if v not in clique:
                    clique.add(v)
                    holders.setdefault(v, []).append(clique)

    def _remove(self, vertices: set[int]) -> None:
        touched = set().union(*(self.adjacent[v] for v in vertices)) - vertices
        for rows in self.adjacent, self.uncovered:
            for v in vertices:
                del rows[v]
            for v in touched:
                self._run.check()
                rows[v] = rows[v] - vertices

    def _uncovered_edges(self) -> Iterator[tuple[int, int]]:
        for u in self.adjacent:
            for v in self.uncovered[u]:
                if u < v:
                    self._run.check()
                    yield u, v

    def _score(self, edge: tuple[int, int]) -> int:
        common = self.adjacent[edge[0]] & self.adjacent[edge[1]]
        return sum(len(common - self.adjacent[w]) - 1 for w in common)

    def _maximal_cliques(self, start: set[int], common: set[int]) -> Iterator[set[int]]:
        """Bron and Kerbosch's search with a pivot, which tends to find large cliques first."""
        stack: list[tuple[set[int], set[int], set[int]]] = [(start, common, set())]
        while stack:
            self._run.check()
            clique, candidates, excluded = stack.pop()
            if not candidates and not excluded:
                yield clique
            elif candidates:
                reach = {w: len(candidates & self.adjacent[w]) for w in candidates | excluded}
                pivot = max(reach, key=reach.__getitem__)
                for w in sorted(candidates - self.adjacent[pivot], key=reach.__getitem__):
                    row = self.adjacent[w]
                    stack.append((clique | {w}, candidates & row, excluded & row))
                    candidates, excluded = candidates - {w}, excluded | {w}


def gramm(problem: CliqueCover, run: Run) -> None:
    offer_kellerman(problem, run)
    graph, lone = problem.graph._adjacency, Sets.of_width(1, problem._lone_vertices())
    rows: Rows = {}
    for v in range(graph.size):
        run.check()
        rows[v] = set(neighbors(graph, v).tolist())
    root = PartialCover(rows, dict(rows), run)
    root.reduce()
    budget = root.cliques
    run.tighten(budget + lone.size)
    while run.is_open():
        if (solved := search(root, budget, run)) is not None:
            run.offer(Sets.joined([Sets.of(solved.cover()), lone]))
        else:
            budget += 1
            run.tighten(budget + lone.size)


def search(root: PartialCover, budget: int, run: Run) -> PartialCover | None:
    stack: list[Iterator[PartialCover]] = [iter([root])]
    while stack:
        if (instance := next(stack[-1], None)) is None:
            stack.pop()
            continue
        run.count("nodes", 1)
        instance.reduce()
        if instance.cliques <= budget and not instance.adjacent:
            return instance
        if instance.cliques < budget:
            stack.append(instance.branches())
    return None


GRAMM = Algorithm(
    "gramm",
    "combinatorial",
    (CliqueCover.name,),
    gramm,
    summary="data reduction with a search tree",
    authors="Gramm, Guo, Hüffner and Niedermeier",
    running_time="exponential; reduction leaves at most 2^k vertices if k cliques suffice",
    refusal=refuse_disjoint,
)
