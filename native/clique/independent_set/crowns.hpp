#pragma once

#include "core/weights.hpp"
#include "graph/adjacency.hpp"

namespace cliquekit::clique::independent_set {

struct Crowns {
  Vertices vertices;  // some heaviest independent set holds them all
  bool saturated;     // one half for every vertex is an optimum of the linear relaxation
};

// The vertices that the linear relaxation sets to 1 (Nemhauser and Trotter), in a solution with as
// few halves as possible (Iwata, Oka and Yoshida). This solves bipartite graphs outright.
// A flow that is cut short after `phases` passes over the graph may miss crowns.
Crowns find_crowns(const Adjacency& graph, const Weights& weights, Control& control,
                   int phases = INT32_MAX);

}  // namespace cliquekit::clique::independent_set
