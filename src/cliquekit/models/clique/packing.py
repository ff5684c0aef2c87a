"""The model of a heaviest clique or independent set.

Variables:    x[v] in {0, 1} for each vertex v. It is variable number v.
Constraints:  Σ x[v] ≤ 1 over each set of a family of maximal conflict sets that covers all
              conflicts: independent sets for a clique, cliques for an independent set.
Objective:    maximise Σ weight[v] · x[v].

A large sparse graph has too many non-edges to cover. Its clique model has size O(n + m) instead:

Variables:    x[v] as above, and size in [0, k], where k is the number of colour classes.
Constraints:  Σ x[v] ≤ 1 over each colour class;
              size = Σ x[v];
              size − Σ x[u] over the neighbours u of v ≤ k − (k − 1) · x[v], for each v.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from cliquekit._native import Adjacency
from cliquekit.graph.core import neighbors
from cliquekit.models.clique import conflicts
from cliquekit.models.solvers.adapter import Budget
from cliquekit.models.solvers.linear import LinearModel, require_room


def formulate(
    graph: Adjacency,
    weights: Sequence[int],
    independent: bool,
    start: Iterable[int],
    budget: Budget,
) -> LinearModel:
    """Return the model, with the solution `start` as its hint."""
    hint = [0] * graph.size
    for vertex in start:
        hint[vertex] = 1
    model = LinearModel.of_binaries(list(weights))
    add_conflict_rows(model, graph, independent, budget)
    model.hint = hint + [sum(hint)] * (len(model.objective) - graph.size)
    return model


def add_conflict_rows(
    model: LinearModel, graph: Adjacency, independent: bool, budget: Budget
) -> None:
    """The model has x[v] as its variable number v. It may gain the variable `size`."""
    conflict_sets: Iterable[list[int]]
    if conflicts.fits_bit_matrix(graph):
        conflict_sets = conflicts.cover_by_bitsets(graph, independent, budget)
    elif independent:
        require_room(2 * graph.edge_count)
        conflict_sets = conflicts.cover_by_lists(graph, budget)
    else:
        require_room(2 * graph.edge_count + 4 * graph.size)
        conflict_sets = conflicts.color_classes(graph, budget)
        _add_neighborhood_rows(model, graph, len(conflict_sets), budget)
    for members in conflict_sets:
        model.add_row(members, upper=1)


def _add_neighborhood_rows(
    model: LinearModel, graph: Adjacency, colors: int, budget: Budget
) -> None:
    """Outside its neighbourhood, a chosen vertex allows no chosen vertex but itself."""
    size = model.add_variable(0, colors)
    model.add_difference(range(graph.size), size, lower=0, upper=0)
    for vertex in range(graph.size):
        budget.check()
        adjacent = neighbors(graph, vertex).tolist()
        coefficients = [1, colors - 1] + [-1] * len(adjacent)
        model.add_row([size, vertex, *adjacent], coefficients, upper=colors)
