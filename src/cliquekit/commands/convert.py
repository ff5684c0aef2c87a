"""`cliquekit convert`."""

from pathlib import Path
from typing import Annotated

import typer

from cliquekit.formats.output import require_writable
from cliquekit.formats.registry import writable
from cliquekit.formats.write import STANDARD_OUTPUT, chosen_format, write_graphs
from cliquekit.terminal import options, text
from cliquekit.terminal.file_options import File, FileOptions
from cliquekit.terminal.streams import writing_bytes


def convert(
    file: File,
    output: Annotated[
        Path, typer.Argument(metavar="OUT", help="The new file; - is standard output.")
    ],
    reading: FileOptions,
    to: Annotated[
        str | None,
        typer.Option(metavar="NAME", help=f"If not by extension: {', '.join(writable())}."),
    ] = None,
    bipartite: options.Bipartite = False,
) -> None:
    """Write a graph in another format, and say what that format cannot keep."""
    format = chosen_format(output, to)
    if str(output) != STANDARD_OUTPUT:
        require_writable(output, reading.inputs(file), "graph")
    with writing_bytes():
        text.warn(write_graphs(reading.read_all(file, bipartite), output, format))
