"""Where the edges of a table begin, and in which columns they stand."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from cliquekit.formats.source import quoted
from cliquekit.formats.tables import columns, titles
from cliquekit.formats.tables.headings import Evidence, are_familiar, header_evidence, is_number
from cliquekit.formats.tables.table import Table, TextRow

_MOST_TITLE_ROWS = 30
_MOST_SENTENCES = 5  # those of them that have the shape of an edge


class Layout(NamedTuple):
    table: Table  # from its first edge on
    rows: list[TextRow]  # the first edges
    header: TextRow | None
    evidence: Evidence  # for the header, where that is a guess
    ends: tuple[int, int]
    scores: list[tuple[int, float]]  # each column with a threshold, and that threshold
    notes: list[str]


def find_layout(table: Table, has_header: bool | None) -> Layout:
    source, options, rows = table.source, table.source.options, table.head()
    if not rows:
        raise source.error("the table has only empty rows")
    width = max(len(row.cells) for row in rows)
    if any(not key for key, _ in options.threshold):
        raise source.error("a table of edges takes --threshold COLUMN=X, with a name or a number")
    keys = [] if has_header is False else [*options.columns, *dict(options.threshold)]
    names = [key for key in keys if not columns.by_position([key], width)]

    if not names and is_announced(table, rows[0]):
        first, evidence = 0, Evidence.NONE
    else:
        first, evidence = _first_row(table, rows, names, width)
    notes = titles.title_notes(table, rows[:first])
    header, rows = None, rows[first:]
    guessing = has_header is None and not names
    if names and not columns.has_names(rows[0], names):
        header = _commented_header(table, rows[0], names)
    if header is None and (has_header or names or (guessing and evidence)):
        header, rows = rows[0], rows[1:]
        table = table._replace(start=header.end)
        if guessing:
            notes.append(
                f"skipped line {source.line_number(header.start)}, {table.quote(header)}, as the "
                "names of columns; if it is an edge, pass --no-header"
            )
    else:
        table = table._replace(start=rows[0].start)
    header = header and _aligned(table, header, rows)

    ends = _ends(table, header, rows, width, notes)
    scores = [
        (columns.find_columns(source, [key], header, width)[0], least)
        for key, least in options.threshold
    ]
    return Layout(table, rows, header, evidence if guessing else Evidence.NONE, ends, scores, notes)


def is_announced(table: Table, first: TextRow) -> bool:
    """Tell whether the header stands in a comment just above, as `write_graph` puts it."""
    return table.source.data.endswith(b"# source target\n", 0, first.start)


def _aligned(table: Table, header: TextRow, below: Sequence[TextRow]) -> TextRow:
    """R writes the numbers of the rows, mostly in quotes, without a cell above them."""
    cells = [row.cells for row in below]
    if len(cells) < 2 or len(header.cells) < 2 or any(map(is_number, header.cells)):
        return header
    if not all(len(c) == len(header.cells) + 1 and c[0].isdigit() and c[-1] for c in cells):
        return header
    start, end, _ = below[0]
    line = table.source.data[start:end]
    marked = line.startswith(b'"') and line.count(b'"') == 2
    text = not any(is_number(cell) for c in cells for cell in c[1:3])
    if (marked or text) and len({c[0] for c in cells}) == len(cells):
        return header._replace(cells=["", *header.cells])
    return header


def _first_row(
    table: Table, rows: list[TextRow], names: list[str], width: int
) -> tuple[int, Evidence]:
    """Return the place of the header or else the first edge, and what speaks for a header."""
    options = table.source.options
    best, first_edge, doubtful = (0, Evidence.NONE), None, False
    for place, row in enumerate(rows[:_MOST_TITLE_ROWS]):
        below = rows[place + 1 :]
        row = _aligned(table, row, below)
        if names and columns.has_names(row, names):
            return place, Evidence.NAMES
        if options.columns and columns.by_position(options.columns, width):
            one, other = (int(key) - 1 for key in options.columns)
        else:
            one, other = columns.likely_ends(row, below)
        labels = {each.cell(column) for each in below for column in (one, other)}
        title = titles.is_title(table, row, below, labels)
        title = title or (
            first_edge is None and titles.goes_on_with_title(table, rows, place, labels)
        )
        evidence = header_evidence(row, below, (one, other))
        if title and row.cells[0].startswith(("#", "%")) and len(row.cells) == len(below[0].cells):
            evidence = max(evidence, Evidence.SHAPE)
        elif title and (table.separator == " " or evidence < Evidence.NUMBERS):
            evidence = Evidence.NONE
        clear = evidence > Evidence.SHAPE or are_familiar(row.cell(one), row.cell(other))
        if evidence > best[1] and (clear or not doubtful):
            best = place, evidence
        if not title:
            first_edge = place if first_edge is None else first_edge
            # A sentence with as many cells as a row is a title only above a clear header.
            if options.skip_lines is not None or place >= first_edge + _MOST_SENTENCES:
                break
            if not titles.could_be_title(table, row, below, labels):
                break
            doubtful = True
    return best if best[1] else (first_edge or 0, Evidence.NONE)


def _commented_header(table: Table, first: TextRow, names: list[str]) -> TextRow | None:
    """Find the names in a comment above the table, such as `# FromNodeId ToNodeId`."""
    for line in reversed(table.source.data[: first.start].split(b"\n")[-_MOST_TITLE_ROWS:]):
        comment = Table(table.source.with_data(line.lstrip(b"#% ") + b"\n"), table.separator)
        if b'"' not in line and (rows := comment.head()) and columns.has_names(rows[0], names):
            return first._replace(cells=rows[0].cells)
    return None


def _ends(
    table: Table, header: TextRow | None, rows: list[TextRow], width: int, notes: list[str]
) -> tuple[int, int]:
    source = table.source
    if source.options.columns:
        one, other = columns.find_columns(source, source.options.columns, header, width)
        if one == other:
            raise source.error("--columns names the same column twice")
        return one, other
    ends = columns.likely_ends(header, rows) if header else columns.likely_ends(rows[0], rows[1:])
    shown = [quoted(header.cell(c)) if header and header.cell(c) else str(c + 1) for c in ends]
    rival = columns.rival_ends(rows, ends) if rows else None
    ragged = table.separator == " "  # such lines get a note of their own
    if not (rival or ragged) and (column := columns.column_of_vertices(rows, ends)) is not None:
        notes.append(f"column {column + 1} holds names of vertices too, but a row is one edge")
    if ends != (0, 1) or rival or (rows and columns.looks_like_an_index(rows, ends)):
        other_pair = "A,B" if rival is None else f"{rival[0] + 1},{rival[1] + 1}"
        notes.append(
            f"read the edges from the columns {shown[0]} and {shown[1]}; "
            f"--columns {other_pair} picks others"
        )
    return ends
