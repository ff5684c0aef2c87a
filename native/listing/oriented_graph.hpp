#pragma once

#include <memory>

#include "graph/peeling.hpp"

namespace cliquekit::listing {

// A graph with each edge kept at the end that comes first in a degeneracy order. Vertices go by
// rank, and rank 0 is the end of that order, where the graph is densest.
class OrientedGraph {
 public:
  // The graph must outlive this.
  OrientedGraph(const Adjacency& graph, int threads, Control& control)
      : OrientedGraph(graph, peel(graph, control), threads, control) {}
  OrientedGraph(const Adjacency& graph, Peeling peeling, int threads, Control& control);

  const Adjacency& adjacency() const { return graph_; }
  int size() const { return graph_.size(); }
  Vertex name(Vertex rank) const { return names_[rank]; }
  Vertex rank(Vertex name) const { return ranks_[name]; }
  int core(Vertex rank) const { return static_cast<int>(starts_[rank + 1] - starts_[rank] - 1); }

  // No clique has more vertices.
  int largest_possible() const { return size() == 0 ? 0 : core(0) + 1; }
  // The core of this degree is made of the ranks below the result.
  int core_size(int degree) const;

  // The neighbours of lower rank, rising, and after them the vertex itself.
  const Vertex* lower(Vertex rank) const { return &lower_[starts_[rank]]; }
  // All neighbours, by name.
  std::span<const Vertex> neighbors(Vertex rank) const { return graph_.neighbors(names_[rank]); }

  // For a reader who goes by falling rank, and reads the rows of each vertex's neighbours.
  void prefetch_below(Vertex rank) const;

 private:
  void fill_rows(Vertex first, Vertex end, Vertices& scratch, Meter& meter);

  const Adjacency& graph_;
  Vertices names_, ranks_;
  std::vector<std::int64_t> starts_;
  std::unique_ptr<Vertex[]> lower_;
};

}  // namespace cliquekit::listing
