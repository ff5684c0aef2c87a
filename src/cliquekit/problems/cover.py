"""Problems whose solution covers the edges. Solvers hold one as `Sets` of vertex numbers."""

from __future__ import annotations

import gc
from collections.abc import Sequence
from contextlib import nullcontext
from typing import Any

import numpy as np

from cliquekit._collector import collector_paused
from cliquekit._native import Flaw, label_sets
from cliquekit.errors import InvalidSolutionError
from cliquekit.graph.core import Vertices, edge_arrays
from cliquekit.graph.sets import Sets
from cliquekit.problems.base import Problem, vertex_numbers

_MANY_LISTS = 20_000
# A cover may have a block for each edge. Up to this many are done with soon enough after a stop.
_QUICKLY_CLOSED = 500_000
_SECONDS_TO_CLOSE_AN_EDGE = 4e-7
_COMPLAINTS = {
    Flaw.repeated: "vertex {0} is listed twice in one {2}",
    Flaw.not_adjacent: "{0} and {1} are joined by a {2}, but are not adjacent",
    Flaw.adjacent: "{0} and {1} are on one side of a {2}, but are adjacent",
    Flaw.uncovered: "the edge between {0} and {1} is in no {2}",
    Flaw.covered_twice: "the edge between {0} and {1} is in more than one {2}",
}


class CoverProblem(Problem):
    _minimize = True

    def _closing_seconds(self) -> float:
        return _SECONDS_TO_CLOSE_AN_EDGE * max(self.graph.edge_count - _QUICKLY_CLOSED, 0)

    def _require_flawless(self, verdict: tuple[Flaw, int, int], part: str) -> None:
        flaw, *vertices = verdict
        if flaw is not Flaw.none:
            raise InvalidSolutionError(_COMPLAINTS[flaw].format(*map(self._name, vertices), part))

    def _name(self, vertex: int) -> str:
        return repr(self.graph.labels[vertex])

    def _numbered(self, groups: list[list[Any]]) -> Sets:
        members = vertex_numbers(self.graph, (label for group in groups for label in group))
        return Sets.of_lengths([len(group) for group in groups], members)

    def _ends_of_edges(self) -> Vertices:
        return np.stack(edge_arrays(self.graph._adjacency), axis=1).ravel()


def labeled(sets: Sets, labels: Sequence[Any], swapped: Sequence[bool] | None = None) -> list[Any]:
    """Return a list of labels for each set.

    With `swapped` the sets come in pairs, and it tells for each pair whether to reverse it.
    """
    many = sets.size > _MANY_LISTS
    if many and gc.isenabled():
        gc.collect(1)  # the caller's young garbage must not grow old with the lists
    # The garbage collector would take most of the time of making a million small lists.
    with collector_paused() if many else nullcontext():
        lists = label_sets(sets, tuple(labels))
        if swapped is None:
            return lists
        pairs = zip(lists[::2], lists[1::2], swapped, strict=True)
        return [[second, first] if swap else [first, second] for first, second, swap in pairs]
