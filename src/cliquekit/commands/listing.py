"""`cliquekit list` and `cliquekit count`."""

from functools import partial
from typing import Annotated

import typer

from cliquekit import enumeration
from cliquekit.errors import InputError
from cliquekit.graph.labels import label_for
from cliquekit.terminal import listing
from cliquekit.terminal.file_options import File, FileOptions
from cliquekit.terminal.listing import print_counts
from cliquekit.terminal.options import Checkpoint, Cluster, Json, Threads, TimeLimit
from cliquekit.terminal.progress import live_warnings


def list_cliques(
    file: File,
    reading: FileOptions,
    count: Annotated[bool, typer.Option("--count", help="Print only how many.")] = False,
    min_size: Annotated[int, typer.Option(metavar="K", help="The fewest vertices.")] = 1,
    max_size: Annotated[int | None, typer.Option(metavar="K", help="The most vertices.")] = None,
    containing: Annotated[
        list[str] | None, typer.Option(metavar="V", help="Only with this vertex; may be repeated.")
    ] = None,
    maximum: Annotated[bool, typer.Option("--maximum", help="Only the largest.")] = False,
    limit: Annotated[int | None, typer.Option(metavar="N", help="Stop after this many.")] = None,
    algorithm: Annotated[
        str | None, typer.Option(metavar="NAME", help="See `cliquekit algorithms list`.")
    ] = None,
    time_limit: TimeLimit = None,
    threads: Threads = None,
    checkpoint: Checkpoint = None,
    cluster: Cluster = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON lines.")] = False,
) -> None:
    """List the maximal cliques, one a line, as they are found."""
    if not count and (checkpoint is not None or cluster is not None):
        raise InputError(
            "--checkpoint and --cluster need --count; a list cannot be resumed or spread"
        )
    graph = reading.read(file)
    members = [label_for(graph, word) for word in containing or ()] or None
    found = enumeration.list_maximal(
        graph,
        min_size,
        max_size,
        members,
        maximum,
        algorithm,
        time_limit,
        threads,
        checkpoint,
        cluster,
    )
    with live_warnings():
        (listing.print_number if count else listing.print_cliques)(found, limit, as_json)


def count_cliques(
    file: File,
    reading: FileOptions,
    size: Annotated[
        int | None, typer.Option(metavar="K", help="The number of vertices. [default: each]")
    ] = None,
    per_vertex: Annotated[
        bool, typer.Option("--per-vertex", help="Count the cliques that hold each vertex.")
    ] = False,
    algorithm: Annotated[
        str | None, typer.Option(metavar="NAME", help="See `cliquekit algorithms count`.")
    ] = None,
    time_limit: TimeLimit = None,
    threads: Threads = None,
    checkpoint: Checkpoint = None,
    cluster: Cluster = None,
    as_json: Json = False,
) -> None:
    """Count all cliques, maximal or not, by size and without listing them."""
    graph = reading.read(file)
    count = partial(
        enumeration.count_cliques,
        graph,
        size,
        per_vertex=per_vertex,
        algorithm=algorithm,
        time_limit=time_limit,
        threads=threads,
        checkpoint=checkpoint,
        cluster=cluster,
    )
    with live_warnings():
        print_counts(count, size, per_vertex, as_json)
