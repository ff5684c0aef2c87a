"""The state of a long run: for each exact search, its open subproblems and what the rest gave.

Checkpoints store this. docs/reference/stored-formats.md says what the fields mean to each kind of
search. That meaning is part of the file format, and may never change.
"""

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple

from cliquekit.graph.core import Vertices
from cliquekit.problems.reduction_rules import ReductionRules
from cliquekit.problems.subproblems import NO_VERTICES, Cluster, Counts, Subproblems


class Key(NamedTuple):
    """Names a search by what it asks of which graph, so its progress holds whoever asks."""

    kind: str
    graph: str  # a fingerprint
    numbers: tuple[int, ...] = ()


class Progress(NamedTuple):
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
    best: Vertices = NO_VERTICES
    counts: Counts = MappingProxyType({})
    work: int = 0
    hints: Mapping[str, int] = MappingProxyType({})


class SavedSearches:
    """What a run with a checkpoint or a cluster has as its `saved`.

    Attributes:
        rules: The reduction rules that made the graphs which the keys name.
        changes: How often a search was recorded, which tells whether a file is up to date.
    """

    def __init__(self, searches: Mapping[Key, Progress], rules: ReductionRules) -> None:
        self.searches, self.rules = dict(searches), rules
        self.cluster: Cluster | None = None
        self.changes = 0

    def record(self, key: Key, progress: Progress) -> None:
        self.searches[key] = progress
        self.changes += 1
