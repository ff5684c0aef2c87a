"""A comparison as a table."""

from __future__ import annotations

from cliquekit.formats.tables import spreadsheet
from cliquekit.graph.core import counted
from cliquekit.terminal.text import printable
from cliquekit.tools.comparison import Comparison, ComparisonRow

_HEADING = ("solver", "seed", "status", "value", "lower", "upper", "gap", "seconds", "")
_LEFT = (0, 2, 8)


def describe_comparison(found: Comparison) -> str:
    cells = [_cells(row) for row in found]
    widths = [max(map(len, column)) for column in zip(_HEADING, *cells, strict=True)]

    def line(words: tuple[str, ...]) -> str:
        fitted = (
            w.ljust(n) if i in _LEFT else w.rjust(n)
            for i, (w, n) in enumerate(zip(words, widths, strict=True))
        )
        return "  ".join(fitted).rstrip()

    lines, graph = [], None
    for row, words in zip(found, cells, strict=True):
        if row.graph != graph:
            lines += ["", printable(graph := row.graph), line(_HEADING)]
        lines.append(line(words))
    verdict = counted(len(found.faults), "fault") if found.faults else "no contradiction"
    ran = counted(sum(row.status != "skipped" for row in found), "run")
    return "\n".join(
        [*lines[1:], "", f"{verdict} in {ran}{', interrupted' * found.interrupted}", ""]
    )


def _cells(row: ComparisonRow) -> tuple[str, ...]:
    numbers = (row.value, row.lower_bound, row.upper_bound)
    ran = row.algorithm if row.algorithm and row.algorithm not in row.solver else None
    stop = row.stopped_by and f"stopped by {row.stopped_by}"
    return (
        printable(row.solver),
        str(row.seed),
        row.status,
        *("-" if number is None else str(number) for number in numbers),
        "-" if row.gap is None else f"{row.gap:.1%}",
        "-" if row.seconds is None else f"{row.seconds:.3f}",
        printable(", ".join(filter(None, (ran, stop, row.note)))),
    )


def comparison_csv(found: Comparison) -> str:
    records = [row.to_dict() for row in found]
    return "".join(map(spreadsheet.row, [*records[:1], *(record.values() for record in records)]))
