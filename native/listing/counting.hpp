// Counts of cliques. Each `take` gives what the rounds since the last one have counted.
#pragma once

#include <deque>

#include "listing/degeneracy.hpp"

namespace cliquekit::listing {

class MaximalCount final : public MaximalCliques {
 public:
  MaximalCount(const OrientedGraph& graph, SizeRange sizes, VectorPath path)
      : MaximalCliques(graph, sizes, path, counter) {}

  std::int64_t take() { return counter.count.exchange(0); }

  Receiver counter;
};

// The leaves of the pivot tree. For each size k in the range, there are Σ at(h, p)·C(p, k − h)
// cliques.
class LeafCount final : public Enumeration {
 public:
  LeafCount(const OrientedGraph& graph, SizeRange sizes, VectorPath path)
      : Enumeration(graph, sizes, Pivots::counted, path, unused_) {}

  LeafTally take();

 private:
  std::unique_ptr<CliqueTree> make_tree(Seat seat) override;

  Receiver unused_;
  std::mutex mutex_;
  std::deque<LeafTally> tallies_;  // one for each tree
};

// The cliques that hold each vertex. Every count must fit `width` words.
class PerVertexCount final : public Enumeration {
 public:
  PerVertexCount(const OrientedGraph& graph, SizeRange sizes, int width, VectorPath path,
                 Control& control);

  // The counts of vertex v, for rising sizes, are numbers starts[v] to starts[v + 1] of those
  // taken. Those that are left out are 0. A number is several words, the lowest first.
  const std::vector<std::int64_t>& starts() const { return starts_; }
  std::vector<Word> take();

 private:
  std::unique_ptr<CliqueTree> make_tree(Seat seat) override;

  const int width_;
  std::vector<std::int64_t> starts_;
  // Pascal's triangle. An entry that overflows is part of no count, since the counts fit.
  const std::size_t row_words_;
  std::vector<Word> binomials_;
  Receiver unused_;
  std::mutex mutex_;
  std::deque<std::vector<Word>> sums_;  // one for each tree
};

}  // namespace cliquekit::listing
