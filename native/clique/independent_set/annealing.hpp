#pragma once

#include <memory>

#include "core/random.hpp"
#include "core/round.hpp"
#include "core/weights.hpp"
#include "graph/adjacency.hpp"

namespace cliquekit::clique::independent_set {

// Simulated annealing for a heavy independent set of a sparse graph, in O(n + m) memory. A move
// puts a vertex in and its neighbours out. Each thread cools again and again, ever more slowly.
// When that stalls, it tries moves that also take in the vertices that they free.
class Annealing {
 public:
  // The graph and the weights must outlive it.
  Annealing(const Adjacency& graph, const Weights& weights, std::uint64_t seed);
  ~Annealing();

  // Takes `steps` steps in all, or fewer if a set weighs `goal`. A step tries several moves, so as
  // to take about as long as one of the tabu search.
  void run(Control& control, int threads, Weight floor, Weight goal, std::int64_t steps);

  // The heaviest set found above a floor, if any.
  const Vertices& best() const { return round_.best(); }

 private:
  class Chain;

  const Adjacency& graph_;
  const Weights& weights_;
  Random seeds_;
  Round round_;
  std::vector<std::unique_ptr<Chain>> chains_;
};

}  // namespace cliquekit::clique::independent_set
