#pragma once

#include "graph/bit_graph.hpp"

namespace cliquekit {

inline Vertices names_of(const BitGraph& matrix, const Bits<>& vertices) {
  Vertices names;
  vertices.for_each([&](Vertex v) { names.push_back(matrix.names[v]); });
  return names;
}

// One thread's means to turn sets of vertices below `size` into matrices.
class Submatrices {
 public:
  Submatrices(const Adjacency& graph, int size) : graph_(graph), places_(size, -1) {}

  // The matrix keeps the order of the vertices, and has them as its names.
  BitGraph of(Vertices vertices, std::int64_t& work) {
    BitGraph matrix;
    const Vertex last = vertices.empty() ? -1 : std::ranges::max(vertices);
    matrix.names = std::move(vertices);
    matrix.clear_edges();
    for (int i = 0; i < matrix.size(); ++i) places_[matrix.names[i]] = i;
    for (int i = 0; i < matrix.size(); ++i) {
      Word* row = matrix.row(i);
      for (Vertex u : graph_.neighbors(matrix.names[i])) {
        if (u > last) break;
        ++work;
        if (places_[u] >= 0) row[places_[u] >> 6] |= bit(places_[u]);
      }
    }
    for (Vertex v : matrix.names) places_[v] = -1;
    return matrix;
  }

 private:
  const Adjacency& graph_;
  Vertices places_;
};

}  // namespace cliquekit
