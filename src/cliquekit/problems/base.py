"""What every problem provides."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from copy import copy
from typing import Any, ClassVar, Self, TypeAlias, cast

import numpy as np

from cliquekit.errors import InputError, InvalidSolutionError
from cliquekit.graph.convert import as_graph
from cliquekit.graph.core import Graph, Vertices, noted
from cliquekit.graph.labels import find_vertex
from cliquekit.graph.vertex_sets import is_collection, is_truth_mask
from cliquekit.problems.conditions import Conditions

Value: TypeAlias = int | float


class Problem(ABC):
    """A question about one graph. Pass it to `cliquekit.solve`.

    Attributes:
        name: The problem's name on the command line and in results.
        graph: The input, converted.
    """

    name: ClassVar[str]
    _summary: ClassVar[str]  # its line in `cliquekit solve --help`
    _flags: ClassVar[tuple[str, ...]] = ()  # the keys of its options, and keywords of its class
    _required: ClassVar[tuple[str, str] | None] = None  # a flag without a default, and its meaning
    _goal: ClassVar[str]  # the question in words
    _minimize: ClassVar[bool] = False
    # Where the literature gives its name to another problem too, the way to that one.
    _other_reading: ClassVar[str] = ""
    _conditions: Conditions | None = None

    def __init__(self, graph: Any) -> None:
        self.graph: Graph = as_graph(graph)

    def check(self, solution: Any) -> Value:
        """Return the value of a solution, or raise `InvalidSolutionError` with its fault."""
        return self._evaluate(self._to_numbers(solution))

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.graph!r})"

    @classmethod
    def _beats(cls, value: Value, other: Value) -> bool:
        return value < other if cls._minimize else value > other

    def _warn(self, note: str) -> None:
        """Note what is odd about the question. Every result carries its graph's warnings."""
        self.graph = noted(self.graph, note)

    def _relaxed(self, graph: Graph | None = None) -> Self:
        """Return the question without side conditions, and perhaps about another graph."""
        other = copy(self)
        other.graph, other._conditions = graph or self.graph, None
        return other

    # Solvers see vertex numbers and users see labels. The methods below take and give numbers.

    def _evaluate(self, solution: Any) -> Value:
        """The checker."""
        value = self._measure(solution)
        if self._conditions is not None:
            self._conditions.check(self.graph, solution)
        return value

    @abstractmethod
    def _measure(self, solution: Any) -> Value:
        """The checker, but for the side conditions."""

    @abstractmethod
    def _to_numbers(self, solution: Any) -> Any: ...

    @abstractmethod
    def _to_labels(self, solution: Any) -> list[Any]: ...

    def _to_saved(self, solution: Any) -> tuple[Value, list[Any]]:
        """Return the checked value, and the solution as in a result but with numbers for labels."""
        labels = self._to_labels(solution)
        return self.check(labels), mapped(labels, self.graph._index.__getitem__)

    def _from_saved(self, numbers: list[Any]) -> Any:
        return self._to_numbers(mapped(numbers, self.graph.labels.__getitem__))

    @abstractmethod
    def _trivial_solution(self) -> Any:
        """For a run that was stopped before it found one; None if none exists. No conditions."""

    @abstractmethod
    def _trivial_bound(self) -> Value:
        """A bound for a run that was stopped before it proved one."""

    def _closing_seconds(self) -> float:
        """The part of a time limit to keep back for the last check and the labels."""
        return 0

    def _details(self, solution: Any) -> dict[str, Any]:
        """What the result says about a solution besides its value."""
        return {}

    def _options(self) -> dict[str, Any]:
        """The flags that pose this question, as a result records them."""
        return {} if self._conditions is None else self._conditions.options(self.graph)

    @classmethod
    def _from_options(cls, graph: Graph, options: Mapping[str, Any]) -> Self:
        if cls._required is not None and cls._required[0] not in options:
            raise InputError(f"{cls.name} needs --{', '.join(cls._required)}")
        return cls(graph, **{flag: options[flag] for flag in cls._flags if flag in options})

    @classmethod
    def _describe(cls, options: Mapping[str, Any]) -> str:
        """The question in words. A problem whose options change those overrides this."""
        return cls._goal


def require_problem(problem: object) -> None:
    if not isinstance(problem, Problem):
        raise InputError(f"expected a problem such as problems.Clique(graph), not {problem!r:.80}")


def collection(items: Any, complaint: str) -> Iterable[Any]:
    if type(items) is not list and not is_collection(items):
        raise InvalidSolutionError(complaint)
    return cast("Iterable[Any]", items)


def mapped(items: list[Any], function: Callable[[Any], Any]) -> list[Any]:
    """Apply the function inside nested lists. No label is a list, since labels are hashable."""
    return [mapped(item, function) if isinstance(item, list) else function(item) for item in items]


def vertex_numbers(graph: Graph, labels: Iterable[Any]) -> Vertices:
    listed = list(labels)
    if is_truth_mask(graph, listed):
        raise InvalidSolutionError("a part lists its vertices, and cannot be a boolean mask")
    with suppress(KeyError, TypeError):
        return np.fromiter(map(graph._index.__getitem__, listed), np.int32, len(listed))
    numbers = [find_vertex(graph, label) for label in listed]
    if None in numbers:
        raise InvalidSolutionError(f"{listed[numbers.index(None)]!r} is not a vertex of the graph")
    return np.array(numbers, np.int32)
