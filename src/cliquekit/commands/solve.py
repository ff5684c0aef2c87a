"""`cliquekit solve`."""

import time
from typing import Annotated, Any

import typer

from cliquekit.dispatch.execute import execute
from cliquekit.dispatch.request import Request
from cliquekit.errors import InputError
from cliquekit.plans.registry import BACKENDS, PROBLEMS, plan_for
from cliquekit.terminal import options, text
from cliquekit.terminal.file_options import File, FileOptions
from cliquekit.terminal.options import INTERRUPTED, Json
from cliquekit.terminal.plugins import Plugins
from cliquekit.terminal.problem_options import ProblemName, ProblemOptions
from cliquekit.terminal.progress import live_line, live_warnings
from cliquekit.terminal.report import Report
from cliquekit.terminal.solver_options import SolverOptions
from cliquekit.terminal.streams import output_is_lost


def solve(
    problem: ProblemName,
    file: File,
    *,
    flags: ProblemOptions,
    backend: Annotated[str, typer.Option(metavar="NAME", help=f"{', '.join(BACKENDS)}.")] = "auto",
    algorithm: Annotated[
        str | None, typer.Option(metavar="NAME", help="See `cliquekit algorithms`.")
    ] = None,
    solving: SolverOptions,
    checkpoint: options.Checkpoint = None,
    cluster: options.Cluster = None,
    plugins: Plugins,
    reading: FileOptions,
    explain: Annotated[
        bool, typer.Option("--explain", help="Give the parameters, the choice and its reason.")
    ] = False,
    as_json: Json = False,
    output: options.Output = None,
) -> None:
    """Solve a problem, and say whether the answer is proved."""
    kind = flags.problem_class(problem, reading)
    plan_for(problem)  # loaded before the clock starts
    keywords: dict[str, Any] = solving.keywords() | {"checkpoint": checkpoint, "cluster": cluster}
    request = Request(problem, backend=backend, algorithm=algorithm, **keywords)
    if checkpoint and output and checkpoint.resolve() == output.resolve():
        raise InputError(f"{output}: the result would overwrite the checkpoint")
    with Report(output, reading.inputs(file)) as report:
        started = time.perf_counter()
        for number, graph in enumerate(reading.read_all(file, flags.bipartite), 1):
            read_seconds = time.perf_counter() - started
            if reading.several and checkpoint:
                raise InputError(f"{file}: a checkpoint is for one graph, and this holds several")
            run = request.start(flags.make_problem(kind, graph, file))
            run.thorough = explain
            text.warn(run.warnings)
            with live_line(run), live_warnings():
                result = execute(request, run)
            if as_json:
                words = None
            elif reading.several:
                words = text.describe_in_a_line(number, result)
            else:
                words = text.describe_result(result, kind, run.target, explain)
            report.add(result, words, read_seconds=read_seconds)
            if result.stopped_by == "interrupt":
                raise typer.Exit(INTERRUPTED)
            if output is None and output_is_lost():
                break
            started = time.perf_counter()


# In Click's help, a paragraph that opens with \b is not wrapped anew.
solve.__doc__ = f"{solve.__doc__}\n\n\b\n" + "\n".join(
    f"{name:<18}  " + kind._summary.replace("\n", "\n" + " " * 20)
    for name, kind in PROBLEMS.items()
)
