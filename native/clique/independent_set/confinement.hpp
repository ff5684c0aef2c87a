#pragma once

#include "clique/independent_set/shrinking_graph.hpp"

namespace cliquekit::clique::independent_set {

// Finds vertices that some heaviest independent set avoids (Xiao and Nagamochi; with weights, Xiao,
// Huang, Zhou and Ding). Dominated vertices are the simplest case.
//
// Suppose that every heaviest set holds S, at first {v}. A neighbour u that weighs at least as much
// as its neighbours in S could replace them, so every heaviest set must also have more than the
// difference among the other neighbours of u. If there is not that much, the supposition was wrong.
// If there is just one such neighbour, it joins S.
class Confinement {
 public:
  explicit Confinement(ShrinkingGraph& graph) : graph_(graph), held_(graph.size()) {}

  bool unconfined(Vertex v, Meter& meter) {
    for (Vertex u : touched_) held_[u] = 0;
    touched_.clear();
    for (int size = 0; v >= 0 && size < kLargestSet; ++size) {
      suppose(v);
      meter.check(8 * touched_.size());
      v = -1;
      for (Vertex u : touched_) {
        const auto [refutes, only] = examine(u, meter);
        if (refutes) return true;
        if (v < 0) v = only;
      }
    }
    return false;
  }

 private:
  static constexpr int kLargestSet = 24, kMostOutside = 64;
  static constexpr Weight kMember = -1;

  void suppose(Vertex v) {
    held_[v] = kMember;
    touched_.push_back(v);
    for (Vertex u : graph_.neighbors(v)) {
      if (held_[u] == 0) touched_.push_back(u);
      held_[u] += graph_.weights[v];
    }
  }

  // Whether u refutes the supposition, and otherwise the vertex that it forces into S, or -1.
  std::pair<bool, Vertex> examine(Vertex u, Meter& meter) {
    Weight spare = graph_.weights[u] - held_[u];
    if (held_[u] == kMember || spare < 0) return {false, -1};
    int count = 0;
    Vertex last = -1;
    for (Vertex x : graph_.neighbors_or_lost(u)) {
      meter.check(1);
      if (count > kMostOutside) return {false, -1};
      if (!graph_.has(x) || held_[x] != 0) continue;
      spare -= graph_.weights[last = x];
      if (++count > 1 && spare < 0) return {false, -1};
    }
    return {spare >= 0, last};
  }

  ShrinkingGraph& graph_;
  std::vector<Weight> held_;  // the weight of each vertex's neighbours in S
  Vertices touched_;
};

}  // namespace cliquekit::clique::independent_set
