#pragma once

#include "graph/peeling.hpp"

namespace cliquekit {

// A graph renumbered against a degeneracy order, so that each core is a first stretch of the
// vertices, and of every row.
struct RankedGraph : Adjacency {
  RankedGraph(const Adjacency& graph, Control& control)
      : RankedGraph(graph, peel(graph, control), control) {}
  RankedGraph(const Adjacency& graph, const Peeling& peeling, Control& control);

  // The number of vertices in the core of this degree.
  int core_size(std::int64_t degree) const {
    const auto end = std::ranges::partition_point(cores, [&](int core) { return core >= degree; });
    return static_cast<int>(end - cores.begin());
  }

  template <class Visit>
  void for_neighbors_below(Vertex v, Vertex limit, Visit visit) const {
    for (Vertex u : neighbors(v)) {
      if (u >= limit) break;
      visit(u);
    }
  }

  Vertices names;  // in the graph that was given
  Vertices ranks;  // the inverse of `names`
  Vertices cores;
};

// Splits each edge between its ends so as to even out their loads, and returns the bounds for
// k = 0, ..., top that follow: k vertices hold no more edges than the k largest loads add up to.
// With enough passes this is the linear relaxation (Charikar; Danisch, Chan and Sozio).
std::vector<std::int64_t> load_bounds(const RankedGraph& graph, int top, int passes,
                                      Control& control);

}  // namespace cliquekit
