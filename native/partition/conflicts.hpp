#pragma once

#include "graph/adjacency.hpp"

namespace cliquekit::partition {

// The number of each vertex's part.
using Parts = Vertices;
constexpr int kNoPart = -1;

// Which vertices may not share a part: the adjacent ones, or with `cliques` all others. So one
// algorithm colours a graph and partitions it into cliques, and never needs the complement.
struct Conflicts {
  const Adjacency& graph;
  bool cliques;

  int size() const { return graph.size(); }
  int degree(Vertex v) const { return cliques ? size() - 1 - graph.degree(v) : graph.degree(v); }
};

inline int part_limit(const Parts& parts) {
  return parts.empty() ? 0 : std::ranges::max(parts) + 1;
}

inline std::vector<Vertices> members_of(const Parts& parts, int count) {
  std::vector<Vertices> members(count);
  for (Vertex v = 0; v < std::ssize(parts); ++v) members[parts[v]].push_back(v);
  return members;
}

}  // namespace cliquekit::partition
