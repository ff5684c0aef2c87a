"""Matrix Market: a square matrix, with an edge for each entry that is not zero."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from cliquekit._native import Control, scan_edges, scan_entries
from cliquekit.formats.parsed import ParsedGraph, count_notes
from cliquekit.formats.source import Source, is_count
from cliquekit.graph.core import Graph, Vertices, counted, edge_arrays

_NUMBERS_PER_ENTRY = {b"pattern": 0, b"integer": 1, b"real": 1, b"double": 1, b"complex": 2}
_SYMMETRIES = (b"general", b"symmetric", b"skew-symmetric", b"hermitian")
_BANNER = "'%%MatrixMarket matrix coordinate|array FIELD SYMMETRY'"


def recognize(source: Source) -> bool:
    return b"%matrixmarket" in source.data[:200].lstrip().partition(b"\n")[0][:30].lower()


def read(source: Source) -> ParsedGraph:
    sparse, values, symmetry = _read_banner(source)
    header = next(source.lines())
    words = header.text.split()
    if len(words) != 2 + sparse or not all(map(is_count, words)):
        raise source.bad_line("'ROWS COLUMNS ENTRIES'" if sparse else "'ROWS COLUMNS'", header)
    size, columns = int(words[0]), int(words[1])
    if size != columns:
        cause = f"an adjacency matrix must be square, not {size:,} by {columns:,}"
        raise source.error(cause, header.start)
    source.check_size(size, header, int(words[2]) // 2 if sparse else 0)

    notes = []
    if sparse:
        tails, heads, count, _ = scan_edges(
            source.data, header.end, len(source.data), Control(signals=True), size, values=values
        )
        notes = count_notes(source, int(words[2]), count, "entry", "entries")
    else:
        tails, heads = _read_array(source, header.end, size, values, symmetry)
    return ParsedGraph(range(1, size + 1), tails, heads, notes, mirrored=symmetry == b"general")


def _read_banner(source: Source) -> tuple[bool, int, bytes]:
    """Return whether entries come with coordinates, the numbers in each, and the symmetry."""
    banner = source.line_at(max(source.data.find(b"%", 0, 200), 0) if recognize(source) else 0)
    match banner.text.lower().split()[1:]:
        case [b"matrix", b"coordinate" | b"array" as layout, field, symmetry] if (
            field in _NUMBERS_PER_ENTRY
            and symmetry in _SYMMETRIES
            and (layout, field) != (b"array", b"pattern")
        ):
            return layout == b"coordinate", _NUMBERS_PER_ENTRY[field], symmetry
    raise source.bad_line(_BANNER, banner)


def _read_array(
    source: Source, start: int, size: int, values: int, symmetry: bytes
) -> tuple[Vertices, Vertices]:
    """Read a matrix stored by columns. With a symmetry, only its lower triangle is there."""
    general = symmetry == b"general"
    longest = max(size - (symmetry == b"skew-symmetric"), 0)
    needed = values * (size * size if general else longest * (longest + 1) // 2)
    nonzero, count = scan_entries(
        source.data, start, len(source.data), Control(signals=True), needed
    )
    if count < needed:
        raise source.cut_off(
            f"the matrix takes {counted(needed, 'number')}, but the file has {count:,}"
        )
    entries = nonzero if values == 1 else np.unique(nonzero // values)
    ends = np.cumsum(np.full(size, size) if general else np.arange(longest, 0, -1))
    columns = np.searchsorted(ends, entries, side="right")
    rows = size - (ends[columns] - entries)
    return rows.astype(np.int32), columns.astype(np.int32)


def write(graph: Graph, names: list[str]) -> Iterator[str]:
    yield "%%MatrixMarket matrix coordinate pattern symmetric\n"
    yield f"{graph.vertex_count} {graph.vertex_count} {graph.edge_count}\n"
    tails, heads = edge_arrays(graph._adjacency)
    # Only the lower triangle is stored.
    yield from map("{} {}\n".format, (heads + 1).tolist(), (tails + 1).tolist())
