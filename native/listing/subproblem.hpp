#pragma once

#include "core/subproblems.hpp"
#include "graph/submatrices.hpp"
#include "listing/oriented_graph.hpp"

namespace cliquekit::listing {

// The cliques made of all of `held`, any of `pivots`, and a clique of `candidates`.
struct Subproblem {
  Vertices held, pivots;
  BitGraph candidates;
  // A row over the candidates for each other vertex that is adjacent to all of `held`. A clique
  // that lies within such a row is not maximal.
  std::vector<Word> excluded;
};

// One thread's means to make the subproblem of each vertex: the cliques in which it comes first in
// a degeneracy order (Eppstein, Löffler and Strash). An edge costs a scan of at most d neighbours,
// so all subproblems together take O(d·m) time.
class SubproblemBuilder {
 public:
  explicit SubproblemBuilder(const OrientedGraph& graph) : graph_(graph), places_(graph.size()) {}

  // Gives none if it sees that no clique in it has `least` vertices or, if asked, is maximal.
  Subproblem* build(Vertex root, int least, bool maximal, std::int64_t& work);

 private:
  bool add_excluded(Vertex root, std::int64_t& work);
  void add_edges(std::span<const Vertex> later, std::int64_t& work);
  void fill_row(Vertex v, Vertex limit, Word* row, std::int64_t& work) const;

  const OrientedGraph& graph_;
  Vertices places_;  // of each vertex among the candidates, from 1; 0 for the others
  Vertices earlier_;
  Subproblem built_;
};

// What the leaves of a tree need: a maximal tree has no pivots, and a tally only their number.
enum class Pivots { none, counted, named };

// One thread's means to make the subproblems of nodes that were saved.
class NodeBuilder {
 public:
  NodeBuilder(const OrientedGraph& graph, Pivots pivots)
      : graph_(graph.adjacency()),
        largest_(graph.largest_possible()),
        pivots_(pivots),
        submatrices_(graph_, graph_.size()),
        links_(graph_.size()) {}

  // Throws std::invalid_argument if the node does not fit the graph.
  Subproblem build(const OpenNode& node, std::int64_t& work);

 private:
  Vertices other_common_neighbors(const Vertices& clique, const Vertices& candidates,
                                  std::int64_t& work);
  void add_excluded(const Vertices& others, Subproblem& built, std::int64_t& work);

  const Adjacency& graph_;
  const int largest_;
  const Pivots pivots_;
  Submatrices submatrices_;
  std::vector<int> links_;  // all 0 between calls
};

}  // namespace cliquekit::listing
