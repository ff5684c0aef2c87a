"""`cliquekit reduce` and `cliquekit lift`."""

from pathlib import Path
from typing import Annotated

import typer

from cliquekit.errors import InputError, InvalidSolutionError
from cliquekit.formats.output import require_writable
from cliquekit.formats.stored.result_file import read_result
from cliquekit.plans.registry import problem_named
from cliquekit.reductions import Reduction
from cliquekit.reductions.routes import Route
from cliquekit.terminal import options, text
from cliquekit.terminal.graph_file import File, Reading
from cliquekit.terminal.options import Json
from cliquekit.terminal.question import Variant
from cliquekit.terminal.report import Report
from cliquekit.tools.exchange import lift_answer, question, write_target


def reduce(
    source: options.Source,
    target: options.Target,
    file: File,
    reading: Reading,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="OUT", help="A DIMACS file.")],
    variant: Variant,
    epsilon: options.Epsilon = None,
) -> None:
    """Write the graph on which TARGET answers SOURCE, for another program to solve."""
    require_writable(output, reading.inputs(file), "graph")
    step = _reduction(source, target, epsilon, file, reading, variant)
    write_target(step, output)
    print(text.describe_reduction(step, question(step)))


def lift(
    source: options.Source,
    target: options.Target,
    file: File,
    reading: Reading,
    answer: Annotated[Path, typer.Argument(metavar="RESULT.json", help="An answer to TARGET.")],
    variant: Variant,
    epsilon: options.Epsilon = None,
    as_json: Json = False,
    output: options.Output = None,
) -> None:
    """Map an answer for the graph that `reduce` wrote back to FILE. Give the same flags."""
    report = Report(output, reading.inputs(file, answer))
    record = read_result(answer, foreign=True)
    step = _reduction(source, target, epsilon, file, reading, variant)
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
    reading: Reading,
    variant: Variant,
) -> Reduction:
    kind = problem_named(source)
    variant.require_suited(kind, reading)
    route = Route(source, target, epsilon)
    return route.follow(variant.pose(kind, reading.read(file, variant.bipartite), file))
