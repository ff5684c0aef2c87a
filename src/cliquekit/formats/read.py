"""Reading graphs from a file."""

from __future__ import annotations

import os
from collections.abc import Generator, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import replace
from typing import Any, SupportsFloat, TypeAlias

from cliquekit.arguments import file_path, flag
from cliquekit.errors import InputError
from cliquekit.formats.detect import detect, stream_format
from cliquekit.formats.opening import OpenFile, display_name
from cliquekit.formats.options import ReadOptions, checked_options
from cliquekit.formats.parsed import ParsedGraph
from cliquekit.formats.registry import FORMATS, readable
from cliquekit.formats.source import Source
from cliquekit.formats.unpacking import STANDARD_INPUT
from cliquekit.graph.bipartite import separate_sides
from cliquekit.graph.core import Graph, build_graph, noted

Threshold: TypeAlias = float | str | Mapping[Any, float] | Sequence[str | float]

# Each of these suits only the formats that list it.
_SPECIAL_OPTIONS = ("bipartite", "threshold", "header", "separator", "columns", "radius")
_MANY_PAIRS = 2_000_000


def read_graph(
    path: str | os.PathLike[str],
    format: str | None = None,
    bipartite: bool = False,
    *,
    columns: str | Sequence[str | int] | None = None,
    threshold: Threshold | None = None,
    header: bool | None = None,
    separator: str | None = None,
    skip_lines: int | None = None,
    encoding: str | None = None,
    weights: str | os.PathLike[str] | None = None,
    radius: SupportsFloat | str | None = None,
) -> Graph:
    """Read a simple undirected graph from a file, which may be packed with gzip, bzip2 or xz.

    The content decides the format and, in a table, the layout. Loops and repeated edges are
    dropped, and arcs lose their direction. Whatever was guessed or dropped is named in the graph's
    `warnings`, and the options overrule each guess.

    Args:
        path: The file, or "-" for standard input.
        format: One of `edgelist` (also called `csv` and `tsv`), `matrix`, `npy`, `dimacs`,
            `dimacs-binary`, `metis`, `matrix-market`, `pajek`, `graphml`, `gml`, `sif`, `graph6`,
            `sparse6`, `udg` and `interval`. By default it is detected.
        bipartite: The two columns of an edge list, or the rows and columns of a matrix, are
            separate sets of names. The labels are then `("left", name)` and `("right", name)`.
        columns: The two columns of a table that hold the ends of the edges, by name or by number
            from 1: `("bait", "prey")`, `(2, 3)` or `"bait,prey"`.
        threshold: Keep only the rows with at least this score in a column: `{"score": 0.7}` or
            `"score=0.7"`. For a matrix it is a number alone, the least entry that is an edge.
        header: Whether the first row of a table names its columns. By default that is guessed.
        separator: What stands between the columns: "tab", "space" or one of `, ; | : / ! ^ ~`.
            By default that is guessed.
        skip_lines: Ignore so many lines at the top. By default a title above a table is skipped.
        encoding: That of a text without a byte-order mark, such as "cp1250". By default it is
            UTF-8, or Windows-1252 where that fails.
        weights: A second file with the weights of the vertices: a name and a number in each row,
            or for numbered vertices just the numbers. A solver uses them with `weight="weight"`.
        radius: That of the disks in a `udg` file; 1 by default.

    Returns:
        The graph. Its labels are integers if every name in the file is a plain decimal number,
        and text otherwise.

    Raises:
        InputError: The file cannot be read, it holds several graphs, or an option does not suit
            its format. The message names the file, the line and the cause.

    Examples:
        >>> import cliquekit as ck, pathlib
        >>> path = pathlib.Path("screen.csv")
        >>> _ = path.write_text("bait,prey,score\\na,b,0.9\\nb,c,0.8\\nc,d,0.1\\n")
        >>> ck.read_graph(path)
        <Graph: 4 vertices, 3 edges>
        >>> list(ck.read_graph(path, threshold={"score": 0.5}).edges())
        [('a', 'b'), ('b', 'c')]
    """
    graphs = read_graphs(
        path,
        format,
        bipartite,
        columns=columns,
        threshold=threshold,
        header=header,
        separator=separator,
        skip_lines=skip_lines,
        encoding=encoding,
        weights=weights,
        radius=radius,
    )
    with closing(graphs):
        graph = next(graphs)
        if next(graphs, None) is not None:
            raise InputError(
                f"{display_name(os.fsdecode(path))}: the file holds several graphs; "
                "`cliquekit solve` and read_graphs() take them in turn"
            )
    return graph


