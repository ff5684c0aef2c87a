#pragma once

#include "clique/neighborhoods.hpp"
#include "clique/simd.hpp"

namespace cliquekit {

// A parallel branch and bound for the heaviest clique that runs in rounds, each going on where the
// last one ended. A thread that runs out of work is handed the shallowest open branch of another.
class Search {
 public:
  // Branches first on the last vertices of the matrix. With `reorder`, the matrix and every large
  // subtree are put in degeneracy order. `bound` is any known bound.
  Search(const BitGraph& graph, bool reorder, Weight bound, VectorPath path);
  Search(std::shared_ptr<const Neighborhoods> neighborhoods, VectorPath path);

  // See Round::begin. A unit of work is a few nanoseconds.
  void run(Control& control, int threads, Weight floor, Weight goal, std::int64_t work);

  // The heaviest clique found above a floor, if any.
  const Vertices& best() const { return frontier_.best(); }
  // No clique is heavier. Never less than a floor that was given.
  Weight bound();
  std::int64_t nodes() const;
  // The expected work of the whole search on a matrix, from random probes.
  double estimate(Weight floor, std::uint64_t seed, std::int64_t work);

  // What is open between rounds: these subproblems, and the neighbourhoods that are not started.
  const std::vector<Subproblem>& open() { return frontier_.open(); }
  const std::vector<char>& started() const { return started_; }
  const Neighborhoods* neighborhoods() const { return neighborhoods_.get(); }
  bool reorders() const { return reorder_; }

 private:
  void add_workers(int count);
  void search_neighborhoods(Worker& worker);

  const VectorPath path_;
  const bool reorder_;
  Frontier<Subproblem> frontier_;
  std::vector<std::unique_ptr<Worker>> workers_;
  std::shared_ptr<const BitGraph> matrix_;
  std::shared_ptr<const Neighborhoods> neighborhoods_;
  std::vector<char> started_;  // by rank: searched, or in the frontier
  std::atomic<std::int64_t> next_rank_ = 0;
};

// The heaviest vertices come last, and are searched first. What is left without them is light.
BitGraph in_weight_order(const BitGraph& graph);

// Spends about `work` on lowering the bounds of subproblems towards `bound`. Returns the highest
// of them all.
Weight tighten_bounds(std::vector<Subproblem>& subproblems, Weight bound, Worker& worker,
                      std::int64_t work);

}  // namespace cliquekit
