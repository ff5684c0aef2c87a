#pragma once

#include <variant>

#include "partition/conflicts.hpp"

namespace cliquekit::partition {

// The reduction rules for clique partition (Strash and Thompson), as flags so that each can be
// tested alone.
enum PartitionRule { kDomination = 1, kFolding = 2, kTwins = 4, kCrowns = 8 };

// What those rules leave.
struct PartitionKernel {
  // The vertex goes into the part of `host`, or starts a part if that is -1.
  struct Join {
    Vertex vertex, host;
  };
  // Twins are gone, and the first of their neighbours stands for all those, the `heads`.
  struct Fold {
    Vertices twins, heads;
    // For each other head its neighbours, and for the first those that it has gained.
    std::vector<Vertices> reach;
  };

  // Turns a partition of the kernel into one of the input, with `offset` parts more.
  Parts lift(const Parts& solution) const;

  Adjacency graph;
  int offset = 0;

  int input_size = 0;
  Vertices names;
  std::vector<std::variant<Join, int>> steps;  // a number is a place in `folds`
  std::vector<Fold> folds;
};

PartitionKernel reduce_clique_partition(const Adjacency& graph, int rules, Control& control);

}  // namespace cliquekit::partition
