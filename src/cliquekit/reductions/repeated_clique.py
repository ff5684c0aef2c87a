"""Clique partition, clique cover and edge-clique partition by repeated calls of a clique solver.

Each round takes a clique of s vertices and removes it, where no clique is known to exceed U.

- Partition (Johnson; Lovász). Charge each vertex 1/U of its round. While j vertices of some clique
  are left, U ≥ j, so that clique pays at most H(ω) = 1 + 1/2 + ... + 1/ω. The optimum is therefore
  at least the sum of the charges over H(ω), and the ratio is H(ω) times the largest U/s.
- Cover. The same, after the reduction to partition (Simon).
- Edge-clique partition (Dessmark, Jansson, Lingas, Lundell and Persson; Punnen and Zhang). A round
  keeps s(s − 1)/2 edges and spoils at most s(U − 1) of an optimum: the largest 2(U − 1)/(s − 1).
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, TypeAlias

import numpy as np

from cliquekit import _native
from cliquekit._native import Adjacency, Conflicts, Control, Stopped
from cliquekit.errors import InputError, InvalidSolutionError, SolverError
from cliquekit.graph.core import Graph, Vertices, all_vertices, pairs, split_components
from cliquekit.problems import Clique, CliqueCover, CliquePartition, EdgeCliquePartition, Problem
from cliquekit.problems.partition import Parts
from cliquekit.problems.result import Result
from cliquekit.reductions.base import require_no_conditions
from cliquekit.reductions.cover_to_partition import CoverToPartition

CliqueSolver: TypeAlias = Callable[[Clique], Result | Iterable[int]]

PROBLEMS = (CliquePartition.name, CliqueCover.name, EdgeCliquePartition.name)


@dataclass(frozen=True, kw_only=True)
class Repetition:
    """What `repeat_clique` found.

    Attributes:
        solution: Checked, and in the user's labels.
        value: What it is worth.
        bound: No solution is better.
        ratio: The value is proved to be within this factor of the optimum.
        calls: How often the solver was called.
    """

    solution: list[Any]
    value: int
    bound: int
    ratio: Fraction
    calls: int


def repeat_clique(problem: Problem, solver: CliqueSolver) -> Repetition:
    """Solve `CliquePartition`, `CliqueCover` or `EdgeCliquePartition` with a clique solver.

    Each call finds a clique in what is left, and that clique is then removed.

    Args:
        problem: One of those three, without side conditions.
        solver: Takes a `problems.Clique` on the vertices 0, 1, ... It returns a `Result`, whose
            bound goes into the ratio, or just a clique, which is then measured against the degrees.

    Returns:
        A `Repetition`, with the solution, a bound and the ratio that is proved.

    Examples:
        >>> import cliquekit as ck
        >>> problem = ck.problems.EdgeCliquePartition([(1, 2), (2, 3), (1, 3), (3, 4)])
        >>> found = repeat_clique(problem, ck.solve)
        >>> found.solution, int(found.ratio)
        ([[1, 2, 3], [4]], 2)
    """
    if not isinstance(problem, Problem) or problem.name not in PROBLEMS:
        raise InputError(f"a clique solver can be repeated for {', '.join(PROBLEMS)} only")
    if not callable(solver):
        raise InputError(f"the solver is a function, such as cliquekit.solve, not {solver!r:.60}")
    require_no_conditions(problem)
    rounds = RepeatedClique(problem, solver, Control(signals=True))
    solution = rounds.solution()
    value, bound = int(problem._evaluate(solution)), rounds.bound()
    labeled = problem._to_labels(solution)
    ratio = rounds.ratio(value)
    return Repetition(solution=labeled, value=value, bound=bound, ratio=ratio, calls=rounds.calls)


class RepeatedClique:
    """Making one runs all rounds. If the control stops, first fit places what is left."""

    def __init__(self, problem: Problem, solver: CliqueSolver, control: Control) -> None:
        self._problem, self._solver, self._control = problem, solver, control
        self._step = None
        if isinstance(problem, CliqueCover):
            self._step = CoverToPartition(problem, control)
        self._graph = (self._step.target if self._step else problem).graph._adjacency
        self._parts = np.full(self._graph.size, -1, np.int32)
        self._rounds: Counter[tuple[int, int]] = Counter()  # by s and U
        self._finished = False
        self.calls = 0
        with suppress(Stopped):
            self._take_all()

    def solution(self) -> Any:
        conflicts = Conflicts(self._graph, True)
        parts: Parts = _native.first_fit(conflicts, self._parts, all_vertices(self._graph))
        return self._step._lift(parts) if self._step else parts

    def bound(self) -> int:
        rounds = self._rounds.items()
        if self._problem._minimize:
            charges = sum(Fraction(times * size, most) for (size, most), times in rounds)
            return max(math.ceil(charges / self._harmonic()), int(self._problem._trivial_bound()))
        spoiled = sum(times * size * (most - 1) for (size, most), times in rounds)
        return min(spoiled, self._graph.edge_count) if self._finished else self._graph.edge_count

    def ratio(self, value: int) -> Fraction:
        if not self._finished:
            low, high = sorted((value, self.bound()))
            return Fraction(high, low) if low else Fraction(1)
        if self._problem._minimize:
            slack = max((Fraction(most, size) for size, most in self._rounds), default=1)
            return slack * self._harmonic()
        ratios = (Fraction(2 * (most - 1), size - 1) for size, most in self._rounds if size > 1)
        return max(ratios, default=Fraction(1))

    def _harmonic(self) -> Fraction:
        largest = max((most for _, most in self._rounds), default=1)
        return sum((Fraction(1, j) for j in range(2, largest + 1)), Fraction(1))

    def _take_all(self) -> None:
        """Each component is handled by itself, since the choice in one does not bear on another."""
        degeneracy = int(self._graph.peel(self._control)[1].max(initial=0))
        waiting, count = [(self._graph, all_vertices(self._graph), degeneracy + 1)], 0
        while waiting:
            graph, names, known = waiting.pop()
            for members in split_components(graph, self._control):
                self._control.check()
                component = graph.induced(members, self._control)
                clique, most = self._ask(component, known)
                self._parts[names[members[clique]]], count = count, count + 1
                self._rounds[len(clique), most] += 1
                if len(rest := np.delete(all_vertices(component), clique)):
                    smaller = component.induced(rest, self._control)
                    waiting.append((smaller, names[members[rest]], most))
        self._finished = True

    def _ask(self, graph: Adjacency, known: int) -> tuple[Vertices, int]:
        """Return a clique of a connected graph, and a size that none exceeds."""
        if graph.edge_count == pairs(graph.size):
            return all_vertices(graph), graph.size
        problem = Clique(Graph(graph, range(graph.size)))
        most, answer = min(known, int(problem._trivial_bound())), self._solver(problem)
        self.calls += 1
        try:
            clique = problem._to_numbers(answer.solution if isinstance(answer, Result) else answer)
            problem._evaluate(clique)
        except InvalidSolutionError as error:
            raise SolverError(f"the clique solver's answer failed the check: {error}") from error
        if isinstance(answer, Result):
            if answer.stopped_by == "interrupt":
                self._control.stop()
            most = most if answer.upper_bound is None else min(most, int(answer.upper_bound))
        if len(clique) < 2:
            clique = np.array([0, graph.indices[0]], np.int32)
        if len(clique) > most:
            raise SolverError(
                f"the clique solver's bound {most} is below a clique of {len(clique)}"
            )
        return clique, most
