#pragma once

#include "clique/neighborhoods.hpp"
#include "clique/simd.hpp"
#include "graph/submatrices.hpp"

namespace cliquekit {

// A parallel branch and bound for the heaviest clique that runs in rounds, each going on where the
// last one ended. A thread that runs out of work is handed the shallowest open branch of another.
class CliqueSearch {
 public:
  // Branches first on the last vertices of the matrix. With `reorder`, the matrix and every large
  // subtree are put in degeneracy order. `bound` is any known bound.
  CliqueSearch(const BitGraph& graph, bool reorder, Weight bound, VectorPath path);
  CliqueSearch(std::shared_ptr<const Neighborhoods> neighborhoods, VectorPath path);
  // Has nothing open until `load`. With `independent`, the cliques are those of the complement.
  // Roots need `neighborhoods`. The graph and the weights must outlive the search.
  CliqueSearch(const Adjacency& graph, const Weights& weights, bool independent, bool reorder,
               std::shared_ptr<const Neighborhoods> neighborhoods, VectorPath path);

  // See Round::begin. A unit of work is a few nanoseconds.
  void run(Control& control, int threads, Weight floor, Weight goal, std::int64_t work);

  // The heaviest clique found above a floor, if any.
  const Vertices& best() const { return frontier_.best(); }
  // No clique is heavier. Never less than a floor that was given.
  Weight bound();
  // The expected work of the whole search on a matrix, from random probes.
  double estimate(Weight floor, std::uint64_t seed, std::int64_t work);
  bool reorders() const { return reorder_; }
  const Frontier<Subproblem>& frontier() const { return frontier_; }

  // The subproblems that may hold a clique above the floor, each with a bound as its number.
  OpenSubproblems open();
  void load(OpenSubproblems open);

 private:
  void add_workers(int count);
  void work_off(Worker& worker);
  Subproblem build(const OpenNode& node, Submatrices& submatrices, std::int64_t& work) const;
  Weight tighten_bounds(std::int64_t work);

  const VectorPath path_;
  const bool reorder_;
  Frontier<Subproblem> frontier_;
  std::vector<std::unique_ptr<Worker>> workers_;
  std::int64_t last_round_ = 0;  // its work, within its budget
  std::shared_ptr<const BitGraph> matrix_;
  std::shared_ptr<const Neighborhoods> neighborhoods_;
  // What the nodes that were loaded refer to.
  const Adjacency* graph_ = nullptr;
  const Weights* weights_ = nullptr;
  bool independent_ = false;
};

// The heaviest vertices come last, and are searched first. What is left without them is light.
BitGraph in_weight_order(const BitGraph& graph);

}  // namespace cliquekit
