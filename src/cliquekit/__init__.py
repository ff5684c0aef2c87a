"""Clique problems solved fast, with checked answers and honest bounds."""

import logging
from importlib import import_module
from typing import TYPE_CHECKING

from cliquekit._collector import collector_paused as _collector_paused

with _collector_paused():
    from cliquekit import problems
    from cliquekit.api import (
        densest_k_subgraph,
        max_clique,
        max_edge_clique_partition,
        max_independent_set,
        max_quasi_clique,
        min_biclique_cover,
        min_clique_cover,
        min_clique_partition,
        min_coloring,
        solve,
    )
    from cliquekit.enumeration import cliques, count_cliques, count_maximal_cliques, maximal_cliques
    from cliquekit.errors import (
        CliquekitError,
        InputError,
        InvalidSolutionError,
        SolverError,
        TimeLimitError,
    )
    from cliquekit.graph.convert import as_graph
    from cliquekit.graph.core import Graph
    from cliquekit.problems.result import Result

__version__ = "0.2.0"

__all__ = [
    "CliquekitError",
    "Comparison",
    "ComparisonRow",
    "Context",
    "DensityProfile",
    "Graph",
    "InputError",
    "InvalidSolutionError",
    "ProfileEntry",
    "Result",
    "SolverError",
    "TimeLimitError",
    "as_graph",
    "cliques",
    "compare",
    "count_cliques",
    "count_maximal_cliques",
    "densest_k_subgraph",
    "density_profile",
    "disk_graph",
    "draw",
    "interval_graph",
    "max_clique",
    "max_edge_clique_partition",
    "max_independent_set",
    "max_quasi_clique",
    "maximal_cliques",
    "min_biclique_cover",
    "min_clique_cover",
    "min_clique_partition",
    "min_coloring",
    "models",
    "problems",
    "read_graph",
    "read_graphs",
    "reductions",
    "register",
    "solve",
    "write_graph",
]

if TYPE_CHECKING:
    from cliquekit import models, reductions
    from cliquekit.formats.read import read_graph, read_graphs
    from cliquekit.formats.write import write_graph
    from cliquekit.graph.geometry import disk_graph, interval_graph
    from cliquekit.pictures.drawing import draw
    from cliquekit.plugins import Context, register
    from cliquekit.problems.profile import DensityProfile, ProfileEntry
    from cliquekit.tools.compare import compare
    from cliquekit.tools.comparison import Comparison, ComparisonRow
    from cliquekit.tools.profile import density_profile
else:
    # These are imported when first needed, which spares every other solve the time.
    _HOMES = {
        "formats.read": ("read_graph", "read_graphs"),
        "formats.write": ("write_graph",),
        "graph.geometry": ("disk_graph", "interval_graph"),
        "pictures.drawing": ("draw",),
        "plugins": ("Context", "register"),
        "problems.profile": ("DensityProfile", "ProfileEntry"),
        "tools.compare": ("compare",),
        "tools.comparison": ("Comparison", "ComparisonRow"),
        "tools.profile": ("density_profile",),
    }

    def __getattr__(name: str) -> object:
        if name in ("models", "reductions"):
            return import_module(f"cliquekit.{name}")
        for module, names in _HOMES.items():
            if name in names:
                return getattr(import_module(f"cliquekit.{module}"), name)
        raise AttributeError(f"module 'cliquekit' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})


logging.getLogger(__name__).addHandler(logging.NullHandler())
