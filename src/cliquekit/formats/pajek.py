"""Pajek: `*Vertices N` and their names, then sections of edges, arcs, lists or matrices."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from itertools import pairwise

import numpy as np

from cliquekit._native import Control, scan_edges, scan_entries
from cliquekit.formats.names import as_labels, decode_names, edge_lines, require_plain
from cliquekit.formats.parsed import ParsedGraph, count_notes, is_mirrored
from cliquekit.formats.source import Line, Source, is_count
from cliquekit.graph.core import Graph, Vertices, counted

_LINK_SECTIONS = (b"*edges", b"*arcs", b"*edgeslist", b"*arcslist", b"*matrix")
# A project file goes on with these after its first network.
_OTHER_OBJECTS = (b"*network", b"*partition", b"*vector", b"*permutation", b"*cluster")


def read(source: Source) -> ParsedGraph:
    header = next((line for line in source.lines() if _keyword(line) != b"*network"), None)
    if header is None:
        raise source.error("the line '*Vertices N' is missing")
    size, first_mode = _read_counts(source, header)
    starts = [*_section_starts(source.data, header.end), len(source.data)]
    notes: list[str] = []
    labels = _read_names(source, header.end, starts[0], size, notes)

    parts = [(np.empty(0, np.int32), np.empty(0, np.int32))]
    directed = False
    for start, end in pairwise(starts):
        title = source.line_at(start)
        if (keyword := _keyword(title)) in _OTHER_OBJECTS:
            notes.append("read the first network of the project file and ignored the rest")
            break
        if keyword not in _LINK_SECTIONS:
            raise source.bad_line("*Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix", title)
        if keyword == b"*matrix":
            tails, heads, arcs = _read_matrix(source, title.end, end, size, first_mode)
        else:
            control, lists = Control(signals=True), keyword.endswith(b"list")
            tails, heads, _, _ = scan_edges(
                source.data, title.end, end, control, size, attributes=True, lists=lists
            )
            arcs = keyword.startswith(b"*arcs") and len(tails) > 0
        parts.append((tails, heads))
        directed |= arcs
    tails, heads = map(np.concatenate, zip(*parts, strict=True))
    return ParsedGraph(labels, tails, heads, notes, directed=directed)


def _keyword(line: Line) -> bytes:
    return line.text.split(maxsplit=1)[0].partition(b":")[0].lower()


def _read_counts(source: Source, header: Line) -> tuple[int, int]:
    """Return the number of vertices, and how many form the first of two modes, or 0."""
    counts = header.text.split()[1:]
    if _keyword(header) == b"*vertices" and len(counts) in (1, 2) and all(map(is_count, counts)):
        size, first_mode = [*map(int, counts), 0][:2]
        source.check_size(size, header)
        if first_mode <= size:
            return size, first_mode
    raise source.bad_line("'*Vertices N'", header)


def _section_starts(data: bytes, start: int) -> Iterator[int]:
    while (star := data.find(b"*", start)) >= 0:
        if not data[data.rfind(b"\n", 0, star) + 1 : star].strip():
            yield star
        start = data.find(b"\n", star) + 1 or len(data)


def _read_names(
    source: Source, start: int, end: int, size: int, notes: list[str]
) -> Sequence[Hashable]:
    """Return the names if each vertex has its own, else the numbers."""
    names: dict[int, bytes] = {}
    for line in source.lines(start, end):
        number, rest = [*line.text.split(maxsplit=1), b""][:2]
        if not (is_count(number) and 1 <= (vertex := int(number)) <= size):
            raise source.unexpected(f"a vertex from 1 to {size}", line.start, number)
        if vertex in names:
            cause = f"vertex {vertex} is listed twice; is the line '*Edges' missing?"
            raise source.error(cause, line.start)
        if rest.startswith(b'"'):
            names[vertex], closed, _ = rest[1:].partition(b'"')
            if not closed:
                raise source.unexpected("a closing quote", line.end - 1, b"")
        else:
            names[vertex] = rest and rest.split(maxsplit=1)[0]
    if end == len(source.data):
        if names:
            notes += count_notes(source, size, len(names), "vertex", "vertices")
        notes.append("the file ends without a section of edges")

    if len(distinct := set(names.values()) - {b""}) < size or not size:
        if distinct:
            notes.append("the vertices go by their numbers, as some names are missing or shared")
        return range(1, size + 1)
    text = decode_names(b"\n".join(names[v] for v in range(1, size + 1)), notes)
    return as_labels(text.split("\n"))


def _read_matrix(
    source: Source, start: int, end: int, size: int, first_mode: int
) -> tuple[Vertices, Vertices, bool]:
    """Return the pairs, and whether they are arcs. With two modes, the first gives the rows."""
    width = size - first_mode
    needed = (first_mode or size) * width
    nonzero, count = scan_entries(source.data, start, end, Control(signals=True), needed)
    if count < needed:
        cause = f"the matrix takes {counted(needed, 'number')}, but has {count:,}"
        raise source.cut_off(cause) if end == len(source.data) else source.error(cause, end)
    rows, columns = np.divmod(nonzero, max(width, 1))
    tails, heads = rows.astype(np.int32), (columns + first_mode).astype(np.int32)
    if not first_mode and is_mirrored(tails, heads):
        once = tails <= heads
        return tails[once], heads[once], False
    return tails, heads, not first_mode


def write(graph: Graph, names: list[str]) -> Iterator[str]:
    require_plain(names, "Pajek", r'[\0"\r\n]')
    yield f"*Vertices {graph.vertex_count}\n"
    yield from (f'{number} "{name}"\n' for number, name in enumerate(names, 1))
    yield "*Edges\n"
    yield from edge_lines(graph, range(1, len(names) + 1), "%s %s\n")
