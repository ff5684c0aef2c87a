
#include <queue>

#include "cover/greedy.hpp"
#include "graph/peeling.hpp"
#include "partition/greedy.hpp"

namespace cliquekit::cover {
namespace {

// The open edges among the later neighbours of each vertex in a degeneracy order.
class LaterNeighbors {
 public:
  LaterNeighbors(const OpenEdges& edges, Meter& meter)
      : edges_(edges),
        meter_(meter),
        rank_(ranks_in(peel(edges.graph, meter.control()).order)),
        local_(edges.graph.size(), -1) {}

  const Vertices& list(Vertex v) {
    for (Vertex w : matrix_.names) local_[w] = -1;
    matrix_.names.clear();
    const Adjacency& graph = edges_.graph;
    for (std::int64_t arc = graph.indptr[v]; arc < graph.indptr[v + 1]; ++arc) {
      const Vertex w = graph.indices[arc];
      if (rank_[w] < rank_[v] || !edges_.open[edges_.edge_of[arc]]) continue;
      local_[w] = matrix_.size();
      matrix_.names.push_back(w);
    }
    meter_.check(graph.degree(v) + 1);
    return matrix_.names;
  }

  const BitGraph& matrix(Vertex v) {
    list(v);
    matrix_.clear_edges();
    for (int i = 1; i < matrix_.size(); ++i) {
      edges_.for_neighbors_in(
          matrix_.names[i], Row(matrix_.names).first(i),
          [&](Vertex w) { return local_[w] >= 0 && local_[w] < i; },
          [&](Vertex w, int edge) {
            if (edges_.open[edge]) matrix_.add_edge(i, local_[w]);
          },
          meter_);
    }
    return matrix_;
  }

 private:
  const OpenEdges& edges_;
  Meter& meter_;
  Numbers rank_, local_;
  BitGraph matrix_;
};

// A bound on the cliques that start at a vertex stays true as edges go, so a clique that meets the
// highest bound is a maximum one.
void take_cliques(OpenEdges& edges, int threads, VectorPath path, Meter& meter, Sets& cliques) {
  LaterNeighbors later(edges, meter);
  std::priority_queue<std::pair<int, Vertex>> bounds;  // on the other members
  for (Vertex v = 0; v < edges.graph.size(); ++v) bounds.emplace(later.list(v).size(), v);
  while (!bounds.empty() && bounds.top().first >= 2) {
    const auto [size, v] = bounds.top();
    bounds.pop();
    const BitGraph& matrix = later.matrix(v);
    if (count_edges(matrix) == 0) continue;
    auto [clique, bound] = partition::clique_of_size(matrix, size, threads, path, meter.control());
    meter.control().check();
    bounds.emplace(bound, v);
    if (clique.empty()) continue;
    clique.push_back(v);
    for (std::size_t i = 0; i < clique.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) edges.set_open(edges.edge(clique[i], clique[j]), false);
    }
    cliques.add(clique);
  }
}

}  // namespace

Sets close_maximum_cliques(OpenEdges& edges, int threads, VectorPath path, Control& control) {
  Meter meter(control);
  Sets cliques;
  try {
    take_cliques(edges, threads, path, meter, cliques);
  } catch (const Stopped&) {
    // The cliques so far are kept.
  }
  return cliques;
}

}  // namespace cliquekit::cover
