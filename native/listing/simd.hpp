// The two search trees on bit matrices, which are compiled once for each vector path.
#pragma once

#include <memory>

#include "core/frontier.hpp"
#include "core/vector_path.hpp"
#include "listing/receiver.hpp"
#include "listing/subproblem.hpp"

namespace cliquekit::listing {

// What one thread searches with.
struct Seat {
  Outlet& outlet;
  Frontier<Subproblem>& frontier;
  int largest;  // no clique has more vertices

  // Should the open branches go to the frontier?
  bool must_share() const { return frontier.wanted() || frontier.over(); }
};

class CliqueTree {
 public:
  virtual ~CliqueTree() = default;
  // When another thread is idle or the round is over, the open branches go to the frontier.
  virtual void solve(Subproblem& subproblem) = 0;
};

// A leaf of the pivot tree stands for the cliques made of all its held vertices and any of its
// pivots. Every clique belongs to one leaf (Jain and Seshadhri).
using LeafVisitor =
    std::function<void(std::span<const Vertex> held, std::span<const Vertex> pivots)>;

// The number of leaves for each number of held vertices and of pivots.
struct LeafTally {
  LeafTally(int largest, int most)
      : columns(largest + 1), leaves(columns * (std::min(largest, most) + 3)) {}
  std::uint64_t& at(int held, int pivots) { return leaves[held * columns + pivots]; }

  std::size_t columns;
  std::vector<std::uint64_t> leaves;
};

// A pivot tree is right for the sizes in its range only. It takes a tally or else a visitor.
#define CLIQUEKIT_DECLARE_LISTING_PATH(path)                                             \
  namespace path {                                                                       \
  std::unique_ptr<CliqueTree> make_maximal_tree(Seat, SizeRange);                        \
  std::unique_ptr<CliqueTree> make_pivot_tree(Seat, SizeRange, LeafTally*, LeafVisitor); \
  }
CLIQUEKIT_DECLARE_LISTING_PATH(portable)
CLIQUEKIT_DECLARE_LISTING_PATH(avx2)

}  // namespace cliquekit::listing
