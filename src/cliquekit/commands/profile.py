"""`cliquekit profile`."""

import json
from typing import Annotated

import typer

from cliquekit.terminal import text
from cliquekit.terminal.file_options import File, FileOptions
from cliquekit.terminal.options import INTERRUPTED, Json, Seed, Threads, TimeLimit
from cliquekit.terminal.progress import live_line
from cliquekit.tools.profile import finish_profile, start_profile


def profile(
    file: File,
    reading: FileOptions,
    max_size: Annotated[
        int | None, typer.Option(metavar="K", help="The largest size. [default: 100]")
    ] = None,
    time_limit: TimeLimit = None,
    threads: Threads = None,
    seed: Seed = 0,
    as_json: Json = False,
) -> None:
    """Find the most edges for each number of vertices, which shows what --mu to ask for."""
    graph = reading.read(file)
    run = start_profile(graph, max_size, time_limit=time_limit, threads=threads, seed=seed)
    with live_line(run):
        found = finish_profile(run)
    text.warn(run.warnings)
    print(json.dumps(found.to_dict()) if as_json else text.describe_profile(found))
    if found.stopped_by == "interrupt":
        raise typer.Exit(INTERRUPTED)
