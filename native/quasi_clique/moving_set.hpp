#pragma once

#include <numeric>
#include <utility>

#include "core/random.hpp"
#include "quasi_clique/ranked_graph.hpp"

namespace cliquekit {

// A set of vertices that knows the best vertex to add at once. The others are kept sorted by their
// number of neighbours inside, in bins whose borders move (as in Batagelj and Zaversnik).
class MovingSet {
 public:
  explicit MovingSet(const RankedGraph& graph)
      : graph_(graph), sites_(graph.size()), sorted_(graph.size()), starts_{0, graph.size()} {
    std::iota(sorted_.begin(), sorted_.end(), 0);
    for (Vertex v = 0; v < graph.size(); ++v) sites_[v].place = v;
  }

  // Empties the set, and from now on sees only the vertices below `limit`.
  void reset(Vertex limit) {
    while (!members_.empty()) allow(remove(members_.back()));
    limit_ = limit;
  }

  const Vertices& members() const { return members_; }
  int size() const { return static_cast<int>(members_.size()); }
  std::int64_t edges() const { return edges_; }
  int links(Vertex v) const { return sites_[v].links; }
  bool is_free(Vertex v) const { return !sites_[v].barred; }
  std::int64_t take_work() { return std::exchange(work_, 0); }

  void add(Vertex v) {
    if (is_free(v)) {
      for (int bin = links(v); bin > 0; --bin) lower(v, bin);
    }
    sites_[v].barred = sites_[v].inside = true;
    members_.push_back(v);
    edges_ += links(v);
    if (starts_.size() < members_.size() + 2) starts_.push_back(graph_.size());
    graph_.for_neighbors_below(v, limit_, [&](Vertex u) {
      ++work_;
      if (const int bin = sites_[u].links++; is_free(u)) raise(u, bin);
    });
  }

  // The vertex is not offered again until it is allowed.
  Vertex remove(Vertex v) {
    *std::find(members_.rbegin(), members_.rend(), v) = members_.back();
    members_.pop_back();
    sites_[v].inside = false;
    edges_ -= links(v);
    graph_.for_neighbors_below(v, limit_, [&](Vertex u) {
      ++work_;
      if (const int bin = sites_[u].links--; is_free(u)) lower(u, bin);
    });
    return v;
  }

  void allow(Vertex v) {
    if (sites_[v].inside || !std::exchange(sites_[v].barred, false)) return;
    for (int bin = 0; bin < links(v); ++bin) raise(v, bin);
  }

  // One with the most neighbours inside, the deepest of `draws` such; -1 if none has any.
  Vertex best_outside(Random& random, int draws) const {
    if (starts_[1] == graph_.size()) return -1;
    const int first = starts_[links(sorted_.back())], count = graph_.size() - first;
    Vertex best = graph_.size();
    for (int i = 0; i < std::min(draws, count); ++i) {
      best = std::min(best, sorted_[first + (count <= draws ? i : random.below(count))]);
    }
    return best;
  }

  // Tells whether the neighbours of a member stay connected without it.
  bool can_spare(Vertex v) {
    if (links(v) < 2) return true;
    reached_ = {v};
    sites_[v].seen = true;
    int missing = links(v);
    auto reach = [&](Vertex u) {
      ++work_;
      if (!sites_[u].inside || std::exchange(sites_[u].seen, true)) return;
      reached_.push_back(u);
      missing -= graph_.adjacent(v, u);
    };
    reach(*std::ranges::find_if(graph_.neighbors(v), [&](Vertex u) { return sites_[u].inside; }));
    for (std::size_t head = 1; head < reached_.size() && missing > 0; ++head) {
      graph_.for_neighbors_below(reached_[head], limit_, reach);
    }
    for (Vertex u : reached_) sites_[u].seen = false;
    return missing == 0;
  }

 private:
  struct Site {
    int links = 0, place = 0;
    bool inside = false, barred = false, seen = false;  // a barred vertex is in bin 0
  };

  void move_to(Vertex v, int place) {
    const Vertex other = sorted_[place];
    sorted_[sites_[other].place = sites_[v].place] = other;
    sorted_[sites_[v].place = place] = v;
  }
  void raise(Vertex v, int bin) { move_to(v, --starts_[bin + 1]); }
  void lower(Vertex v, int bin) { move_to(v, starts_[bin]++); }

  const RankedGraph& graph_;
  std::vector<Site> sites_;
  Vertices sorted_;
  std::vector<int> starts_;  // of each bin in sorted_
  Vertices members_, reached_;
  Vertex limit_ = 0;
  std::int64_t edges_ = 0, work_ = 0;
};

}  // namespace cliquekit
