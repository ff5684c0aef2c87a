"""GraphML. Expat reads it as a stream, so an error has its line and no entity is expanded."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from xml.parsers import expat

from cliquekit.errors import InputError
from cliquekit.formats.declared import Declarations
from cliquekit.formats.names import decode_names, edge_lines
from cliquekit.formats.parsed import ParsedGraph
from cliquekit.formats.source import Source, quoted
from cliquekit.graph.core import Graph

_PARENTS = ("graphml", "graph", "node", "edge", "key", None)  # of the elements that are read
_DECLARED_ENCODING = re.compile(rb"\s*<\?xml[^>]*encoding=[\"']([\w.-]+)")
_ENTITY = re.compile(rb"&(?!#|(?:amp|lt|gt|quot|apos);)[\w.:-]+;")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_NO_ENTITIES = "XML entities are not expanded; remove the DOCTYPE and write the names out"
_ESCAPES = str.maketrans({c: f"&#{ord(c)};" for c in '&<>"\t\n\r'})


def read(source: Source) -> ParsedGraph:
    notes: list[str] = []
    return _GraphMLReader(source.with_data(_as_utf8(source.data, notes)), notes).read()


def _as_utf8(data: bytes, notes: list[str]) -> bytes:
    """UTF-16 has been converted already, whatever the declaration says."""
    with suppress(UnicodeError):
        return data if data.isascii() else data.decode().encode()
    if declared := _DECLARED_ENCODING.match(data):
        with suppress(LookupError, ValueError):
            return data.decode(declared[1].decode()).encode()
    return decode_names(data, notes).encode()


class _GraphMLReader:
    def __init__(self, source: Source, notes: list[str]) -> None:
        self._source = source
        self._found = Declarations(source, notes)
        self._skipped = len(source.data) - len(source.data.lstrip())
        self._open: list[str] = []
        self._keys: dict[str, str] = {}  # the name of each attribute of nodes, by its id
        self._last_key: str | None = None
        self._defaults: dict[str, str] = {}
        self._nodes: list[dict[str, str]] = []  # those that are open
        self._text: tuple[dict[str, str], str, list[str]] | None = None  # and where it belongs
        self._parser = expat.ParserCreate("utf-8")
        self._parser.buffer_text = True
        self._parser.StartElementHandler = self._start
        self._parser.EndElementHandler = self._end
        self._parser.CharacterDataHandler = self._characters
        self._parser.StartDoctypeDeclHandler = self._doctype

    def read(self) -> ParsedGraph:
        source = self._source
        try:
            self._parser.Parse(source.data[self._skipped :], True)
        except expat.ExpatError as error:
            cause, place = expat.ErrorString(error.code), self._place()
            if cause.startswith(("no element", "unclosed", "partial")):
                raise source.cut_off("the XML is not closed") from None
            raise source.error(f"the XML is damaged: {cause}", place) from None
        if not self._found.graphs:
            raise source.error("the file holds no <graph>")
        return self._found.parsed()

    def _place(self) -> int:
        return self._skipped + self._parser.CurrentByteIndex

    def _doctype(self, name: str, system: object, public: object, has_subset: int) -> None:
        # Expat would drop an entity of an external DTD from an attribute without a word.
        if has_subset or (name == "graphml" and _ENTITY.search(self._source.data)):
            raise self._source.error(_NO_ENTITIES, self._place())

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        tag, parent = name.rpartition(":")[2], self._open[-1] if self._open else None
        if parent is None and tag != "graphml":
            raise self._source.unexpected("<graphml>", self._place(), name)
        self._found.graphs += (parent, tag) == ("graphml", "graph")
        inside = parent in _PARENTS and self._found.graphs < 2
        self._open.append(tag if inside else "")
        match (parent, tag) if inside else None:
            case "graph", "edge":
                self._found.add_edge(
                    attributes.get("source"), attributes.get("target"), self._place()
                )
                self._found.directed |= attributes.get("directed") == "true"
            case "graph", "node":
                self._nodes.append(dict(self._defaults))
                self._found.add_vertex(attributes.get("id"), self._nodes[-1], self._place())
            case "node", "data" if self._nodes and attributes.get("key") in self._keys:
                self._text = self._nodes[-1], self._keys[attributes["key"]], []
            case "graph", "hyperedge":
                raise self._source.error("hyperedges are not read", self._place())
            case _, "graph":
                self._found.directed |= attributes.get("edgedefault") == "directed"
            case "graphml", "key":
                self._add_key(attributes)
            case "key", "default" if self._last_key:
                self._text = self._defaults, self._last_key, []

    def _add_key(self, attributes: dict[str, str]) -> None:
        name = attributes.get("attr.name", attributes.get("id", "")).lower()
        for_nodes = attributes.get("for", "all") in ("node", "all")
        wanted = for_nodes and name in ("name", "label", "weight")
        self._last_key = name if wanted else None
        if wanted:
            self._keys[attributes.get("id", "")] = name

    def _characters(self, text: str) -> None:
        if self._text:
            self._text[2].append(text)

    def _end(self, name: str) -> None:
        tag = self._open.pop()
        if tag == "node" and self._open[-1] == "graph":
            self._nodes.pop()
        elif tag in ("data", "default") and self._text:
            record, key, parts = self._text
            record[key], self._text = "".join(parts).strip(), None


def write(graph: Graph, names: list[str]) -> Iterator[str]:
    for name in filter(_NOT_IN_XML.search, names):
        raise InputError(f"XML cannot hold the label {quoted(name)}")
    ids = [name.translate(_ESCAPES) for name in names]
    yield '<?xml version="1.0" encoding="UTF-8"?>\n'
    yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n'
    if graph._weights is None:
        nodes = (f'    <node id="{id}"/>\n' for id in ids)
    else:
        kind = "long" if graph._weights.dtype.kind == "i" else "double"
        yield f'  <key id="weight" for="node" attr.name="weight" attr.type="{kind}"/>\n'
        nodes = (
            f'    <node id="{id}"><data key="weight">{weight!r}</data></node>\n'
            for id, weight in zip(ids, graph._weights.tolist(), strict=True)
        )
    yield '  <graph edgedefault="undirected">\n'
    yield from nodes
    yield from edge_lines(graph, ids, '    <edge source="%s" target="%s"/>\n')
    yield "  </graph>\n</graphml>\n"
