#pragma once

#include "graph/adjacency.hpp"

namespace cliquekit::partition {

// A maximum matching, by Edmonds' blossom algorithm: each vertex's mate, or -1.
Vertices maximum_matching(const Adjacency& graph, Control& control);

}  // namespace cliquekit::partition
