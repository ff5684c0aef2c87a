// Chordal graphs: those in which every cycle of four vertices or more has a chord.
#pragma once

#include "core/weights.hpp"
#include "graph/side.hpp"

namespace cliquekit::classes {

// One of the two is empty.
struct Chordality {
  Vertices order;  // the earlier neighbours of each vertex are a clique
  Vertices hole;   // a cycle without a chord
};

// Maximum cardinality search, in linear time (Tarjan and Yannakakis). Reversed, its order is a
// perfect elimination order. It ends soon after it has seen a hole.
Chordality check_chordality(Side graph, Control& control);

// A quick look for a cycle of four vertices without a chord. Most graphs that are not chordal have
// very many, and are spared the search. An empty answer proves nothing.
Vertices look_for_square(Side graph, Control& control);

// Every maximal clique is a vertex with its earlier neighbours (Fulkerson and Gross).
Vertices heaviest_chordal_clique(Side graph, const Vertices& order, const Weights& weights,
                                 Control& control);

// First fit. In the order of a chordal graph, it needs colour k only for a vertex that makes a
// clique of k with its earlier neighbours.
Vertices color_in_order(Side graph, const Vertices& order, Control& control);

struct IndependentSetAndCliques {
  Vertices independent_set;
  Vertices parts;  // the clique of each vertex; without weights, one for each vertex of the set
};

// Frank's algorithm, which without weights is Gavril's.
IndependentSetAndCliques heaviest_chordal_independent_set(Side graph, const Vertices& order,
                                                          const Weights& weights, Control& control);

}  // namespace cliquekit::classes
