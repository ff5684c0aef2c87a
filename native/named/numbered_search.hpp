#pragma once

#include "named/tree.hpp"

namespace cliquekit::named {

// Depth-first search in which each level is a list of numbered candidates, tried from the last one
// back. `Numbering::append(candidates, stack)` orders and numbers a new level.
template <class Graph, class Numbering>
class NumberedSearch {
 public:
  NumberedSearch(const Graph& graph, Tree& tree)
      : graph_(graph), tree_(tree), numbering_(graph, tree) {}

  void expand(Vertices& candidates) {
    for (open(candidates); !starts_.empty();) {
      if (stack_.size() == starts_.back() || stack_.back().number <= tree_.gap()) {
        stack_.resize(starts_.back());
        starts_.pop_back();
        tree_.drop();
        continue;
      }
      const Vertex v = stack_.back().vertex;
      stack_.pop_back();
      tree_.take(v);
      const auto earlier = std::span(stack_).subspan(starts_.back());
      tree_.meter.check(earlier.size() + 1);
      candidates.resize(earlier.size());
      std::size_t kept = 0;
      for (auto [u, number] : earlier) candidates[kept] = u, kept += graph_.adjacent(v, u);
      candidates.resize(kept);
      open(candidates);
    }
  }

 private:
  void open(const Vertices& candidates) {
    starts_.push_back(stack_.size());
    if (candidates.empty()) return tree_.reach_leaf();
    numbering_.append(candidates, stack_);
    tree_.measure(stack_, starts_);
  }

  const Graph& graph_;
  Tree& tree_;
  Numbering numbering_;
  std::vector<Numbered> stack_;
  std::vector<std::size_t> starts_;
};

}  // namespace cliquekit::named
