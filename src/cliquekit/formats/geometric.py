"""Disk models (`.udg`) and interval models (`.interval`), as Schrage's Clique-Framework has them.

A disk model has a line `vertex ->(x,y)` for each disk. An interval model has a line
`v1 ->[a b], v2 ->[c d]` for each interval function. The arrows may be left out.
"""

from __future__ import annotations

import re
from collections.abc import Hashable

import numpy as np

from cliquekit.formats.names import as_labels, decode_names
from cliquekit.formats.source import EDGE_LIST_SUFFIXES, Source, quoted
from cliquekit.graph.coordinates import DECIMAL, Coordinates
from cliquekit.graph.core import Graph
from cliquekit.graph.disks import DiskModel
from cliquekit.graph.geometry import exact_radius, modeled_graph, reversed_intervals
from cliquekit.graph.intervals import IntervalModel

_NAME = r"([^\s,()\[\]]+?)[ \t]*(?:->[ \t]*)?"
_PAIR = rf"[ \t]*({DECIMAL})(?:[ \t]*,[ \t]*|[ \t]+)({DECIMAL})[ \t]*"
_DISK = re.compile(rf"(?!->){_NAME}\({_PAIR}\)".encode())
_INTERVAL = re.compile(rf"[ \t]*(?!->){_NAME}\[{_PAIR}\][ \t]*,?".encode())


def recognize_disks(source: Source) -> bool:
    first = source.first_lines[0].text[:10_000]
    return source.suffix not in EDGE_LIST_SUFFIXES and bool(_DISK.fullmatch(first))


def recognize_intervals(source: Source) -> bool:
    first = source.first_lines[0].text[:10_000]
    return source.suffix not in EDGE_LIST_SUFFIXES and bool(_INTERVAL.match(first))


def read_disks(source: Source) -> Graph:
    radius = exact_radius(1 if source.options.radius is None else source.options.radius)
    offsets: dict[bytes, int] = {}
    numbers: list[bytes] = []
    for line in source.lines():
        if not (match := _DISK.fullmatch(line.text)):
            raise source.bad_line("a disk such as 'a ->(0.5,2)'", line)
        if offsets.setdefault(match[1], line.start) != line.start:
            raise source.error(f"vertex {quoted(match[1])} has a disk already", line.start)
        numbers += match.group(2, 3)
    notes: list[str] = []
    centers = _coordinates(source, numbers, list(offsets.values()))
    with source.naming_errors():
        return modeled_graph(_labels(list(offsets), notes), DiskModel(centers, radius), notes)


def read_intervals(source: Source) -> Graph:
    index: dict[bytes, int] = {}
    owners: list[int] = []
    offsets: list[int] = []
    numbers: list[bytes] = []
    for line in source.lines():
        place, seen = 0, set()
        while place < len(line.text):
            if not (match := _INTERVAL.match(line.text, place)):
                rest = line._replace(text=line.text[place:].strip())
                raise source.bad_line("an interval such as 'a ->[0.5 2]'", rest)
            if match[1] in seen:
                raise source.error(f"vertex {quoted(match[1])} is twice in this line", line.start)
            seen.add(match[1])
            owners.append(index.setdefault(match[1], len(index)))
            offsets.append(line.start)
            numbers += match.group(2, 3)
            place = match.end()
    ends, names = _coordinates(source, numbers, offsets), list(index)
    model = IntervalModel(np.array(owners, np.int32), ends.floats, ends.ranks())
    for row in reversed_intervals(model)[:1]:
        cause = f"the interval of {quoted(names[owners[row]])} starts after its end"
        raise source.error(cause, offsets[row])
    notes = [
        f"vertex {quoted(names[v])} has fewer intervals than the {model.multiplicity} of others"
        for v in np.flatnonzero(np.bincount(model.owners) < model.multiplicity)[:1].tolist()
    ]
    with source.naming_errors():
        return modeled_graph(_labels(names, notes), model, notes)


def _coordinates(source: Source, numbers: list[bytes], offsets: list[int]) -> Coordinates:
    given = np.array([number.decode() for number in numbers], object).reshape(-1, 2)
    return Coordinates(given.astype(np.float64), given).checked(
        lambda row: str(source.error("a coordinate", offsets[row]))
    )


def _labels(names: list[bytes], notes: list[str]) -> tuple[Hashable, ...]:
    return tuple(as_labels(decode_names(b"\n".join(names), notes).split("\n")))
