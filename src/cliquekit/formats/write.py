"""Writing a graph to a file."""

from __future__ import annotations

import logging
import os
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import nullcontext
from dataclasses import replace
from importlib import import_module
from pathlib import Path
from typing import Any

from cliquekit.arguments import file_path
from cliquekit.errors import InputError
from cliquekit.formats.names import as_labels
from cliquekit.formats.output import replacing
from cliquekit.formats.registry import Format, writable
from cliquekit.formats.source import quoted, suffix
from cliquekit.formats.unpacking import PACKERS
from cliquekit.graph.bipartite import Sided, has_sides
from cliquekit.graph.convert import as_graph
from cliquekit.graph.core import Graph, counted, degrees
from cliquekit.graph.plain import spelled
from cliquekit.graph.weights import WeightSource, resolve_weights

STANDARD_OUTPUT = "-"

_log = logging.getLogger(__name__)


def write_graph(
    graph: Any,
    path: str | os.PathLike[str],
    format: str | None = None,
    *,
    weight: WeightSource = None,
) -> None:
    """Write a graph to a file. A failure leaves an old file of that name whole.

    What the format cannot keep, such as labels or weights, is a warning of the logger `cliquekit`.

    Args:
        graph: Anything that `as_graph` takes.
        path: The file, or "-" for standard output. With `.gz`, `.bz2` or `.xz` at its end, it is
            packed.
        format: One of `csv`, `tsv`, `edgelist`, `dimacs`, `metis`, `matrix-market`, `pajek`,
            `graphml`, `gml`, `sif`, `graph6`, `sparse6`, `matrix` and `npy`. By default the
            extension decides, such as `.csv`, `.clq`, `.graph`, `.mtx`, `.net` or `.g6`.
        weight: The weights of the vertices: a mapping from vertex to weight, or the name of an
            attribute. A graph that was read with weights keeps them by default. Only `dimacs`,
            `metis`, `graphml` and `gml` can hold weights.

    Raises:
        InputError: The format is unknown, it cannot hold a label or a weight, or the file cannot
            be written.

    Examples:
        >>> import cliquekit as ck, pathlib
        >>> path = pathlib.Path("path.clq")
        >>> ck.write_graph([(1, 2), (2, 3)], path)
        >>> print(path.read_text(), end="")
        c written by cliquekit
        p edge 3 2
        e 1 2
        e 2 3
    """
    target = Path(file_path(path))
    chosen, converted = chosen_format(target, format), as_graph(graph)
    if weight is not None:
        weights = resolve_weights(graph, converted, weight, _log.warning)
        converted = replace(converted, _weights=weights)
    for note in write_graphs([converted], target, chosen):
        _log.warning(note)


def chosen_format(path: Path, name: str | None) -> Format:
    formats = writable()
    if name is None:
        name = next((f.name for f in formats.values() if suffix(path.name) in f.suffixes), None)
    if not isinstance(name, str) or name not in formats:
        cause = f"unknown format {name!r}" if name else f"{path}: the extension names no format"
        raise InputError(f"{cause}; choose from {', '.join(formats)} with --to")
    return formats[name]


def write_graphs(graphs: Iterable[Graph], path: Path, format: Format) -> list[str]:
    """Return what the format could not keep."""
    notes: dict[str, None] = {}

    def pieces() -> Iterator[bytes]:
        assert format.write is not None
        for number, graph in enumerate(graphs):
            if number and not format.stream:
                streams = " and ".join(name for name, other in writable().items() if other.stream)
                raise InputError(f"there are several graphs; only {streams} hold those")
            names = _names(graph, format)
            notes.update(dict.fromkeys(_losses(graph, names, format)))
            for piece in format.write(graph, names):
                yield piece.encode() if isinstance(piece, str) else piece

    if str(path) == STANDARD_OUTPUT:
        sys.stdout.buffer.writelines(pieces())
        sys.stdout.flush()
    else:
        with replacing(path, "graph") as file, _packing(path, file) as packed:
            packed.writelines(pieces())
    return list(notes)


def _packing(path: Path, file: Any) -> Any:
    module = PACKERS.get(path.suffix.lower())
    if module == "gzip":  # it would record the name of the draft, and the time
        return import_module(module).GzipFile("", "wb", 6, file, mtime=0)
    return import_module(module).open(file, "wb") if module else nullcontext(file)


def _names(graph: Graph, format: Format) -> list[str]:
    names = [
        f"{v.side}:{spelled(v.name)}" if isinstance(v, Sided) else spelled(v) for v in graph.labels
    ]
    if format.first_number is None and len(set(names)) < len(names):
        ((name, _),) = Counter(names).most_common(1)
        raise InputError(f"two vertices would both be written as {quoted(name)}")
    return names


def _losses(graph: Graph, names: list[str], format: Format) -> Iterator[str]:
    name, sided = format.name, has_sides(graph)
    if (first := format.first_number) is not None:
        if names != list(map(str, range(first, first + len(names)))):
            yield f"{name} has no labels; the vertices are numbered from {first} in their order"
    elif sided:
        if not format.lists_edges:
            yield "the side of each vertex is written before its name"
    elif as_labels(names) != list(graph.labels):
        kind = "integers" if isinstance(as_labels(names)[0], int) else "text"
        yield f"the labels will be read back as {kind}"
    if graph._weights is not None and not format.weighted:
        yield f"{name} has no vertex weights; dimacs, graphml and gml keep them"
    if graph._model is not None:
        yield "the edges are written, and not the disks or intervals"
    if format.lists_edges and (lone := int((degrees(graph._adjacency) == 0).sum())):
        fate = "left out" if sided else "written as a loop each"
        yield f"{counted(lone, 'vertex', 'vertices')} without an edge: {fate}"
