"""Rows that make a chosen set of at most k vertices connected, by a flow from its first vertex.

Variables:    x[v] and y[e], from the model: the chosen vertices, and edges between them.
              seen[v] in {0, 1}: some vertex up to v is chosen. So root[v] = seen[v] − seen[v − 1]
              marks the first one, and a set has no other choice of root to search through.
              flow[e] in [1 − k, k − 1], from the smaller end of e to the larger.
Constraints:  x[v] ≤ seen[v], and 0 ≤ root[v] ≤ x[v];
              |flow[e]| ≤ (k − 1) · y[e];
              the net flow into v ≥ x[v] − k · root[v].

No flow enters a component from outside, so one without the root cannot feed its vertices.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import TypeAlias

from cliquekit.models.solvers.adapter import Budget
from cliquekit.models.solvers.linear import LinearModel

ByEdge: TypeAlias = Mapping[tuple[int, int], int]  # y[e], by the ends of e


def most_nonzeros(vertices: int, edges: int) -> int:
    return 10 * vertices + 6 * edges


def add_flow(
    model: LinearModel, vertices: int, edges: ByEdge, largest: int, budget: Budget
) -> None:
    """Add the rows to a model in which x[v] is variable number v."""
    if largest < 2:
        return
    capacity = largest - 1
    inflows: list[dict[int, int]] = [{} for _ in range(vertices)]
    for (tail, head), inside in edges.items():
        budget.check()
        flow = model.add_variable(-capacity, capacity)
        model.add_row((flow, inside), (1, -capacity), upper=0)
        model.add_row((flow, inside), (1, capacity), lower=0)
        inflows[tail][flow], inflows[head][flow] = -1, 1

    before = model.add_variable(0, 0)
    for vertex, inflow in enumerate(inflows):
        budget.check()
        seen = model.add_variable()
        model.add_row((vertex, seen), (1, -1), upper=0)
        model.add_row((seen, before), (1, -1), lower=0)
        model.add_row((seen, before, vertex), (1, -1, -1), upper=0)
        terms = inflow | {vertex: -1, seen: largest, before: -largest}
        model.add_row(list(terms), list(terms.values()), lower=0)
        before = seen


def flow_values(vertices: int, edges: ByEdge, chosen: Collection[int]) -> list[int]:
    """Return values of the variables that `add_flow` adds, for a connected set."""
    root = min(chosen, default=vertices)
    incident: dict[int, list[tuple[int, int]]] = {vertex: [] for vertex in chosen}
    for number, (tail, head) in enumerate(edges):
        if tail in incident and head in incident:
            incident[tail].append((head, number))
            incident[head].append((tail, number))
    below, tree = {root: 1}, [(root, root, 0)] if chosen else []
    for vertex, _, _ in tree:
        fresh = [(other, vertex, edge) for other, edge in incident[vertex] if other not in below]
        below.update((other, 1) for other, _, _ in fresh)
        tree += fresh
    flows = [0] * len(edges)
    for vertex, parent, edge in reversed(tree[1:]):
        below[parent] += below[vertex]
        flows[edge] = below[vertex] if parent < vertex else -below[vertex]
    return [*flows, 0, *(int(vertex >= root) for vertex in range(vertices))]
