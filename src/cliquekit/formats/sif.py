"""Cytoscape's SIF: a vertex, a kind of interaction and its partners, or a vertex alone."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from cliquekit.errors import InputError
from cliquekit.formats.names import (
    edge_lines,
    guarded,
    isolated_names,
    labeled_pairs,
    require_plain,
)
from cliquekit.formats.parsed import ParsedGraph
from cliquekit.formats.source import Source
from cliquekit.graph.core import Graph

_KINDS = frozenset([b"pp", b"pd", b"pr", b"rc", b"cr", b"gl", b"pm", b"mp", b"interacts with"])


def recognize(source: Source) -> bool:
    """Tell whether the second word of every line that has one is a usual kind of interaction."""
    rows = (
        line.text.split(b"\t" if b"\t" in line.text else None, 2) for line in source.first_lines
    )
    linked = [row for row in rows if len(row) > 1]
    return bool(linked) and all(len(row) > 2 and row[1] in _KINDS for row in linked)


def read(source: Source) -> ParsedGraph:
    # If the file holds any tab, then only tabs separate, and a name may hold spaces.
    separator = b"\t" if b"\t" in source.data else None
    index: dict[bytes, int] = {}
    tails: list[int] = []
    heads: list[int] = []
    for line in source.lines():
        cells = [word for cell in line.text.split(separator) if (word := cell.strip())]
        if len(cells) == 2:
            raise source.bad_line("'VERTEX KIND PARTNER...', or a vertex alone", line)
        tail = index.setdefault(cells[0], len(index))
        tails += [tail] * len(cells[2:])
        heads += [index.setdefault(partner, len(index)) for partner in cells[2:]]
    names = b"".join(name + b"\n" for name in index)
    notes: list[str] = []
    pairs = labeled_pairs(names, np.array(tails, np.int32), np.array(heads, np.int32), notes)
    return ParsedGraph(*pairs, notes)


def write(graph: Graph, names: list[str]) -> Iterator[str]:
    require_plain(names, "SIF", r"[\0\t\r\n]|^[#%]")
    if not names:
        raise InputError("SIF cannot hold a graph without vertices")
    names = guarded(names)
    yield from edge_lines(graph, names, "%s\tinteracts with\t%s\n")
    yield from (
        f"{name}\t\n" if " " in name else f"{name}\n" for name in isolated_names(graph, names)
    )
