"""What GraphML and GML share: vertices are declared with an id, and edges refer to those."""

from __future__ import annotations

import re

import numpy as np

from cliquekit.errors import InputError
from cliquekit.formats.names import as_labels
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
        self.graphs = 0  # in the file; only the first is collected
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
        if self.graphs > 1:
            self.notes.append(f"read the first of the file's {self.graphs} graphs")
        labels, tails, heads = as_labels(self._names()), ends[::2].copy(), ends[1::2].copy()
        return ParsedGraph(labels, tails, heads, self.notes, self._weights(), self.directed)

    def _names(self) -> list[str]:
        """Ids that say nothing, such as 7 or n7, give way to names if each vertex has its own."""
        if all(re.fullmatch(r"n?-?\d+", id) for id in self._vertices):
            names = (each.get("label") or each.get("name") for each in self._vertices.values())
            distinct = [name for name in dict.fromkeys(names) if name]
            if len(distinct) == len(self._vertices):
                return distinct
            if distinct:
                note = "the vertices go by their ids, as some names are missing or shared"
                self.notes.append(note)
        return list(self._vertices)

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
