"""Results as a table, with a row for each vertex of each part."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from cliquekit.formats.tables import spreadsheet
from cliquekit.graph.bipartite import SIDES

_SUMMARY = ("problem", "status", "value", "lower_bound", "upper_bound")


def result_rows(records: Sequence[Mapping[str, Any]], separator: str) -> list[str]:
    """Each row repeats the status and the bounds, so that no part of the table overstates."""
    members = [list(_members(record["solution"] or [])) for record in records]
    depth = max((len(rows[0]) for rows in members if rows), default=1)
    numbered = len(records) > 1
    heading = [*("vertex", "part", "side")[:depth], *_SUMMARY, *["graph"] * numbered]
    lines = [spreadsheet.row(heading, separator)]
    for number, (record, rows) in enumerate(zip(records, members, strict=True), 1):
        summary = [*(record[key] for key in _SUMMARY), *[number] * numbered]
        lines += [spreadsheet.row([*row, *summary], separator) for row in rows or [[None] * depth]]
    return [spreadsheet.byte_order_mark(lines), *lines]


def _members(solution: list[Any]) -> Iterator[Sequence[object]]:
    for number, part in enumerate(solution, 1):
        if not isinstance(part, list):
            yield [part]
        elif part and isinstance(part[0], list):
            for side, vertices in zip(SIDES, part, strict=True):
                yield from ([vertex, number, side] for vertex in vertices)
        else:
            yield from ([vertex, number] for vertex in part)
