#pragma once

#include "core/frontier.hpp"
#include "graph/bit_graph.hpp"
#include "partition/conflicts.hpp"

namespace cliquekit::partition {

// Decides whether `count` colours suffice, by a parallel DSATUR branch and bound (Brélaz) that runs
// in rounds. An idle thread is handed the shallowest open branches of a busy one.
class ColoringSearch {
 public:
  // A colour for a vertex. With `more`, its higher colours are still to be tried.
  struct Choice {
    Vertex vertex;
    int color;
    bool more;
  };
  // The subtree below these choices, and then what each has left to try.
  using Path = std::vector<Choice>;

  // The vertices of `clique` all conflict, and get the first colours.
  ColoringSearch(Conflicts conflicts, int count, const Vertices& clique, Control& control);

  // A unit of work is about a nanosecond.
  void run(Control& control, int threads, std::int64_t work);

  // Empty until one is found.
  const Parts& solution() const { return frontier_.best(); }
  bool refuted() const { return frontier_.floor() == 0 && frontier_.empty(); }
  std::int64_t spent() const { return frontier_.spent(); }
  std::int64_t nodes() const { return frontier_.nodes; }

 private:
  BitGraph matrix_;  // of the conflicts, by falling degree
  const int count_;
  Frontier<Path> frontier_;
};

}  // namespace cliquekit::partition
