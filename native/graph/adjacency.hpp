#pragma once

#include <algorithm>
#include <span>

#include "core/memory.hpp"
#include "core/meter.hpp"
#include "core/types.hpp"

namespace cliquekit {

// A simple undirected graph in compressed rows, each row sorted.
struct Adjacency {
  std::vector<std::int64_t> indptr{0};
  Vertices indices;

  int size() const { return static_cast<int>(indptr.size() - 1); }
  std::int64_t edge_count() const { return indices.size() / 2; }
  int degree(Vertex v) const { return static_cast<int>(indptr[v + 1] - indptr[v]); }

  std::span<const Vertex> neighbors(Vertex v) const {
    return {indices.data() + indptr[v], indices.data() + indptr[v + 1]};
  }

  bool adjacent(Vertex u, Vertex v) const { return std::ranges::binary_search(neighbors(u), v); }

  // A row is read in two steps, and either can be announced: first where it lies, then what it has.
  void prefetch_place(Vertex v) const { __builtin_prefetch(&indptr[v]); }
  void prefetch_row(Vertex v) const {
    __builtin_prefetch(indices.data() + indptr[v]);
    __builtin_prefetch(indices.data() + indptr[v + 1]);
  }

  // Ends the row whose entries were just appended to `indices`.
  void close_row() { indptr.push_back(indices.size()); }
};

// Drops loops, repeats and direction. Throws std::invalid_argument for an end outside [0, size).
Adjacency from_edges(int size, std::span<const Vertex> tails, std::span<const Vertex> heads);

// Vertex i of the result is vertices[i], which must ascend.
Adjacency induced(const Adjacency& graph, std::span<const Vertex> vertices, Control& control);

Adjacency complement(const Adjacency& graph, Control& control);

// The first `most` vertices that a breadth-first search reaches, or all if they are fewer.
Vertices breadth_first(const Adjacency& graph, Vertex start, int most);

// The component of each vertex, numbered in order of their first vertices.
Vertices components(const Adjacency& graph, Control& control);

// The number of edges whose ends have the same entry in `part`.
std::int64_t edges_within(const Adjacency& graph, std::span<const Vertex> part);

// The number of edges with both ends among these distinct vertices.
std::int64_t edges_among(const Adjacency& graph, std::span<const Vertex> vertices);

// The largest h such that h vertices have at least h neighbours each.
int h_index(const Adjacency& graph);

}  // namespace cliquekit
