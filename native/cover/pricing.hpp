#pragma once

#include "graph/adjacency.hpp"
#include "set_cover/family.hpp"

namespace cliquekit::cover {

using set_cover::Cost;

// Cliques of two or more vertices, in a graph whose vertices stand for groups of twins. A clique's
// value is the number of edges between its groups. Its profit is kUnit times that, less the prices
// of its vertices.
struct PricedCliques {
  static constexpr Cost kUnit = 1 << 16;
  Sets cliques;  // each starts with its first vertex in a degeneracy order
  std::vector<Cost> values, profits;
  bool complete = true;  // or else a limit was reached
};

struct PricingLimits {
  std::int64_t members, work;
};

// All cliques with a profit of at least `floor`. With `best_only`, just the best of those that
// start at each vertex.
PricedCliques profitable_cliques(const Adjacency& graph, const Numbers& sizes,
                                 std::span<const Cost> prices, Cost floor, bool best_only,
                                 PricingLimits limits, Meter& meter);

}  // namespace cliquekit::cover
