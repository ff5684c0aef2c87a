#pragma once

#include "graph/adjacency.hpp"
#include "named/stahl/tally.hpp"

namespace cliquekit::named::stahl {

// The set P of Algorithm 2, with the stack that walks over the connected sets around a pivot.
//
// The candidates wait in one queue: the neighbours of the first member, then the new neighbours of
// the second, and so on. The member whose neighbour is at the head is the active vertex, and those
// before it are X. A candidate that has had its turn stays out of the later branches of that node,
// so each connected set is reached once. A vertex is free while it may still join.
class PivotSet {
 public:
  PivotSet(const Adjacency& graph, int capacity)
      : graph_(graph),
        capacity_(capacity),
        free_(graph.size()),
        links_(graph.size()),
        free_links_(capacity),
        free_degrees_(capacity) {}

  int size() const { return static_cast<int>(members_.size()); }
  const Vertices& members() const { return members_; }
  std::int64_t edges() const { return edges_; }
  bool is_free(Vertex v) const { return free_[v]; }
  // Over the free vertices: their neighbours in P, and their degrees up to the capacity.
  const Tally& free_links() const { return free_links_; }
  const Tally& free_degrees() const { return free_degrees_; }

  // No vertex is free at first. From outside, these two may be called only while P is empty.
  void release(Vertex v) {
    free_[v] = true;
    free_links_.insert(links_[v]);
    free_degrees_.insert(std::min(graph_.degree(v), capacity_));
  }
  void exclude(Vertex v) {
    free_[v] = false;
    free_links_.erase(links_[v]);
    free_degrees_.erase(std::min(graph_.degree(v), capacity_));
  }

  // Makes a free vertex the only candidate of the empty set. It is not free again after its turn.
  void start(Vertex pivot) {
    queue_.assign(1, {pivot, pivot});
    head_ = 0;
  }

  bool can_grow() const { return size() < capacity_ && head_ < queue_.size(); }
  Vertex candidate() const { return queue_[head_].vertex; }
  void skip_candidate() { exclude(queue_[head_++].vertex); }

  // Moves to the head that neighbour of the active vertex which has most neighbours in P, the
  // lowest among equals. Returns how many it looked at.
  int prefer_most_links() {
    auto merit = [&](std::size_t i) {
      return std::pair(links_[queue_[i].vertex], -queue_[i].vertex);
    };
    std::size_t best = head_, i = head_ + 1;
    for (; i < queue_.size() && queue_[i].active == queue_[head_].active; ++i) {
      if (merit(i) > merit(best)) best = i;
    }
    std::swap(queue_[head_], queue_[best]);
    return static_cast<int>(i - head_);
  }

  void add_candidate() {
    const Vertex v = candidate();
    skip_candidate();
    members_.push_back(v);
    frames_.push_back({head_, queue_.size()});
    edges_ += links_[v];
    if (size() == capacity_) return;
    for (Vertex u : graph_.neighbors(v)) {
      if (!free_[u]) continue;
      if (links_[u] == 0) queue_.push_back({u, v});
      free_links_.move(links_[u], links_[u] + 1);
      ++links_[u];
    }
  }

  // Takes back the newest member, which has now had its turn.
  void retreat() {
    const Vertex v = members_.back();
    const Frame frame = frames_.back();
    while (head_ > frame.head) release(queue_[--head_].vertex);
    queue_.resize(frame.tail);
    if (size() < capacity_) {
      for (Vertex u : graph_.neighbors(v)) {
        if (!free_[u]) continue;
        free_links_.move(links_[u], links_[u] - 1);
        --links_[u];
      }
    }
    edges_ -= links_[v];
    members_.pop_back();
    frames_.pop_back();
  }

 private:
  struct Candidate {
    Vertex vertex, active;
  };
  struct Frame {
    std::size_t head, tail;
  };

  const Adjacency& graph_;
  int capacity_;
  std::vector<char> free_;
  std::vector<int> links_;  // frozen while a vertex is not free, and right again when it is
  Tally free_links_, free_degrees_;
  Vertices members_;
  std::vector<Frame> frames_;
  std::vector<Candidate> queue_;
  std::size_t head_ = 0;
  std::int64_t edges_ = 0;
};

}  // namespace cliquekit::named::stahl
