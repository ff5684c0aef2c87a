"""`cliquekit draw`."""

from pathlib import Path
from typing import Annotated

import typer

from cliquekit.errors import InputError
from cliquekit.formats.output import require_writable
from cliquekit.formats.stored.result_file import checked_result, read_json
from cliquekit.pictures.drawing import figure_of, is_chart, require_drawable
from cliquekit.terminal import text
from cliquekit.terminal.file_options import File, FileOptions


def draw(
    file: File,
    reading: FileOptions,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="PICTURE", help="A .svg, .png or .pdf file.")
    ],
    result: Annotated[
        Path | None,
        typer.Argument(metavar="[RESULT.json]", help="Saved by solve, profile or compare."),
    ] = None,
    max_vertices: Annotated[
        int | None,
        typer.Option(metavar="N", help="Show so many. [default: as many as can be read]"),
    ] = None,
) -> None:
    """Draw a result in its graph, or plot a profile or a comparison, which need no FILE."""
    require_writable(output, reading.inputs(file, *([result] if result else [])), "picture")
    require_drawable(output)
    alone = result is None and file.suffix.lower() == ".json"
    saved = file if alone else result
    record = read_json(saved) if saved else None
    graph = None
    if not is_chart(record):
        if alone:
            raise InputError(f"{file}: give the graph too, as in: draw FILE RESULT.json")
        record = checked_result(saved, record) if saved else None
        graph = reading.read(file, bool(record and record.get("options", {}).get("bipartite")))
    text.warn(figure_of(graph, record, max_vertices).save(output))
