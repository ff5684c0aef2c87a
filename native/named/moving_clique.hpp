#pragma once

#include "graph/side.hpp"

namespace cliquekit::named {

// A clique that changes one vertex at a time. A move costs one stored row, so the graph should be
// held on its sparser side.
class MovingClique {
 public:
  explicit MovingClique(Side graph);

  const Vertices& members() const { return members_; }
  bool contains(Vertex v) const { return is_member_[v]; }
  bool is_addable(Vertex v) const {
    return !contains(v) && count_[v] == (graph_.complemented ? 0 : std::ssize(members_));
  }

  void add(Vertex v);
  void remove(Vertex v);
  // Adds v, after removing the members that it misses.
  void force(Vertex v);
  void restart_at(Vertex v);

  // The vertices that are next to all members, and those that miss one. The clique must not be
  // empty. Beside a single vertex of a sparse graph, nearly all miss one; then none are given.
  const Vertices& addable();
  const Vertices& one_missing();
  // The member that such a vertex misses.
  Vertex blocker(Vertex v) const { return graph_.complemented ? sum_[v] : sum_[v] ^ all_; }

 private:
  void collect(Vertex member, int links, Vertex missed, Vertices& found) const;

  Side graph_;
  // By vertex, over the members in its stored row: their number, and their exclusive or.
  std::vector<int> count_, sum_;
  int all_ = 0;
  std::vector<char> is_member_;
  // On the complement these lists are kept up to date. Else the last two are made when asked for.
  Vertices members_, addable_, one_missing_, place_;
};

}  // namespace cliquekit::named
