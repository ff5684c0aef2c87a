#pragma once

#include <deque>

#include "clique/independent_set/shrinking_graph.hpp"
#include "graph/orders.hpp"

namespace cliquekit::partition {

using clique::independent_set::ShrinkingGraph;

// What the reduction rules for colouring and for clique partition share: a shrinking graph, the
// vertices to look at again, and a budget that keeps the time linear in the size of the graph.
class Reducer {
 protected:
  Reducer(const Adjacency& graph, Control& control)
      : graph_(graph, {}, control),
        meter_(control),
        queued_(graph.size(), true),
        work_left_(150'000'000 + 20 * graph.edge_count()) {
    std::ranges::copy(by_rising_degree(graph), std::back_inserter(queue_));
  }

  // The next vertex to look at, or -1.
  Vertex next() {
    while (!queue_.empty()) {
      const Vertex v = queue_.front();
      queue_.pop_front();
      queued_[v] = false;
      meter_.check(8);
      if (graph_.has(v)) return v;
    }
    return -1;
  }

  void revisit(Vertex v) {
    if (!queued_[v]) queued_[v] = true, queue_.push_back(v);
  }

  void remove(Vertex v) {
    meter_.check(graph_.degree(v) + 1);
    for (Vertex u : graph_.neighbors(v)) revisit(u);
    graph_.remove(v);
  }

  bool afford(std::int64_t work) {
    meter_.check(work);
    return (work_left_ -= work) > 0;
  }

  // The other vertices that are next to all neighbours of v, ascending. With `adjacent`, only the
  // neighbours of v count, and none need be next to itself. Gives none where that costs too much.
  Vertices dominators(Vertex v, bool adjacent) {
    if (work_left_ <= 0 || graph_.degree(v) == 0 || !afford(2 * graph_.degree(v))) return {};
    const Vertices& around = graph_.neighbors(v);
    const Vertex lowest = std::ranges::min(around, {}, [&](Vertex u) { return graph_.degree(u); });
    if (!adjacent && graph_.degree(lowest) > 16 * std::ssize(around) + 500) return {};
    Vertices found;
    for (Vertex u : adjacent ? around : graph_.neighbors(lowest)) {
      if (u != v && graph_.degree(u) >= graph_.degree(v)) found.push_back(u);
    }
    if (!adjacent) afford(graph_.degree(lowest));
    for (int i = adjacent ? -1 : 0; i < std::ssize(around) && !found.empty(); ++i) {
      if (!keep_near(found, i < 0 ? lowest : around[i], adjacent)) return {};
    }
    return found;
  }

  ShrinkingGraph graph_;
  Meter meter_;

 private:
  bool keep_near(Vertices& vertices, Vertex center, bool or_itself) {
    const Vertices& row = graph_.neighbors_or_lost(center);
    const bool merge = row.size() < 16 * vertices.size();
    auto at = row.begin();
    const bool affordable = afford(merge ? row.size() + vertices.size() : 16 * vertices.size());
    std::erase_if(vertices, [&](Vertex u) {
      at = merge ? std::find_if(at, row.end(), [&](Vertex w) { return w >= u; })
                 : std::lower_bound(at, row.end(), u);
      return !(at != row.end() && *at == u) && !(or_itself && u == center);
    });
    return affordable;
  }

  std::vector<char> queued_;
  std::deque<Vertex> queue_;
  std::int64_t work_left_;
};

}  // namespace cliquekit::partition
