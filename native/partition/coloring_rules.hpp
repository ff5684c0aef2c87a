#pragma once

#include "graph/adjacency.hpp"

namespace cliquekit::partition {

// The vertices that a colouring with `least` colours or more need not care about, in the order of
// their removal. First fit, from the last one back, colours them without a further colour.
Vertices removable_for_coloring(const Adjacency& graph, int least, Control& control);

}  // namespace cliquekit::partition
