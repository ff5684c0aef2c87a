#pragma once

#include "graph/adjacency.hpp"
#include "named/stahl/answer.hpp"

namespace cliquekit::named::stahl {

// The h-index algorithm (Stahl, Algorithm 1): tries the subsets of the h vertices of the highest
// degree as seeds, and completes each by colour coding. The graph must outlive this object.
class HIndex {
 public:
  // The tables of this many colours take 5 MB for each thread, and millions of colourings.
  static constexpr int kMostColors = 16;

  HIndex(const Adjacency& graph, Control& control);

  // Looks for `size` vertices with `required` edges or more. If they exist, an exhausted search has
  // missed them with a probability of at most exp(-certainty). It is not exhausted if a seed needs
  // more than kMostColors. Its work is in steps, and exceeds `steps` if that budget ended it.
  Answer decide(int size, std::int64_t required, double certainty, std::int64_t steps,
                std::uint64_t seed, int threads, Control& control) const;

 private:
  class Jobs;

  void work(Jobs& jobs, std::int64_t required, Round& round, Meter& meter) const;

  const Adjacency& graph_;
  Vertices hubs_;    // H, by falling degree
  Vertices others_;  // vertex v of rest_ is others_[v]
  Vertices place_;   // the inverse of others_, and -1 for a hub
  Adjacency rest_;   // the graph without H, whose degrees are at most h
};

}  // namespace cliquekit::named::stahl
