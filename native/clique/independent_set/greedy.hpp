#pragma once

#include "core/weights.hpp"
#include "graph/adjacency.hpp"

namespace cliquekit::clique::independent_set {

// Takes vertices in falling order of weight for each vertex that they rule out.
Vertices greedy_independent_set(const Adjacency& graph, const Weights& weights, Control& control);

// An independent set has at most one vertex of each clique of a partition, at best the heaviest.
Weight clique_partition_bound(const Adjacency& graph, const Weights& weights, Control& control);

}  // namespace cliquekit::clique::independent_set
