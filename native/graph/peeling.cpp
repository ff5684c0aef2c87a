#include "graph/peeling.hpp"

#include <utility>

#include "core/bits.hpp"
#include "core/numbers.hpp"
#include "core/subproblems.hpp"

namespace cliquekit {
namespace {

constexpr std::size_t kArcsAtOnce = 256;

// Level by level, with the order itself as the queue: an edge costs one access to one array,
// where a bucket queue needs four. A vertex is scanned once for each level up to its core number,
// which is at most its degree, so the scans are linear too.
class Peeler {
 public:
  Peeler(const Adjacency& graph, Control& control)
      : graph_(graph),
        meter_(control),
        order_(graph.size() + 1),
        degree_(large_array<int>(graph.size())),
        remaining_(numbers_below(graph.size())),
        waiting_(words_for(graph.size())) {
    for (Vertex v = 0; v < graph.size(); ++v) degree_[v] = graph.degree(v);
    waiting_.fill(graph.size());
  }

  Peeling run() {
    for (int level = 0; tail_ < graph_.size();) {
      const int next_degree = begin(level);
      const bool empty = head_ == tail_;
      while (head_ < tail_ && tail_ < graph_.size()) lower(next_neighbors(), level);
      level = empty ? next_degree : level + 1;
    }
    order_.pop_back();
    return {std::move(order_), std::move(degree_)};
  }

 private:
  // Queues the vertices whose degree is the level. Returns the least degree above it.
  int begin(int level) {
    int tail = tail_, least = graph_.size();
    std::size_t kept = 0;
    for (Vertex v : remaining_) {
      const int degree = degree_[v];
      order_[tail] = remaining_[kept] = v;
      tail += degree == level;
      kept += degree > level;
      least = std::min(least, degree > level ? degree : least);
    }
    remaining_.resize(kept);
    grow_queue(tail);
    return least;
  }

  // Takes a few vertices off the queue, and gives those of their neighbours that are not in it yet.
  // Their bits stay in the cache, so only the degrees that change have to be fetched.
  std::span<const Vertex> next_neighbors() {
    std::size_t count = 0;
    int head = head_;
    for (; head < tail_ && count < kArcsAtOnce; ++head) {
      if (head + 16 < tail_) graph_.prefetch_place(order_[head + 16]);
      if (head + 8 < tail_) graph_.prefetch_row(order_[head + 8]);
      const auto row = graph_.neighbors(order_[head]);
      meter_.check(row.size() + 1);
      if (batch_.size() < count + row.size()) batch_.resize(kArcsAtOnce + 2 * row.size());
      for (Vertex u : row) count += contains(waiting_, batch_[count] = u);
    }
    head_ = head;
    return {batch_.data(), count};
  }

  void lower(std::span<const Vertex> neighbors, int level) {
    if (graph_.size() > kLargerThanCache) {
      for (Vertex u : neighbors) __builtin_prefetch(&degree_[u]);
    }
    int tail = tail_;
    for (Vertex u : neighbors) {
      const int before = degree_[u];
      degree_[u] = before - (before > level);
      order_[tail] = u;
      tail += before == level + 1;
    }
    grow_queue(tail);
  }

  void grow_queue(int tail) {
    for (int place = std::exchange(tail_, tail); place < tail; ++place) {
      waiting_.reset(order_[place]);
    }
  }

  const Adjacency& graph_;
  Meter meter_;
  Vertices order_, degree_, remaining_, batch_;
  Bits<> waiting_;  // not yet in the order
  int head_ = 0, tail_ = 0;
};

}  // namespace

Peeling peel(const Adjacency& graph, Control& control) { return Peeler(graph, control).run(); }

Peeling peeling_of(const Adjacency& graph, const Vertices& order) {
  require_within({{{order, {}, {}}}, {}}, graph.size(), 0);
  if (std::ssize(order) != graph.size()) throw std::invalid_argument("the order lacks a vertex");
  Peeling peeling{{order.rbegin(), order.rend()}, Vertices(graph.size(), -1)};
  int most = 0;
  for (Vertex v : peeling.order) {
    int left = 0;
    for (Vertex u : graph.neighbors(v)) left += peeling.core[u] < 0;
    peeling.core[v] = most = std::max(most, left);
  }
  return peeling;
}

}  // namespace cliquekit
