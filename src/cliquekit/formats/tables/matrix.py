"""An adjacency matrix as a table, with or without the names of its rows and columns."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple
from unicodedata import normalize

import numpy as np

from cliquekit._native import Malformed
from cliquekit.errors import InputError
from cliquekit.formats.names import as_labels, require_plain, split_names
from cliquekit.formats.numbers import MISSING
from cliquekit.formats.parsed import ParsedGraph
from cliquekit.formats.source import Doubt, Source, quoted
from cliquekit.formats.tables import spreadsheet
from cliquekit.formats.tables.headings import are_known_ends, is_number
from cliquekit.formats.tables.separator import find_table
from cliquekit.formats.tables.table import Cells, Table, TextRow
from cliquekit.graph.bipartite import SIDES, Sided
from cliquekit.graph.core import Graph, Vertices, counted
from cliquekit.graph.matrices import to_matrix

_BITS = frozenset(["", "-", "0", "1", "0.0", "1.0", "0,0", "1,0"])
_TRUTH = {"true": "1", "false": "0", "wahr": "1", "falsch": "0", "x": "1", "yes": "1", "no": "0"}


class MatrixLayout(NamedTuple):
    """Where the entries of a matrix stand, and the names above them."""

    table: Table  # from its first row of entries on
    rows: list[TextRow]  # the first of them
    names: list[str] | None  # of the columns
    left: int  # the column of the first entry; the names of the rows are before it
    width: int  # the number of entries in a row

    def entries(self) -> list[list[str]]:
        return [[_plain(cell) for cell in row.cells[self.left :]] for row in self.rows]


def _plain(cell: str) -> str:
    return _TRUTH.get(cell.lower(), cell)


def _is_entry(cell: str) -> bool:
    return is_number(_plain(cell)) or cell.lower() in MISSING


def _find_layout(source: Source, notes: list[str]) -> MatrixLayout:
    table = find_table(source, notes)
    rows = table.head()
    while len(rows) > 2 and _is_title(table, rows[0], rows[1:]):
        notes.append(f"skipped {table.quote(rows.pop(0))} as a title; see --skip-lines")
    if not rows:
        raise source.error("the table has only empty rows")
    used = [c for row in rows for c, cell in enumerate(row.cells) if cell]
    margin, end = min(used), max(used) + 1
    top, below = rows[0].cells[margin:end], rows[1:]
    firsts = [row.cell(margin) for row in below]
    corner = len(firsts) > 1 and top[1 : len(firsts) + 1] == firsts and len(top) > 3
    corner = corner and len(set(top[1:])) == len(top) - 1
    short = len(top) == end - margin - 1  # R leaves out the corner
    counting = len(top) > 2 and top in (_count_from(0, top), _count_from(1, top))
    header = source.options.header
    if header is None:
        no_corner = not top[0] or (short and top[: len(firsts)] == firsts)
        header = corner or counting or not all(map(_is_entry, top[1:]))
        header = header or (no_corner and len(set(top)) == len(top))
    if not header:
        left = margin + (2 * sum(_is_entry(row.cell(margin)) for row in rows) < len(rows))
        return MatrixLayout(table._replace(start=rows[0].start), rows, None, left, end - left)
    named = short or corner or not top[0] or not all(map(_is_entry, firsts))
    left = margin + named
    names = top[1:] if named and not short else top
    return MatrixLayout(table._replace(start=rows[0].end), below, names, left, len(names))


def _count_from(first: int, cells: list[str]) -> list[str]:
    return [str(first + i) for i in range(len(cells))]


def _is_title(table: Table, row: TextRow, below: list[TextRow]) -> bool:
    if table.source.options.skip_lines is not None or all(map(_is_entry, row.cells)):
        return False
    return len(row.filled) == 1 and row.filled[0] not in below[0].cells[1:]


def recognize(source: Source) -> bool | Doubt:
    """Tell a matrix from a list of edges with further columns."""
    try:
        layout = _find_layout(source, [])
    except (InputError, Malformed):
        return False
    entries = layout.entries()
    cells = {cell for row in entries for cell in row}
    if not entries or layout.width < 2:
        return False
    names = [row.cell(layout.left - 1) for row in layout.rows] if layout.left else []
    if layout.names and len(set(names) & set(layout.names)) == len(names) > 1:
        given = [_is_entry(cell) for row in entries for cell in row]
        return sum(given) >= 0.8 * len(given)
    if layout.names and are_known_ends(*layout.names[:2]):
        return False
    if not all(map(_is_entry, cells)):
        # A stray word does not turn a square of zeros and ones into a list of edges.
        odd = sum(cell not in _BITS for row in entries for cell in row)
        return odd == 1 and min(layout.width, len(entries)) > 2
    if layout.names and 2 * len(set(names) & set(layout.names)) > max(len(names), 2):
        return True
    unique = len(set(names)) == len(names) or not any(names)
    bits = cells <= _BITS and unique and (not any(names) or len(set(map(len, entries))) == 1)
    if bits and layout.width > 2 and len(entries) + layout.width > 5:
        return True
    return _judge_square(layout, entries) if unique else False


def _judge_square(layout: MatrixLayout, entries: list[list[str]]) -> bool | Doubt:
    size, source = layout.width, layout.table.source
    complete = not source.data[layout.rows[-1].end :].strip(b" \t\n,;")
    if size < 3 or any(len(row) < size for row in entries) or len(entries) > size:
        return False
    known = range(len(entries))
    symmetric = all(entries[i][j] == entries[j][i] for i in known for j in range(i))
    one_diagonal = len({entries[i][i] for i in known}) == 1
    if len(entries) < size:  # the first rows of a large matrix, or one that is cut off
        return len(entries) > 2 and (symmetric or (one_diagonal and not complete))
    whole = all(cell.isdigit() for row in entries for cell in row[:2])
    hollow = one_diagonal and entries[0][0].strip("0.,e+") == ""
    if symmetric or hollow or not whole:
        return Doubt.LIKELY if whole and size < 5 else True
    if size == 3:
        return False
    return Doubt.LIKELY if size > 8 else Doubt.UNLIKELY


def read(source: Source) -> ParsedGraph:
    notes: list[str] = []
    layout = _find_layout(source, notes)
    table, left, width = layout.table, layout.left, layout.width
    if width < 1:
        raise source.error("the matrix has no entries")
    if width * source.data.count(b"\n", table.start) > 16 * len(source.data) + 10**6:
        raise source.error(f"most rows are far shorter than the matrix's {width:,} columns")
    cells = table.scan(list(range(left, left + width)), left + width)
    if cells.wide_row >= 0:
        raise source.error(
            f"this row has more than {counted(width, 'entry', 'entries')}", cells.wide_row
        )
    height = len(cells.columns[0])
    _check_lengths(layout, cells.columns[-1])
    row_names = _row_names(layout, notes)
    labels, tail_of, head_of = _vertices(layout, row_names, height)
    present = _present(layout, cells, tail_of, head_of, notes)
    heads = np.repeat(head_of, list(map(len, present)))
    tails = tail_of[np.concatenate(present)]
    triangle = source.options.bipartite or bool((tails <= heads).all() or (tails >= heads).all())
    return ParsedGraph(labels, tails, heads, notes, mirrored=not triangle)


def _check_lengths(layout: MatrixLayout, last_column: Vertices) -> None:
    """Only a lower triangle has short rows."""
    table, full = layout.table, layout.left + layout.width
    if all(len(row.cells) <= layout.left + i + 1 for i, row in enumerate(layout.rows)):
        return
    if table.separator == "\t" and any("" in row for row in layout.entries()):
        return  # editors trim the tabs of empty cells from the end of a line
    suspects = np.flatnonzero(last_column < 0)
    for number in [*suspects[:20].tolist(), *suspects[-1:].tolist()]:
        if len(table.row(number).cells) < full:
            raise table.bad_cell(f"{layout.width:,} entries", number, full - 1)


def _row_names(layout: MatrixLayout, notes: list[str]) -> list[str] | None:
    if not layout.left or not any(row.cell(layout.left - 1) for row in layout.rows):
        return None
    cells = layout.table.scan([layout.left - 1])
    names = [*split_names(cells.names, notes), ""]
    found = [names[name] for name in cells.columns[0].tolist()]
    seen = {""}
    for number, name in enumerate(found):
        if name in seen:
            raise layout.table.bad_cell("a name that no other row has", number, layout.left - 1)
        seen.add(name)
    return found


def _vertices(
    layout: MatrixLayout, row_names: list[str] | None, height: int
) -> tuple[Sequence[Hashable], Vertices, Vertices]:
    """Return the labels, the vertex of each row, and that of each column."""
    source, names, width = layout.table.source, layout.names, layout.width
    rows, columns = np.arange(height, dtype=np.int32), np.arange(width, dtype=np.int32)
    if names is not None and len(set(names) - {""}) < width:
        raise source.error("each column needs a name of its own", layout.table.start - 1)
    if source.options.bipartite:
        sides = as_labels(row_names or []) or range(height), as_labels(names or []) or range(width)
        labels = [Sided(side, name) for side, own in zip(SIDES, sides, strict=True) for name in own]
        return labels, rows, columns + np.int32(height)
    other = "if rows and columns are separate sets, solve biclique-cover with --bipartite"
    if height != width:
        cause = f"an adjacency matrix must be square, not {height:,} by {width:,}; {other}"
        raise source.error(
            f"{cause}; if it lists edges, pass --format edgelist", len(source.data) - 1
        )
    if names and row_names:
        index = {normalize("NFC", name): vertex for vertex, name in enumerate(names)}
        row_names = [normalize("NFC", name) for name in row_names]
        for number, name in enumerate(row_names):
            if name not in index:
                cause = f"no column is called {quoted(name)}; {other}"
                raise source.error(cause, layout.table.row(number).start)
        rows = np.array([index[name] for name in row_names], np.int32)
    return as_labels(names or row_names or []) or range(width), rows, columns


def _present(
    layout: MatrixLayout, cells: Cells, tail_of: Vertices, head_of: Vertices, notes: list[str]
) -> list[np.ndarray]:
    """Return for each column the rows that are adjacent to it."""
    table, threshold = layout.table, layout.table.source.options.threshold
    if any(key for key, _ in threshold):
        raise table.source.error("a matrix takes --threshold X, without a column")
    words = list(map(_plain, split_names(cells.names, [])))
    numbers = table.numbers(cells, words, layout.left, notes)
    if threshold:
        least = max(least for _, least in threshold)
        edge = np.array([number is not None and number >= least for number in numbers])
    else:
        edge = np.array(list(map(bool, numbers)))
        unknown = np.array(
            [n is None and word not in "-–." for n, word in zip(numbers, [*words, ""], strict=True)]
        )
        for column, entries in enumerate(cells.columns if unknown.any() else []):
            if (flawed := unknown[entries] & (tail_of != head_of[column])).any():
                expected = "a number, or 0 for no edge"
                raise table.bad_cell(expected, int(flawed.argmax()), layout.left + column)
        if any(number is not None and number % 1 for number in numbers):
            notes.append("every entry but 0 is an edge; --threshold X keeps those of at least X")
    return [np.flatnonzero(edge[entries]) for entries in cells.columns]


def write(graph: Graph, names: list[str]) -> Iterator[str]:
    require_plain(names, "a table")
    if not names:
        raise InputError("a table cannot hold a matrix without rows")
    yield spreadsheet.byte_order_mark(names) + spreadsheet.row([None, *names])
    for name, row in zip(names, to_matrix(graph), strict=True):
        yield ",".join([spreadsheet.cell(name), *(row + ord("0")).tobytes().decode()]) + "\n"
