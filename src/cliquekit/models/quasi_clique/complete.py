"""The complete model of a μ-clique or a densest k-subgraph, for sizes up to k.

Variables:    x[v] in {0, 1} for each vertex v, and y[e] in {0, 1} for each edge e;
              for a μ-clique, z[s] in {0, 1} for each size s.
Constraints:  x[v] = 1 for `include`, and x[v] = 0 for `exclude`;
              y[e] = x[u] · x[v], as three rows;
              Σ y[e] ≤ (k − 1) · x[v] over the edges at v;
              Σ x[v] = k, or else Σ z[s] = 1, Σ x[v] = Σ s · z[s] and Σ y[e] ≥ Σ required[s] · z[s];
              the flow of `connectivity.py`, if the set must be connected.
Objective:    maximise Σ x[v] or Σ y[e].
"""

from __future__ import annotations

from cliquekit._native import Control
from cliquekit.graph.core import degrees, edge_pairs
from cliquekit.models.clique.complete import SubsetFormulation
from cliquekit.models.quasi_clique import connectivity
from cliquekit.models.quasi_clique.edge_model import incident_variables
from cliquekit.models.solvers.formulation import ModelOptions
from cliquekit.models.solvers.linear import require_room
from cliquekit.problems import DensestKSubgraph, QuasiClique


class QuasiCliqueFormulation(SubsetFormulation):
    @classmethod
    def require_room(
        cls, problem: QuasiClique | DensestKSubgraph, options: ModelOptions, control: Control
    ) -> None:
        vertices, edges = problem.graph.vertex_count, problem.graph.edge_count
        require_room(10 * edges)
        quasi, bounded = isinstance(problem, QuasiClique), options.bound is not None
        size = 7 * edges + vertices + quasi * edges + bounded * (vertices if quasi else edges)
        largest = problem.size if isinstance(problem, DensestKSubgraph) else options.bound
        if largest is not None and largest > 1:
            own = degrees(problem.graph._adjacency)
            size += int((own[own >= largest] + 1).sum())
        # Without conditions, one edge is a μ-clique of two.
        several = edges > 0 and problem._conditions is None if largest is None else largest > 1
        if problem.connected and several:
            size += connectivity.most_nonzeros(vertices, edges)
        require_room(size)

    def _build(self, problem: QuasiClique | DensestKSubgraph, options: ModelOptions) -> bool:
        chosen, graph = self._add_vertices(problem, options.start), problem.graph._adjacency
        self.y = {edge: self._add_product(*edge) for edge in edge_pairs(graph)}
        if isinstance(problem, QuasiClique):
            largest = int(problem._trivial_bound() if options.bound is None else options.bound)
            self._choose_size(problem._required_edges_up_to(largest).tolist(), len(chosen))
            self.objective = dict.fromkeys(self.x.values(), 1)
        else:
            largest = problem.size
            self.model.add_row(range(graph.size), lower=largest, upper=largest)
            self.objective = dict.fromkeys(self.y.values(), 1)
        for vertex, incident in enumerate(incident_variables(graph.size, self.y, self._budget)):
            if len(incident) >= largest > 1:
                self._at_most(incident, vertex, largest - 1)
        if problem.connected and largest > 1:
            connectivity.add_flow(self.model, graph.size, self.y, largest, self._budget)
            self._values += connectivity.flow_values(graph.size, self.y, chosen)
        return options.start is not None

    def _choose_size(self, required: list[int], start: int) -> None:
        sizes = range(len(required))
        z = [self._add(size == start) for size in sizes]
        self.model.add_row(z, lower=1, upper=1)
        for counted, amounts, upper in ((self.x, sizes, 0), (self.y, required, None)):
            coefficients = [1] * len(counted) + [-amount for amount in amounts]
            self.model.add_row([*counted.values(), *z], coefficients, lower=0, upper=upper)
