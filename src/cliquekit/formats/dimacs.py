"""DIMACS text: `p edge VERTICES EDGES`, then lines `e U V` and `n VERTEX WEIGHT`."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from cliquekit._native import Control, scan_edges
from cliquekit.formats.names import edge_lines
from cliquekit.formats.parsed import ParsedGraph, count_notes, is_mirrored
from cliquekit.formats.source import Line, Source, is_count, quoted
from cliquekit.graph.core import Graph, WeightArray
from cliquekit.graph.weights import weight_array

_PROBLEM_WORDS = (b"edge", b"edges", b"col", b"clq", b"clique", b"graph")
_SUFFIXES = (".clq", ".col", ".wclq", ".dimacs", ".mis", ".b")
_LONGEST_PREAMBLE = 1 << 18
_GEOMETRY_TAGS = (b"d", b"v", b"x")


def recognize(source: Source) -> bool:
    """The letters that open DIMACS lines are also good names for vertices, so look further."""
    lines = source.first_lines
    if all(line.text.startswith(b"c") for line in lines):
        later = source.lines(lines[-1].end, min(len(source.data), _LONGEST_PREAMBLE))
        lines = lines + [line for line in later if not line.text.startswith(b"c")][:1]
    rows = [line.text.split() for line in lines]
    if any(map(_is_problem_line, rows)):
        return True
    # What is left has no problem line, and `read` would say so.
    if not all(row[0] in (b"c", b"e", b"n", b"p") for row in rows):
        return False
    if any(row[0] == b"e" and len(row) == 3 and all(map(is_count, row[1:])) for row in rows):
        return True
    return source.suffix in _SUFFIXES or (
        rows[0][0] == b"c" and len({len(row) for row in rows}) > 1
    )


def _is_problem_line(words: list[bytes]) -> bool:
    if words[0].lower() != b"p" or len(words) < 2:
        return False
    counts = len(words) == 4 and words[1] in (b"cnf", b"sp", b"td", b"tw", b"max", b"min")
    return counts or words[1].lower() in _PROBLEM_WORDS


def read(source: Source) -> ParsedGraph:
    header, size, promised = read_header(source, source.lines())
    tails, heads, count, others = scan_edges(
        source.data, 0, len(source.data), Control(signals=True), size, tag="e"
    )
    weights, notes = read_weights(source, header, size, map(source.line_at, map(int, others)))
    if not (count == 2 * promised and is_mirrored(tails, heads)):
        notes += count_notes(source, promised, count)
    return ParsedGraph(range(1, size + 1), tails, heads, notes, weights)


def read_header(source: Source, lines: Iterable[Line]) -> tuple[Line, int, int]:
    """Return the problem line, and its counts of vertices and edges."""
    header = next((line for line in lines if not line.text.startswith((b"c", b"n"))), None)
    if header is None:
        raise source.error("the line 'p edge VERTICES EDGES' is missing")
    match header.text.lower().split():
        case [b"p", word, size, edges] if (
            word in _PROBLEM_WORDS and is_count(size) and is_count(edges)
        ):
            source.check_size(int(size), header, int(edges))
            return header, int(size), int(edges)
    raise source.bad_line("'p edge VERTICES EDGES'", header)


def read_weights(
    source: Source, header: Line, size: int, lines: Iterable[Line]
) -> tuple[WeightArray | None, list[str]]:
    """Read all lines that are not edges. Return the weights, if there are any, and notes."""
    weights: dict[int, int | float] = {}
    ignored = set()
    for line in lines:
        if line.text.startswith(b"c") or header.start <= line.start < header.end:
            continue
        tag, *fields = line.text.split() or [b""]
        if tag == b"n":
            vertex, weight = _read_weight(source, line, fields, size)
            if weights.setdefault(vertex, weight) != weight:
                raise source.error(f"vertex {vertex} has a second, different weight", line.start)
        elif tag in _GEOMETRY_TAGS:
            ignored.add(tag)
        elif tag == b"p":
            raise source.error("this is a second 'p' line; a file holds one graph", line.start)
        else:
            raise source.bad_line("'e U V', 'n VERTEX WEIGHT' or a comment 'c ...'", line)
    notes = [f"ignored the lines that begin with {quoted(tag)}" for tag in sorted(ignored)]
    return _weight_array(source, size, weights) if weights else None, notes


def _read_weight(
    source: Source, line: Line, fields: list[bytes], size: int
) -> tuple[int, int | float]:
    if len(fields) != 2:
        raise source.bad_line("'n VERTEX WEIGHT'", line)
    vertex, word = fields
    if not (is_count(vertex) and 1 <= int(vertex) <= size):
        raise source.unexpected(f"a vertex from 1 to {size}", line.start, vertex)
    try:
        weight = int(word) if word.lstrip(b"+-").isdigit() else float(word)
    except ValueError:
        weight = math.nan
    fits = -(2**63) <= weight < 2**63 if isinstance(weight, int) else math.isfinite(weight)
    if not fits or b"_" in word:
        raise source.unexpected("a weight, a 64-bit integer or a finite float", line.start, word)
    return int(vertex), weight


def _weight_array(source: Source, size: int, weights: dict[int, int | float]) -> WeightArray:
    with source.naming_errors():
        given = weight_array(list(weights), list(weights.values()))
    every: NDArray[Any] = np.ones(size, given.dtype)
    every[np.fromiter(weights, np.int64, len(weights)) - 1] = given
    return every


def write(graph: Graph, names: list[str]) -> Iterator[str]:
    yield from write_numbered(graph, "written by cliquekit")
    if any(name != str(number) for number, name in enumerate(names, 1)):
        yield from (f"c vertex {number} is {name!r}\n" for number, name in enumerate(names, 1))


def write_numbered(graph: Graph, comment: str) -> Iterator[str]:
    """Yield the text in pieces. The vertices are numbered from 1 in their order."""
    yield f"c {comment}\np edge {graph.vertex_count} {graph.edge_count}\n"
    if graph._weights is not None:
        yield "".join(f"n {v} {weight!r}\n" for v, weight in enumerate(graph._weights.tolist(), 1))
    yield from edge_lines(graph, range(1, graph.vertex_count + 1), "e %d %d\n")
