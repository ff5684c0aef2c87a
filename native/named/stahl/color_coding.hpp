#pragma once

#include "core/meter.hpp"
#include "core/random.hpp"
#include "named/stahl/pivot_set.hpp"

namespace cliquekit::named::stahl {

// Lines 5 to 11 of Algorithm 1: the tables D and T of a random colouring, indexed by colour sets.
class ColorCoding {
 public:
  ColorCoding(const Adjacency& graph, int colors);

  // Colours the graph anew and returns T(C), or a negative number if a colour is not used.
  // Vertex v brings links[v] edges to the seed. After it throws Stopped, the object is of no use.
  std::int64_t fill(const std::vector<int>& links, Random& random, Meter& meter);

  // A vertex of each colour, with at least T(C) edges among them and to the seed.
  Vertices witness() const;

  int colors() const { return colors_; }

 private:
  void fill_connected(const std::vector<int>& links, Meter& meter);
  void fill_unions(Meter& meter);

  const Adjacency& graph_;
  int colors_;
  PivotSet set_;
  std::vector<unsigned> color_;      // by vertex, as a set of one colour
  std::vector<std::int64_t> edges_;  // D, which then turns into T
  Vertices members_;                 // the set behind each entry of D, in rows of colors_
  std::vector<unsigned> split_;      // one part of the best split, or 0 where T is D
};

}  // namespace cliquekit::named::stahl
