"""Vertex weights from a file of their own: a name and a number a row, or the numbers in order."""

from __future__ import annotations

import math
from collections.abc import Hashable, Sequence
from contextlib import closing
from unicodedata import normalize

from cliquekit.formats.names import split_names
from cliquekit.formats.numbers import MISSING
from cliquekit.formats.opening import OpenFile
from cliquekit.formats.options import ReadOptions
from cliquekit.formats.source import Source, quoted
from cliquekit.formats.tables.headings import is_number
from cliquekit.formats.tables.separator import find_table
from cliquekit.formats.tables.table import Table, TextRow
from cliquekit.graph.core import WeightArray, counted
from cliquekit.graph.weights import weight_array

Numbers = list[int | float]


class WeightsFile:
    """A file of weights. It is read once, however many graphs a stream has."""

    def __init__(self, path: str, encoding: str | None) -> None:
        with closing(OpenFile(path, ReadOptions(format="edgelist", encoding=encoding))) as file:
            self._source = file.whole()
        self._notes: list[str] = []
        with self._source.locating_errors():
            self._by_name, self._in_order = _read(self._source, self._notes)

    def of(self, labels: Sequence[Hashable]) -> tuple[WeightArray, list[str]]:
        """Return the weight of each vertex, and notes."""
        source, notes = self._source, list(self._notes)
        weights = self._in_order
        if self._by_name is not None:
            names = [normalize("NFC", str(label)) for label in labels]
            if lacking := [name for name in names if name not in self._by_name]:
                more = f" and {len(lacking) - 1:,} more" if len(lacking) > 1 else ""
                raise source.error(f"there is no weight for vertex {quoted(lacking[0])}{more}")
            if spare := self._by_name.keys() - set(names):
                count = counted(len(spare), "name")
                notes.append(f"ignored {count} that the graph lacks, such as {quoted(min(spare))}")
            weights = [self._by_name[name] for name in names]
        elif not isinstance(labels, range):
            raise source.error(
                "expected a name and a weight a row, as the vertices are not numbered"
            )
        elif len(weights) != len(labels):
            size = counted(len(labels), "vertex", "vertices")
            raise source.error(f"the file has {counted(len(weights), 'weight')} for {size}")
        with source.naming_errors():
            return weight_array(labels, weights), [f"{source.name}: {note}" for note in notes]


def _read(source: Source, notes: list[str]) -> tuple[dict[str, int | float] | None, Numbers]:
    table = find_table(source, [])
    rows = [row for row in table.head() if row.filled]
    first = next((i for i, row in enumerate(rows) if _holds_weight(row, rows[-1])), None)
    if first is None:
        raise source.error("expected rows of a name and a weight")
    header = rows[first - 1] if first else None
    if header and len(header.filled) > 1 and header.filled[1].lower() in MISSING:
        header, first = None, first - 1  # a row without its weight, which the scan will refuse
    if first > 1 or (header and len(header.filled) != len(rows[first].filled)):
        notes.append(f"skipped {counted(first, 'row')} above the first weight")
    table = table._replace(start=rows[first].start)
    used = [column for column, cell in enumerate(rows[first].cells) if cell]
    if len(used) == 1:
        return None, _numbers(table, used[0], 1 + used[0], notes)
    if header and len(used) > 2 and not header.cell(used[0]):
        del used[0]  # the index of R or pandas
    named = header is not None and header.cell(used[0]).lower() == "weight"
    if named or (
        is_number(rows[first].cell(used[0]))
        and not is_number(rows[first].filled[-1])
        and len(used) == 2
    ):
        used[:2] = used[1], used[0]
    column = _weight_column(header, rows[first], used, notes)
    width = len((header or rows[first]).cells) if table.separator != " " else max(used) + 1
    weights = _numbers(table, column, max(width, column + 1), notes)
    cells = table.scan([used[0]])
    names = [normalize("NFC", name) for name in split_names(cells.names, notes)] + [""]
    by_name: dict[str, int | float] = {}
    for row, (name, weight) in enumerate(zip(cells.columns[0].tolist(), weights, strict=True)):
        if not names[name]:
            raise table.bad_cell("the name of a vertex", row, used[0])
        if by_name.setdefault(names[name], weight) != weight:
            cause = f"vertex {quoted(names[name])} has a second, different weight"
            raise source.error(cause, table.row(row).start)
    return by_name, []


def _holds_weight(row: TextRow, last: TextRow) -> bool:
    """The last row shows where the numbers stand."""
    if len(last.filled) == 1:
        return len(row.filled) == 1 and is_number(row.filled[0])
    leading = is_number(last.filled[0]) and not any(map(is_number, last.filled[1:]))
    return len(row.filled) > 1 and any(
        map(is_number, row.filled[:1] if leading else row.filled[1:])
    )


def _weight_column(
    header: TextRow | None, first: TextRow, used: list[int], notes: list[str]
) -> int:
    numeric = [column for column in used[1:] if is_number(first.cell(column))] or used[1:]
    for column in used[1:]:
        if header and header.cell(column).lower() == "weight":
            return column
    if len(used) > 2:
        notes.append(
            f"read the weights from column {numeric[0] + 1}; the name 'weight' marks another"
        )
    return numeric[0]


def _numbers(table: Table, column: int, width: int, notes: list[str]) -> Numbers:
    cells = table.scan([column], width)
    if cells.wide_row >= 0:
        cause = f"this row has more than {counted(width, 'cell')}; is a pair of quotes missing?"
        raise table.source.error(cause, cells.wide_row)
    numbers = table.numbers(cells, split_names(cells.names, []), column, notes)
    weights = []
    for row, place in enumerate(cells.columns[0].tolist()):
        if (weight := numbers[place]) is None or math.isinf(weight):
            raise table.bad_cell("a finite weight", row, column)
        weights.append(weight)
    return weights
