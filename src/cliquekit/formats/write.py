"""Writing a graph to a file."""

from __future__ import annotations

import logging
import os
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import nullcontext
from dataclasses import replace
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple

from cliquekit.arguments import file_path
from cliquekit.errors import InputError
from cliquekit.formats import gml, graph6, graphml, writers
from cliquekit.formats.names import as_labels
from cliquekit.formats.output import replacing
from cliquekit.formats.source import extension, quoted
from cliquekit.formats.unpacking import PACKERS
from cliquekit.graph.bipartite import Sided, has_sides
from cliquekit.graph.convert import as_graph
from cliquekit.graph.core import Graph, counted, degrees
from cliquekit.graph.plain import spelled
from cliquekit.graph.weights import WeightSource, resolve_weights


class Writer(NamedTuple):
    write: Callable[[Graph, list[str]], Iterable[str | bytes]]
    extensions: tuple[str, ...]
    first_number: int | None = None  # if the format numbers the vertices, and has no labels
    weighted: bool = False


WRITERS = {
    "csv": Writer(partial(writers.table, separator=","), (".csv",)),
    "tsv": Writer(partial(writers.table, separator="\t"), (".tsv",)),
    "edgelist": Writer(
        partial(writers.table, separator=" "), (".txt", ".edges", ".edgelist", ".el")
    ),
    "dimacs": Writer(writers.dimacs_text, (".clq", ".col", ".wclq", ".dimacs", ".mis"), 1, True),
    "metis": Writer(writers.metis, (".graph", ".metis"), 1, True),
    "matrix-market": Writer(writers.matrix_market, (".mtx",), 1),
    "pajek": Writer(writers.pajek, (".net",)),
    "graphml": Writer(graphml.write, (".graphml",), weighted=True),
    "gml": Writer(gml.write, (".gml",), weighted=True),
    "sif": Writer(writers.sif, (".sif",)),
    "graph6": Writer(lambda graph, _: graph6.write_dense(graph), (".g6",), 0),
    "sparse6": Writer(lambda graph, _: graph6.write_sparse(graph), (".s6",), 0),
    "matrix": Writer(writers.matrix, ()),
    "npy": Writer(writers.npy, (".npy",), 0),
}
STANDARD_OUTPUT = "-"

_TABLES = ("csv", "tsv", "edgelist")
_log = logging.getLogger(__name__)


def write_graph(
    graph: Any,
    path: str | os.PathLike[str],
    format: str | None = None,
    *,
    weight: WeightSource = None,
) -> None:
    """Write a graph. A failure leaves an old file of that name whole.

    Args:
        graph: Anything that `as_graph` takes.
        path: The file. With `.gz`, `.bz2` or `.xz` at its end, it is packed.
        format: One of `csv`, `tsv`, `edgelist`, `dimacs`, `metis`, `matrix-market`, `pajek`,
            `graphml`, `gml`, `sif`, `graph6`, `sparse6`, `matrix` and `npy`. By default the
            extension decides. What it cannot keep, such as weights, is logged as a warning.
        weight: Vertex weights, as for `max_clique`. Those of a file are written by default.

    Raises:
        InputError: The file cannot be written, or the format cannot hold a label.
    """
    target = Path(file_path(path))
    format, converted = chosen_format(target, format), as_graph(graph)
    if weight is not None:
        weights = resolve_weights(graph, converted, weight, _log.warning)
        converted = replace(converted, _weights=weights)
    for note in write_graphs([converted], target, format):
        _log.warning(note)


def chosen_format(path: Path, format: str | None) -> str:
    if format is None:
        ending = extension(path.name)
        format = next((name for name, x in WRITERS.items() if ending in x.extensions), None)
    if not isinstance(format, str) or format not in WRITERS:
        cause = f"unknown format {format!r}" if format else f"{path}: the extension names no format"
        raise InputError(f"{cause}; choose from {', '.join(WRITERS)} with --to")
    return format


def write_graphs(graphs: Iterable[Graph], path: Path, format: str) -> list[str]:
    """Return what the format could not keep."""
    notes: dict[str, None] = {}

    def pieces() -> Iterator[bytes]:
        for number, graph in enumerate(graphs):
            if number and format not in ("graph6", "sparse6"):
                raise InputError("there are several graphs; only graph6 and sparse6 hold those")
            names = _names(graph, format)
            notes.update(dict.fromkeys(_losses(graph, names, format)))
            for piece in WRITERS[format].write(graph, names):
                yield piece.encode() if isinstance(piece, str) else piece

    if str(path) == STANDARD_OUTPUT:
        sys.stdout.buffer.writelines(pieces())
        sys.stdout.flush()
        return list(notes)
    packer = PACKERS.get(path.suffix.lower())
    with replacing(path, "graph") as file, _packing(packer, file) as packed:
        packed.writelines(pieces())
    return list(notes)


def _packing(module: str | None, file: Any) -> Any:
    if module == "gzip":  # it would record the name of the draft, and the time
        return import_module(module).GzipFile("", "wb", 6, file, mtime=0)
    return import_module(module).open(file, "wb") if module else nullcontext(file)


def _names(graph: Graph, format: str) -> list[str]:
    names = [
        f"{v.side}:{spelled(v.name)}" if isinstance(v, Sided) else spelled(v) for v in graph.labels
    ]
    if WRITERS[format].first_number is None and len(set(names)) < len(names):
        ((name, _),) = Counter(names).most_common(1)
        raise InputError(f"two vertices would both be written as {quoted(name)}")
    return names


def _losses(graph: Graph, names: list[str], format: str) -> Iterator[str]:
    writer, sided = WRITERS[format], has_sides(graph)
    if (first := writer.first_number) is not None:
        if names != list(map(str, range(first, first + len(names)))):
            yield f"{format} has no labels; the vertices are numbered from {first} in their order"
    elif sided:
        if format not in _TABLES:
            yield "the side of each vertex is written before its name"
    elif as_labels(names) != list(graph.labels):
        kind = "integers" if isinstance(as_labels(names)[0], int) else "text"
        yield f"the labels will be read back as {kind}"
    if graph._weights is not None and not writer.weighted:
        yield f"{format} has no vertex weights; dimacs, graphml and gml keep them"
    if graph._model is not None:
        yield "the edges are written, and not the disks or intervals"
    if format in _TABLES and (lone := int((degrees(graph._adjacency) == 0).sum())):
        fate = "left out" if sided else "written as a loop each"
        yield f"{counted(lone, 'vertex', 'vertices')} without an edge: {fate}"
