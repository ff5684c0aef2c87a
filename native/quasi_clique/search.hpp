#pragma once

#include "quasi_clique/ranked_graph.hpp"
#include "quasi_clique/simd.hpp"

namespace cliquekit {

// A parallel search, in rounds, for the set of one size with the most edges above a floor. Once
// nothing is open, no set has more edges than both the floor and `best`. The size must be at least
// 2, the floor at least 0, and the graph must outlive the search.
class QuasiCliqueSearch {
 public:
  // Has nothing open until one of the next three is called.
  QuasiCliqueSearch(const RankedGraph& graph, QuasiCliqueQuery query, VectorPath path)
      : graph_(graph), query_(std::move(query)), path_(path), extent_(graph.size()) {}

  // Opens the sets above `floor`. The first `passed` ranks are known to hold none.
  void start(std::int64_t floor, Vertex passed = 0);
  // Opens those that hold the anchors, which are ranks, and fewer than the size. `anchored_bound`
  // is as in the query.
  void start_anchored(std::int64_t floor, const Vertices& anchors, std::int64_t anchored_bound,
                      Control& control);
  // These two name the vertices of nodes as the given graph does, not by rank.
  void load(OpenSubproblems open);
  OpenSubproblems open() const;

  // See Round::begin. Throws std::overflow_error, at the end of the round, if a subproblem was too
  // large for a matrix. What is open is incomplete from then on.
  void run(Control& control, int threads, Weight floor, Weight goal, std::int64_t work);

  // By name; empty if no set above a floor was found.
  Vertices best() const;
  // The first so many ranks hold no better set, even while subproblems are open. It is 0
  // unless a search above this floor could start from there.
  Vertex passed(std::int64_t floor) const;
  const Frontier<QuasiCliqueNode>& frontier() const { return frontier_; }

 private:
  void work_off(std::int64_t edges);

  const RankedGraph& graph_;
  QuasiCliqueQuery query_;
  const VectorPath path_;
  Frontier<QuasiCliqueNode> frontier_;        // its vertices are ranks
  int extent_;                                // all that is open lies below this rank
  std::atomic<std::int64_t> setup_work_ = 0;  // that the first round is charged with
  bool loaded_ = false;
  std::atomic<bool> too_large_ = false;
};

}  // namespace cliquekit
