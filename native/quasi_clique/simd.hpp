// The search tree for μ-cliques and densest subgraphs, which is compiled once for each vector path.
#pragma once

#include <cstring>
#include <memory>
#include <utility>

#include "core/frontier.hpp"
#include "core/vector_path.hpp"
#include "graph/bit_graph.hpp"

namespace cliquekit {

// The rules of the search that are not needed to finish it, as flags so that each is tested alone.
enum PruningRule {
  kLeastDegree = 1,
  kDegreeSum = 2,
  kSmallerOptimum = 4,
  kNoBetterSwap = 8,
  kDominance = 16,
  kCommonNeighbors = 32,
  kAllPruningRules = 63,
};

// Which set of `size` vertices has the most edges?
struct QuasiCliqueQuery {
  int size;
  bool connected;
  // For each smaller size, a bound on the edges of any set, connected or not.
  std::vector<std::int64_t> bounds;
  int rules = kAllPruningRules;
  // The first vertices of each matrix may be anchors, which every set must hold.
  int anchors = 0;
  // With anchors, a bound on the edges of the sets of one vertex less that hold them.
  std::int64_t anchored_bound = 0;

  bool uses(PruningRule rule) const { return rules & rule; }

  // Without any one member, the set is still within the bound for one vertex less.
  std::int64_t least_degree(std::int64_t edges, bool of_anchor = false) const {
    const std::int64_t rest = anchors && !of_anchor ? anchored_bound : bounds[size - 1];
    return uses(kLeastDegree) ? std::max<std::int64_t>(edges - rest, 0) : 0;
  }

  // The common neighbours of two members whose degrees in the set add up to `degrees` or more.
  // Without the two, the set is still within the bound for two vertices less.
  std::int64_t least_common(std::int64_t edges, std::int64_t degrees, bool adjacent) const {
    const std::int64_t to_others =
        std::max(degrees - 2 * adjacent, edges - bounds[size - 2] - adjacent);
    return uses(kCommonNeighbors) ? to_others - (size - 2) : 0;
  }

  // Where any two members must have a common neighbour, each root has a small subproblem.
  bool splits_by_roots(std::int64_t edges) const {
    return least_common(edges, 2 * least_degree(edges), false) > 0;
  }
};

// The counts of a node are 16 bits wide, and reach twice the size of its matrix.
constexpr int kLargestQuasiCliqueMatrix = 16'000;

// The sets that hold all members, and otherwise candidates. Other vertices are known to be outside.
struct QuasiCliqueNode {
  std::shared_ptr<const BitGraph> graph;
  Bits<> members, candidates;
  // For every vertex, its neighbours among the members and among the candidates.
  std::vector<std::int16_t> inside, open;
  int size = 0;
  std::int64_t edges = 0;
  int thresholds[2] = {};  // where the last bounds drew their line; a guess for the next
};

// One thread's share of the search. What it leaves unfinished goes back to the frontier.
class QuasiCliqueTree {
 public:
  explicit QuasiCliqueTree(Round& round) : meter(round, 1 << 13) {}
  virtual ~QuasiCliqueTree() = default;
  // The node whose members are the first vertices of the matrix, and whose candidates follow.
  virtual QuasiCliqueNode node_on(BitGraph matrix, int members, int candidates) = 0;
  virtual void solve(QuasiCliqueNode node) = 0;

  Meter meter;
  std::int64_t nodes = 0;
};

#define CLIQUEKIT_DECLARE_QUASI_CLIQUE_PATH(path)                                      \
  namespace path {                                                                     \
  std::unique_ptr<QuasiCliqueTree> make_quasi_clique_tree(const QuasiCliqueQuery&,     \
                                                          Frontier<QuasiCliqueNode>&); \
  }
CLIQUEKIT_DECLARE_QUASI_CLIQUE_PATH(portable)
CLIQUEKIT_DECLARE_QUASI_CLIQUE_PATH(avx2)

}  // namespace cliquekit
