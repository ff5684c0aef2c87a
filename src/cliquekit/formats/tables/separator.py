"""What separates the columns of a table, judged by its first lines."""

from __future__ import annotations

import re

from cliquekit.formats.source import Source
from cliquekit.formats.tables.headings import name_the_ends
from cliquekit.formats.tables.table import Table

# Two numbers, or two words before a number with a decimal comma: blanks separate, whatever follows.
_PLAIN_PAIR = re.compile(rb"\d+ +\d+(\s|$)|[^\s,;]+ +[^\s,;]+ +-?\d+,\d+$")
# Quoted cells, the attributes of networkx and remarks may hold separators that are none.
_QUOTED = rb'(?<![^\s,;|])"[^"]*+(?:""[^"]*+)*+"(?![^\s,;|])'
_TRAILER = rb"(?m) (?:\{.{0,2000}\}|# .*)$"
_ANNOUNCED = rb'"?sep=([,;|\t])"?[,;]*\n'  # a line for Excel


def find_table(source: Source, notes: list[str]) -> Table:
    announced = re.match(_ANNOUNCED, source.data) if b"sep=" in source.data[:5] else None
    separator = source.options.separator or (announced[1].decode() if announced else None)
    start = announced.end() if announced else 0
    if separator is None:
        lines = _masked_lines(source)
        separator = _separator(source, lines, notes)
        if separator == "\t" and _tabs_align(lines):
            notes.append("took a run of tabs for one separator; --separator tab does not")
            source = source.with_data(re.sub(rb"(?m)(?:^|(?<=\t))[ \t]+", b"", source.data))
    return Table(source, separator, start, marked_rows=separator != " ")


def _masked_lines(source: Source) -> list[bytes]:
    text = b"".join(source.data[line.start : line.end] for line in source.first_lines)
    if b'"' in text:
        text = re.sub(_QUOTED, b"_", text)
    if b"}" in text or b"#" in text:
        text = re.sub(_TRAILER, b"", text)
    return [line.strip(b" ") for line in text.split(b"\n") if line.strip(b",; \t")]


def _separator(source: Source, lines: list[bytes], notes: list[str]) -> str:
    if not lines:
        return ","
    body = lines[len(lines) // 2 :]  # below any title
    if source.suffix != ".csv" and all(map(_PLAIN_PAIR.match, body)):
        return " "

    def is_common(mark: bytes) -> bool:
        counts = [mark in line.strip() for line in lines]
        return 2 * sum(counts) >= len(lines) or all(counts[-len(body) :])

    if is_common(b"\t"):
        return " " if _mixes_blanks(lines) else "\t"
    marks = [mark for mark in (b";", b",") if is_common(mark)]
    if not marks:
        return "|" if is_common(b"|") and all(len(line.split()) == 1 for line in body) else " "
    fits = {mark: _fit([line.split(mark) for line in lines]) for mark in marks}
    best = max(marks, key=fits.__getitem__)
    if not fits[best][0]:
        ends = [b"".join(cell.strip() for cell in line.split(best)[:2]) for line in lines]
        for rival in (b";", b",", b" "):
            if all(rival in both for both in ends) and not (rival == b" " and fits[best][1]):
                other = "the blanks" if rival == b" " else repr(rival.decode())
                notes.append(
                    f"took {best.decode()!r} to separate the columns, not {other}; see --separator"
                )
                break
    return best.decode()


def _fit(rows: list[list[bytes]]) -> tuple[bool, int]:
    """Split rightly, a table has a header, or names that occur in both of its first columns."""
    pairs = [[cell.strip().decode("latin-1") for cell in row[:2]] for row in rows if len(row) > 1]
    shared = {first for first, _ in pairs} & {second for _, second in pairs}
    return any(name_the_ends(*pair) for pair in pairs[:5]), len(shared - {"_", ""})


def _mixes_blanks(lines: list[bytes]) -> bool:
    """Tell whether spaces stand in for tabs, as in a file that was typed."""
    tabbed = [line.split() for line in lines if b"\t" in line]
    words = {word for row in tabbed for word in row}
    first = next(place for place, line in enumerate(lines) if b"\t" in line)
    # A line above the first tab is a title, unless it has a name or number of the table.
    above = [x for x in lines[:first] if x[:1].isdigit() or not words.isdisjoint(x.split()[:2])]
    untabbed = [line.split() for line in above + lines[first:] if b"\t" not in line]
    return bool(untabbed) and len(set(map(len, tabbed + untabbed))) == 1


def _tabs_align(lines: list[bytes]) -> bool:
    """Tell whether the rows have equally many words, but not equally many tabs."""
    rows = [[c.strip() for c in line.rstrip().split(b"\t")] for line in lines if b"\t" in line]
    kinds = {tuple(cell[:1].isdigit() for cell in row if cell) for row in rows[1:]}
    filled = {len(row) - row.count(b"") for row in rows}
    return len(kinds) == len(filled) == 1 and min(filled) > 1 and len(set(map(len, rows))) > 1
