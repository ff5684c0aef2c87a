"""Rows above a table that are no part of it. `labels` are the vertices in the rows below."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from cliquekit.formats.tables.headings import is_number
from cliquekit.formats.tables.table import Table, TextRow
from cliquekit.graph.core import counted


def _stands_apart(row: TextRow, labels: set[str]) -> bool:
    words = [cell for cell in row.filled[:2] if not is_number(cell)]
    return bool(words) and labels.isdisjoint(words)


def is_title(table: Table, row: TextRow, below: Sequence[TextRow], labels: set[str]) -> bool:
    if table.source.options.skip_lines is not None or not below or not _stands_apart(row, labels):
        return False
    cells, body = row.filled, below[len(below) // 2 :]
    if len(cells) == 1:
        return any(len(other.filled) > 1 for other in body)
    if row.cells[0].startswith(("#", "%")):
        return not any(label.startswith(("#", "%")) for label in labels)
    if " " in cells[0] and _reads_as_prose(table, row):
        return not any(_reads_as_prose(table, other) for other in below)
    if len(cells) <= max(len(other.cells) for other in body):
        return False
    if table.separator == " ":
        return not (all(map(is_number, cells[2:])) or cells[2].startswith(("{", "#", "%")))
    return " " in cells[0] and not all(map(is_number, cells[2:]))


def _reads_as_prose(table: Table, row: TextRow) -> bool:
    """In a sentence, a space follows the comma."""
    line = table.source.data[row.start : row.end]
    spaced = table.separator in ",;" and f"{table.separator} ".encode() in line
    return spaced and b'"' not in line


def goes_on_with_title(table: Table, rows: list[TextRow], place: int, labels: set[str]) -> bool:
    """Lines such as `Exported by,Ana` may stand between a title and the empty row below it."""
    gaps = [_has_gap(table, *pair) for pair in pairwise(rows[: place + 5])]
    in_block = place > 0 and not any(gaps[:place]) and any(gaps[place:])
    if not in_block or len(rows[0].filled) > 1 or rows[0].cells[0].startswith(("#", "%")):
        return False
    has_words = any(" " in cell or ":" in cell for cell in rows[place].cells)
    return has_words and _stands_apart(rows[place], labels)


def _has_gap(table: Table, row: TextRow, next_row: TextRow) -> bool:
    return table.source.data.count(b"\n", row.end, next_row.start) > 0


def could_be_title(table: Table, row: TextRow, below: Sequence[TextRow], labels: set[str]) -> bool:
    prose = table.separator == " " or any(" " in cell or ":" in cell for cell in row.cells)
    narrow = bool(below) and len(row.filled) < len(below[-1].filled)
    apart = bool(below) and _has_gap(table, row, below[0])
    return _stands_apart(row, labels) and (prose or narrow or apart)


def title_notes(table: Table, rows: list[TextRow]) -> list[str]:
    title = [row for row in rows if not row.cells[0].startswith(("#", "%"))]
    if not title:
        return []
    return [
        f"skipped {counted(len(title), 'row')} above the table as a title, from "
        f"{table.quote(title[0])} on; --skip-lines says how many lines to skip"
    ]
