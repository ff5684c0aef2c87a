"""One step of a search: a pure function from open subproblems to those that are open after it."""

from __future__ import annotations

import threading
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, TypeVar

from cliquekit._native import Adjacency, Backlog, Budget, Control, Weights
from cliquekit.combinatorial.vector_path import vector_path
from cliquekit.errors import InputError
from cliquekit.graph.core import Vertices, edge_arrays
from cliquekit.graph.fingerprint import digest
from cliquekit.problems.saved_search import NO_VERTICES, Node, Roots, Subproblems

ANY_WORK = 2**62

_Layout = TypeVar("_Layout")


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

    def layout(self, make: Callable[[Instance, Control], _Layout], control: Control) -> _Layout:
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


@dataclass
class Outcome:
    """What some steps found. `best` is worth `floor`, unless it is empty."""

    best: Vertices = field(default_factory=lambda: NO_VERTICES)
    floor: int = 0
    nodes: int = 0
    work: int = 0
    counts: Counter[tuple[int, ...]] = field(default_factory=Counter)

    def add(self, other: Outcome) -> None:
        if other.floor > self.floor:
            self.best, self.floor = other.best, other.floor
        self.nodes += other.nodes
        self.work += other.work
        self.counts.update(other.counts)


class Question(ABC):
    """What is asked of an instance. It is small, and goes with every task."""

    @abstractmethod
    def lay_out(self, instance: Instance, control: Control) -> Any:
        """Return the form in which the native search reads the instance. May raise `Stopped`."""

    @abstractmethod
    def advance(self, layout: Any, backlog: Backlog, budget: Budget, control: Control) -> Outcome:
        """Work off the backlog. A stop ends the step, and loses nothing."""

    def halve(self, node: Node) -> tuple[Node, ...]:
        """Return two nodes that take its place, or none if only a step can split it."""
        return ()


def step(
    question: Question,
    layout: Any,
    subproblems: Subproblems,
    floor: int,
    goal: int,
    work: int,
    control: Control,
    threads: int = 1,
) -> tuple[Subproblems, Outcome]:
    """Look above `floor` until a solution is worth `goal`, `work` is spent or the control stops."""
    backlog, budget = Backlog(), Budget(floor, goal, work, threads, vector_path())
    for some in subproblems:
        if isinstance(some, Node):
            backlog.add_node(*some)
        else:
            backlog.add_roots(*some)
    try:
        outcome = question.advance(layout, backlog, budget, control)
    except ValueError as error:
        raise InputError(f"the checkpoint does not fit the graph: {error}") from None
    return (*map(Roots._make, backlog.roots()), *map(Node._make, backlog.nodes())), outcome
