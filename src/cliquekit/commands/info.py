"""`cliquekit info`."""

import json
from dataclasses import asdict

from cliquekit.graph.parameters import parameters
from cliquekit.terminal.catalog import describe_parameters
from cliquekit.terminal.file_options import File, FileOptions
from cliquekit.terminal.options import Json


def info(file: File, reading: FileOptions, as_json: Json = False) -> None:
    """Print the size, density, degrees, degeneracy, h-index, components and classes of a graph."""
    graph = reading.read(file)
    found = parameters(graph)
    record = {**asdict(found), "warnings": graph.warnings}
    print(json.dumps(record) if as_json else describe_parameters(found))
