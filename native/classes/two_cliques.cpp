#include "classes/two_cliques.hpp"

#include <utility>

namespace cliquekit::classes {

TwoCliques::TwoCliques(const Adjacency& graph, int floor, Control& control)
    : graph_(graph),
      meter_(control),
      control_(control),
      floor_(floor),
      marked_by_(graph.size(), -1) {}

void TwoCliques::load(Vertex center, const Vertices& neighbors) {
  center_ = center;
  missing_.names = neighbors;
  missing_.clear_edges();
  const int size = missing_.size();
  for (int a = 1; a < size; ++a) {
    const Vertex v = neighbors[a];
    const bool hub = graph_.degree(v) > 16 * size;
    meter_.check(hub ? 16 * size : graph_.degree(v) + a);
    for (Vertex u : hub ? std::span<const Vertex>() : graph_.neighbors(v)) marked_by_[u] = v;
    for (int start = 0; start < a; start += 64) {
      Word word = 0;
      for (int b = std::min(start + 64, a) - 1; b >= start; --b) {
        word = 2 * word + (hub ? graph_.adjacent(v, neighbors[b]) : marked_by_[neighbors[b]] == v);
      }
      missing_.row(a)[start >> 6] = word;
    }
  }
  make_simple(missing_);
  missing_ = complement(std::move(missing_));
  left_ = right_ = unseen_ = free_ = scratch_ = empty_set();
  mate_.assign(size, -1), came_from_.resize(size);
}

void TwoCliques::search(const Bits<>& whole) {
  for (std::vector<Bits<>> waiting{whole}; !waiting.empty();) {
    Bits<> set = std::move(waiting.back());
    waiting.pop_back();
    if (set.count() < floor_) continue;
    ++matchings_;
    const int largest = match_greedily(set);
    if (largest <= floor_) continue;
    const int odd = two_color(set);
    if (odd < 0) {
      complete_matching(largest);
      continue;
    }
    waiting.push_back(set);
    waiting.back().reset(odd);
    set.remove(missing_.row(odd));
    waiting.push_back(std::move(set));
  }
}

// A clique lacks an end of each matched pair. Returns the bound that follows, and leaves the other
// vertices in `free_`. Pairs stay from the last set, which is often much the same.
int TwoCliques::match_greedily(const Bits<>& set) {
  int matched = 0;
  free_.clear();
  set.for_each([&](int a) {
    const int b = mate_[a];
    if (b >= 0 && mate_[b] == a && contains(set, b)) return void(++matched);
    mate_[a] = -1, free_.set(a);
  });
  int largest = set.count() + 1 - matched / 2;
  meter_.check(set.count() + free_.count() * missing_.words);
  unseen_.assign(free_);
  unseen_.for_each([&](int a) {
    if (mate_[a] >= 0 || largest <= floor_) return;
    scratch_.assign_both(free_, missing_.row(a));
    if (!scratch_.any()) return;
    const int b = scratch_.first();
    mate_[a] = b, mate_[b] = a, free_.reset(a), free_.reset(b), --largest;
  });
  return largest;
}

// Fills the two sides, or returns a vertex that misses an edge to its own side.
int TwoCliques::two_color(const Bits<>& set) {
  left_.clear(), right_.clear(), queue_.clear();
  unseen_.assign(set);
  for (std::size_t head = 0; head < queue_.size() || unseen_.any(); ++head) {
    meter_.check(6 * missing_.words);
    if (head == queue_.size()) {
      queue_.push_back(unseen_.first());
      left_.set(queue_.back()), unseen_.reset(queue_.back());
    }
    const int a = queue_[head];
    const bool on_left = contains(left_, a);
    scratch_.assign_both(on_left ? left_ : right_, missing_.row(a));
    if (scratch_.any()) return a;
    scratch_.assign_both(unseen_, missing_.row(a));
    unseen_.remove(scratch_);
    (on_left ? right_ : left_).add(scratch_);
    scratch_.for_each([&](int b) { queue_.push_back(b); });
  }
  return -1;
}

// It ends as soon as the matching rules out a better clique.
void TwoCliques::complete_matching(int largest) {
  Vertices unmatched;
  scratch_.assign_both(free_, left_);
  scratch_.for_each([&](int a) { unmatched.push_back(a); });
  free_.keep(right_);
  // What a failed search has seen leads to no free vertex later either. In the end it is all that
  // alternating paths reach, and so König's set follows.
  Vertices clique{center_};
  for (int a : unmatched) {
    if (largest <= floor_) return;
    unseen_.assign(right_);
    if (augment(a)) {
      --largest;
    } else {
      right_.assign(unseen_);
      for (int reached : queue_) clique.push_back(missing_.names[reached]);
    }
  }
  if (largest <= floor_) return;
  right_.for_each([&](int b) { clique.push_back(missing_.names[b]); });
  best_ = std::move(clique);
  control_.gain = floor_ = largest;
}

bool TwoCliques::augment(int start) {
  queue_.assign(1, start);
  for (std::size_t head = 0; head < queue_.size(); ++head) {
    const int a = queue_[head];
    meter_.check(4 * missing_.words);
    scratch_.assign_both(free_, missing_.row(a));
    if (scratch_.any()) {
      int b = scratch_.first();
      free_.reset(b);
      for (came_from_[b] = a; b >= 0;) {
        mate_[b] = came_from_[b];
        b = std::exchange(mate_[came_from_[b]], b);
      }
      return true;
    }
    scratch_.assign_both(unseen_, missing_.row(a));
    unseen_.remove(scratch_);
    scratch_.for_each([&](int b) { came_from_[b] = a, queue_.push_back(mate_[b]); });
  }
  return false;
}

}  // namespace cliquekit::classes
