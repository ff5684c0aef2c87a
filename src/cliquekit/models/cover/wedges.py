"""The compact model of an edge-clique partition, which needs no list of cliques.

Variables:    x[e] in {0, 1} for each edge e: its ends share a cluster.
Constraints:  for each path u, v, w: x[uv] + x[vw] ≤ 1 if u and w are not adjacent,
              and else x[uv] + x[vw] − x[uw] ≤ 1.
Objective:    maximise Σ x[e], times the sizes of the groups of twins at its ends.
"""

from __future__ import annotations

from itertools import combinations

import numpy as np

from cliquekit._native import Adjacency
from cliquekit.combinatorial.cover.clusters import ClusterKernel
from cliquekit.graph.core import Vertices, all_vertices, degrees, edge_arrays, edge_pairs
from cliquekit.models.solvers.adapter import Budget
from cliquekit.models.solvers.linear import LinearModel, require_room
from cliquekit.models.solvers.running import Encoding, ones_among, require_consistent, run_model
from cliquekit.problems.partition import Parts
from cliquekit.problems.run import Run


def formulate(graph: Adjacency, sizes: Vertices, start: Parts, budget: Budget) -> LinearModel:
    tails, heads = edge_arrays(graph)
    weights = sizes[tails].astype(np.int64) * sizes[heads]
    model = LinearModel.of_binaries(weights.tolist())
    model.hint = (start[tails] == start[heads]).astype(np.int64).tolist()
    edge_to: list[dict[int, int]] = [{} for _ in range(graph.size)]
    for edge, (u, v) in enumerate(edge_pairs(graph)):
        edge_to[u][v] = edge_to[v][u] = edge
    for row in edge_to:
        for (u, first), (w, second) in combinations(row.items(), 2):
            budget.check()
            if w in edge_to[u]:
                model.add_row([first, second, edge_to[u][w]], [1, 1, -1], upper=1)
            else:
                model.add_row([first, second], upper=1)
    return model


def solve_by_wedges(clusters: ClusterKernel, run: Run, backend: str) -> None:
    graph, sizes, start = clusters.graph, clusters.sizes, clusters.best()
    require_room(int(degrees(graph) @ (degrees(graph) - 1)))
    tails, heads = edge_arrays(graph)

    def encode(budget: Budget) -> Encoding[Vertices]:
        return formulate(graph, sizes, start, budget), ones_among(len(tails))

    def on_solution(edges: Vertices) -> None:
        parts = all_vertices(graph)
        np.minimum.at(parts, heads[edges], tails[edges])
        clusters.offer(parts)

    def on_bound(bound: int) -> None:
        require_consistent(clusters.value, bound, backend)
        clusters.tighten(bound)

    run_model(run, backend, encode, on_solution, on_bound, run.is_open, feasible=True)
