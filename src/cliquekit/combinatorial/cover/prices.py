"""Column generation for an edge-clique partition: a price for each vertex that no clique beats.

The value of a partition is then at most the sum of all prices, plus the profits of its cliques,
none of which is positive. That is a bound, and it rules out the cliques that lose too much.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cliquekit._native import PRICE_UNIT, profitable_cliques, relax_packing
from cliquekit.combinatorial.cover.blocks import MOST_ENTRIES
from cliquekit.combinatorial.cover.clusters import ClusterKernel
from cliquekit.graph.sets import Sets
from cliquekit.problems.run import Run

_NO_LIMIT = 2**61
_FIRST_WORK = 20_000_000
_PASSES = 60
_PATIENCE = 6


class Priced(NamedTuple):
    cliques: Sets
    values: NDArray[np.int64]
    profits: NDArray[np.int64]
    complete: bool


def list_profitable(
    clusters: ClusterKernel,
    prices: NDArray[np.int64],
    floor: int,
    run: Run,
    most: int = MOST_ENTRIES,
) -> Priced:
    """List the cliques with a profit of `floor` or more, up to `most` members in all."""
    cliques, values, profits, complete = profitable_cliques(
        clusters.graph, clusters.sizes, prices, floor, False, most, _NO_LIMIT, run.control
    )
    return Priced(Sets(*cliques), values, profits, complete)


def find_prices(clusters: ClusterKernel, run: Run) -> NDArray[np.int64] | None:
    """Return prices, in units of 1 / PRICE_UNIT, or None if the run is settled on the way."""
    pool = _Pool(clusters)
    best, totals, work = None, [_NO_LIMIT], _FIRST_WORK
    while run.is_open():
        prices = (pool.prices * PRICE_UNIT).astype(np.int64)
        cliques, values, profits, complete = profitable_cliques(
            clusters.graph, clusters.sizes, prices, 1, True, _NO_LIMIT, work, run.control
        )
        found = Priced(Sets(*cliques), values, profits, complete)
        news = pool.add(found) / PRICE_UNIT
        if complete:
            # Each clique is charged to its first vertex, whose price rises by the best profit.
            prices[found.cliques.members[found.cliques.starts[:-1]]] += profits
            if (total := int(prices.sum())) < totals[-1]:
                best = prices
            totals.append(min(total, totals[-1]))
            clusters.tighten(total // PRICE_UNIT)
            progress = (totals[-_PATIENCE:][0] - totals[-1]) / PRICE_UNIT
            gap = clusters.bound - clusters.value
            if (pool.settled and news < 0.1) or (
                progress < 0.1 + gap / 100 and news < 1 + gap / 10
            ):
                return best
        else:
            clusters.advance(work)
            work *= 2
        pool.relax(run)
        run.count("pricings", 1)
    return None


class _Pool:
    """The cliques so far, and the linear relaxation of packing them. It starts at the best ones."""

    def __init__(self, clusters: ClusterKernel) -> None:
        parts, sizes = clusters.best(), clusters.sizes.astype(np.int64)
        mates = np.bincount(parts, sizes).astype(np.int64)[parts] - sizes
        self.prices = sizes * mates / 2
        values = np.bincount(parts, self.prices).astype(np.int64)
        self._cliques = Sets.of_groups(parts).take(np.flatnonzero(values))
        self._values = values[values > 0]
        self._shares = np.ones(len(self._values))
        self._keys = np.random.default_rng(0).integers(2**63, size=len(parts), dtype=np.uint64)
        self._known = self._fingerprints(self._cliques)
        self.settled = False

    def add(self, found: Priced) -> int:
        """Take the cliques that are new, and return their profit."""
        fingerprints = self._fingerprints(found.cliques)
        new = np.flatnonzero(~np.isin(fingerprints, self._known, assume_unique=True))
        self._known = np.concatenate([self._known, fingerprints[new]])
        self._cliques = Sets.joined([self._cliques, found.cliques.take(new)])
        self._values = np.concatenate([self._values, found.values[new]])
        self._shares = np.concatenate([self._shares, np.zeros(len(new))])
        return int(found.profits[new].sum())

    def relax(self, run: Run) -> None:
        self._shares, self.prices, self.settled = relax_packing(
            self._cliques, self._values, self._shares, self.prices, _PASSES, run.control
        )

    def _fingerprints(self, cliques: Sets) -> NDArray[np.uint64]:
        return np.add.reduceat(self._keys[cliques.members], cliques.starts[:-1])
