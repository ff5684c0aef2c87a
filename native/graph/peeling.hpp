#pragma once

#include "graph/adjacency.hpp"

namespace cliquekit {

struct Peeling {
  Vertices order;  // a degeneracy order: no vertex has more later neighbours than its core number
  Vertices core;   // by vertex; never falls along the order
};

// Core decomposition in linear time (Matula and Beck; Batagelj and Zaversnik).
Peeling peel(const Adjacency& graph, Control& control);

// The peeling that ends with order[0], where the core of a vertex is the most earlier neighbours
// that it or a later one has. For a degeneracy order, read backwards, these are the core numbers.
Peeling peeling_of(const Adjacency& graph, const Vertices& order);

}  // namespace cliquekit
