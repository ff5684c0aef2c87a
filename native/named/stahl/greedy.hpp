// The two heuristics of Stahl 3.2.3. One pass serves every size: k vertices are dense enough with
// required[k] edges, and a size beyond that list never is. Each returns the largest such set that
// it has met, also when it is stopped.
#pragma once

#include "graph/adjacency.hpp"

namespace cliquekit::named::stahl {

using Thresholds = std::span<const std::int64_t>;

// Starts from a vertex of the highest degree, and adds the one with most neighbours in the set.
Vertices additive(const Adjacency& graph, Thresholds required, bool connected, Control& control);

// Deletes a vertex of the least degree, again and again. With `connected` it peels each component
// by itself and spares cut vertices, from the time that at most `spare_from` vertices are left.
Vertices subtractive(const Adjacency& graph, Thresholds required, bool connected, int spare_from,
                     Control& control);

}  // namespace cliquekit::named::stahl
