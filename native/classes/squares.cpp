#include "classes/chordal.hpp"

namespace cliquekit::classes {
namespace {

// Two missing edges are the diagonals of a square if no other missing edge joins them.
Vertices square_in_dense(Side missing, Control& control) {
  Vertex a = -1, b = -1;
  for (Vertex v = 0; v < missing.size(); ++v) {
    if (missing.degree(v) > 0 && (a < 0 || missing.degree(v) < missing.degree(a))) a = v;
  }
  if (a < 0) return {};
  std::vector<char> near(missing.size());
  missing.for_each_neighbor(a, [&](Vertex v) { near[b = v] = true; });
  missing.for_each_neighbor(b, [&](Vertex v) { near[v] = true; });
  Meter meter(control);
  for (Vertex c = 0, d = -1; c < missing.size(); ++c) {
    if (near[c] || missing.degree(c) == 0) continue;
    meter.check(missing.cost(c));
    missing.for_each_neighbor(c, [&](Vertex v) { d = near[v] ? d : v; });
    if (d >= 0) return {a, c, b, d};
  }
  return {};
}

// Tries the first two neighbours of some vertices, for a small part of a pass over the graph.
Vertices square_in_sparse(const Adjacency& graph) {
  std::int64_t budget = std::min(64 + graph.size() / 4, 1 << 14);
  for (Vertex v = 0; v < graph.size() && --budget > 0; ++v) {
    if (graph.degree(v) < 2) continue;
    Vertex a = graph.neighbors(v)[0], b = graph.neighbors(v)[1];
    if (graph.adjacent(a, b)) continue;
    if (graph.degree(a) > graph.degree(b)) std::swap(a, b);
    for (Vertex w : graph.neighbors(a).first(std::min(graph.degree(a), 32))) {
      --budget;
      if (w != v && graph.adjacent(w, b) && !graph.adjacent(v, w)) return {v, a, w, b};
    }
  }
  return {};
}

}  // namespace

Vertices look_for_square(Side graph, Control& control) {
  const std::int64_t size = graph.size();
  if (graph.complemented || 4 * graph.stored.edge_count() > size * size) {
    return square_in_dense({graph.stored, !graph.complemented}, control);
  }
  return square_in_sparse(graph.stored);
}

}  // namespace cliquekit::classes
