"""Edge lists, CSV and TSV: two columns of each row are the labels of an edge's ends."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator
from functools import partial

import numpy as np
from numpy.typing import NDArray

from cliquekit.formats.names import (
    edge_lines,
    guarded,
    isolated_names,
    labeled_pairs,
    require_plain,
    split_names,
)
from cliquekit.formats.number_pairs import read_small_numbers
from cliquekit.formats.parsed import ParsedGraph
from cliquekit.formats.source import Source
from cliquekit.formats.tables import checks, spreadsheet
from cliquekit.formats.tables.headings import Evidence, name_the_ends, share_a_stem
from cliquekit.formats.tables.layout import Layout, find_layout
from cliquekit.formats.tables.separator import find_table
from cliquekit.formats.tables.table import Table
from cliquekit.graph.bipartite import has_sides
from cliquekit.graph.core import Graph, Vertices, counted, edge_pairs

# A line of DIMACS begins with one of these letters.
_BARE = re.compile(r"(?![cenpP]$)[\w.+/:@=-]+")


def read(source: Source) -> ParsedGraph:
    notes: list[str] = []
    table = _without_repeated_header(find_table(source, notes), notes)
    layout = find_layout(table, source.options.header)
    checks.check_no_matrix(layout)
    parsed = _read_edges(layout)
    if _refutes_header(layout, parsed):
        layout = find_layout(table, has_header=False)
        parsed = _read_edges(layout)
    if layout.header is None and source.options.header is None:
        notes += checks.first_row_notes(layout, parsed)
    return parsed._replace(notes=[*layout.notes, *notes, *parsed.notes])


def _without_repeated_header(table: Table, notes: list[str]) -> Table:
    """Tables that were joined end to end have their header more than once."""
    source, rows = table.source, table.head(5)
    header = next((row for row in rows if len(row.filled) > 1), None)
    if not header or source.options.header is False:
        return table
    if not (source.options.header or name_the_ends(*header.filled[:2])):
        return table
    line, rest = source.data[header.start : header.end].rstrip(b"\n"), header.end
    if b"\n" in line or source.data.find(line, rest) < 0:
        return table
    pattern = rb"(?m)^(?:\xef\xbb\xbf)?" + re.escape(line) + b"$"
    below, count = re.subn(pattern, b"", source.data[rest:])
    cleared = table._replace(source=source.with_data(source.data[:rest] + below))
    if not count or find_layout(cleared, source.options.header).header is None:
        return table
    notes.append(f"skipped {counted(count, 'repeat')} of the header; --no-header keeps them")
    return cleared


def _refutes_header(layout: Layout, parsed: ParsedGraph) -> bool:
    """Tell whether a name in the guessed header is a vertex, below the rows that were sampled."""
    if layout.header is None or layout.evidence not in (Evidence.SHAPE, Evidence.NAMES):
        return False
    if len(layout.header.filled) > 2 and layout.evidence == Evidence.NAMES:
        return False
    first, second = map(layout.header.cell, layout.ends)
    if not parsed.labels or not isinstance(parsed.labels[0], str):
        return False
    recurs = first in parsed.labels or second in parsed.labels
    return recurs or share_a_stem(first, second, map(str, parsed.labels))


def _read_edges(layout: Layout) -> ParsedGraph:
    table, notes = layout.table, checks.uneven_notes(layout)
    numbered = all(row.cell(end).isdigit() for row in layout.rows[-5:] for end in layout.ends)
    if numbered and table.marked_rows:
        table = table._replace(marked_rows=False)
        notes += checks.comment_notes(table)
    parsed = None
    if numbered and layout.ends == (0, 1) and not layout.scores and b'"' not in table.source.data:
        parsed = read_small_numbers(table.source, table.start, table.separator)
    parsed = parsed or _read_names(layout._replace(table=table))
    checks.check_last_line(layout)
    return parsed._replace(notes=[*notes, *parsed.notes])


def _read_names(layout: Layout) -> ParsedGraph:
    table = layout.table
    cells = table.scan(list(layout.ends), checks.width(layout))
    notes = checks.shape_notes(layout, cells)
    (tails, heads), names = cells.columns, cells.names
    kept = np.ones(len(tails), np.bool_)
    for column, least in layout.scores:
        kept &= _reaches(table, column, least, notes)
    for column, ends in zip(layout.ends, cells.columns, strict=True):
        if (empty := (ends < 0) & kept).any():
            raise table.bad_cell("the two vertices of an edge", int(empty.argmax()), column)
    if layout.scores:
        if len(kept) and not kept.any():
            notes.append(f"none of the {counted(len(kept), 'row')} reaches the threshold")
        tails, heads, names = _used_names(tails[kept], heads[kept], names)
    labels, tails, heads = labeled_pairs(names, tails, heads, notes)
    if "" in labels:
        blank = labels.index("")
        row = int(((tails == blank) | (heads == blank)).argmax())
        column = layout.ends[int(heads[row] == blank)]
        raise table.bad_cell("the two vertices of an edge", int(np.flatnonzero(kept)[row]), column)
    return ParsedGraph(labels, tails, heads, notes + checks.label_notes(table, names))


def _reaches(table: Table, column: int, least: float, notes: list[str]) -> NDArray[np.bool_]:
    cells = table.scan([column])
    scores = table.numbers(cells, split_names(cells.names, []), column, notes)
    if missing := np.array([score is None for score in scores])[cells.columns[0]].sum():
        notes.append(
            f"dropped {counted(int(missing), 'row')} without a score in column {column + 1}"
        )
    return np.array([score is not None and score >= least for score in scores])[cells.columns[0]]


def _used_names(tails: Vertices, heads: Vertices, names: bytes) -> tuple[Vertices, Vertices, bytes]:
    """Number the names as if the dropped rows had never been there."""
    used, first = np.unique(np.stack([tails, heads], 1), return_index=True)
    used, every = used[np.argsort(first)], names.split(b"\n")
    vertices = np.zeros(len(every), np.int32)
    vertices[used] = np.arange(len(used))
    return vertices[tails], vertices[heads], b"".join(every[name] + b"\n" for name in used.tolist())


def write(graph: Graph, names: list[str], separator: str = " ") -> Iterator[str]:
    """A vertex without an edge is written as a loop, which a reader drops."""
    if sided := has_sides(graph):
        names = [name.partition(":")[2] for name in names]
    require_plain(names, "a table")
    if separator == " ":
        cells = [n if _BARE.fullmatch(n) else spreadsheet.in_quotes(n) for n in guarded(names)]
        yield "# source target\n" if names else "source target\n"
    else:
        cells, taken = list(map(spreadsheet.cell, names)), set(names)
        headers = (("source" + "_" * i, "target" + "_" * i) for i in itertools.count())
        yield spreadsheet.byte_order_mark(names)
        yield spreadsheet.row(next(filter(taken.isdisjoint, headers)), separator)
    if sided:
        for edge in edge_pairs(graph._adjacency):
            left, right = sorted(edge, key=lambda vertex: str(graph.labels[vertex]))
            yield f"{cells[left]}{separator}{cells[right]}\n"
        return
    yield from edge_lines(graph, cells, f"%s{separator}%s\n")
    yield from (f"{cell}{separator}{cell}\n" for cell in isolated_names(graph, cells))


write_csv = partial(write, separator=",")
write_tsv = partial(write, separator="\t")
