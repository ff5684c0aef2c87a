// The loops of the checkers for edge covers. They share nothing with any solver.
#pragma once

#include "core/sets.hpp"
#include "graph/adjacency.hpp"

namespace cliquekit::cover {

enum class Flaw { none, repeated, not_adjacent, adjacent, uncovered, covered_twice };

// The first flaw, and the two vertices that show it.
struct Verdict {
  Flaw flaw = Flaw::none;
  Vertex u = 0, v = 0;
};

Verdict check_cliques(const Adjacency& graph, const Sets& cliques, bool disjoint);

// Sets 2i and 2i + 1 are the sides of one induced biclique.
Verdict check_bicliques(const Adjacency& graph, const Sets& sides);

}  // namespace cliquekit::cover
