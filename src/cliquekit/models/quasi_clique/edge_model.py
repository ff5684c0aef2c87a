"""The model of a set with many edges: a μ-clique, or a densest k-subgraph.

Variables:    x[v] in {0, 1} for each vertex v. It is variable number v.
              y[e] in {0, 1} for each edge e, which counts it as inside the set.
              z[k] in {0, 1} for each size k that is allowed, from k₀ to k₁.
Constraints:  Σ z[k] = 1, and size = Σ x[v] = Σ k · z[k];
              y[e] ≤ x[v] for both ends v of e;
              Σ least_edges[k] · z[k] ≤ edges = Σ y[e] ≤ Σ most_edges[k] · z[k];
              for each v, with degree[v] = Σ y[e] over the edges at v:
                  degree[v] ≤ (k₁ − 1) · x[v],
                  degree[v] ≤ size − k₀ + (k₀ − 1) · x[v],
                  degree[v] ≥ δ₀ · x[v],
                  degree[v] ≥ Σ least_degree[k] · z[k] − δ₁ · (1 − x[v]),
              where δ₀ and δ₁ are the smallest and the largest of the least degrees.
Objective:    maximise size, or edges.

Nothing forces y[e] up to 1, so a solution may count fewer edges than its set has, but never more.
"""

from __future__ import annotations

from collections.abc import Sequence

from cliquekit._native import Adjacency
from cliquekit.combinatorial.quasi_clique.narrowing import Size
from cliquekit.graph.core import edge_pairs, pairs
from cliquekit.models.quasi_clique import connectivity
from cliquekit.models.quasi_clique.connectivity import ByEdge
from cliquekit.models.solvers.adapter import Budget
from cliquekit.models.solvers.linear import LinearModel, require_room


def formulate(
    graph: Adjacency, sizes: Sequence[Size], budget: Budget, *, count_edges: bool, connected: bool
) -> LinearModel:
    """Return the model of the sets that fit one of `sizes`, of which there is at least one."""
    require_room(most_nonzeros(graph, sizes, connected))
    model = LinearModel.of_binaries([0] * graph.size)
    edges = {}
    for ends in edge_pairs(graph):
        budget.check()
        edges[ends] = model.add_product(*ends, exact=False)
    choice = [model.add_variable() for _ in sizes]
    model.add_row(choice, lower=1, upper=1)

    size = _add_lookup(model, choice, [each.vertices for each in sizes])
    model.add_difference(range(graph.size), size, lower=0, upper=0)
    inside = _add_edge_count(model, edges, choice, sizes)
    least_degree = _add_lookup(model, choice, [each.least_degree for each in sizes])
    for vertex, incident in enumerate(incident_variables(graph.size, edges, budget)):
        budget.check()
        _limit_degree_above(model, vertex, incident, size)
        _limit_degree_below(model, vertex, incident, least_degree)
    if connected:
        connectivity.add_flow(model, graph.size, edges, model.upper[size], budget)
    model.objective[inside if count_edges else size] = 1
    return model


def most_nonzeros(graph: Adjacency, sizes: Sequence[Size], connected: bool) -> int:
    """Bound the number of coefficients without building the model."""
    vertices, edges = graph.size, graph.edge_count
    least_degrees = {each.least_degree for each in sizes}
    degree_rows = 1 + (len(sizes) > 1) + (min(least_degrees) > 0) + (len(least_degrees) > 1)
    plain = vertices + 5 * edges + degree_rows * 2 * (vertices + edges) + 5 * len(sizes) + 10
    return plain + (connectivity.most_nonzeros(vertices, edges) if connected else 0)


def _add_lookup(model: LinearModel, choice: list[int], values: list[int]) -> int:
    """Add a variable that equals the chosen value. Offsets keep the coefficients small."""
    least = min(values)
    variable = model.add_variable(least, max(values))
    offsets = {z: least - value for z, value in zip(choice, values, strict=True) if value > least}
    model.add_row([variable, *offsets], [1, *offsets.values()], lower=least, upper=least)
    return variable


def _add_edge_count(
    model: LinearModel, edges: ByEdge, choice: list[int], sizes: Sequence[Size]
) -> int:
    least = _add_lookup(model, choice, [each.least_edges for each in sizes])
    inside = model.add_variable(model.lower[least], max(each.most_edges for each in sizes))
    model.add_difference(list(edges.values()), inside, lower=0, upper=0)
    model.add_row((inside, least), (1, -1), lower=0)
    if any(each.most_edges < min(pairs(each.vertices), model.upper[inside]) for each in sizes):
        most = _add_lookup(model, choice, [each.most_edges for each in sizes])
        model.add_row((inside, most), (1, -1), upper=0)
    return inside


def incident_variables(vertices: int, edges: ByEdge, budget: Budget) -> list[list[int]]:
    """Return for each vertex the y[e] of its edges."""
    incident: list[list[int]] = [[] for _ in range(vertices)]
    for (tail, head), variable in edges.items():
        budget.check()
        incident[tail].append(variable)
        incident[head].append(variable)
    return incident


def _limit_degree_above(model: LinearModel, vertex: int, incident: list[int], size: int) -> None:
    """A member has fewer neighbours inside than the set has vertices. Only hubs need telling."""
    smallest, largest, ones = model.lower[size], model.upper[size], [1] * len(incident)
    if len(incident) >= largest > 1:
        model.add_difference(incident, vertex, largest - 1, upper=0)
    if len(incident) >= smallest > 1 and smallest < largest:
        model.add_row([*incident, vertex, size], [*ones, 1 - smallest, -1], upper=-smallest)


def _limit_degree_below(model: LinearModel, vertex: int, incident: list[int], least: int) -> None:
    smallest, largest, ones = model.lower[least], model.upper[least], [1] * len(incident)
    if smallest > 0:
        model.add_difference(incident, vertex, smallest, lower=0)
    if smallest < largest:
        model.add_row([*incident, vertex, least], [*ones, -largest, -1], lower=-largest)
