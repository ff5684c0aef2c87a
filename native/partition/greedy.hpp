// The heuristics that build a partition a vertex or a part at a time.
#pragma once

#include "core/vector_path.hpp"
#include "graph/bit_graph.hpp"
#include "partition/first_fit.hpp"

namespace cliquekit::partition {

// Brélaz's greedy rule: next comes the vertex that is barred from the most parts, and of those the
// one with the most conflicts. It takes the first part that is left.
Parts dsatur(Conflicts conflicts, Control& control);

// First fit over and over, in orders that keep each part together, which never adds a part
// (Culberson and Luo; for cliques, Chalupa). It ends at `goal` parts, when the work is spent, or
// when the run is stopped. Each thread goes its own way, and the best one counts.
Parts iterated_greedy(Conflicts conflicts, const Parts& start, int goal, std::int64_t work,
                      std::uint64_t seed, int threads, Control& control);

// For a matrix with no clique above `size` vertices: a clique of that size, or else none and a
// smaller bound. After a stop, the absence of a clique proves nothing.
std::pair<Vertices, int> clique_of_size(const BitGraph& matrix, int size, int threads,
                                        VectorPath path, Control& control);

// Takes a maximum clique as a part, removes it, and repeats. The vertices that are alone in the
// end, or are left when the run is stopped, have kNoPart.
Parts take_maximum_cliques(const Adjacency& graph, int threads, VectorPath path, Control& control);

}  // namespace cliquekit::partition
