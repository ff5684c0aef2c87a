"""The options that name a graph's file and say how to read it."""

from collections.abc import Iterator
from dataclasses import field
from itertools import chain, islice
from pathlib import Path
from typing import Annotated, Any

import typer

from cliquekit.formats.read import read_graph, read_graphs
from cliquekit.formats.registry import readable
from cliquekit.graph.core import Graph
from cliquekit.terminal import text
from cliquekit.terminal.options import OptionGroup

File = Annotated[
    Path, typer.Argument(metavar="FILE", help="A graph, packed or not; - is standard input.")
]


class FileOptions(OptionGroup):
    format: Annotated[
        str | None, typer.Option(metavar="NAME", help=f"Skip detection: {', '.join(readable())}.")
    ] = None
    columns: Annotated[
        str | None,
        typer.Option(metavar="A,B", help="The table's columns of edges, by name or from 1 up."),
    ] = None
    threshold: Annotated[
        list[str] | None,
        typer.Option(metavar="COLUMN=X", help="Keep the rows that score at least X."),
    ] = None
    header: Annotated[
        bool | None,
        typer.Option("--header/--no-header", help="Whether the first row names the columns."),
    ] = None
    separator: Annotated[
        str | None, typer.Option(metavar="CHAR", help="Between the columns; also tab or space.")
    ] = None
    skip_lines: Annotated[
        int | None, typer.Option(metavar="N", help="Ignore so many lines at the top.")
    ] = None
    encoding: Annotated[
        str | None, typer.Option(metavar="NAME", help="If not Unicode or Windows-1252.")
    ] = None
    weights: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A vertex and its weight in each row.")
    ] = None
    radius: Annotated[
        str | None, typer.Option(metavar="R", help="Of the disks in a .udg file. [default: 1]")
    ] = None
    # Whether the file that `read_all` is reading holds more than one graph.
    several: bool = field(default=False, init=False)

    def read(self, file: Path, bipartite: bool = False) -> Graph:
        graph = read_graph(file, bipartite=bipartite, **self._options())
        text.warn(graph.warnings)
        return graph

    def read_all(self, file: Path, bipartite: bool = False) -> Iterator[Graph]:
        """Yield each graph of a file that may hold several."""
        graphs = read_graphs(file, bipartite=bipartite, **self._options())
        first = list(islice(graphs, 2))
        self.several = len(first) > 1
        for graph in chain(first, graphs):
            text.warn(graph.warnings)
            yield graph

    def inputs(self, *files: Path) -> list[Path]:
        """Return all the files that are read, which no output may replace."""
        return [*files, *([self.weights] if self.weights else [])]

    def _options(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "several"}
