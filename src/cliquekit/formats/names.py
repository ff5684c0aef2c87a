"""From the names in a file to the labels of a graph, and back."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterator, Sequence

import numpy as np

from cliquekit.errors import InputError
from cliquekit.formats.source import quoted
from cliquekit.graph.core import Graph, Vertices, degrees, edge_arrays

_EDGES_AT_ONCE = 100_000
_MOST_DIGITS = 4000  # Python converts no more than 4,300
_GUARDED = r"'+[=+\-@]"  # as `spreadsheet.cell` writes what would be a formula
_INVISIBLE = " \t\xa0\u2007\u200b\u202f\u3000\ufeff"


def decode_names(names: bytes, notes: list[str]) -> str:
    """Decode all labels of a file at once, so that they share one encoding."""
    try:
        return names.decode()
    except UnicodeDecodeError:
        pass
    try:
        text, encoding = names.decode("cp1252"), "Windows-1252"
    except UnicodeDecodeError:
        text, encoding = names.decode("latin-1"), "Latin-1"
    notes.append(f"names that are not UTF-8 were read as {encoding}; --encoding names another")
    return text


def _is_decimal(name: str) -> bool:
    return (
        name.isdigit()
        and name.isascii()
        and (name[0] != "0" or name == "0")
        and len(name) <= _MOST_DIGITS
    )


def as_labels(names: Sequence[str]) -> list[Hashable]:
    """Return integers if every name is a plain decimal number, else the text."""
    return list(map(int, names)) if all(map(_is_decimal, names)) else list(names)


def tidy(cell: str) -> str:
    """Drop what a spreadsheet does not show: blanks of any kind, and the mark of plain text."""
    cell = cell.strip(_INVISIBLE)
    return cell[1:] if cell.startswith("'") and re.match(_GUARDED, cell) else cell


def split_names(names: bytes, notes: list[str]) -> list[str]:
    """Decode and tidy names that end in a line feed each."""
    remarks: list[str] = []
    words = decode_names(names, remarks).split("\n")[:-1]
    if remarks:  # tables that were joined may differ in their encodings
        words = [decode_names(name, []) for name in names.split(b"\n")[:-1]]
    notes += remarks
    return words if _is_tidy(names) else list(map(tidy, words))


def _is_tidy(names: bytes) -> bool:
    return names.isascii() and b"'" not in names


def labeled_pairs(
    names: bytes, tails: Vertices, heads: Vertices, notes: list[str]
) -> tuple[Sequence[Hashable], Vertices, Vertices]:
    """Turn the names of a table into labels, and pairs of their positions into edges."""
    words = split_names(names, notes)
    if not _is_tidy(names):
        words, vertices = _merged(words)
        tails, heads = vertices[tails], vertices[heads]
    odd = next((word for word in words if not _is_decimal(word)), None)
    if odd is not None:
        # A few words among numbers are more often a heading or damage than vertices.
        if 2 * sum(word[0] != "0" for word in filter(str.isdigit, words)) > len(words):
            notes.append(f"all labels are text, as {quoted(odd)} is not a plain decimal number")
        if b".0" in names:
            floats = {word[:-2] for word in words if word.endswith(".0")}
            for twin in sorted(floats.intersection(words))[:1]:
                notes.append(f"labels are text, so {quoted(twin)} and {quoted(twin + '.0')} differ")
        return words, tails, heads
    numbers = list(map(int, words))
    array = np.array(numbers, np.uint64 if max(numbers, default=0) < 2**64 else object)
    order = np.argsort(array)
    rank = np.empty(len(order), np.int32)
    rank[order] = np.arange(len(order))
    return array[order].tolist(), rank[tails], rank[heads]


def _merged(words: list[str]) -> tuple[list[str], Vertices]:
    """An accent may be part of its letter or follow it. The first spelling stands for both."""
    from unicodedata import normalize

    index: dict[str, int] = {}
    vertices = np.array(
        [index.setdefault(normalize("NFC", w), len(index)) for w in words], np.int32
    )
    return [words[first] for first in np.unique(vertices, return_index=True)[1]], vertices


def require_plain(names: Sequence[str], format: str, forbidden: str = r"[\0\r\n]") -> None:
    """Refuse a label that would be read back as another."""
    pattern = re.compile(forbidden)
    for name in names:
        if not name or pattern.search(name) or tidy(f"_{name}")[1:] != name or not tidy(name[0]):
            raise InputError(f"{format} cannot hold the label {quoted(name)}; GML can")


def guarded(names: Sequence[str]) -> list[str]:
    """Add a second apostrophe to a label such as `'=x`, since a reader drops the first."""
    return [name if tidy(name) == name else f"'{name}" for name in names]


def edge_lines(graph: Graph, names: Sequence[object], pattern: str) -> Iterator[str]:
    """Yield `pattern % (name, name)` for every edge, many lines at a time."""
    ends, words = np.stack(edge_arrays(graph._adjacency), 1), np.array(names, object)
    for start in range(0, len(ends), _EDGES_AT_ONCE):
        block = ends[start : start + _EDGES_AT_ONCE]
        yield pattern * len(block) % tuple(words[block.ravel()])


def isolated_names(graph: Graph, names: Sequence[str]) -> list[str]:
    return [names[vertex] for vertex in np.flatnonzero(degrees(graph._adjacency) == 0).tolist()]
