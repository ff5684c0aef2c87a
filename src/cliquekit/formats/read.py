"""Reading graphs from a file."""

from __future__ import annotations

import os
from collections.abc import Generator, Iterator
from contextlib import closing
from dataclasses import replace
from importlib import import_module
from typing import Any, NamedTuple

from cliquekit._native import Malformed
from cliquekit.arguments import file_path, flag
from cliquekit.errors import InputError
from cliquekit.formats.detect import detect, is_graph6
from cliquekit.formats.hints import Hints, checked_hints
from cliquekit.formats.listing import Listing
from cliquekit.formats.opening import OpenFile
from cliquekit.formats.source import Source, Verdict
from cliquekit.formats.unpacking import STANDARD_INPUT
from cliquekit.graph.bipartite import separate_sides
from cliquekit.graph.core import Graph, build_graph, noted


class Reader(NamedTuple):
    function: str  # its module is imported when first needed
    options: tuple[str, ...] = ()  # those of `_SPECIAL_OPTIONS` that it takes


_TABLE_OPTIONS = ("bipartite", "threshold", "header", "separator")
_SPECIAL_OPTIONS = (*_TABLE_OPTIONS, "columns", "radius")
FORMATS = {
    "dimacs": Reader("dimacs.read"),
    "dimacs-binary": Reader("dimacs_binary.read"),
    "edgelist": Reader("edgelist.read", (*_TABLE_OPTIONS, "columns")),
    "matrix": Reader("matrix.read", _TABLE_OPTIONS),
    "npy": Reader("npy.read", ("bipartite", "threshold")),
    "metis": Reader("metis.read"),
    "matrix-market": Reader("matrix_market.read"),
    "pajek": Reader("pajek.read"),
    "graphml": Reader("graphml.read"),
    "gml": Reader("gml.read"),
    "sif": Reader("sif.read"),
    "graph6": Reader("graph6.read_each"),
    "sparse6": Reader("graph6.read_each"),
    "udg": Reader("geometric.read_disks", ("radius",)),
    "interval": Reader("geometric.read_intervals"),
}
_ALIASES = {"csv": "edgelist", "tsv": "edgelist"}
_MANY_PAIRS = 2_000_000


def read_graph(
    path: str | os.PathLike[str], format: str | None = None, bipartite: bool = False, **options: Any
) -> Graph:
    """Read a graph from a file, which may be packed with gzip, bzip2 or xz.

    Args:
        path: The file, or "-" for standard input.
        format: One of `edgelist` (also CSV and TSV), `matrix`, `npy`, `dimacs`, `dimacs-binary`,
            `metis`, `matrix-market`, `pajek`, `graphml`, `gml`, `sif`, `graph6`, `sparse6`, `udg`
            and `interval`. By default the content decides.
        bipartite: The two columns of an edge list, or the rows and columns of a matrix, are
            separate sets of names. The labels are then `("left", name)` and `("right", name)`.

    Keyword Args:
        columns: The two columns of a table that hold the edges, by name or by number from 1.
        threshold: Keeps the rows with at least this score: `{"score": 0.7}` or `"score=0.7"`.
            For a matrix it is a number alone.
        header: Whether the first row of a table names its columns. By default that is guessed.
        separator: What stands between the columns. By default that is guessed.
        skip_lines: So many lines at the top are ignored. By default a title is recognised.
        encoding: That of a text without a byte-order mark, if not UTF-8 or Windows-1252.
        weights: A second file, with a name and a weight in each row.
        radius: That of the disks in a `udg` file; 1 by default.

    Raises:
        InputError: The file cannot be read. The message names it, the line and the cause.
            What was guessed, or is only odd about a file, is in the graph's `warnings`.
    """
    with closing(read_graphs(path, format, bipartite, **options)) as graphs:
        graph = next(graphs)
        if next(graphs, None) is not None:
            raise InputError(
                f"{_name(path)}: the file holds several graphs; `cliquekit solve` and "
                "read_graphs() take them in turn"
            )
    return graph


