#pragma once

#include "named/stahl/pivot_set.hpp"

namespace cliquekit::named::stahl {

// The most edges on `size` vertices that `colors` colours suffice for (Turán).
constexpr std::int64_t turan(int size, int colors) {
  return static_cast<std::int64_t>(Weight{colors - 1} * size * size / (2 * Weight{colors}));
}

// The sum of min(degree, i) for i = from, ..., to - 1.
constexpr std::int64_t capped_sum(int from, int to, int degree) {
  const int knee = std::clamp(degree, from, to);
  return pairs(knee) - pairs(from) + std::int64_t{to - knee} * degree;
}

// The bounds 3.1 to 3.6 on the edges that P gains as it grows to `size` vertices.
class Bounds {
 public:
  // Bit i - 1 of `chosen` turns on the bound 3.i. `by_degree` is all vertices, the highest first.
  Bounds(const Adjacency& graph, const Vertices& by_degree, int size, unsigned chosen)
      : graph_(graph), by_degree_(by_degree), size_(size), chosen_(chosen) {}

  // Whether some bound shows that P cannot reach `required` edges. Throws Stopped.
  bool rule_out(const PivotSet& set, std::int64_t required, Meter& meter) {
    const std::int64_t needed = required - set.edges();
    return (uses(1) && by_complete_graph(set) < needed) ||
           (uses(2) && by_largest_degree(set) < needed) ||
           (uses(5) && by_most_links(set) < needed) || (uses(4) && by_link_list(set) < needed) ||
           (uses(3) && by_degree_list(set) < needed) ||
           (uses(6) && turan_rules_out(set, needed, meter));
  }

 private:
  bool uses(int number) const { return chosen_ >> (number - 1) & 1; }

  // 3.1: a vertex that joins i others brings at most i edges.
  std::int64_t by_complete_graph(const PivotSet& set) const {
    return pairs(size_) - pairs(set.size());
  }

  // 3.2: nor does it bring more than Δ.
  std::int64_t by_largest_degree(const PivotSet& set) const {
    return capped_sum(set.size(), size_, graph_.degree(by_degree_.front()));
  }

  // 3.3: let the new vertices join by falling degree. The j-th of them then has at most the j-th
  // largest degree of a free vertex.
  std::int64_t by_degree_list(const PivotSet& set) const {
    std::int64_t sum = 0;
    for (int degree = size_, from = set.size(); degree > 0 && from < size_; --degree) {
      const int to = from + std::min(size_ - from, set.free_degrees().count(degree));
      sum += capped_sum(from, to, degree);
      from = to;
    }
    return sum;
  }

  // 3.4: at best the new vertices are those with most neighbours in P, and form a clique.
  std::int64_t by_link_list(const PivotSet& set) const {
    const int missing = size_ - set.size();
    return set.free_links().sum_of_largest(missing, set.size()) + pairs(missing);
  }

  // 3.5: as 3.4, with the first entry of the list in place of each.
  std::int64_t by_most_links(const PivotSet& set) const {
    const int missing = size_ - set.size();
    return missing * set.free_links().sum_of_largest(1, set.size()) + pairs(missing);
  }

  // 3.6: as 3.4, but a greedy colouring of the free vertices limits the edges among the new ones.
  // The bound grows with the colours, so the colouring ends once they are too many for it to cut.
  bool turan_rules_out(const PivotSet& set, std::int64_t needed, Meter& meter) {
    const int missing = size_ - set.size();
    needed -= set.free_links().sum_of_largest(missing, set.size());
    color_.resize(graph_.size());
    blocked_for_.assign(3, -1);
    int colors = 1, done = 0;
    bool cuts = turan(missing, colors) < needed;
    for (; cuts && done < graph_.size(); ++done) {
      const Vertex v = by_degree_[done];
      meter.check(graph_.degree(v) + 1);
      if (!set.is_free(v)) continue;
      for (Vertex u : graph_.neighbors(v)) blocked_for_[color_[u]] = v;
      color_[v] = 1;
      while (blocked_for_[color_[v]] == v) ++color_[v];
      if (color_[v] > colors) {
        cuts = turan(missing, ++colors) < needed;
        blocked_for_.push_back(-1);
      }
    }
    while (done > 0) color_[by_degree_[--done]] = 0;
    return cuts;
  }

  const Adjacency& graph_;
  const Vertices& by_degree_;
  int size_;
  unsigned chosen_;
  std::vector<int> color_;  // from 1; all 0 between colourings
  Vertices blocked_for_;    // by colour
};

}  // namespace cliquekit::named::stahl
