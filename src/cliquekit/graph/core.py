"""The graph that every solver reads."""

from __future__ import annotations

import logging
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from cliquekit._native import Adjacency, Control
from cliquekit.graph.memory import require_memory

if TYPE_CHECKING:
    from cliquekit.graph.disks import DiskModel
    from cliquekit.graph.intervals import IntervalModel

Vertices: TypeAlias = NDArray[np.int32]
WeightArray: TypeAlias = NDArray[np.int64] | NDArray[np.float64]

_log = logging.getLogger(__name__)


@dataclass(frozen=True, eq=False)
class Graph:
    """An immutable simple undirected graph, whose vertices have any hashable labels.

    Make one with `read_graph`, `as_graph`, `disk_graph` or `interval_graph`, not with this
    constructor. Every solver takes it without a further conversion, and it can be pickled.

    Attributes:
        labels: The user's name for each vertex. Solvers number the vertices in this order.
        warnings: What was guessed about the input, was odd about it, or was dropped from it.

    Examples:
        >>> import cliquekit as ck
        >>> graph = ck.as_graph([("a", "b"), ("b", "c"), ("c", "c")])
        >>> graph.labels, graph.vertex_count, graph.edge_count
        (('a', 'b', 'c'), 3, 2)
        >>> graph.warnings
        ('read as a simple undirected graph: dropped 1 loop',)
    """

    _stored: Adjacency
    labels: Sequence[Hashable]
    _weights: WeightArray | None = None
    warnings: tuple[str, ...] = ()
    _complemented: bool = False  # what is stored is the complement
    _stored_model: DiskModel | IntervalModel | None = None  # of which `_stored` is the graph
    # What `classes.membership` has found, by the name of the class.
    _memberships: dict[str, tuple[Vertices, Vertices]] = field(default_factory=dict, init=False)

    @property
    def vertex_count(self) -> int:
        """The number of vertices."""
        return self._stored.size

    @property
    def edge_count(self) -> int:
        """The number of edges."""
        stored = self._stored.edge_count
        return pairs(self.vertex_count) - stored if self._complemented else stored

    def edges(self) -> Iterator[tuple[Any, Any]]:
        """Iterate over the edges.

        Yields:
            Each edge once, as a pair of labels. The end that is earlier in `labels` comes first.

        Raises:
            InputError: The graph is held as its complement, and its edges do not fit in memory.

        Examples:
            >>> import cliquekit as ck
            >>> list(ck.as_graph([("a", "b"), ("c", "a")]).edges())
            [('a', 'b'), ('a', 'c')]
        """
        for u, v in edge_pairs(self._adjacency):
            yield self.labels[u], self.labels[v]

    @property
    def _model(self) -> DiskModel | IntervalModel | None:
        """The disks or intervals that gave this graph. They are no model of its complement."""
        return None if self._complemented else self._stored_model

    @property
    def _adjacency(self) -> Adjacency:
        return self._listed_complement if self._complemented else self._stored

    @cached_property
    def _listed_complement(self) -> Adjacency:
        require_memory(8 * self.edge_count, f"a graph with {self.edge_count:,} edges")
        return self._stored.complement(Control())

    def _sparser_side(self, control: Control) -> tuple[Adjacency, bool]:
        """Return the graph or its complement, and whether it is the complement."""
        if density(self._stored) <= 0.5:
            return self._stored, self._complemented
        return self._stored.complement(control), not self._complemented

    def _complement(self) -> Graph:
        """Return the complement, whose edges are listed only if something reads them."""
        return replace(self, _complemented=not self._complemented)

    def _induced(self, vertices: Vertices, control: Control) -> Graph:
        """Return the subgraph on these ascending vertices, with its labels, weights and model."""
        return replace(
            self,
            _stored=self._stored.induced(vertices, control),
            labels=tuple(self.labels[vertex] for vertex in vertices.tolist()),
            _weights=None if self._weights is None else self._weights[vertices],
            _stored_model=self._stored_model and self._stored_model.induced(vertices),
        )

    @cached_property
    def _index(self) -> dict[Hashable, int]:
        return {label: vertex for vertex, label in enumerate(self.labels)}

    def __repr__(self) -> str:
        return f"<Graph: {self.vertex_count} vertices, {self.edge_count} edges>"

    def __reduce__(self) -> tuple[Any, ...]:
        rest = (self._weights, self.warnings, self._complemented, self._stored_model)
        return _restore, (*edge_arrays(self._stored), self.labels, *rest)


