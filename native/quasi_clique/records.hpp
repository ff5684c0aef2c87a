#pragma once

#include <memory>
#include <mutex>

#include "graph/adjacency.hpp"

namespace cliquekit {

// For each size up to a top, the set with the most edges found so far, and the connected one.
// Sets are kept as beginnings of shared sequences, so a greedy run costs memory only once.
class Records {
 public:
  static constexpr std::int64_t kNone = -1;

  Records(const Adjacency& graph, int top);

  int top() const { return static_cast<int>(tables_[0].size()) - 1; }
  // Takes each beginning of the sequence, which repeats no vertex, as a set.
  void offer(const Vertices& sequence);
  std::int64_t edges(int size, bool connected) const;
  std::vector<std::int64_t> all_edges(bool connected) const;
  Vertices witness(int size, bool connected) const;

 private:
  struct Record {
    std::int64_t edges = kNone;
    std::shared_ptr<const Vertices> sequence;
  };

  const Adjacency& graph_;
  mutable std::mutex mutex_;
  std::vector<Record> tables_[2];
  Vertices places_;
};

}  // namespace cliquekit
