#include "graph/orders.hpp"

namespace cliquekit {

// Each vertex enters the rows of its neighbours in turn, which leaves them sorted.
Adjacency renumbered(const Adjacency& graph, const Vertices& order, Control& control) {
  Meter meter(control);
  Adjacency result;
  std::vector<std::int64_t> next(graph.size());
  for (Vertex v : order) {
    next[v] = result.indptr.back();
    result.indptr.push_back(next[v] + graph.degree(v));
  }
  result.indices.resize(graph.indices.size());
  for (Vertex rank = 0; Vertex v : order) {
    meter.check(4 * graph.degree(v) + 1);
    for (Vertex u : graph.neighbors(v)) result.indices[next[u]++] = rank;
    ++rank;
  }
  return result;
}

Sets later_neighbors(const Adjacency& graph, const Vertices& order, Control& control) {
  Meter meter(control);
  const Numbers rank = ranks_in(order);
  Sets later;
  for (Vertex v = 0; v < graph.size(); ++v) {
    meter.check(graph.degree(v) + 1);
    for (Vertex u : graph.neighbors(v)) {
      if (rank[u] > rank[v]) later.members.push_back(u);
    }
    later.close();
  }
  return later;
}

}  // namespace cliquekit
