"""Signs that a table of edges is damaged, or was not meant as it was read."""

from __future__ import annotations

import re
from itertools import takewhile

import numpy as np

from cliquekit.formats.parsed import ParsedGraph
from cliquekit.formats.source import quoted
from cliquekit.formats.tables.headings import is_number, name_the_ends
from cliquekit.formats.tables.layout import Layout, is_announced
from cliquekit.formats.tables.table import Cells, Table

_ERROR_VALUE = rb"(?m)^#(?:N/A|NV|REF!|NAME\?|VALUE!|DIV/0!|NULL!|NUM!)$"


def _position_matters(layout: Layout) -> bool:
    return bool(layout.scores) or max(layout.ends) > 1


def width(layout: Layout) -> int:
    """Return the most cells that a row should have, or 0 if any number will do."""
    widths = [len(row.cells) for row in layout.rows]
    if not widths or (layout.table.separator == " " and not _position_matters(layout)):
        return 0
    if layout.header:
        return max(len(layout.header.cells), *(end + 1 for end in layout.ends))
    return max(set(widths), key=lambda each: (widths.count(each), each))


def shape_notes(layout: Layout, cells: Cells) -> list[str]:
    source, notes = layout.table.source, []
    if cells.wide_row >= 0:
        cause = (
            f"has more than the table's {width(layout)} cells; a name or number that holds "
            f"{layout.table.separator!r} needs double quotes"
        )
        if layout.header and _position_matters(layout):
            raise source.error(f"this row {cause}", cells.wide_row)
        notes.append(f"line {source.line_number(cells.wide_row)} {cause}")
    if cells.tall_row >= 0:
        line = source.line_number(cells.tall_row)
        notes.append(f"a quoted cell of line {line} goes on below it; that was read as one row")
    return notes


def uneven_notes(layout: Layout) -> list[str]:
    if layout.table.separator != " " or layout.table.source.options.columns:
        return []
    # A row may end in the attributes of networkx or in a remark.
    further = (takewhile(lambda cell: cell[:1] not in "{#%", row.cells[2:]) for row in layout.rows)
    if len({len(list(cells)) for cells in further}) < 2:
        return []
    return [
        "the lines differ in their number of columns, and only two were read; put a name with "
        "spaces in double quotes, or if this is no edge list, name its format with --format"
    ]


def check_no_matrix(layout: Layout) -> None:
    """A matrix that is too damaged to be recognised must not pass for edges between its entries."""
    source, rows = layout.table.source, layout.rows
    if source.options.format or source.options.columns or not rows or len(rows[-1].filled) < 4:
        return
    names = {row.cell(end) for row in rows[len(rows) // 2 :] for end in layout.ends}
    if not all(is_number(cell) for row in rows[-3:] for cell in row.filled[1:-1]):
        return
    fractions = all(map(is_number, names)) and any(re.search(r"[.,]\d*[1-9]", x) for x in names)
    if fractions or (names <= {"0", "1"} and len(rows) > 2):
        raise source.error(
            "these look like the entries of a matrix, not like vertices, but they form no square "
            "one; pass --format matrix to see why, or --columns A,B if it is a table of edges",
            rows[-1].start,
        )


def check_last_line(layout: Layout) -> None:
    table, source = layout.table, layout.table.source
    start = source.data.rfind(b"\n") + 1
    if not source.ends_in_mid_line or source.data.count(b'"', start) % 2:
        return
    above = [len(row.cells) for row in [layout.header, *layout.rows] if row and row.start < start]
    for last in table._replace(start=start).head(1) if len(above) > 1 else []:
        if len(last.cells) < min(above) and (table.separator != " " or len(last.cells) == 2):
            raise source.cut_off(f"the lines above have {min(above)} columns")


def first_row_notes(layout: Layout, parsed: ParsedGraph) -> list[str]:
    """Say so if the first row, which was read as an edge, could be a header."""
    table, first = layout.table, layout.rows[0]
    names = [first.cell(end) for end in layout.ends]
    is_data = any(map(is_number, first.cells)) and not (is_number(names[1]) and " " in names[0])
    if len(layout.rows) < 2 or is_data or is_announced(table, first):
        return []
    if name_the_ends(*names) and not any(c.isdigit() for c in "".join(names)):
        reason = "its names recur or go on below it"
    elif _is_lone(parsed) and any(len(name) > 1 for name in names):
        reason = "it does not look like a header"
    else:
        return []
    return [
        f"read line {table.source.line_number(first.start)}, {table.quote(first)}, as an edge, "
        f"since {reason}; if it names the columns, pass --header"
    ]


def _is_lone(parsed: ParsedGraph) -> bool:
    """Tell whether no other row has a name of the first."""
    ends = [*parsed.tails[:1], *parsed.heads[:1]]
    return not any(np.any(side[1:] == end) for side in (parsed.tails, parsed.heads) for end in ends)


def comment_notes(table: Table) -> list[str]:
    data = table.source.data
    if data.find(b"#", table.start) >= 0 or data.find(b"%", table.start) >= 0:
        row = re.compile(rb"(?m)^[#%][^ #%\n][^\n]*?" + re.escape(table.separator.encode()))
        if found := row.search(data, table.start):
            line = table.source.line_number(found.start())
            return [f"skipped lines that begin with # or % as comments, such as line {line}"]
    return []


def label_notes(table: Table, names: bytes) -> list[str]:
    if b"#" not in names and b"%" not in names:
        return []
    if error := re.search(_ERROR_VALUE, names):
        return [f"read {quoted(error[0])} as a name, but it is a spreadsheet's error value"]
    marked = re.search(rb"(?m)^[#%].*", names)
    if not marked or not re.compile(rb"(?m)^[#%]").search(table.source.data, table.start):
        return []
    if table.marked_rows:
        return [f"read {quoted(marked[0])} as a name; a comment needs a blank after its mark"]
    return [
        f"{quoted(marked[0])} is a name, but lines that begin with # or % were skipped as "
        "comments; put such names in double quotes"
    ]
