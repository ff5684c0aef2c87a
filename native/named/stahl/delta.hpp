#pragma once

#include "graph/adjacency.hpp"
#include "named/stahl/answer.hpp"

namespace cliquekit::named::stahl {

// The Δ-algorithm (Stahl, Algorithm 2): tries the connected sets around each pivot vertex in turn.
class Delta {
 public:
  // `order` is a permutation that ranks both the pivots and the neighbours of an active vertex.
  // With `weigh_links` the neighbours in P count before it. `bounds` is as in Bounds.
  Delta(const Adjacency& graph, const Vertices& order, bool weigh_links, unsigned bounds,
        Control& control);

  // Looks for a connected set of `size` vertices with `required` edges or more. Its work is the
  // number of search nodes, one for each set that it visits.
  Answer decide(int size, std::int64_t required, int threads, Control& control) const;

 private:
  struct Target;
  struct Component {
    int vertices = 0;
    std::int64_t arcs = 0;
  };

  void search(Target& target, std::int64_t& nodes, Control& control) const;

  Adjacency graph_;  // vertex v is order_[v] of the given graph
  Vertices order_, by_degree_, component_of_;
  std::vector<Component> components_;
  bool weigh_links_;
  unsigned bounds_;
};

}  // namespace cliquekit::named::stahl
