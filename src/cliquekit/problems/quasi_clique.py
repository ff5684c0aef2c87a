"""Maximum μ-clique."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from numbers import Rational, Real
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from cliquekit.errors import InputError, InvalidSolutionError
from cliquekit.graph.core import Vertices, all_vertices, degrees, pairs
from cliquekit.problems.conditions import Members
from cliquekit.problems.edge_count import EdgeCountProblem

Density: TypeAlias = float | str | Fraction | Decimal


class QuasiClique(EdgeCountProblem):
    """The largest set whose k vertices have at least μ·k(k−1)/2 edges among them.

    `mu` is kept as a fraction. Text such as "0.9" or "2/3" is exact, and a float becomes the
    nearest fraction with a denominator up to a million.

    Args:
        graph: Anything that `as_graph` takes.
        mu: The least density, above 0 and at most 1.
        connected: Ask for a connected set.
        include: Vertices that the set must hold.
        exclude: Vertices that it must not hold.

    Examples:
        >>> QuasiClique([(1, 2), (2, 3), (3, 4), (4, 1)], mu=2 / 3).check([1, 2, 3, 4])
        4
    """

    name = "quasi-clique"
    _summary = "the largest set with an edge density of at least --mu; --connected"
    _flags = ("mu", "connected", *Members._fields)
    _required = "mu", "the least density; `profile` helps to pick it"

    def __init__(
        self,
        graph: Any,
        mu: Density,
        connected: bool = False,
        *,
        include: Any = None,
        exclude: Any = None,
    ) -> None:
        self.mu = _exact(mu)
        super().__init__(graph, connected, include, exclude)

    def _required_edges(self, size: int) -> int:
        return -(-self.mu.numerator * pairs(size) // self.mu.denominator)

    def _required_edges_up_to(self, top: int) -> NDArray[np.int64]:
        fits = max(self.mu.numerator * pairs(top + 1), self.mu.denominator) < 2**62
        sizes: Any = np.arange(top + 1, dtype=np.int64 if fits else object)
        return np.asarray(self._required_edges(sizes), np.int64)

    def _measure(self, solution: Vertices) -> int:
        edges, required = self._edges_inside(solution), self._required_edges(len(solution))
        if edges < required:
            raise InvalidSolutionError(
                f"too sparse: {len(solution)} vertices need {required} edges, and have {edges}"
            )
        self._require_connected(solution)
        return len(solution)

    def _trivial_solution(self) -> Vertices:
        return all_vertices(self.graph._adjacency)[:1]

    def _trivial_bound(self) -> int:
        # The edges must exist, and the mean degree μ(k−1) cannot exceed the largest.
        graph = self.graph._adjacency
        by_edges = bisect_right(range(graph.size + 1), graph.edge_count, key=self._required_edges)
        return min(by_edges - 1, int(int(degrees(graph).max(initial=0)) / self.mu) + 1)

    def _options(self) -> dict[str, Any]:
        return {"mu": str(self.mu), "connected": self.connected, **super()._options()}

    @classmethod
    def _describe(cls, options: Mapping[str, Any]) -> str:
        kind = "connected set" if options["connected"] else "set"
        return f"the largest {kind} of vertices with an edge density of at least {options['mu']}"


def _exact(mu: Any) -> Fraction:
    try:
        if isinstance(mu, str | Decimal | Rational):
            # An exponent of a billion would take Fraction for ever.
            if "e" in str(mu).lower() and not 0 < float(mu) < math.inf:
                raise ValueError
            fraction = Fraction(mu)
        elif isinstance(mu, Real):
            exact = Fraction(_as_written(mu))
            fraction = exact.limit_denominator(10**6) if 1e-6 <= exact <= 1 else exact
        else:
            raise ValueError
        if 0 < fraction <= 1:
            return Fraction(int(fraction.numerator), int(fraction.denominator))
    except (ValueError, ZeroDivisionError, OverflowError):
        pass
    raise InputError(f"mu must be a number above 0 and at most 1, such as 0.9 or 2/3, not {mu!r}")


def _as_written(mu: Any) -> float:
    """A narrow float is too coarse for the nearest fraction: float32(0.93) would not be 93/100."""
    if isinstance(mu, np.float32 | np.float16):
        decimal = float(f"{float(mu):.{np.finfo(type(mu)).precision}g}")
        if type(mu)(decimal) == mu:
            return decimal
    return float(mu)
