// Orders of all vertices of a graph, and the graph as an order sees it.
#pragma once

#include "core/sets.hpp"
#include "graph/adjacency.hpp"

namespace cliquekit {

// In both, vertices of the same degree ascend.
Vertices by_rising_degree(const auto& graph) {
  return counting_sort(graph.size(), graph.size(), [&](Vertex v) { return graph.degree(v); });
}
Vertices by_falling_degree(const auto& graph) {
  const int size = graph.size();
  return counting_sort(size, size, [&](Vertex v) { return size - 1 - graph.degree(v); });
}

// Vertex i of the result is order[i].
Adjacency renumbered(const Adjacency& graph, const Vertices& order, Control& control);

// For each vertex, its neighbours that come after it in the order.
Sets later_neighbors(const Adjacency& graph, const Vertices& order, Control& control);

}  // namespace cliquekit
