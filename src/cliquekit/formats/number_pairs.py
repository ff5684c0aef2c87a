"""The quick way to read an edge list whose labels are small numbers, as most large ones are."""

from __future__ import annotations

import re
from collections.abc import Sequence

from cliquekit._native import Control, scan_small_numbers
from cliquekit.formats.parsed import ParsedGraph
from cliquekit.formats.source import Source, is_count, quoted
from cliquekit.graph.core import Vertices

_PAIR_OF_NUMBERS = re.compile(rb"\d+[ \t]+\d+")


def read(source: Source) -> ParsedGraph | None:
    """Return None unless the lines are bare pairs, about which nothing needs to be guessed."""
    lines = source.first_lines
    if source.options.given("columns", "threshold", "header", "separator"):
        return None
    if not all(_PAIR_OF_NUMBERS.fullmatch(line.text) for line in lines):
        return None
    tabs = all(source.data.count(b"\t", line.start, line.end) == 1 for line in lines)
    return read_small_numbers(source, 0, "\t" if tabs else " ")


def read_small_numbers(source: Source, start: int, separator: str) -> ParsedGraph | None:
    """Return None unless the first two columns hold nothing but small numbers."""
    found = scan_small_numbers(source.data, start, Control(signals=True), separator)
    if found is None:
        return None
    tails, heads, numbers = found
    notes = _counts_notes(source, start, len(tails), int(numbers.max(initial=0)))
    return ParsedGraph(_compact(numbers), tails, heads, notes)


def _compact(ascending: Vertices) -> Sequence[int]:
    if len(ascending) and ascending[-1] - ascending[0] == len(ascending) - 1:
        return range(ascending[0], ascending[-1] + 1)
    return tuple(ascending.tolist())


def _counts_notes(source: Source, start: int, pairs: int, largest: int) -> list[str]:
    """Some programs put `VERTICES EDGES` above the edges, where it looks like one of them."""
    first = next(source.lines(start), None)
    words = re.split(rb"[\s,;]+", first.text[:1000]) if first else []
    if first and pairs > 3 and len(words) > 1 and all(map(is_count, words)):
        size, edges = int(words[0]), int(words[-1])
        if edges == pairs - 1 and largest == max(size, int(words[1])):
            return [
                f"read the first line, {quoted(first.text)}, as an edge; "
                "if it counts the vertices and edges, pass --header"
            ]
    return []