def read_graphs(
    path: str | os.PathLike[str],
    format: str | None = None,
    bipartite: bool = False,
    *,
    columns: str | Sequence[str | int] | None = None,
    threshold: Threshold | None = None,
    header: bool | None = None,
    separator: str | None = None,
    skip_lines: int | None = None,
    encoding: str | None = None,
    weights: str | os.PathLike[str] | None = None,
    radius: SupportsFloat | str | None = None,
) -> Generator[Graph, None, None]:
    """Read the graphs of a file one at a time.

    A graph6 or sparse6 file has a graph on each line, and may be a pipe without an end. A file of
    any other format gives one graph. `read_graph` says more about each option.

    Args:
        path: The file, packed or not, or "-" for standard input.
        format: The name of its format. By default it is detected.
        bipartite: The two columns, or the rows and columns, are separate sets of names.
        columns: The two columns of a table that hold the edges, by name or by number from 1.
        threshold: The least score of a row, as in `{"score": 0.7}`, or the least entry of a matrix.
        header: Whether the first row of a table names its columns.
        separator: What stands between the columns of a table.
        skip_lines: Ignore so many lines at the top.
        encoding: That of a text without a byte-order mark.
        weights: A second file with the weights of the vertices, which serve every graph.
        radius: That of the disks in a `udg` file; 1 by default.

    Returns:
        A generator of the graphs, which reads the file as it is advanced.

    Raises:
        InputError: An option is invalid, or the file cannot be read. The generator raises the
            latter, after it has given the graphs that come before the damage.

    Examples:
        >>> import cliquekit as ck, pathlib
        >>> path = pathlib.Path("two.g6")
        >>> _ = path.write_text("Bw\\nDQc\\n")
        >>> list(ck.read_graphs(path))
        [<Graph: 3 vertices, 3 edges>, <Graph: 5 vertices, 4 edges>]
    """
    name = file_path(path)
    options = checked_options(
        format=None if format is None else _format_named(format),
        columns=columns,
        threshold=threshold,
        # "infer" is pandas' word for its default, a header.
        header=str(header) == "infer" or flag("header", header),
        bipartite=flag("bipartite", bipartite),
        separator=separator,
        skip_lines=skip_lines,
        encoding=encoding,
        weights=weights,
        radius=radius,
    )
    if options.weights == name == STANDARD_INPUT:
        raise InputError("the graph and its weights cannot both come from standard input")
    return _graphs(name, options)


def _format_named(name: object) -> str:
    for format in FORMATS:
        if isinstance(name, str) and name == format.name and (format.read or format.read_as):
            return format.read_as or name
    raise InputError(f"unknown format {name!r}; choose from {', '.join(readable())}")


def _graphs(path: str, options: ReadOptions) -> Generator[Graph, None, None]:
    try:
        # The text is freed by the time that a graph is built.
        graphs = map(_build, _parsed_graphs(path, options))
        if options.weights is None:
            yield from graphs
            return
        from cliquekit.formats.weights_file import WeightsFile

        weights_file = WeightsFile(options.weights, options.encoding)
        for graph in graphs:
            weights, notes = weights_file.of(graph.labels)
            yield noted(replace(graph, _weights=weights), *notes)
    except MemoryError:
        raise InputError(f"{display_name(path)}: the graph does not fit in memory") from None


def _parsed_graphs(path: str, options: ReadOptions) -> Iterator[ParsedGraph | Graph]:
    with closing(OpenFile(path, options)) as file:
        if (stream := stream_format(file.head)) is None:
            yield _read_one(file.whole())
            return
        parsed = None
        for piece in file.pieces():
            for parsed in _read_as(stream, piece):
                yield parsed
        if parsed is None:
            raise file.head.error("the file holds no graph")


def _read_one(source: Source) -> ParsedGraph | Graph:
    options = source.options
    if next(source.lines(), None) is None:
        raise source.error(f"the file {'has only comments' if source.data.strip() else 'is empty'}")
    verdict = detect(source)
    try:
        parsed: ParsedGraph | Graph = _read_as(verdict.format, source)
    except InputError as error:
        if options.format is None and verdict.format == "metis":
            raise InputError(f"{error} (read as METIS; --format names another format)") from None
        raise
    if isinstance(parsed, Graph):
        return parsed
    source.check_size(len(parsed.labels), edges=len(parsed.tails) // (1 + parsed.mirrored))
    if options.bipartite and readable()[verdict.format].lists_edges:
        sides = separate_sides(parsed.labels, parsed.tails, parsed.heads)
        parsed = ParsedGraph(*sides, parsed.notes)
    if verdict.rival:
        guess = f"guessed the format {verdict.format}; if that is wrong, pass --format"
        return parsed._replace(notes=[f"{guess} {verdict.rival}", *parsed.notes])
    return parsed


def _read_as(name: str, source: Source) -> Any:
    formats = readable()
    format = formats[name]
    for option in source.options.given(*_SPECIAL_OPTIONS):
        if option not in format.options:
            takers = " or ".join(other for other in formats if option in formats[other].options)
            takers = takers.replace("edgelist", "an edge list")
            raise source.error(f"--{option} takes {takers}, but the format is {name}")
    assert format.read is not None
    with source.locating_errors():
        return format.read(source)


def _build(parsed: ParsedGraph | Graph) -> Graph:
    if isinstance(parsed, Graph):
        return parsed
    if len(parsed.tails) < _MANY_PAIRS:
        return build_graph(*parsed)
    # Building is one long native call. Waiting for it on another thread lets Ctrl-C through.
    from concurrent.futures import ThreadPoolExecutor

    pool = ThreadPoolExecutor(1)
    future = pool.submit(build_graph, *parsed)
    pool.shutdown(wait=False)
    return future.result()
