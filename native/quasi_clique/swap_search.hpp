#pragma once

#include "core/random.hpp"
#include "quasi_clique/ranked_graph.hpp"
#include "quasi_clique/records.hpp"

namespace cliquekit {

// Local search for sets with many edges. It works on one size at a time, and passes each gain on to
// the other sizes by greedy growing and shrinking.
class SwapSearch {
 public:
  // The graph must outlive it. It starts with a set of each size up to `top`.
  SwapSearch(const RankedGraph& graph, int top, std::uint64_t seed, Control& control);
  ~SwapSearch();

  // Spends about `work` in all, or less if a set of this size has `goal` edges.
  void run(Control& control, int threads, int size, bool connected, std::int64_t goal,
           std::int64_t work);

  // Takes in a set that was found elsewhere.
  void offer(const Vertices& vertices, Control& control);

  Records records;

 private:
  class Walker;

  const RankedGraph& graph_;
  Random seeds_;
  std::vector<std::unique_ptr<Walker>> walkers_;
};

}  // namespace cliquekit
