// Each search works off a backlog until its budget is spent or the control stops, and leaves in it
// what is still open. It keeps nothing else, so another process can go on from there.
#pragma once

#include "backlog/backlog.hpp"
#include "clique/search.hpp"
#include "listing/counting.hpp"
#include "quasi_clique/search.hpp"

namespace cliquekit {

// What is open of a search that has run so far without a backlog.
Backlog backlog_of(Search& search);

// The heaviest clique, or with `independent` that of the complement. Roots need `neighborhoods`.
Advance advance_cliques(const Adjacency& graph, const Weights& weights, bool independent,
                        bool reorder, const Neighborhoods* neighborhoods, Backlog& backlog,
                        const Budget& budget, Control& control);

// The densest set. Vertices go by their names, not by rank. Throws std::overflow_error if the
// subproblem of a root is too large for a matrix.
Advance advance_dense(const RankedGraph& graph, const DenseQuestion& question, Backlog& backlog,
                      const Budget& budget, Control& control);

// What the leaves of a count's tree need: a maximal tree has no pivots, and a tally only their
// number.
enum class Pivots { none, counted, named };

// A count, by the trees that `make_tree` gives. Returns the work.
std::int64_t advance_count(const listing::OrientedGraph& graph, int least, Pivots pivots,
                           const listing::TreeMaker& make_tree, listing::Receiver& receiver,
                           Backlog& backlog, const Budget& budget, Control& control);

}  // namespace cliquekit
