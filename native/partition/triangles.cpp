#include "partition/triangles.hpp"

#include "graph/orders.hpp"

namespace cliquekit::partition {

Vertices clique_size_bounds(const Adjacency& graph, std::int64_t work, Control& control) {
  const auto [order, cores] = peel(graph, control);
  Vertices bounds;
  for (Vertex v = 0; v < graph.size(); ++v) {
    bounds.push_back(cores[v] + 1);
    work -= std::int64_t{cores[v]} * graph.degree(v) / 4;
  }
  if (work < 0) return bounds;

  Meter meter(control);
  const Sets later = later_neighbors(graph, order, control);
  std::vector<std::int64_t> triangles(graph.size());
  Vertices marked(graph.size(), -1);
  for (Vertex v = 0; v < graph.size(); ++v) {
    for (Vertex u : later[v]) marked[u] = v;
    for (Vertex u : later[v]) {
      meter.check(later.length(u) + 1);
      for (Vertex w : later[u]) {
        if (marked[w] == v) ++triangles[v], ++triangles[u], ++triangles[w];
      }
    }
  }
  for (Vertex v = 0; v < graph.size(); ++v) {
    while (bounds[v] > 2 && pairs(bounds[v] - 1) > triangles[v]) --bounds[v];
  }
  return bounds;
}

}  // namespace cliquekit::partition
