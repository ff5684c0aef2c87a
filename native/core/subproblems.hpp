// Open subproblems as plain data, which no thread count, vector path or matrix layout has shaped.
// docs/reference/stored-formats.md says what they mean to each search.
#pragma once

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "core/types.hpp"

namespace cliquekit {

// The solutions that hold all of `chosen`, and otherwise candidates.
struct OpenNode {
  Vertices chosen, candidates, marked;
  Weight number = 0;
};

// The solutions whose last vertex in an order has a rank from `first` to before `end`.
struct OpenRoots {
  Vertex first, end;
  Weight number = 0;
};

struct OpenSubproblems {
  std::vector<OpenNode> nodes;
  std::vector<OpenRoots> roots;
};

// Throws std::invalid_argument unless the subproblems are made of distinct vertices below `size`,
// and of ranks below `ranks`.
inline void require_within(const OpenSubproblems& open, int size, int ranks) {
  std::vector<const OpenNode*> seen_in(size);
  for (const OpenNode& node : open.nodes) {
    for (const Vertices* vertices : {&node.chosen, &node.candidates}) {
      for (Vertex v : *vertices) {
        if (v < 0 || v >= size || std::exchange(seen_in[v], &node) == &node)
          throw std::invalid_argument("a subproblem repeats a vertex, or names one that is none");
      }
    }
    if (std::ranges::any_of(node.marked, [&](Vertex v) { return v < 0 || v >= size; }))
      throw std::invalid_argument("a subproblem marks a vertex that is none");
  }
  for (const OpenRoots& roots : open.roots) {
    if (roots.first < 0 || roots.first >= roots.end || roots.end > ranks)
      throw std::invalid_argument("a subproblem has roots that are not in the order");
  }
}

}  // namespace cliquekit
