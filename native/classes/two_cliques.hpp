#pragma once

#include "graph/bit_graph.hpp"

namespace cliquekit::classes {

// Maximum cliques of many small vertex sets, each of which is covered by two cliques. The missing
// edges of such a set are a bipartite graph, whose matchings decide (König).
class TwoCliques {
 public:
  // Only cliques of more than `floor` vertices are of use.
  TwoCliques(const Adjacency& graph, int floor, Control& control);

  // The sets that follow are subsets of these neighbours of `center`, by their places.
  void load(Vertex center, const Vertices& neighbors);
  const Word* missed_by(int place) const { return missing_.row(place); }
  Bits<> empty_set() const { return Bits<>(missing_.words); }

  // Keeps the largest clique of the set and the centre, if that is the best so far. A set that two
  // cliques do not cover, as rounding can make one, is split until they do.
  void search(const Bits<>& set);

  const Adjacency& graph() const { return graph_; }
  const Vertices& best() const { return best_; }
  int floor() const { return floor_; }
  std::int64_t matchings() const { return matchings_; }

 private:
  int match_greedily(const Bits<>& set);
  int two_color(const Bits<>& set);
  void complete_matching(int largest);
  bool augment(int start);

  const Adjacency& graph_;
  Meter meter_;
  Control& control_;
  int floor_;
  std::int64_t matchings_ = 0;
  Vertex center_ = -1;
  Vertices best_, marked_by_, mate_, came_from_, queue_;
  BitGraph missing_;
  Bits<> left_, right_, unseen_, free_, scratch_;
};

}  // namespace cliquekit::classes
