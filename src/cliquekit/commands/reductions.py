"""`cliquekit reduce` and `cliquekit lift`."""

from pathlib import Path
from typing import Annotated

import typer

from cliquekit.errors import InputError, InvalidSolutionError
from cliquekit.formats.output import require_writable
from cliquekit.formats.stored.result_file import read_result
from cliquekit.reductions import Reduction
from cliquekit.reductions.routes import Route
from cliquekit.terminal import options, text
from cliquekit.terminal.file_options import File, FileOptions
from cliquekit.terminal.options import Json
from cliquekit.terminal.problem_options import ProblemFlags
from cliquekit.terminal.report import Report
from cliquekit.tools.exchange import lift_answer, question, write_target

_Source = Annotated[str, typer.Argument(metavar="SOURCE", help="The problem to be solved.")]
_Target = Annotated[str, typer.Argument(metavar="TARGET", help="The problem to pose it as.")]


def reduce(
    source: _Source,
    target: _Target,
    file: File,
    reading: FileOptions,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="OUT", help="A DIMACS file.")],
    flags: ProblemFlags,
    epsilon: options.Epsilon = None,
) -> None:
    """Write the graph on which TARGET answers SOURCE, for another program to solve."""
    require_writable(output, reading.inputs(file), "graph")
    step = _reduction(source, target, epsilon, file, reading, flags)
    write_target(step, output)
    print(text.describe_reduction(step, question(step)))


def lift(
    source: _Source,
    target: _Target,
    file: File,
    reading: FileOptions,
    answer: Annotated[Path, typer.Argument(metavar="RESULT.json", help="An answer to TARGET.")],
    flags: ProblemFlags,
    epsilon: options.Epsilon = None,
    as_json: Json = False,
    output: options.Output = None,
) -> None:
    """Map an answer for the graph that `reduce` wrote back to FILE. Give the same flags."""
    report = Report(output, reading.inputs(file, answer))
    record = read_result(answer, foreign=True)
    step = _reduction(source, target, epsilon, file, reading, flags)
    try:
        result = lift_answer(step, record)
    except InvalidSolutionError as error:
        raise InputError(f"{answer}: no answer to this reduction: {error}") from None
    text.warn(result.warnings[len(step.source.graph.warnings) :])
    words = None if as_json else text.describe_result(result, type(step.source), None)
    with report:
        report.add(result, words)


def _reduction(
    source: str,
    target: str,
    epsilon: str | None,
    file: Path,
    reading: FileOptions,
    flags: ProblemFlags,
) -> Reduction:
    kind = flags.problem_class(source, reading)
    route = Route(source, target, epsilon)
    return route.follow(flags.make_problem(kind, reading.read(file, flags.bipartite), file))