def read_graphs(
    path: str | os.PathLike[str], format: str | None = None, bipartite: bool = False, **options: Any
) -> Generator[Graph, None, None]:
    """Yield the graphs of a graph6 or sparse6 file as they are read, or the one of any other.

    The arguments are those of `read_graph`.
    """
    name = file_path(path)
    if format is not None and (not isinstance(format, str) or format not in FORMATS | _ALIASES):
        raise InputError(f"unknown format {format!r}; choose from {', '.join(FORMATS)}")
    if str(options.get("header")) != "infer":  # pandas' word for its default, a header
        options["header"] = flag("header", options.get("header"))
    format = _ALIASES.get(format or "", format)
    hints = checked_hints(format, flag("bipartite", bipartite), **options)
    if hints.weights == name == STANDARD_INPUT:
        raise InputError("the graph and its weights cannot both come from standard input")
    return _graphs(name, hints)


def _name(path: str | os.PathLike[str]) -> str:
    return "standard input" if os.fsdecode(path) == STANDARD_INPUT else os.fsdecode(path)


def _graphs(path: str, hints: Hints) -> Generator[Graph, None, None]:
    try:
        # The text is freed by the time that a graph is built.
        graphs = map(_build, _listings(path, hints))
        if hints.weights is None:
            yield from graphs
            return
        from cliquekit.formats.weights_file import WeightsFile

        weights_file = WeightsFile(hints.weights, hints.encoding)
        for graph in graphs:
            weights, notes = weights_file.of(graph.labels)
            yield noted(replace(graph, _weights=weights), *notes)
    except MemoryError:
        raise InputError(f"{_name(path)}: the graph does not fit in memory") from None


def _listings(path: str, hints: Hints) -> Iterator[Listing | Graph]:
    with closing(OpenFile(path, hints)) as file:
        if not is_graph6(file.head):
            yield _read_one(file.whole())
            return
        listing = None
        for piece in file.pieces():
            for listing in _read_as("graph6", piece):
                yield listing
        if listing is None:
            raise file.head.error("the file holds no graph")


def _read_one(source: Source) -> Listing | Graph:
    hints = source.hints
    if next(source.lines(), None) is None:
        raise source.error(f"the file {'has only comments' if source.data.strip() else 'is empty'}")
    verdict = Verdict(hints.format) if hints.format else detect(source)
    try:
        listing: Listing | Graph = _read_as(verdict.format, source)
    except InputError as error:
        if hints.format is None and verdict.format == "metis":
            raise InputError(f"{error} (read as METIS; --format names another format)") from None
        raise
    if isinstance(listing, Graph):
        return listing
    source.check_size(len(listing.labels), edges=len(listing.tails) // (1 + listing.mirrored))
    if hints.bipartite and verdict.format == "edgelist":
        sides = separate_sides(listing.labels, listing.tails, listing.heads)
        listing = Listing(*sides, listing.notes)
    if verdict.rival:
        guess = f"guessed the format {verdict.format}; if that is wrong, pass --format"
        return listing._replace(notes=[f"{guess} {verdict.rival}", *listing.notes])
    return listing


def _read_as(format: str, source: Source) -> Any:
    reader = FORMATS[format]
    for option in source.hints.given(*_SPECIAL_OPTIONS):
        if option not in reader.options:
            takers = " or ".join(name for name, x in FORMATS.items() if option in x.options)
            takers = takers.replace("edgelist", "an edge list")
            raise source.error(f"--{option} takes {takers}, but the format is {format}")
    module, name = reader.function.split(".")
    read = getattr(import_module(f"cliquekit.formats.{module}"), name)
    try:
        return read(source) if source.hints.radius is None else read(source, source.hints.radius)
    except Malformed as error:
        offset, expected = error.args
        raise source.unexpected(expected, offset) from None


def _build(listing: Listing | Graph) -> Graph:
    if isinstance(listing, Graph):
        return listing
    if len(listing.tails) < _MANY_PAIRS:
        return _build_here(listing)
    # Building is one long native call. Waiting for it on another thread lets Ctrl-C through.
    from concurrent.futures import ThreadPoolExecutor

    pool = ThreadPoolExecutor(1)
    future = pool.submit(_build_here, listing)
    pool.shutdown(wait=False)
    return future.result()


def _build_here(listing: Listing) -> Graph:
    return build_graph(
        listing.labels,
        listing.tails,
        listing.heads,
        weights=listing.weights,
        warnings=listing.notes,
        directed=listing.directed,
        mirrored=listing.mirrored,
    )
