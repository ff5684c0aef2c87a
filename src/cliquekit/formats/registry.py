"""Every file format, and what is known about it before its module is loaded.

To add a format, write a module with its `read` and `write`, and enter it in `FORMATS`. A short
test that recognizes it stands here. A longer one is the module's `recognize`, behind a quick test
in `_both`, so that files of other formats do not load the module.
"""

import re
from collections.abc import Callable, Iterable
from enum import IntEnum, auto
from importlib import import_module
from typing import TYPE_CHECKING, Any, NamedTuple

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
        sign: How much it counts that `recognize` accepts a file.
        claims: The suffixes that decide for it when no strong sign does.
        options: Which of the options that suit only some formats it takes, such as `columns`.
        read_as: The format of which it is a variant, and whose name stands in messages.
        binary: It is no text. It is recognized by its first raw bytes.
        stream: It holds a graph a line. It is recognized by its first bytes.
        first_number: That of the first vertex, if it numbers them and has no labels.
        weighted: It keeps vertex weights.
    """

    name: str
    suffixes: tuple[str, ...] = ()
    recognize: Callable[[Source], bool | Doubt] = lambda source: False
    read: Callable[[Source], ParsedGraph | Graph | Iterable[ParsedGraph]] | None = None
    write: Callable[[Graph, list[str]], Iterable[str | bytes]] | None = None
    sign: Sign = Sign.KEYWORDS
    claims: tuple[str, ...] = ()
    options: tuple[str, ...] = ()
    read_as: str | None = None
    binary: bool = False
    stream: bool = False
    first_number: int | None = None
    weighted: bool = False

    @property
    def lists_edges(self) -> bool:
        """Whether it is a table with an edge in each row."""
        return "edgelist" in (self.name, self.read_as)


def readable() -> dict[str, Format]:
    """Return the choices of `--format`."""
    return {format.name: format for format in FORMATS if format.read}


def writable() -> dict[str, Format]:
    """Return the choices of `--to`, with the tables of edges first and the matrices last."""
    formats = sorted(FORMATS, key=lambda f: (not f.lists_edges, f.name in ("matrix", "npy")))
    return {format.name: format for format in formats if format.write}


class _Lazy:
    """Stands for the module of a format, which is imported when one of its functions runs."""

    def __init__(self, module: str) -> None:
        self._module = f"cliquekit.formats.{module}"

    def __getattr__(self, function: str) -> Callable[..., Any]:
        if function.startswith("_"):  # as `inspect` and `doctest` ask for
            raise AttributeError(function)
        return lambda *arguments: getattr(import_module(self._module), function)(*arguments)


if TYPE_CHECKING:
    from cliquekit.formats import (
        dimacs,
        dimacs_binary,
        geometric,
        gml,
        graph6,
        graphml,
        matrix_market,
        metis,
        npy,
        number_pairs,
        pajek,
        sif,
    )
    from cliquekit.formats.tables import edgelist, matrix
else:
    dimacs, dimacs_binary, metis = map(_Lazy, ("dimacs", "dimacs_binary", "metis"))
    gml, graphml, pajek, sif = map(_Lazy, ("gml", "graphml", "pajek", "sif"))
    geometric, graph6, number_pairs = map(_Lazy, ("geometric", "graph6", "number_pairs"))
    matrix_market, npy = map(_Lazy, ("matrix_market", "npy"))
    edgelist, matrix = map(_Lazy, ("tables.edgelist", "tables.matrix"))


def _both(
    quick: Callable[[Source], bool], thorough: Callable[[Source], bool | Doubt]
) -> Callable[[Source], bool | Doubt]:
    return lambda source: quick(source) and thorough(source)


def _begins(pattern: bytes) -> Callable[[Source], bool]:
    return lambda source: bool(re.match(pattern, source.data))


def _line_begins(*beginnings: bytes, among: int) -> Callable[[Source], bool]:
    """Test so many of the first lines, in upper or lower case."""
    return lambda source: any(
        line.text[:20].lower().startswith(beginnings) for line in source.first_lines[:among]
    )


def _could_be_dimacs(source: Source) -> bool:
    return any(line.text[:1] in b"cpPen" for line in source.first_lines[:5])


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
    header = lines[0].text[:1].isdigit() and metis.parse_header(lines[0])
    return not header or header.size <= 4


def _opens_a_gml_graph(source: Source) -> bool:
    opening = source.opening
    return b"[" in opening and bool(re.search(rb"(?m)^graph\s*\[\s*($|[A-Za-z_\]])", opening))


def _has_three_words(source: Source) -> bool:
    return any(len(line.text.split(None, 2)) > 2 for line in source.first_lines)


def _ends_in_a_bracket(source: Source) -> bool:
    return source.first_lines[0].text.endswith((b")", b"]", b"],"))


_TABLE_OPTIONS = ("bipartite", "threshold", "header", "separator")

FORMATS = [
    Format(
        "dimacs",
        (".clq", ".col", ".wclq", ".dimacs", ".mis"),
        _both(_could_be_dimacs, dimacs.recognize),
        dimacs.read,
        dimacs.write,
        first_number=1,
        weighted=True,
    ),
    Format(
        "dimacs-binary",
        recognize=_begins(rb"[ \t]*\d+[ \t\r]*\n[cp]\s"),
        read=dimacs_binary.read,
        binary=True,
    ),
    Format("csv", (".csv",), write=edgelist.write_csv, read_as="edgelist"),
    Format("tsv", (".tsv",), write=edgelist.write_tsv, read_as="edgelist"),
    Format(
        "edgelist",  # whatever no other format recognizes
        (".txt", ".edges", ".edgelist", ".el"),
        read=lambda source: number_pairs.read(source) or edgelist.read(source),
        write=edgelist.write,
        options=(*_TABLE_OPTIONS, "columns"),
    ),
    Format(
        "matrix",
        (),
        _both(_could_be_matrix, matrix.recognize),
        matrix.read,
        matrix.write,
        sign=Sign.SHAPE,
        options=_TABLE_OPTIONS,
    ),
    Format(
        "npy",
        (".npy",),
        _begins(b"\x93NUMPY"),
        npy.read,
        npy.write,
        claims=(".npy",),
        options=("bipartite", "threshold"),
        binary=True,
        first_number=0,
    ),
    Format(
        "metis",
        (".graph", ".metis"),
        _both(lambda source: source.opening[:1].isdigit(), metis.recognize),
        metis.read,
        metis.write,
        sign=Sign.SHAPE,
        first_number=1,
        weighted=True,
    ),
    Format(
        "matrix-market",
        (".mtx",),
        _both(lambda source: b"%matrix" in source.data[:200].lower(), matrix_market.recognize),
        matrix_market.read,
        matrix_market.write,
        sign=Sign.BANNER,
        first_number=1,
    ),
    Format(
        "pajek",
        (".net",),
        _line_begins(b"*vertices", b"*network", b"*edges", b"*arcs", among=5),
        pajek.read,
        pajek.write,
        sign=Sign.SECTIONS,
    ),
    Format(
        "graphml",
        (".graphml",),
        # This takes any XML or HTML, for the reader to say what is wrong with it.
        _line_begins(b"<?xml", b"<graphml", b"<!--", b"<!doctype", b"<html", among=1),
        graphml.read,
        graphml.write,
        sign=Sign.BANNER,
        claims=(".graphml",),
        weighted=True,
    ),
    Format(
        "gml",
        (".gml",),
        _opens_a_gml_graph,
        gml.read,
        gml.write,
        claims=(".gml",),
        weighted=True,
    ),
    Format(
        "sif",
        (".sif",),
        _both(_has_three_words, sif.recognize),
        sif.read,
        sif.write,
        sign=Sign.USUAL_WORDS,
        claims=(".sif",),
    ),
    Format(
        "graph6",
        (".g6",),
        _both(_begins(rb"\s*+(>>\w+6<<|[?-~:&\n]++\Z)"), graph6.recognize),
        graph6.read,
        graph6.write,
        claims=(".g6", ".s6", ".d6"),
        stream=True,
        first_number=0,
    ),
    Format(
        "sparse6",
        (".s6",),
        read=graph6.read,
        write=graph6.write_sparse6,
        read_as="graph6",
        stream=True,
        first_number=0,
    ),
    Format(
        "udg",
        recognize=_both(_ends_in_a_bracket, geometric.recognize_disks),
        read=geometric.read_disks,
        sign=Sign.BRACKETS,
        claims=(".udg",),
        options=("radius",),
    ),
    Format(
        "interval",
        recognize=_both(_ends_in_a_bracket, geometric.recognize_intervals),
        read=geometric.read_intervals,
        sign=Sign.BRACKETS,
        claims=(".interval",),
    ),
]
