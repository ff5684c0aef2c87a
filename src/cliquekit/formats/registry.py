"""Every file format, and what is known about it before its module is loaded.

To add a format, write a module with its `recognize`, `read` and `write`, and enter it in
`FORMATS`. Give it a `glance` too, so that files of other formats do not load the module.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from enum import IntEnum, auto
from types import ModuleType
from typing import Any, Literal, NamedTuple

from cliquekit.formats.parsed import ParsedGraph
from cliquekit.formats.source import Doubt, Source
from cliquekit.graph.core import Graph


class Sign(IntEnum):
    """What a format is recognized by. If a file fits two formats, the earlier sign wins."""

    BANNER = auto()  # its first bytes
    SECTIONS = auto()  # the titles of its sections
    KEYWORDS = auto()  # the words that open its lines
    # The signs below are weak. They count only if no suffix or option has decided.
    BRACKETS = auto()  # around its numbers
    USUAL_WORDS = auto()  # which another file may hold as names
    SHAPE = auto()  # of its rows of numbers


class Format(NamedTuple):
    """A file format.

    Attributes:
        name: As `--format` and `--to` take it.
        suffixes: Those that choose it for writing.
        recognize: Tells whether a file has this format. It may answer with a `Doubt`.
        read: Returns the graph of a file. For a stream, it yields the graphs of some lines.
        write: Yields the file in pieces, given a graph and its labels as text.
        glance: A quick test that spares most other files the loading of `recognize`.
        sign: How much it counts that `recognize` accepts a file.
        claims: The suffixes that decide for it when no strong sign does.
        options: Which of the options that suit only some formats it takes, such as `columns`.
        read_as: The format of which it is a variant, and whose name stands in messages.
        refusal: The error for a format that is recognized but not read.
        binary: It is no text. It is recognized by its first raw bytes.
        stream: It holds a graph a line. It is recognized by its first bytes.
        table: Whether it is a table of edges or a full matrix, if either.
        first_number: That of the first vertex, if it numbers them and has no labels.
        weighted: It keeps vertex weights.
    """

    name: str
    suffixes: tuple[str, ...] = ()
    recognize: Callable[[Source], bool | Doubt] | None = None
    read: Callable[[Source], ParsedGraph | Graph | Iterable[ParsedGraph]] | None = None
    write: Callable[[Graph, list[str]], Iterable[str | bytes]] | None = None
    glance: Callable[[Source], object] = lambda source: True
    sign: Sign = Sign.KEYWORDS
    claims: tuple[str, ...] = ()
    options: tuple[str, ...] = ()
    read_as: str | None = None
    refusal: str | None = None
    binary: bool = False
    stream: bool = False
    table: Literal["edges", "matrix"] | None = None
    first_number: int | None = None
    weighted: bool = False


def readable() -> dict[str, Format]:
    """Return the choices of `--format`."""
    return {format.name: format for format in FORMATS if format.read}


def writable() -> dict[str, Format]:
    """Return the choices of `--to`, with the tables of edges first and the matrices last."""
    formats = sorted(FORMATS, key=lambda format: ("edges", None, "matrix").index(format.table))
    return {format.name: format for format in formats if format.write}


class _Lazy:
    """Stands for the module that `load` imports, which happens when one of its functions runs."""

    def __init__(self, load: Callable[[], ModuleType]) -> None:
        self._load = load

    def __getattr__(self, function: str) -> Callable[..., Any]:
        if function.startswith("_"):  # as `inspect` and `doctest` ask for
            raise AttributeError(function)
        return lambda *arguments: getattr(self._load(), function)(*arguments)


@_Lazy
def _dimacs() -> ModuleType:
    from cliquekit.formats import dimacs

    return dimacs


@_Lazy
def _dimacs_binary() -> ModuleType:
    from cliquekit.formats import dimacs_binary

    return dimacs_binary


@_Lazy
def _edgelist() -> ModuleType:
    from cliquekit.formats.tables import edgelist

    return edgelist


@_Lazy
def _geometric() -> ModuleType:
    from cliquekit.formats import geometric

    return geometric


@_Lazy
def _gml() -> ModuleType:
    from cliquekit.formats import gml

    return gml


@_Lazy
def _graph6() -> ModuleType:
    from cliquekit.formats import graph6

    return graph6


@_Lazy
def _graphml() -> ModuleType:
    from cliquekit.formats import graphml

    return graphml


@_Lazy
def _matrix() -> ModuleType:
    from cliquekit.formats.tables import matrix

    return matrix


@_Lazy
def _matrix_market() -> ModuleType:
    from cliquekit.formats import matrix_market

    return matrix_market


@_Lazy
def _metis() -> ModuleType:
    from cliquekit.formats import metis

    return metis


@_Lazy
def _npy() -> ModuleType:
    from cliquekit.formats import npy

    return npy


@_Lazy
def _number_pairs() -> ModuleType:
    from cliquekit.formats import number_pairs

    return number_pairs


@_Lazy
def _pajek() -> ModuleType:
    from cliquekit.formats import pajek

    return pajek


@_Lazy
def _sif() -> ModuleType:
    from cliquekit.formats import sif

    return sif


def _begins(pattern: bytes) -> Callable[[Source], bool]:
    return lambda source: bool(re.match(pattern, source.data))


def _line_begins(*beginnings: bytes, among: int) -> Callable[[Source], bool]:
    return lambda source: any(
        line.text.startswith(beginnings) for line in source.first_lines[:among]
    )


def _could_be_matrix(source: Source) -> bool:
    """Tell whether the last of the first lines have three columns or more, and are even."""
    lines, separators = source.first_lines, (b",", b";", b"\t")
    texts = [source.data[line.start : line.end] for line in lines[-4:]]
    if most := max(sum(map(text.count, separators)) for text in texts):
        return most > 1
    widths = [len(text.split()) for text in texts]
    if len(set(widths[1:-1])) > 1 or max(widths) < 3:
        return False
    # A METIS header promises more rows than it has numbers, so it is no row of a square.
    header = lines[0].text[:1].isdigit() and _metis.parse_header(lines[0])
    return not header or header.size <= 4


def _ends_in_a_bracket(source: Source) -> bool:
    return source.first_lines[0].text.endswith((b")", b"]", b"],"))


_TABLE_OPTIONS = ("bipartite", "threshold", "header", "separator")

FORMATS = [
    Format(
        "dimacs",
        (".clq", ".col", ".wclq", ".dimacs", ".mis"),
        _dimacs.recognize,
        _dimacs.read,
        _dimacs.write,
        glance=_line_begins(b"c", b"p", b"P", b"e", b"n", among=5),
        first_number=1,
        weighted=True,
    ),
    Format(
        "dimacs-binary",
        recognize=_begins(rb"[ \t]*\d+[ \t\r]*\n[cp]\s"),
        read=_dimacs_binary.read,
        binary=True,
    ),
    Format("csv", (".csv",), write=_edgelist.write_csv, read_as="edgelist", table="edges"),
    Format("tsv", (".tsv",), write=_edgelist.write_tsv, read_as="edgelist", table="edges"),
    Format(
        "edgelist",  # whatever no other format recognizes
        (".txt", ".edges", ".edgelist", ".el"),
        read=lambda source: _number_pairs.read(source) or _edgelist.read(source),
        write=_edgelist.write,
        options=(*_TABLE_OPTIONS, "columns"),
        table="edges",
    ),
    Format(
        "matrix",
        (),
        _matrix.recognize,
        _matrix.read,
        _matrix.write,
        glance=_could_be_matrix,
        sign=Sign.SHAPE,
        options=_TABLE_OPTIONS,
        table="matrix",
    ),
    Format(
        "npy",
        (".npy",),
        _begins(b"\x93NUMPY"),
        _npy.read,
        _npy.write,
        claims=(".npy",),
        options=("bipartite", "threshold"),
        binary=True,
        table="matrix",
        first_number=0,
    ),
    Format(
        "metis",
        (".graph", ".metis"),
        _metis.recognize,
        _metis.read,
        _metis.write,
        glance=lambda source: source.opening[:1].isdigit(),
        sign=Sign.SHAPE,
        first_number=1,
        weighted=True,
    ),
    Format(
        "matrix-market",
        (".mtx",),
        _matrix_market.recognize,
        _matrix_market.read,
        _matrix_market.write,
        glance=lambda source: b"%matrix" in source.data[:200].lower(),
        sign=Sign.BANNER,
        first_number=1,
    ),
    Format(
        "pajek",
        (".net",),
        _pajek.recognize,
        _pajek.read,
        _pajek.write,
        glance=_line_begins(b"*", among=5),
        sign=Sign.SECTIONS,
    ),
    Format(
        "graphml",
        (".graphml",),
        _graphml.recognize,
        _graphml.read,
        _graphml.write,
        glance=_line_begins(b"<", among=1),
        sign=Sign.BANNER,
        claims=(".graphml",),
        weighted=True,
    ),
    Format(
        "gml",
        (".gml",),
        _gml.recognize,
        _gml.read,
        _gml.write,
        glance=_line_begins(b"graph", among=10),
        claims=(".gml",),
        weighted=True,
    ),
    Format(
        "sif",
        (".sif",),
        _sif.recognize,
        _sif.read,
        _sif.write,
        glance=lambda source: any(len(line.text.split(None, 2)) > 2 for line in source.first_lines),
        sign=Sign.USUAL_WORDS,
        claims=(".sif",),
    ),
    Format(
        "graph6",
        (".g6",),
        _graph6.recognize,
        _graph6.read,
        _graph6.write,
        glance=_begins(rb"\s*+(>>|[?-~:&\n]++\Z)"),
        claims=(".g6", ".s6", ".d6"),
        stream=True,
        first_number=0,
    ),
    Format(
        "sparse6",
        (".s6",),
        read=_graph6.read,
        write=_graph6.write_sparse6,
        read_as="graph6",
        stream=True,
        first_number=0,
    ),
    Format(
        "udg",
        recognize=_geometric.recognize_disks,
        read=_geometric.read_disks,
        glance=_ends_in_a_bracket,
        sign=Sign.BRACKETS,
        claims=(".udg",),
        options=("radius",),
    ),
    Format(
        "interval",
        recognize=_geometric.recognize_intervals,
        read=_geometric.read_intervals,
        glance=_ends_in_a_bracket,
        sign=Sign.BRACKETS,
        claims=(".interval",),
    ),
    Format(
        "json",
        recognize=lambda source: bool(re.match(rb'\{\s*"|\[\s*[\[{]', source.opening)),
        glance=_line_begins(b"{", b"[", among=1),
        refusal="this is JSON, not a graph; is it a result, given in the graph's place?",
    ),
]
