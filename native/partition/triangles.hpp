#pragma once

#include "graph/peeling.hpp"

namespace cliquekit::partition {

// For each vertex, a size that no clique through it exceeds: a clique of s vertices lies in the
// (s - 1)-core, and puts each member in (s - 1)(s - 2) / 2 triangles. Triangles are counted only if
// that takes at most `work` steps.
Vertices clique_size_bounds(const Adjacency& graph, std::int64_t work, Control& control);

}  // namespace cliquekit::partition
