#pragma once

#include <numeric>

#include "graph/adjacency.hpp"

namespace cliquekit::stahl {

// All vertices by falling degree, equals in rising order. A counting sort.
inline Vertices by_falling_degree(const Adjacency& graph) {
  const int size = graph.size();
  Vertices start(size + 1), order(size);
  for (Vertex v = 0; v < size; ++v) ++start[size - graph.degree(v)];
  std::partial_sum(start.begin(), start.end(), start.begin());
  for (Vertex v = 0; v < size; ++v) order[start[size - graph.degree(v) - 1]++] = v;
  return order;
}

}  // namespace cliquekit::stahl
