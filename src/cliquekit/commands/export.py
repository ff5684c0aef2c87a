"""`cliquekit export`."""

from pathlib import Path
from typing import Annotated

import typer

from cliquekit.errors import InputError
from cliquekit.formats.output import require_writable
from cliquekit.terminal import text
from cliquekit.terminal.file_options import File, FileOptions
from cliquekit.terminal.problem_options import ProblemName, ProblemOptions
from cliquekit.tools.export import export_model, require_known_kind


def export(
    problem: ProblemName,
    file: File,
    output: Annotated[
        Path,
        typer.Option("--output", "-o", metavar="MODEL", help="A file that ends in .lp or .mps."),
    ],
    flags: ProblemOptions,
    reading: FileOptions,
    map_file: Annotated[
        Path | None,
        typer.Option(
            "--map", metavar="FILE", help="From variables to labels. [default: MODEL.map.json]"
        ),
    ] = None,
    complete: Annotated[
        bool,
        typer.Option(
            "--complete", help="Hold every solution, so that any constraint may be added."
        ),
    ] = False,
    parts: Annotated[
        int | None, typer.Option(metavar="K", help="The most parts, cliques or bicliques.")
    ] = None,
) -> None:
    """Write the problem as an integer program, with a map from its variables to the labels."""
    kind = flags.problem_class(problem, reading)
    require_known_kind(output)
    map_file = map_file or output.with_name(f"{output.name}.map.json")
    if map_file.resolve() == output.resolve():
        raise InputError(f"{map_file}: the map would overwrite the model")
    require_writable(output, reading.inputs(file), "model")
    require_writable(map_file, reading.inputs(file), "map")
    posed = flags.make_problem(kind, reading.read(file, flags.bipartite), file)
    record = export_model(posed, output, map_file, complete, parts)
    rows = {"model": f"{output}, {record['columns']:,} variables", "map": str(map_file)}
    if record["sign"] < 0:
        rows["note"] = "MPS files are minimised, so its optimum is minus that of the problem"
    print(text.table({name: text.printable(words) for name, words in rows.items()}))
