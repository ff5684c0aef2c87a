"""`cliquekit compare`."""

import json
import sys
from pathlib import Path
from typing import Annotated

import typer

from cliquekit.errors import InputError
from cliquekit.formats.output import require_writable, write_whole
from cliquekit.terminal import text
from cliquekit.terminal.comparison import comparison_csv, describe_comparison
from cliquekit.terminal.file_options import FileOptions
from cliquekit.terminal.options import INTERRUPTED, WRONG, Json
from cliquekit.terminal.plugins import Plugins
from cliquekit.terminal.problem_options import ProblemName, ProblemOptions
from cliquekit.terminal.progress import live_line
from cliquekit.terminal.solver_options import SolverOptions
from cliquekit.tools.compare import Contest


def compare(
    problem: ProblemName,
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="One graph or more.")],
    *,
    flags: ProblemOptions,
    backend: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME,NAME", help="Backends to run. [default: all, and plug-ins]"),
    ] = None,
    algorithm: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME,NAME", help="Algorithms to run: NAME, BACKEND:NAME, or all."),
    ] = None,
    repeat: Annotated[int, typer.Option(metavar="N", help="Runs of each, over seeds.")] = 1,
    solving: SolverOptions,
    plugins: Plugins,
    reading: FileOptions,
    as_csv: Annotated[bool, typer.Option("--csv", help="Print CSV.")] = False,
    as_json: Json = False,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="Also save it, as .csv or else JSON."),
    ] = None,
) -> None:
    """Run solvers side by side. Exit status 1 says that one of them is wrong."""
    kind = flags.problem_class(problem, reading)
    if as_csv and as_json:
        raise InputError("choose one of --csv and --json")
    names = [name for word in (*(backend or ()), *(algorithm or ())) for name in word.split(",")]
    contest = Contest(problem, names, repeat, solving.keywords())
    if output is not None:
        require_writable(output, reading.inputs(*files), "comparison")
    # All files are read first, so that a bad one cannot cost the runs before it.
    problems = [
        (f"{file} #{number}" if number > 1 else str(file), flags.make_problem(kind, graph, file))
        for file in files
        for number, graph in enumerate(reading.read_all(file, flags.bipartite), 1)
    ]
    found = contest.hold(problems, live_line)
    record = json.dumps(found.to_dict()) + "\n"
    words = record if as_json else comparison_csv(found) if as_csv else describe_comparison(found)
    print(words, end="")
    if output is not None:
        saved = comparison_csv(found) if output.suffix.lower() == ".csv" else record
        write_whole(output, [saved], "comparison")
    for fault in found.faults:
        print(f"wrong: {text.printable(fault)}", file=sys.stderr)
    if found.faults or found.interrupted:
        raise typer.Exit(INTERRUPTED if found.interrupted else WRONG)
    if not any(row.result for row in found):
        raise InputError("none of the solvers could run")
