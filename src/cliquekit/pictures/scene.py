"""What a picture is to show: a checked result in vertex numbers."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

from cliquekit.errors import InputError, InvalidSolutionError
from cliquekit.graph.bipartite import SIDES, Sided, as_bipartite, has_sides
from cliquekit.graph.convert import as_graph
from cliquekit.graph.core import Graph, Vertices, counted
from cliquekit.graph.plain import spelled
from cliquekit.plans.plan import PictureKind
from cliquekit.plans.registry import plan_for
from cliquekit.problems.base import vertex_numbers


class Scene(NamedTuple):
    graph: Graph
    title: str
    kind: PictureKind = "graph"
    parts: tuple[Vertices, ...] = ()  # a subset is one part
    noun: str = "part"

    def name(self, vertex: int) -> str:
        label = self.graph.labels[vertex]
        return spelled(label.name if isinstance(label, Sided) else label)

    def is_right(self, vertex: int) -> bool:
        label = self.graph.labels[vertex]
        return isinstance(label, Sided) and label.side == SIDES[1]


def scene_of(data: Any, record: Any) -> Scene:
    if record is None:
        graph = as_graph(data)
        return Scene(graph, f"A graph with {counted(graph.edge_count, 'edge')}")
    if not isinstance(record, Mapping) or not record.keys() >= {"problem", "status", "solution"}:
        raise InputError(f"expected a result to draw, not {type(record).__name__}")
    options, plan = dict(record.get("options", {})), plan_for(record["problem"])
    graph = as_bipartite(data) if options.get("bipartite") else as_graph(data)
    for name, count in (("vertices", graph.vertex_count), ("edges", graph.edge_count)):
        if (claimed := record.get("graph", {}).get(name, count)) != count:
            raise InputError(
                f"the result is for a graph with {claimed!r:.30} {name}, not {count}; "
                "read the file with the same options as for the solve"
            )
    kind, unit, units = plan.picture
    title = _title(record, unit, units)
    if record["solution"] is None:
        return Scene(graph, title)
    # The weights that a library call was given are not in the graph, nor needed for a picture.
    unweighed = options.get("weighted") and graph._weights is None
    try:
        posed = plan.problem._from_options(
            graph, options | {"weighted": False} if unweighed else options
        )
        value = posed.check(record["solution"])
    except InvalidSolutionError as error:
        raise InputError(f"the result is no solution in this graph: {error}") from None
    if not (unweighed or _has_own_objective(options)) and value != record.get("value"):
        raise InputError(f"the solution is worth {value}, not {record.get('value')!r:.30}")
    noun = unit.replace("edge kept", "clique")
    return Scene(graph, title, kind, _parts(graph, kind, noun, record["solution"]), noun)


def _has_own_objective(options: Mapping[str, Any]) -> bool:
    """Tell whether the user of an open model has replaced the objective."""
    return options.get("objective") in ("minimize", "maximize")


def _parts(graph: Graph, kind: PictureKind, noun: str, solution: Any) -> tuple[Vertices, ...]:
    if kind in ("clique", "independent"):
        solution = [solution]
    elif noun == "biclique" and has_sides(graph):
        solution = [[(SIDES[i], name) for i in (0, 1) for name in pair[i]] for pair in solution]
    elif noun == "biclique":
        solution = [[*left, *right] for left, right in solution]
    return tuple(vertex_numbers(graph, part) for part in solution)


def _title(record: Mapping[str, Any], unit: str, units: str) -> str:
    problem, options, value = record["problem"], record.get("options", {}), record.get("value")
    name = f"{problem}, μ = {options['mu']}" if "mu" in options else problem
    if record["solution"] is None or value is None:
        outcome = "no solution exists" if record["status"] == "infeasible" else "none found"
        return f"{name}: {outcome}"
    worth = f"weight {value:,}" if options.get("weighted") else counted(value, unit, units)
    if _has_own_objective(options):
        worth = f"objective {value:,}"
    lower, upper = record.get("lower_bound"), record.get("upper_bound")
    if record["status"] == "optimal" and lower == upper == value:
        return f"{name}: {worth}, proved optimal"
    return f"{name}: {worth}; the optimum is between {lower} and {upper}"