def _restore(tails: Vertices, heads: Vertices, labels: Sequence[Hashable], *rest: Any) -> Graph:
    return Graph(Adjacency.from_edges(len(labels), tails, heads), labels, *rest)


def build_graph(
    labels: Sequence[Hashable],
    tails: Vertices,
    heads: Vertices,
    notes: Iterable[str] = (),
    weights: WeightArray | None = None,
    directed: bool = False,
    mirrored: bool = False,
) -> Graph:
    """Make a graph from pairs of positions in `labels`, with one more note on what had to go.

    `directed` says that the input calls its pairs arcs. `mirrored` says that it lists each edge
    from both ends by design, as a matrix does, so that this is no repeat.
    """
    adjacency = Adjacency.from_edges(len(labels), tails, heads)
    loops = int(np.count_nonzero(tails == heads))
    repeats = len(tails) - loops - adjacency.edge_count * (2 if mirrored else 1)
    graph = Graph(adjacency, labels if isinstance(labels, range) else tuple(labels), weights)
    return noted(graph, *notes, *change_notes(loops, repeats, directed))


def change_notes(loops: int, repeats: int, directed: bool = False) -> list[str]:
    """Say what was dropped to make the graph simple and undirected, if anything.

    `repeats` is negative if an input that should list both directions of each edge does not.
    """
    changes = []
    if loops:
        changes.append(f"dropped {counted(loops, 'loop')}")
    if repeats > 0:
        changes.append(f"merged {counted(repeats, 'repeated edge')}")
    if directed or repeats < 0:
        changes.append("ignored the direction of arcs")
    return [f"read as a simple undirected graph: {', '.join(changes)}"] if changes else []


def noted(graph: Graph, *notes: str) -> Graph:
    """Return the graph with further warnings, and log them."""
    for note in notes:
        _log.warning(note)
    return replace(graph, warnings=(*graph.warnings, *notes)) if notes else graph


def counted(number: int, noun: str, plural: str = "") -> str:
    """Return "1 loop", "2 loops"."""
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def degrees(adjacency: Adjacency) -> NDArray[np.int64]:
    starts = adjacency.indptr
    return starts[1:] - starts[:-1]


def pairs(size: int) -> int:
    return size * (size - 1) // 2


def density(adjacency: Adjacency) -> float:
    return adjacency.edge_count / max(pairs(adjacency.size), 1)


def all_vertices(adjacency: Adjacency) -> Vertices:
    return np.arange(adjacency.size, dtype=np.int32)


def neighbors(adjacency: Adjacency, vertex: int) -> Vertices:
    start, end = adjacency.indptr[vertex : vertex + 2]
    return adjacency.indices[start:end]


def split_components(adjacency: Adjacency, control: Control) -> list[Vertices]:
    """Return the vertices of each component, ascending."""
    component = adjacency.components(control)
    vertices = np.argsort(component, kind="stable").astype(np.int32)
    ends = np.bincount(component).cumsum().tolist()
    return [vertices[start:end] for start, end in pairwise([0, *ends])]


def edge_arrays(adjacency: Adjacency) -> tuple[Vertices, Vertices]:
    """Return the smaller and the larger end of every edge."""
    tails, heads = np.repeat(all_vertices(adjacency), degrees(adjacency)), adjacency.indices
    forward = tails < heads
    return tails[forward], heads[forward]


def edge_pairs(adjacency: Adjacency) -> Iterator[tuple[int, int]]:
    """Yield the edges of `edge_arrays` as pairs of Python integers."""
    tails, heads = edge_arrays(adjacency)
    return zip(tails.tolist(), heads.tolist(), strict=True)
