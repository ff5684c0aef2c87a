"""The numbers that say how hard a graph is."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from cliquekit._native import Control
from cliquekit.graph.classes import classes_of
from cliquekit.graph.core import Graph, degrees, density


@dataclass(frozen=True)
class Parameters:
    vertices: int
    edges: int
    density: float
    min_degree: int
    mean_degree: float
    max_degree: int
    degeneracy: int
    h_index: int
    components: int
    largest_component: int
    weighted: bool
    classes: list[str]  # those that were recognised, and that of the model if there is one


def parameters(graph: Graph) -> Parameters:
    adjacency, control = graph._adjacency, Control(signals=True)
    falling = np.sort(degrees(adjacency))[::-1]
    component_sizes = np.bincount(adjacency.components(control))
    return Parameters(
        vertices=adjacency.size,
        edges=adjacency.edge_count,
        density=density(adjacency),
        min_degree=int(falling[-1]) if adjacency.size else 0,
        mean_degree=2 * adjacency.edge_count / max(adjacency.size, 1),
        max_degree=int(falling.max(initial=0)),
        degeneracy=adjacency.degeneracy(control),
        h_index=adjacency.h_index(),
        components=len(component_sizes),
        largest_component=int(component_sizes.max(initial=0)),
        weighted=graph._weights is not None,
        classes=classes_of(graph, control),
    )
