#pragma once

#include "cover/open_edges.hpp"

namespace cliquekit::cover {

// Data reduction: returns blocks that some optimum has, and closes their edges. It ends early at a
// stop, or once the meter has reached `work`.
Sets take_forced_blocks(OpenEdges& edges, std::int64_t work, Meter& meter);

// For each vertex, the first one with the same neighbours; with `closed`, counting themselves.
Vertices first_twins(const Adjacency& graph, bool closed, Meter& meter);

}  // namespace cliquekit::cover
