// The heuristics that build a cover by cliques in one pass.
#pragma once

#include "core/vector_path.hpp"
#include "cover/open_edges.hpp"

namespace cliquekit::cover {

// Kellerman's heuristic, then Kou, Stockmeyer and Wong's removal of the cliques that the others
// cover. All edges must be open.
Sets kellerman(const OpenEdges& edges, Meter& meter);

// Takes a maximum clique of the open edges and closes them, until no triangle is left or the run
// stops.
Sets close_maximum_cliques(OpenEdges& edges, int threads, VectorPath path, Control& control);

}  // namespace cliquekit::cover
