"""Open subproblems as plain data, and what it takes to search them in any process.

docs/reference/stored-formats.md says what the fields of `Node` and `Roots` mean to each kind of
search. That meaning is part of the file format, and may never change.
"""

import threading
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any, NamedTuple, Protocol, Self, TypeAlias, TypeVar

import numpy as np

from cliquekit._native import (
    Adjacency,
    CliqueSearch,
    Control,
    Enumeration,
    QuasiCliqueSearch,
    Weights,
)
from cliquekit.graph.core import Vertices, edge_arrays
from cliquekit.graph.fingerprint import digest

NO_VERTICES: Vertices = np.empty(0, np.int32)

_Layout = TypeVar("_Layout")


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
# These hold their open subproblems between rounds, and share the methods of bindings/search.hpp.
NativeSearch: TypeAlias = CliqueSearch | QuasiCliqueSearch | Enumeration


class Outcome:
    """What some rounds of a search have found and cost. `best` may be empty."""

    def __init__(
        self, best: Vertices = NO_VERTICES, floor: int = 0, nodes: int = 0, work: int = 0
    ) -> None:
        self.best, self.floor, self.nodes, self.work = best, floor, nodes, work
        self.counts: dict[tuple[int, ...], int] = {}

    def add(self, other: Self) -> None:
        if other.floor > self.floor:
            self.floor = other.floor
            self.best = other.best if len(other.best) else self.best
        self.nodes += other.nodes
        self.work += other.work
        self.add_counts(other.counts)

    def add_counts(self, counts: Counts) -> None:
        for what, count in counts.items():
            self.counts[what] = self.counts.get(what, 0) + count


class Instance:
    """The bulky part of a search, which a worker gets once: a graph, and the order of its roots."""

    def __init__(self, graph: Adjacency, order: Vertices, weights: Weights | None = None) -> None:
        self.graph, self.order, self.weights = graph, order, weights or Weights()
        self._layouts: dict[object, Any] = {}
        self._lock = threading.Lock()

    @cached_property
    def name(self) -> str:
        """By content, so that a resumed run clears from a cluster what a killed one has left."""
        rows = self.graph.indptr, self.graph.indices
        return f"cliquekit-{digest(*rows, self.order, self.weights.tolist())[:32]}"

    def layout(self, make: Callable[[Self, Control], _Layout], control: Control) -> _Layout:
        """Return what `make` builds, which it does once."""
        with self._lock:
            if make not in self._layouts:
                self._layouts[make] = make(self, control)
            layout: _Layout = self._layouts[make]
        return layout

    def __reduce__(self) -> tuple[Any, ...]:
        edges = edge_arrays(self.graph)
        return _restore, (self.graph.size, *edges, self.order, self.weights.tolist())


def _restore(
    size: int, tails: Vertices, heads: Vertices, order: Vertices, weights: list[int]
) -> Instance:
    return Instance(Adjacency.from_edges(size, tails, heads), order, Weights.of(weights))


class SearchSpec(ABC):
    """What is asked of an instance. It is small, and goes to a worker with every task."""

    @abstractmethod
    def new_search(self, instance: Instance, control: Control) -> NativeSearch:
        """Return a search with nothing open yet. May raise `Stopped`."""

    def take_counts(self, search: Any, control: Control) -> Counts:
        """Return what the search has counted since the last call."""
        return {}

    def halve(self, node: Node) -> tuple[Node, ...]:
        """Return two nodes that take its place, or none if only a round of search can split it."""
        return ()


class SpreadSearch(Protocol):
    """One search on a cluster. Both methods return all that is open, the workers' share too."""

    def advance(self, floor: int, goal: int, work: int) -> tuple[Subproblems, Outcome]: ...
    def recall(self) -> tuple[Subproblems, Outcome]: ...


class Cluster(Protocol):
    @property
    def slots(self) -> int:
        """How many tasks can run at once."""

    def spread(
        self, instance: Instance, spec: SearchSpec, subproblems: Subproblems
    ) -> SpreadSearch: ...
