"""`cliquekit info`."""

import json
from dataclasses import asdict

from cliquekit.graph.core import counted
from cliquekit.graph.parameters import Parameters, parameters
from cliquekit.terminal.file_options import File, FileOptions
from cliquekit.terminal.options import Json
from cliquekit.terminal.text import table


def info(file: File, reading: FileOptions, as_json: Json = False) -> None:
    """Print the size, density, degrees, degeneracy, h-index, components and classes of a graph."""
    graph = reading.read(file)
    found = parameters(graph)
    record = {**asdict(found), "warnings": graph.warnings}
    print(json.dumps(record) if as_json else _describe_parameters(found))


def _describe_parameters(found: Parameters) -> str:
    return table(
        {
            "vertices": f"{found.vertices:,}" + (", with weights" if found.weighted else ""),
            "edges": f"{found.edges:,}",
            "density": f"{found.density:.4g}",
            "degrees": f"{found.min_degree} to {found.max_degree}, mean {found.mean_degree:.2f}",
            "degeneracy": f"{found.degeneracy:,}",
            "h-index": f"{found.h_index:,}",
            "components": f"{found.components:,}, the largest with "
            + counted(found.largest_component, "vertex", "vertices"),
            "classes": ", ".join(found.classes) or "none recognised",
        }
    )
