"""A file as rows of cells."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from cliquekit._native import Control, scan_cells, scan_head
from cliquekit.errors import InputError
from cliquekit.formats.names import decode_names, tidy
from cliquekit.formats.numbers import MISSING, number_or_none
from cliquekit.formats.source import Source, quoted
from cliquekit.graph.core import Vertices

_HEAD_ROWS = 200


class _NotANumberError(Exception):
    """Its arguments are the position of the word, and what was expected there."""


class TextRow(NamedTuple):
    start: int
    end: int
    cells: list[str]

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]


class Cells(NamedTuple):
    columns: list[Vertices]  # of positions in `names`, or -1 for an empty cell
    names: bytes  # with a line feed after each
    wide_row: int  # where the first row with too many cells begins, or -1
    tall_row: int  # likewise for a quoted cell whose later lines look like rows


class Table(NamedTuple):
    source: Source
    separator: str  # " " stands for any run of blanks
    start: int = 0
    marked_rows: bool = False  # `#a,b` is a row, and only `# a,b` is a comment

    def head(self, count: int = _HEAD_ROWS, skip: int = 0) -> list[TextRow]:
        return [
            TextRow(start, end, [tidy(decode_names(cell, [])) for cell in cells])
            for start, end, cells in scan_head(*self._arguments(), skip, count)
        ]

    def scan(self, columns: list[int], width: int = 0) -> Cells:
        """Read these columns of every row. A `width` of 0 allows any number of cells."""
        return Cells(*scan_cells(*self._arguments(), columns, width))

    def _arguments(self) -> tuple[bytes, int, Control, str, bool]:
        return self.source.data, self.start, Control(signals=True), self.separator, self.marked_rows

    def numbers(
        self, cells: Cells, words: Sequence[str], first_column: int, notes: list[str]
    ) -> list[int | float | None]:
        """Read the names of adjacent columns, given as `words`. None is a missing value.

        One more None stands at the end, where the -1 of an empty cell finds it.
        """
        try:
            return [*_read_numbers(words, notes), None]
        except _NotANumberError as error:
            place, expected = error.args
            column = next(c for c, entries in enumerate(cells.columns) if place in entries)
            row = int((cells.columns[column] == place).argmax())
            raise self.bad_cell(expected, row, first_column + column) from None

    def row(self, number: int) -> TextRow:
        return self.head(1, number)[0]

    def quote(self, row: TextRow) -> str:
        return quoted(decode_names(self.source.data[row.start : row.end].strip()[:300], []))

    def bad_cell(self, expected: str, number: int, column: int) -> InputError:
        row = self.row(number)
        if not (found := row.cell(column)):
            if row.end == len(self.source.data) and self.source.ends_in_mid_line:
                return self.source.cut_off(f"expected {expected}")
            cause = f"expected {expected}, but column {column + 1} of {self.quote(row)} is empty"
            return self.source.error(cause, row.start)
        return self.source.unexpected(expected, row.start, found)


def _read_numbers(words: Sequence[str], notes: list[str]) -> list[int | float | None]:
    """Return None for a missing value. The other words decide what `1,234` and `1.234` mean."""
    numbers: list[int | float | None] = []
    doubtful: dict[int, dict[str, int | float | None]] = {}
    marks = set()
    for place, word in enumerate(words):
        readings = {mark: number_or_none(word, mark) for mark in ".,"}
        valid = [mark for mark, number in readings.items() if number is not None]
        if not valid and word.lower() not in MISSING:
            raise _NotANumberError(place, "a number")
        if len(valid) == 1:
            marks.add(valid[0])
        elif readings["."] != readings[","]:
            doubtful[place] = readings
        numbers.append(readings[valid[0]] if valid else None)
    if doubtful:
        mark = _decimal_mark(words, list(doubtful), marks, notes)
        for place, readings in doubtful.items():
            numbers[place] = readings[mark]
    return numbers


def _decimal_mark(
    words: Sequence[str], doubtful: list[int], marks: set[str], notes: list[str]
) -> str:
    if len(marks) == 1:
        return min(marks)
    with_comma = [place for place in doubtful if "," in words[place]]
    if marks or 0 < len(with_comma) < len(doubtful):
        expected = "one decimal mark for the whole column, the point or the comma"
        raise _NotANumberError((with_comma or doubtful)[0], expected)
    # Beside whole numbers of several digits, a point may well group thousands.
    if with_comma or any(word.isdecimal() and len(word) > 1 for word in words):
        notes.append(
            f"took the {'comma' if with_comma else 'point'} in "
            f"{quoted(words[doubtful[0]])} for a decimal mark; "
            "if it groups thousands, save the numbers without it"
        )
    return "," if with_comma else "."
