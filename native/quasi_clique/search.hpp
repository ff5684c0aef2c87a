#pragma once

#include "quasi_clique/ranked_graph.hpp"
#include "quasi_clique/simd.hpp"

namespace cliquekit {

enum class DenseEnd { complete, cut_short, too_large };

struct DenseOutcome {
  // If complete, no set has more edges than both the floor and `best`.
  DenseEnd end;
  Vertices best;  // above the floor, or empty
  std::int64_t nodes, work;
  Vertex passed = 0;  // the first so many vertices hold no such set, even if it is not complete
};

// Looks for the set with the most edges above `floor`, which is at least 0, until one has `goal`
// edges or `work` is spent. The size must be at least 2. The first `passed` vertices are known to
// hold no set above the floor.
DenseOutcome densest_set(const RankedGraph& graph, const DenseQuestion& question,
                         std::int64_t floor, std::int64_t goal, std::int64_t work, int threads,
                         VectorPath path, Control& control, Vertex passed = 0);

// The same among the sets that hold the anchors, which are fewer than the size.
DenseOutcome densest_anchored_set(const RankedGraph& graph, const DenseQuestion& question,
                                  const Vertices& anchors, std::int64_t floor, std::int64_t goal,
                                  std::int64_t work, int threads, VectorPath path,
                                  Control& control);

}  // namespace cliquekit
