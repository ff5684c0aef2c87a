"""GML: keys with values, of which `graph`, `node` and `edge` are lists in brackets.

networkx's reader refuses repeated edges and text beyond ASCII, which public files have.
"""

from __future__ import annotations

import html
import re
from collections.abc import Iterator

from cliquekit.formats.declared import Declarations
from cliquekit.formats.names import decode_names, edge_lines
from cliquekit.formats.parsed import ParsedGraph
from cliquekit.formats.source import Source
from cliquekit.graph.core import Graph

_GAP = rb"(?:\s++|#[^\n]*+)*+"
_ITEM = re.compile(
    _GAP
    + rb"(?:(?P<close>\])|(?P<key>[A-Za-z_][\w.-]*+)"
    + _GAP
    + rb'(?:(?P<open>\[)|"(?P<text>[^"]*+)"|(?P<word>[^\s\[\]"]++))|(?P<end>\Z)|(?P<junk>\S))'
)
_REFERENCE = re.compile(r"&(?:#([0-9]{1,7})|#x([0-9a-fA-F]{1,5})|\w+);")
_WANTED = (b"id", b"label", b"name", b"weight", b"source", b"target")


def read(source: Source) -> ParsedGraph:
    notes: list[str] = []
    source = source.with_data(decode_names(source.data, notes).encode())
    found = Declarations(source, notes)
    path: list[bytes] = []
    record: dict[str, str] = {}
    start = 0
    for item in _ITEM.finditer(source.data):
        kind, key = item.lastgroup, item["key"]
        inside = found.graphs == 1 and path[:1] == [b"graph"]
        if kind == "open":
            path.append(key)
            found.graphs += path == [b"graph"]
            if len(path) == 2:
                record, start = {}, item.start("key")
        elif kind == "close" and path:
            closed = path.pop()
            if inside and len(path) == 1 and closed == b"node":
                found.add_vertex(record.get("id"), record, start)
            elif inside and len(path) == 1 and closed == b"edge":
                found.add_edge(record.get("source"), record.get("target"), start)
        elif kind in ("text", "word"):
            if inside and len(path) == 2 and key in _WANTED:
                record[key.decode()] = _REFERENCE.sub(_character, item[kind].decode())
            elif inside and len(path) == 1 and key == b"directed":
                found.directed = item[kind] != b"0"
        elif kind != "end":
            place = item.end() - 1
            raise source.bad_line("a key and its value", source.line_at(place))
    if path:
        raise source.cut_off("a ']' is missing")
    if not found.graphs:
        raise source.error("the list 'graph [ ... ]' is missing")
    return found.parsed()


def _character(reference: re.Match[str]) -> str:
    if not (reference[1] or reference[2]):
        return html.unescape(reference[0])
    code = int(reference[1]) if reference[1] else int(reference[2], 16)
    return chr(code) if code < 0x110000 and not 0xD800 <= code < 0xE000 else reference[0]


def write(graph: Graph, names: list[str]) -> Iterator[str]:
    yield "graph [\n"
    weights = None if graph._weights is None else graph._weights.tolist()
    for vertex, name in enumerate(names):
        label = re.sub(r'[^ -~]|["&]', lambda match: f"&#{ord(match[0])};", name)
        weight = "" if weights is None else f" weight {_number(weights[vertex])}"
        yield f'  node [ id {vertex} label "{label}"{weight} ]\n'
    yield from edge_lines(graph, range(len(names)), "  edge [ source %d target %d ]\n")
    yield "]\n"


def _number(value: float) -> str:
    """A real number needs its point, also before an exponent."""
    return re.sub(r"^(-?\d+)e", r"\1.0e", repr(value)).upper()
