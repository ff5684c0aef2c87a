#pragma once

#include "core/weights.hpp"
#include "graph/adjacency.hpp"

namespace cliquekit::clique::independent_set {

// A graph that loses vertices and gains edges. Lists stay sorted, and shed lost vertices lazily.
class ShrinkingGraph {
 public:
  ShrinkingGraph(const Adjacency& graph, const Weights& weights, Control& control)
      : weights(graph.size()), lists_(graph.size()), degrees_(graph.size()), unit_(weights.unit()) {
    Meter meter(control);
    for (Vertex v = 0; v < graph.size(); ++v) {
      meter.check(graph.degree(v) + 16);
      lists_[v].assign(graph.neighbors(v).begin(), graph.neighbors(v).end());
      degrees_[v] = graph.degree(v);
      this->weights[v] = weights[v];
    }
  }

  int size() const { return static_cast<int>(lists_.size()); }
  bool has(Vertex v) const { return degrees_[v] >= 0; }
  int degree(Vertex v) const { return degrees_[v]; }

  const Vertices& neighbors(Vertex v) {
    if (std::ssize(lists_[v]) != degrees_[v]) shed(v);
    return lists_[v];
  }

  // Cheaper for a look at a few of many neighbours, but up to half of them may be lost ones.
  const Vertices& neighbors_or_lost(Vertex v) {
    if (std::ssize(lists_[v]) > 2 * std::int64_t{degrees_[v]}) shed(v);
    return lists_[v];
  }

  bool adjacent(Vertex u, Vertex v) const {
    if (lists_[u].size() > lists_[v].size()) std::swap(u, v);
    return std::ranges::binary_search(lists_[u], v);
  }

  void remove(Vertex v) {
    for (Vertex u : neighbors(v)) --degrees_[u];
    degrees_[v] = -1;
    lists_[v] = Vertices();
  }

  // Joins v to all of `others`, which ascend.
  void connect(Vertex v, const Vertices& others) {
    Vertices fresh;
    std::ranges::copy_if(others, std::back_inserter(fresh),
                         [&](Vertex u) { return !adjacent(u, v); });
    if (fresh.empty()) return;
    for (Vertex u : fresh) {
      lists_[u].insert(std::ranges::lower_bound(lists_[u], v), v);
      ++degrees_[u];
    }
    degrees_[v] += static_cast<int>(fresh.size());
    // Merges from the back, a block at a time, which is quick for a hub that gains a few.
    Vertices& list = lists_[v];
    list.resize(list.size() + fresh.size());
    auto old_end = list.end() - fresh.size(), out = list.end();
    for (auto u = fresh.rbegin(); u != fresh.rend(); ++u) {
      const auto larger = std::lower_bound(list.begin(), old_end, *u);
      *(out = std::move_backward(larger, old_end, out) - 1) = *u;
      old_end = larger;
    }
  }

  struct Snapshot {
    Vertices vertices;
    Adjacency graph;
    Weights weights;
  };

  Snapshot snapshot(Control& control) {
    Meter meter(control);
    Snapshot result;
    Vertices position(size());
    for (Vertex v = 0; v < size(); ++v) {
      position[v] = static_cast<Vertex>(result.vertices.size());
      if (has(v)) result.vertices.push_back(v);
    }
    std::vector<Weight> kept_weights;
    for (Vertex v : result.vertices) {
      meter.check(degree(v) + 1);
      for (Vertex u : neighbors(v)) result.graph.indices.push_back(position[u]);
      result.graph.close_row();
      // No rule makes unit weights unequal.
      if (!unit_) kept_weights.push_back(weights[v]);
    }
    result.weights = Weights(std::move(kept_weights));
    return result;
  }

  std::vector<Weight> weights;

 private:
  void shed(Vertex v) {
    std::erase_if(lists_[v], [&](Vertex u) { return !has(u); });
  }

  std::vector<Vertices> lists_;
  std::vector<int> degrees_;
  bool unit_;
};

}  // namespace cliquekit::clique::independent_set
