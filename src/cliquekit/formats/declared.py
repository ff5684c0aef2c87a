"""What GraphML and GML share: vertices are declared with an id, and edges refer to those."""

from __future__ import annotations

import re

import numpy as np

from cliquekit.errors import InputError
from cliquekit.formats.names import as_labels, names_or_ids
from cliquekit.formats.numbers import number_or_none
from cliquekit.formats.parsed import ParsedGraph
from cliquekit.formats.source import Source, quoted
from cliquekit.graph.core import WeightArray
from cliquekit.graph.weights import weight_array


class Declarations:
    """Collects vertices and edges in any order. Places are offsets into the source."""

    def __init__(self, source: Source, notes: list[str]) -> None:
        self.source = source
        self.notes = notes
        self.directed = False
        self._vertices: dict[str, dict[str, str]] = {}
        self._ends: list[str] = []
        self._places: list[int] = []

    def add_vertex(self, id: str | None, attributes: dict[str, str], place: int) -> None:
        """The attributes may still be filled in afterwards."""
        if id is None:
            raise self.source.error("this node has no id", place)
        if self._vertices.setdefault(id, attributes) is not attributes:
            raise self.source.error(f"a second node has the id {quoted(id)}", place)

    def add_edge(self, tail: str | None, head: str | None, place: int) -> None:
        if tail is None or head is None:
            raise self.source.error("this edge needs a source and a target", place)
        self._ends += tail, head
        self._places.append(place)

    def parsed(self) -> ParsedGraph:
        index = {id: vertex for vertex, id in enumerate(self._vertices)}
        ends = np.array([index.get(id, -1) for id in self._ends], np.int32)
        if (ends < 0).any():
            first = int(ends.argmin())
            cause = f"no node has the id {quoted(self._ends[first])}"
            raise self.source.error(cause, self._places[first // 2])
        ids, records = list(index), self._vertices.values()
        # An id that says nothing, such as 7 or n7, gives way to a name.
        if all(re.fullmatch(r"n?-?\d+", id) for id in ids):
            names = [record.get("label") or record.get("name") for record in records]
            labels = names_or_ids(ids, names, self.notes)
        else:
            labels = as_labels(ids)
        tails, heads = ends[::2].copy(), ends[1::2].copy()
        return ParsedGraph(labels, tails, heads, self.notes, self._weights(), self.directed)

    def _weights(self) -> WeightArray | None:
        """An attribute that cannot serve is no reason to refuse the graph."""
        words = [record.get("weight") for record in self._vertices.values()]
        if not any(words):
            return None
        numbers = [number_or_none((word or "").strip(), ".") for word in words]
        try:
            return weight_array(list(self._vertices), numbers)
        except InputError as error:
            self.notes.append(f"ignored the attribute 'weight' of the nodes: {error}")
            return None
