
#include <unordered_set>

#include "graph/orders.hpp"
#include "partition/greedy.hpp"

namespace cliquekit::partition {
namespace {

// The vertices without a part, as a tournament on saturation and then conflicts.
class Waiting {
 public:
  explicit Waiting(Conflicts conflicts)
      : size_(conflicts.size()),
        by_rank_(by_falling_degree(conflicts)),
        keys_(2 * std::size_t(size_)) {
    std::ranges::reverse(by_rank_);
    for (int rank = 0; rank < size_; ++rank) keys_[size_ + by_rank_[rank]] = rank;
    for (int node = size_ - 1; node > 0; --node) keys_[node] = winner(node);
  }

  Vertex take() {
    const Vertex v = by_rank_[keys_[1] & 0xffffffff];
    set(v, INT64_MIN);
    return v;
  }

  void saturate(Vertex v, int amount) { set(v, keys_[size_ + v] + amount * (1LL << 32)); }

 private:
  std::int64_t winner(int node) const { return std::max(keys_[2 * node], keys_[2 * node + 1]); }

  void set(Vertex v, std::int64_t key) {
    keys_[size_ + v] = key;
    for (int node = (size_ + v) / 2; node > 0 && keys_[node] != winner(node); node /= 2) {
      keys_[node] = winner(node);
    }
  }

  int size_;
  Vertices by_rank_;
  std::vector<std::int64_t> keys_;
};

// Tracks the colours that each vertex has next to it.
class BarredColors {
 public:
  void update(const Adjacency& graph, const Parts& parts, Vertex v, Waiting& waiting) {
    const std::int64_t color = parts[v];
    if (color == std::ssize(bits_) && color * graph.size() < kMostBits) {
      bits_.emplace_back(graph.size());
    }
    for (Vertex u : graph.neighbors(v)) {
      if (color < std::ssize(bits_)) {
        if (bits_[color][u]) continue;
        bits_[color][u] = true;
      } else if (!hashed_.insert(color << 32 | u).second) {
        continue;
      }
      if (parts[u] == kNoPart) waiting.saturate(u, 1);
    }
  }

 private:
  static constexpr std::int64_t kMostBits = 1 << 29;
  std::vector<std::vector<bool>> bits_;
  std::unordered_set<std::int64_t> hashed_;
};

// Tracks the few cliques that each vertex may join, which ranks the vertices as the many others do.
class OpenCliques {
 public:
  void update(const Adjacency& graph, const Parts& parts, Vertex v, Waiting& waiting) {
    if (parts[v] == std::ssize(candidates_)) {
      candidates_.emplace_back();
      for (Vertex u : graph.neighbors(v)) {
        if (parts[u] == kNoPart) candidates_.back().push_back(u), waiting.saturate(u, -1);
      }
      return;
    }
    near_.resize(graph.size(), -1);
    for (Vertex u : graph.neighbors(v)) near_[u] = v;
    std::erase_if(candidates_[parts[v]], [&](Vertex u) {
      if (parts[u] != kNoPart) return true;
      if (near_[u] == v) return false;
      waiting.saturate(u, 1);
      return true;
    });
  }

 private:
  std::vector<Vertices> candidates_;
  Vertices near_;
};

template <class Saturation>
Parts place_all(Conflicts conflicts, Control& control) {
  Meter meter(control);
  Waiting waiting(conflicts);
  Saturation saturation;
  FirstFit fit(conflicts);
  for (int left = conflicts.size(); left > 0; --left) {
    const Vertex v = waiting.take();
    meter.check(4 * conflicts.graph.degree(v) + 32);
    fit.place(v);
    saturation.update(conflicts.graph, fit.parts, v, waiting);
  }
  return std::move(fit.parts);
}

}  // namespace

Parts dsatur(Conflicts conflicts, Control& control) {
  return (conflicts.cliques ? place_all<OpenCliques> : place_all<BarredColors>)(conflicts, control);
}

}  // namespace cliquekit::partition
