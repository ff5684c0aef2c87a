"""The map of reductions, and the shortest way through it."""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import suppress
from fractions import Fraction
from functools import partial
from typing import Any, TypeAlias

from cliquekit._native import Control
from cliquekit.errors import InputError
from cliquekit.problems import Clique, CliquePartition, Coloring, IndependentSet, Problem
from cliquekit.problems.base import Value, require_problem
from cliquekit.reductions.base import Reduction, require_no_conditions
from cliquekit.reductions.biclique_to_partition import BicliqueToPartition
from cliquekit.reductions.cover_to_partition import CoverToPartition
from cliquekit.reductions.partition_to_biclique import PartitionToBiclique
from cliquekit.reductions.partition_to_cover import PartitionToCover
from cliquekit.reductions.same_vertices import CliqueToQuasiClique, Complement

Step: TypeAlias = tuple[str, str]

_TAKES_EPSILON = ("clique-partition", "clique-cover")


def _steps(epsilon: Fraction | None, control: Control) -> dict[Step, Callable[[Any], Reduction]]:
    return {
        ("clique", "independent-set"): partial(Complement, kind=IndependentSet),
        ("clique", "quasi-clique"): CliqueToQuasiClique,
        ("independent-set", "clique"): partial(Complement, kind=Clique),
        ("coloring", "clique-partition"): partial(Complement, kind=CliquePartition),
        ("clique-partition", "coloring"): partial(Complement, kind=Coloring),
        _TAKES_EPSILON: partial(PartitionToCover, epsilon=epsilon),
        ("clique-partition", "biclique-cover"): PartitionToBiclique,
        ("clique-cover", "clique-partition"): partial(CoverToPartition, control=control),
        ("biclique-cover", "clique-partition"): partial(BicliqueToPartition, control=control),
    }


STEPS = tuple(_steps(None, Control()))


def reduce(
    problem: Problem, to: str, *, epsilon: float | str | Fraction | None = None
) -> Reduction:
    """Pose a problem as the one named `to`, by the shortest chain of reductions.

    Args:
        problem: One from `cliquekit.problems`, without side conditions.
        to: The name of the target problem, such as "coloring".
        epsilon: From clique partition to clique cover, the ratio is at most 1 + epsilon. By default
            the target is just large enough for an optimum to lift to an optimum.

    Returns:
        A `Reduction`. Solve its `target`, and `lift` the solution.

    Raises:
        InputError: There is no route, it does not preserve an option of the problem, or the target
            would not fit in memory.

    Examples:
        >>> import cliquekit as ck
        >>> step = reduce(ck.problems.CliqueCover([(1, 2), (2, 3), (1, 3), (3, 4)]), to="coloring")
        >>> step.lift(ck.solve(step.target).solution)
        [[1, 2, 3], [3, 4]]
    """
    require_problem(problem)
    return Route(problem.name, to, epsilon).follow(problem)


class Route:
    """The steps from one problem to another, checked before there is a graph."""

    def __init__(self, source: str, target: str, epsilon: Any = None) -> None:
        ways = _ways_from(source)
        if not isinstance(target, str) or target not in ways:
            own = f"{source} reduces to {', '.join(ways)}. " if ways else ""
            raise InputError(
                f"there is no route from {source} to {target}. {own}The steps, which chain, are: "
                + ", ".join(" to ".join(step) for step in STEPS)
            )
        self.steps = ways[target]
        self._epsilon = None if epsilon is None else _positive(epsilon)
        if epsilon is not None and _TAKES_EPSILON not in self.steps:
            raise InputError(f"only the step from {' to '.join(_TAKES_EPSILON)} takes an epsilon")

    def follow(self, problem: Problem, control: Control | None = None) -> Reduction:
        require_no_conditions(problem)
        makers = _steps(self._epsilon, control or Control(signals=True))
        reduction = makers[self.steps[0]](problem)
        for step in self.steps[1:]:
            reduction = _Chain(reduction, makers[step](reduction.target))
        return reduction


class _Chain(Reduction):
    def __init__(self, first: Reduction, second: Reduction) -> None:
        self._first, self._second = first, second
        self.source, self.target = first.source, second.target
        self.ratio = first.ratio and second.ratio and first.ratio * second.ratio
        self.preserves_optimum = first.preserves_optimum and second.preserves_optimum

    def _lift(self, solution: Any) -> Any:
        return self._first._lift(self._second._lift(solution))

    def _bound(self, target_bound: Value) -> Value:
        return self._first._bound(self._second._bound(target_bound))

    def _goal(self, value: Value) -> Value | None:
        halfway = self._first._goal(value)
        return None if halfway is None else self._second._goal(halfway)


def _ways_from(source: str) -> dict[str, list[Step]]:
    ways: dict[str, list[Step]] = {source: []}
    reached = [source]
    for name in reached:
        for step in STEPS:
            if step[0] == name and step[1] not in ways:
                ways[step[1]] = [*ways[name], step]
                reached.append(step[1])
    del ways[source]
    return ways


def _positive(epsilon: Any) -> Fraction:
    """A float counts as its shortest decimal, so that 0.1 is a tenth."""
    with suppress(ValueError, ZeroDivisionError, OverflowError):
        text = str(epsilon)
        if ("/" in text or 0 < float(text) < math.inf) and Fraction(text) > 0:
            return Fraction(text)
    raise InputError(f"epsilon must be a number above 0, such as 0.1 or 1/3, not {epsilon!r}")
