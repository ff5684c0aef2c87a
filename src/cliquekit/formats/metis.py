"""METIS: `VERTICES EDGES [FMT [NCON]]`, then a line of neighbours for each vertex."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cliquekit._native import Control, Malformed, scan_rows
from cliquekit.errors import InputError
from cliquekit.formats.parsed import ParsedGraph, count_notes, is_mirrored
from cliquekit.formats.source import EDGE_LIST_SUFFIXES, Doubt, Line, Source, is_count
from cliquekit.graph.core import Graph, Vertices, counted, neighbors

_MAX_WEIGHTS = 1000
_SUFFIXES = (".graph", ".metis")


class Header(NamedTuple):
    size: int
    edges: int
    vertex_size: bool
    vertex_weights: int
    edge_weights: bool

    def neighbors(self, row: list[bytes]) -> list[bytes]:
        return row[self.vertex_size + self.vertex_weights :: 1 + self.edge_weights]


def parse_header(line: Line) -> Header | None:
    words = line.text.split(maxsplit=4)
    if not 2 <= len(words) <= 4 or not all(map(is_count, words)):
        return None
    size, edges, fmt, ncon = [*map(int, words), 0, 0][:4]
    if fmt not in (0, 1, 10, 11, 100, 101, 110, 111) or ncon > _MAX_WEIGHTS:
        return None
    vertex_size, weighted, edge_weights = (digit == "1" for digit in f"{fmt:03}")
    return Header(size, edges, vertex_size, max(ncon, 1) if weighted else 0, edge_weights)


def recognize(source: Source) -> bool | Doubt:
    """Tell METIS from an edge list. Both are lines of numbers, but the latter's are equally long.

    `read` demands a row for each vertex and each edge from both ends, so a wrong verdict for METIS
    ends in an error. A wrong verdict for an edge list would pass unnoticed.
    """
    lines = source.first_lines
    header = parse_header(lines[0])
    if not header or source.options.given("header", "separator"):
        return False
    # An edge list can pass for METIS, but the user has said that it has two columns.
    if source.options.bipartite and all(len(line.text.split()) == 2 for line in lines):
        return False
    rows = [line.text.split() for line in source.sample(lines[0].end, blank=True)]
    widths = {len(row) for row in rows if row}
    even = widths <= {len(lines[0].text.split())}
    if not even and _resembles_metis(source, header, rows, widths):
        return True

    try:
        notes = read(source).notes
    except (InputError, Malformed):
        damaged = len(rows) > 2 and _mutual_share(header, rows) >= 0.7
        return Doubt.UNLIKELY if damaged else False
    if not even or (len(rows) > 1 and not all(rows[: header.size])):
        return True
    if source.suffix in _SUFFIXES:
        return Doubt.LIKELY
    if not widths:  # one pair alone is far more often an edge than a graph without any
        return False if notes else Doubt.UNLIKELY
    return Doubt.UNLIKELY if notes or source.suffix in EDGE_LIST_SUFFIXES else Doubt.LIKELY


def _resembles_metis(
    source: Source, header: Header, rows: list[list[bytes]], widths: set[int]
) -> bool:
    """Judge uneven rows by signs that survive some damage."""
    words = [word for row in rows for word in header.neighbors(row)]
    in_range = sum(is_count(word) and 1 <= int(word) <= header.size for word in words)
    if 2 * in_range < len(words) or sum(map(bool, rows)) > 1.5 * header.size + 1:
        return False
    if source.suffix in _SUFFIXES:
        return True
    varied = len(widths) > 2 or max(widths) > 3
    if varied and in_range >= 0.9 * len(words):
        return True
    return (1 in widths and len(rows) == header.size) or _mutual_share(header, rows) >= 0.5


def _mutual_share(header: Header, rows: list[list[bytes]]) -> float:
    """Read the rows as METIS: what share of the arcs among them is there in both directions?"""
    arcs = {
        (tail, int(word))
        for tail, row in enumerate(rows, 1)
        for word in header.neighbors(row)
        if is_count(word) and not len(rows) < int(word) <= header.size
    }
    return sum(tail != head and (head, tail) in arcs for tail, head in arcs) / max(len(arcs), 1)


def read(source: Source) -> ParsedGraph:
    first = next(source.lines())
    if not (header := parse_header(first)):
        raise source.bad_line("the METIS header 'VERTICES EDGES [FMT [NCON]]'", first)
    source.check_size(header.size, first, header.edges)
    tails, heads, starts, weights = scan_rows(
        source.data,
        first.end,
        Control(signals=True),
        header.size,
        header.vertex_size,
        header.vertex_weights,
        header.edge_weights,
    )
    notes = []
    all_edges, mirrored = len(tails) >= 2 * header.edges, is_mirrored(tails, heads)
    if len(starts) < header.size:
        missing = f"the header promises {counted(header.size, 'row')}, but the file has"
        missing += f" {len(starts):,}"
        # Editors trim the blank lines of lone vertices from the end of a file.
        if header.vertex_weights or not all_edges or not mirrored:
            raise source.cut_off(missing)
        notes.append(f"{missing}; the other vertices have no edges")
    if not mirrored:
        if source.ends_in_mid_line and not all_edges:
            raise source.cut_off(f"the header promises {counted(header.edges, 'edge')}")
        _refuse_one_sided_edge(source, tails, heads, starts)
    loops = int(np.count_nonzero(tails == heads))
    found = (len(tails) - loops) // 2
    if header.edges not in (found, found + loops, len(tails) // 2):
        notes += count_notes(source, header.edges, found)
    if header.vertex_weights > 1:
        notes.append(f"kept the first of the {header.vertex_weights} weights of each vertex")
    labels = range(1, header.size + 1)
    kept = weights if header.vertex_weights else None
    return ParsedGraph(labels, tails, heads, notes, kept, mirrored=True)


def _refuse_one_sided_edge(
    source: Source, tails: Vertices, heads: Vertices, starts: NDArray[np.int64]
) -> None:
    """Find an edge that only one end lists. There is none if one end just lists it twice."""
    listed = np.sort(tails.astype(np.int64) << 32 | heads)
    needed = np.sort(heads.astype(np.int64) << 32 | tails)
    absent = needed[listed.take(np.searchsorted(listed, needed), mode="clip") != needed]
    if not len(absent):
        return
    tail = int((absent & 0xFFFFFFFF).min())
    head = int(absent[absent & 0xFFFFFFFF == tail][0] >> 32)
    raise source.error(
        f"vertex {tail + 1} lists {head + 1} as a neighbour, but {head + 1} does not list "
        f"{tail + 1}",
        int(starts[tail]),
    )


def write(graph: Graph, names: list[str]) -> Iterator[str]:
    weights = graph._weights
    if weights is not None and (weights.dtype != np.int64 or weights.min(initial=0) < 0):
        raise InputError("METIS holds only whole weights from 0 up; DIMACS and GraphML hold any")
    yield f"{graph.vertex_count} {graph.edge_count}{'' if weights is None else ' 10'}\n"
    for vertex in range(graph.vertex_count):
        row = (neighbors(graph._adjacency, vertex) + 1).tolist()
        yield " ".join(map(str, row if weights is None else [weights[vertex], *row])) + "\n"
