#pragma once

#include "core/random.hpp"
#include "graph/adjacency.hpp"
#include "set_cover/family.hpp"

namespace cliquekit::cover {

using set_cover::Cost;

// Annealing for an edge-clique partition of a graph whose vertices stand for groups of twins.
// In a move, a vertex takes its neighbours out of one cluster and forms a new one with them.
class Clustering {
 public:
  // Starts from greedy cliques, the densest core first.
  Clustering(const Adjacency& graph, Numbers sizes, std::uint64_t seed, Control& control);

  // One cooling from the best partition, with about this much work. A stop ends it early.
  void anneal(Control& control, std::int64_t work);
  // Where this partition and the best one split the same vertices, keeps the better split.
  void absorb(const Numbers& parts);

  const Numbers& best() const { return best_; }
  // No vertex has more mates than its neighbours have colours in a greedy colouring, counting for
  // each colour its largest group.
  Cost bound() const { return bound_; }

 private:
  // What a move reads together lies together.
  struct Group {
    int cluster, size;
  };
  struct Cluster {
    int weight = 0, near = 0;  // its twins, and those next to the moving vertex
  };

  void grow_cliques(const Vertices& order, Meter& meter);
  void bound_by_colors(const Vertices& order, Meter& meter);
  void move(Vertex v, double temperature);
  void transfer(Vertex v, int cluster);
  Numbers parts() const;

  const Adjacency& graph_;
  const Numbers sizes_;
  Random random_;
  Numbers best_;
  std::vector<Group> groups_;
  std::vector<Cluster> clusters_;
  Numbers empty_, touched_;
  std::vector<float> noise_;
  Cost bound_ = 0;
};

}  // namespace cliquekit::cover
