#pragma once

#include <memory>

#include "clique/neighborhoods.hpp"

namespace cliquekit {

// A subgraph that holds a heaviest clique of the graph.
struct Core {
  Vertices vertices;  // ascending; the fields below number them by position here
  // Of the vertices that a heavier clique than this one can have; null if there is none.
  std::shared_ptr<Neighborhoods> neighborhoods;
  Vertices clique;
  Weight bound;
};

// Grows a clique from each of the `starts` vertices of highest degree, and returns the heaviest.
// From the third on, it skips those of the best clique. A stop may leave one that is not maximal.
Vertices greedy_clique(const Adjacency& graph, const Weights& weights, int starts,
                       Control& control);

// Keeps a greedy clique, and the vertices that degrees, cores and colours allow in a heavier one.
// `known` is any clique.
Core clique_core(const Adjacency& graph, const Weights& weights, Vertices known, Control& control);

}  // namespace cliquekit
