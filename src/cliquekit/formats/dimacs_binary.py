"""Binary DIMACS: the length of a text preamble, the preamble, and a triangle of bits.

Row i holds the columns 0 to i, highest bit first, and is padded to whole bytes.
"""

from __future__ import annotations

import numpy as np

from cliquekit.formats.dimacs import read_header, read_weights
from cliquekit.formats.parsed import ParsedGraph, count_notes
from cliquekit.formats.source import Source, is_count
from cliquekit.graph.core import Vertices, counted


def read(source: Source) -> ParsedGraph:
    first = source.line_at(0)
    if not is_count(first.text):
        raise source.bad_line("the length of the preamble", first)
    start = first.end + int(first.text)
    if start > len(source.data):
        raise source.error("the file is cut off inside its preamble")
    preamble = Source(source.name, source.data[:start], binary=True)
    header, size, promised = read_header(preamble, preamble.lines(first.end))
    weights, notes = read_weights(preamble, header, size, preamble.lines(first.end))

    needed, found = _row_start(size), len(source.data) - start
    if found < needed or source.data[start + needed :].strip():
        state = "cut off" if found < needed else "damaged"
        raise source.error(
            f"the file is {state}: the matrix of {counted(size, 'vertex', 'vertices')} "
            f"takes {counted(needed, 'byte')}, but there are {found:,}"
        )
    tails, heads = _read_triangle(source.data, start, size)
    notes += count_notes(source, promised, len(tails))
    return ParsedGraph(range(1, size + 1), tails, heads, notes, weights)


def _row_start(row: int) -> int:
    eights, rest = divmod(row, 8)
    return (eights + 1) * (4 * eights + rest)


def _read_triangle(data: bytes, start: int, size: int) -> tuple[Vertices, Vertices]:
    triangle = np.frombuffer(data, np.uint8, offset=start)
    vertices = np.arange(size, dtype=np.int32)
    rows = []
    for row in range(size):
        bits = np.unpackbits(triangle[_row_start(row) : _row_start(row + 1)], count=row + 1)
        rows.append(vertices[: row + 1][bits.view(np.bool_)])
    lengths = np.fromiter(map(len, rows), np.int64, size)
    return np.repeat(vertices, lengths), np.concatenate([vertices[:0], *rows])
