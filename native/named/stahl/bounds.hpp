#pragma once

#include "named/stahl/pivot_set.hpp"

namespace cliquekit::named::stahl {

// The bounds 3.1 to 3.6 on the edges that P gains as it grows to `size` vertices.
class Bounds {
 public:
  // Bit i - 1 of `chosen` turns on the bound 3.i. `by_degree` is all vertices, the highest first.
  Bounds(const Adjacency& graph, const Vertices& by_degree, int size, unsigned chosen)
      : graph_(graph), by_degree_(by_degree), size_(size), chosen_(chosen) {}

  // Whether some bound shows that P cannot reach `required` edges. Throws Stopped.
  bool rule_out(const PivotSet& set, std::int64_t required, Meter& meter);

 private:
  bool uses(int number) const { return chosen_ >> (number - 1) & 1; }

  std::int64_t by_complete_graph(const PivotSet& set) const;
  std::int64_t by_largest_degree(const PivotSet& set) const;
  std::int64_t by_degree_list(const PivotSet& set) const;
  std::int64_t by_link_list(const PivotSet& set) const;
  std::int64_t by_most_links(const PivotSet& set) const;
  bool turan_rules_out(const PivotSet& set, std::int64_t needed, Meter& meter);

  const Adjacency& graph_;
  const Vertices& by_degree_;
  int size_;
  unsigned chosen_;
  std::vector<int> color_;  // from 1; all 0 between colourings
  Vertices blocked_for_;    // by colour
};

}  // namespace cliquekit::named::stahl
