#pragma once

#include "core/meter.hpp"
#include "graph/adjacency.hpp"
#include "named/stahl/tally.hpp"

namespace cliquekit::named::stahl {

// Walks over the subsets of the hubs H that could be the part in H of a solution. The larger ones
// come first, since they leave fewer colours.
class Seeds {
 public:
  Seeds(const Adjacency& graph, const Vertices& hubs, int size, std::int64_t required)
      : graph_(graph),
        hubs_(hubs),
        size_(size),
        required_(required),
        seed_size_(std::min<int>(size, hubs.size())),
        links_(graph.size()),
        is_hub_(graph.size()),
        outside_links_(seed_size_) {
    for (Vertex v : hubs) is_hub_[v] = true;
    for (int i = hubs.size(); i < graph.size(); ++i) outside_links_.insert(0);
  }

  bool done() const { return seed_size_ < 0 || colors() > graph_.size() - std::ssize(hubs_); }
  int colors() const { return size_ - seed_size_; }
  const Vertices& seed() const { return seed_; }
  std::int64_t edges() const { return edges_; }

  // Makes one move of the walk, and tells whether that has led to a seed.
  bool advance(Meter& meter) {
    meter.check(1);
    const int lacking = seed_size_ - std::ssize(seed_);
    if (lacking == 0 && !judged_) {
      judged_ = true;
      return is_promising();
    }
    judged_ = false;
    if (lacking > 0 && next_ + lacking <= std::ssize(hubs_)) {
      if (may_add(hubs_[next_])) add(next_, meter);
      ++next_;
    } else if (!seed_.empty()) {
      next_ = remove_last() + 1;
    } else {
      --seed_size_, next_ = 0;
    }
    return false;
  }

 private:
  // Bound 3.1: no solution holds a set that lacks more edges than the whole may.
  bool may_add(Vertex hub) const {
    return edges_ + links_[hub] + pairs(size_) - pairs(seed_.size() + 1) >= required_;
  }

  // Bound 3.4, with the new vertices taken from outside H.
  bool is_promising() const {
    const std::int64_t to_seed = outside_links_.sum_of_largest(colors(), seed_size_);
    return edges_ + to_seed + pairs(colors()) >= required_;
  }

  void add(int index, Meter& meter) {
    meter.check(2 * std::int64_t{graph_.degree(hubs_[index])});
    indices_.push_back(index);
    seed_.push_back(hubs_[index]);
    count_links(seed_.back(), 1);
  }

  int remove_last() {
    const int index = indices_.back();
    count_links(seed_.back(), -1);
    indices_.pop_back();
    seed_.pop_back();
    return index;
  }

  void count_links(Vertex hub, int change) {
    edges_ += change * links_[hub];
    for (Vertex u : graph_.neighbors(hub)) {
      if (!is_hub_[u]) outside_links_.move(links_[u], links_[u] + change);
      links_[u] += change;
    }
  }

  const Adjacency& graph_;
  const Vertices& hubs_;
  int size_;
  std::int64_t required_;
  int seed_size_;
  std::vector<int> links_;
  std::vector<char> is_hub_;
  Tally outside_links_;
  Vertices seed_;
  std::vector<int> indices_;  // of the seed in hubs_
  int next_ = 0;
  bool judged_ = false;
  std::int64_t edges_ = 0;
};

}  // namespace cliquekit::named::stahl
