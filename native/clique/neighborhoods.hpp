#pragma once

#include "graph/bit_graph.hpp"

namespace cliquekit {

// A sparse graph as one small subproblem for each vertex: the cliques whose other members all come
// later in a degeneracy order (Eppstein, Löffler and Strash). Vertices go by rank, and rank 0 is
// the end of that order, where the graph is densest.
class Neighborhoods {
 public:
  // Vertices that are not in `order` are left out.
  Neighborhoods(const Adjacency& graph, const Weights& weights, std::span<const Vertex> order,
                Control& control);

  int size() const { return static_cast<int>(names_.size()); }
  Vertex name(int rank) const { return names_[rank]; }
  const Vertices& names() const { return names_; }
  Weight weight(int rank) const { return weights_[rank]; }
  // On the cliques of this subproblem, from one greedy colouring of the whole graph.
  Weight bound(int rank) const { return bounds_[rank]; }
  // Each vertex by rank that is adjacent to all taken before.
  Vertices greedy_clique() const;

  // Keeps as many of the lowest ranks as there are names, and gives them these.
  void rename(Vertices names) { names_ = std::move(names); }

  // One thread's means to turn subproblems into matrices.
  class Builder {
   public:
    explicit Builder(const Neighborhoods& source);
    // Gives no matrix if it sees that the subproblem has no clique heavier than `floor`.
    const BitGraph* build(int rank, Weight floor, std::int64_t& work);

   private:
    int gather(int rank, std::int64_t& work);
    void make_matrix();

    const Neighborhoods& source_;
    // Whether any member has these last bits. It stays in the cache, however large the graph.
    std::vector<char> may_be_member_;
    std::span<const Vertex> members_;
    Vertices positions_, hits_;
    BitGraph matrix_;
  };

 private:
  class Coloring;

  Adjacency lower_;  // each vertex's neighbours of lower rank, unsorted
  Vertices names_;
  Weights weights_;
  std::vector<Weight> bounds_;
  Vertices greedy_ranks_;
};

}  // namespace cliquekit
