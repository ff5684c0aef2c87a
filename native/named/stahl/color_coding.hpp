#pragma once

#include <bit>

#include "core/meter.hpp"
#include "core/random.hpp"
#include "named/stahl/pivot_set.hpp"

namespace cliquekit::named::stahl {

// Lines 5 to 11 of Algorithm 1: the tables D and T of a random colouring, indexed by colour sets.
class ColorCoding {
 public:
  ColorCoding(const Adjacency& graph, int colors)
      : graph_(graph),
        colors_(colors),
        set_(graph, colors),
        color_(graph.size()),
        edges_(std::size_t{1} << colors),
        members_(edges_.size() * colors),
        split_(edges_.size()) {}

  // Colours the graph anew and returns T(C), or a negative number if a colour is not used.
  // Vertex v brings links[v] edges to the seed. After it throws Stopped, the object is of no use.
  std::int64_t fill(const std::vector<int>& links, Random& random, Meter& meter) {
    if (colors_ == 0) return 0;
    for (Vertex v = 0; v < graph_.size(); ++v) {
      meter.check(2);
      color_[v] = 1u << random.below(colors_);
      set_.release(v);
    }
    std::ranges::fill(edges_, kNoSet);
    fill_connected(links, meter);
    fill_unions(meter);
    return edges_.back();
  }

  // A vertex of each colour, with at least T(C) edges among them and to the seed.
  Vertices witness() const {
    Vertices vertices;
    std::vector<unsigned> open{(1u << colors_) - 1};
    while (!open.empty()) {
      const unsigned whole = open.back();
      open.pop_back();
      if (const unsigned part = split_[whole]) {
        open.insert(open.end(), {part, whole ^ part});
      } else {
        const auto row = members_.begin() + whole * colors_;
        vertices.insert(vertices.end(), row, row + std::popcount(whole));
      }
    }
    return vertices;
  }

  int colors() const { return colors_; }

 private:
  static constexpr std::int64_t kNoSet = -(std::int64_t{1} << 60);

  // D: the most edges of a connected set with just these colours, whatever its density. A part of
  // a μ-clique need not be one.
  void fill_connected(const std::vector<int>& links, Meter& meter) {
    unsigned used = 0;
    std::int64_t to_seed = 0;
    for (Vertex pivot = 0; pivot < graph_.size(); ++pivot) {
      set_.start(pivot);
      do {
        meter.check(2);
        if (!set_.can_grow()) {
          used ^= color_[set_.members().back()];
          to_seed -= links[set_.members().back()];
          set_.retreat();
        } else if (const Vertex v = set_.candidate(); used & color_[v]) {
          set_.skip_candidate();
        } else {
          meter.check(2 * graph_.degree(v));
          set_.add_candidate();
          used |= color_[v];
          to_seed += links[v];
          if (set_.edges() + to_seed > edges_[used]) {
            edges_[used] = set_.edges() + to_seed;
            std::ranges::copy(set_.members(), &members_[used * colors_]);
          }
        }
      } while (set_.size() > 0);
    }
  }

  // T: sets with disjoint colours are disjoint, so their edges add up.
  void fill_unions(Meter& meter) {
    for (unsigned whole = 1; whole < edges_.size(); ++whole) {
      const unsigned rest = whole & (whole - 1);  // a split and its mirror image count once
      meter.check(std::int64_t{1} << std::popcount(rest));
      split_[whole] = 0;
      for (unsigned part = rest; part != 0; part = (part - 1) & rest) {
        const std::int64_t sum = edges_[part] + edges_[whole ^ part];
        if (sum >= 0 && sum > edges_[whole]) edges_[whole] = sum, split_[whole] = part;
      }
    }
  }

  const Adjacency& graph_;
  int colors_;
  PivotSet set_;
  std::vector<unsigned> color_;      // by vertex, as a set of one colour
  std::vector<std::int64_t> edges_;  // D, which then turns into T
  Vertices members_;                 // the set behind each entry of D, in rows of colors_
  std::vector<unsigned> split_;      // one part of the best split, or 0 where T is D
};

}  // namespace cliquekit::named::stahl
