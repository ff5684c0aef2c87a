#pragma once

#include "graph/bit_graph.hpp"

namespace cliquekit::partition {

// Colours that are given and taken back in the order of a stack. Saturations are binary counters
// laid across bitsets, so that a word of vertices is raised, or compared, at once.
class PartialColoring {
 public:
  PartialColoring(const BitGraph& graph, int count)
      : graph_(graph),
        count_(count),
        words_(graph.words),
        digits_(std::bit_width(unsigned(count))),
        uncolored_(graph.all()),
        tied_(words_),
        near_(words_),
        barred_(std::size_t(count) * words_),
        saturation_(std::size_t(digits_) * words_) {}

  bool complete() const { return std::ssize(colored_) == graph_.size(); }

  // The least colour from `from` on that v may take, or -1. Unused colours are all alike, so only
  // the first of them is offered.
  int free_color(Vertex v, int from) const {
    for (int color = from; color <= std::min(used_, count_ - 1); ++color) {
      if (!contains(barred(color), v)) return color;
    }
    return -1;
  }

  void color(Vertex v, int color) {
    const std::size_t top = colored_.size() * words_;
    if (trail_.size() == top) trail_.resize(top + words_);
    colored_.push_back({v, color, used_});
    used_ = std::max(used_, color + 1);
    uncolored_.reset(v);
    const Word* row = graph_.row(v);
    Word* closed = &barred_[std::size_t(color) * words_];
    for (int i = 0; i < words_; ++i) {
      Word carry = trail_[top + i] = row[i] & uncolored_[i] & ~closed[i];
      closed[i] |= carry;
      for (Word *digit = digits_of(i), *end = digit + digits_; digit != end; ++digit) {
        carry &= ~(*digit ^= carry);
      }
    }
    work += 20 + 3 * words_ * digits_;
  }

  void undo() {
    const auto [v, color, used] = colored_.back();
    colored_.pop_back();
    used_ = used;
    uncolored_.set(v);
    Word* closed = &barred_[std::size_t(color) * words_];
    for (int i = 0; i < words_; ++i) {
      Word borrow = trail_[colored_.size() * words_ + i];
      closed[i] ^= borrow;
      for (Word *digit = digits_of(i), *end = digit + digits_; digit != end; ++digit) {
        borrow &= * digit ^= borrow;
      }
    }
  }

  // A vertex with the fewest colours left. Of the first few such, it is the one that can take the
  // most colours from its neighbours (Sewell).
  Vertex branch_vertex() {
    const int left = count_ - find_most_saturated();
    Vertex chosen = tied_.first();
    if (left <= 1) return chosen;
    tied_.reset(chosen);
    if (!tied_.any()) return chosen;
    int most = shared_colors(chosen);
    for (int tries = 0; tries < kMostTies && tied_.any(); ++tries) {
      const Vertex v = tied_.first();
      tied_.reset(v);
      if (const int shared = shared_colors(v); shared > most) most = shared, chosen = v;
    }
    return chosen;
  }

  std::int64_t work = 0;

 private:
  struct Colored {
    Vertex vertex;
    int color, used_before;
  };

  const Word* barred(int color) const { return &barred_[std::size_t(color) * words_]; }
  Word* digits_of(int word) { return &saturation_[std::size_t(word) * digits_]; }

  int find_most_saturated() {
    tied_.assign(uncolored_);
    int saturation = 0;
    for (int digit = digits_ - 1; digit >= 0; --digit) {
      Word some = 0;
      for (int i = 0; i < words_; ++i) some |= tied_[i] & digits_of(i)[digit];
      const Word spared = some ? 0 : ~Word{0};
      for (int i = 0; i < words_; ++i) tied_.word(i) &= digits_of(i)[digit] | spared;
      saturation |= int{some != 0} << digit;
    }
    return saturation;
  }

  int shared_colors(Vertex v) {
    near_.assign_both(graph_.row(v), uncolored_);
    const int degree = near_.count();
    int shared = degree * (count_ - used_);
    for (int color = 0; color < used_; ++color) {
      if (contains(barred(color), v)) continue;
      shared += degree - near_.count_both(barred(color));
      work += 3 * words_;
    }
    work += 2 * used_ + 4 * words_;
    return shared;
  }

  static constexpr int kMostTies = 12;
  const BitGraph& graph_;
  const int count_, words_, digits_;
  int used_ = 0;
  Bits<> uncolored_, tied_, near_;
  std::vector<Word>
      barred_;  // for each colour, the vertices that were uncoloured when it came near
  std::vector<Word> saturation_, trail_;
  std::vector<Colored> colored_;
};

}  // namespace cliquekit::partition
