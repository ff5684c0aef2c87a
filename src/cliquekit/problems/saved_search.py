"""An exact search as plain data: independent open subproblems, and what the closed ones gave.

Checkpoints store this and clusters pass it around. docs/reference/stored-formats.md says what the
fields mean to each kind of search. That meaning is part of the file format, and may never change.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

import numpy as np

from cliquekit.graph.core import Vertices

NO_VERTICES: Vertices = np.empty(0, np.int32)


class Node(NamedTuple):
    """The solutions that hold all of `chosen`, and otherwise candidates."""

    chosen: Vertices
    candidates: Vertices
    marked: Vertices = NO_VERTICES
    number: int = 0


class Roots(NamedTuple):
    """The solutions whose last vertex in the search's order is among `order[first:end]`."""

    first: int
    end: int
    number: int = 0


# A search goes on with the last.
Subproblems: TypeAlias = tuple[Node | Roots, ...]
Counts: TypeAlias = Mapping[tuple[int, ...], int]


class Key(NamedTuple):
    """Names a search by what it asks of which graph, so its progress holds whoever asks."""

    kind: str
    graph: str  # a fingerprint
    numbers: tuple[int, ...] = ()


@dataclass(frozen=True, eq=False)
class Progress:
    """The whole state of a search. It is replaced and never changed, so any thread may save it.

    Attributes:
        open: If the optimum is above `floor`, one of these holds an optimal solution. For a count,
            they hold each clique once that is not in `counts`.
        order: The vertices that roots refer to.
        best: The best solution that is known, or no vertices.
        work: How much it has cost so far.
        hints: They steer the effort, and no proof rests on them.
    """

    open: Subproblems = ()
    order: Vertices | None = None
    floor: int = 0
    best: Vertices = field(default_factory=lambda: NO_VERTICES)
    counts: Counts = field(default_factory=dict)
    work: int = 0
    hints: Mapping[str, int] = field(default_factory=dict)
