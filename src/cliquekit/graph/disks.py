"""Disks of one radius in the plane. Two are adjacent if they overlap or touch."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import ClassVar

import numpy as np
from numpy.typing import NDArray

from cliquekit._native import Adjacency
from cliquekit.graph.coordinates import Coordinates
from cliquekit.graph.sweep import Edges, Places, graph_of_blocks, pairs_in_ranges, require_room

# Several times the relative error of a distance that is worked out in floats.
_ROUNDING = 2.0**-49


@dataclass(frozen=True, eq=False)
class DiskModel:
    centers: Coordinates
    radius: Fraction
    graph_class: ClassVar[str] = "unit-disk"

    @property
    def points(self) -> NDArray[np.float64]:
        """A row (x, y) for each vertex."""
        return self.centers.floats

    @property
    def diameter(self) -> float:
        return 2 * float(self.radius)

    @property
    def error(self) -> float:
        """In floats, a distance of about a diameter or less is off by less than this."""
        return _ROUNDING * (2 * float(np.abs(self.points).max(initial=0)) + self.diameter)

    def induced(self, vertices: NDArray[np.int32]) -> DiskModel:
        floats, given = self.centers
        return DiskModel(Coordinates(floats[vertices], given[vertices]), self.radius)

    def adjacency(self) -> Adjacency:
        return graph_of_blocks(len(self.points), self._edges())

    def _edges(self) -> Iterator[Edges]:
        """Compare each disk with those in its own and the next cells of a grid."""
        diameter, error = self.diameter, self.error
        columns, rows = map(_close_gaps, np.floor(self.points.T / (diameter + 2 * error)))
        height = int(rows.max(initial=0)) + 2
        order = np.argsort(columns * height + rows).astype(np.int32)
        cells = (columns * height + rows)[order]
        crowds = np.unique(cells, return_counts=True)[1]
        require_room(int(crowds @ (crowds - 4)) // 8)  # each quarter of a cell is a clique
        x, y = self.points[order].T.copy()
        doubtful = []
        for starts, ends in (
            (np.arange(1, len(cells) + 1), cells.searchsorted(cells + 2)),
            (cells.searchsorted(cells + height - 1), cells.searchsorted(cells + height + 2)),
        ):
            for i, j in pairs_in_ranges(starts, ends):
                gaps = np.hypot(x[i] - x[j], y[i] - y[j]) - diameter
                sure, close = gaps < -error, np.abs(gaps) <= error
                yield order[i[sure]], order[j[sure]]
                if close.any():
                    doubtful.append((order[i[close]], order[j[close]]))
        yield from self._touching(doubtful)

    def _touching(self, blocks: list[Edges]) -> Iterator[Edges]:
        """Keep the pairs that are edges in exact arithmetic."""
        if not blocks:
            return
        involved = np.zeros(len(self.points), np.bool_)
        for tails, heads in blocks:
            involved[tails] = involved[heads] = True
        points, diameter = self.centers.whole(np.flatnonzero(involved), 2 * self.radius)
        place = involved.cumsum() - 1
        for tails, heads in blocks:
            dx, dy = (points[place[tails]] - points[place[heads]]).T
            meet = dx * dx + dy * dy <= diameter * diameter
            yield tails[meet], heads[meet]


def _close_gaps(lines: NDArray[np.float64]) -> Places:
    """Renumber the lines of a grid from 0, with at most one empty line in a row."""
    used, places = np.unique(lines, return_inverse=True)
    steps = np.minimum(np.diff(used, prepend=used[:1]), 2).astype(np.int64)
    return steps.cumsum()[places]
