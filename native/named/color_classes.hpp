#pragma once

#include "named/class_index.hpp"

namespace cliquekit::named {

// Greedy colourings of candidates, in O(n) memory. Class k, from 0, has the number k + 1.
template <class Graph>
class ColorClasses {
 public:
  ColorClasses(const Graph& graph, Tree& tree) : tree_(tree), classes_(graph) {}

  // Each vertex in turn joins the first class in which it has no neighbour. One that would join
  // the last class, and that beyond the first `cutoff`, is re-coloured if possible.
  void color(std::span<const Vertex> vertices, int cutoff = 0) {
    ++tree_.outcome.colorings;
    classes_.clear();
    for (Vertex v : vertices) {
      tree_.meter.check(vertices.size());
      const int k = classes_.first_free(v, 0, count());
      if (k >= cutoff && k >= count() - 1 && recolor(v, cutoff)) continue;
      classes_.join(v, k);
    }
  }

  int count() const { return classes_.count(); }
  Vertex last() const { return classes_.last(count() - 1); }

  // Appends the vertices beyond the first `cutoff` classes: by class, then as they joined.
  void append_to(std::vector<Numbered>& stack, int cutoff) const {
    const std::size_t start = stack.size();
    for (int k = count() - 1; k >= std::max(cutoff, 0); --k) {
      for (Vertex v = classes_.last(k); v >= 0; v = classes_.before(v)) stack.push_back({v, k + 1});
    }
    std::reverse(stack.begin() + start, stack.end());
  }

 private:
  // If v has one neighbour in a class, and that fits a later one, v takes its place.
  bool recolor(Vertex v, int cutoff) {
    for (int k = 0; k < cutoff - 1; ++k) {
      const Vertex q = classes_.only_neighbor(v, k);
      if (q < 0) continue;
      tree_.meter.check(cutoff);
      if (const int later = classes_.first_free(q, k + 1, cutoff); later < cutoff) {
        classes_.leave(q, k), classes_.join(q, later), classes_.join(v, k);
        return true;
      }
    }
    return false;
  }

  Tree& tree_;
  ClassIndex<Graph> classes_;
};

}  // namespace cliquekit::named
