#pragma once

#include <set>
#include <tuple>

#include "named/root.hpp"

namespace cliquekit::named {

// Removes a vertex of least degree, over and over. Of several it takes one with the fewest
// neighbours among them, which is the least ex-deg of Obata's algorithm 3.
class LeastDegree {
 public:
  LeastDegree(Side graph, Control& control);

  int left() const { return left_; }
  int degree() const { return graph_.complemented ? left_ - 1 - level_ : level_; }
  bool regular() const { return left_ == 0 || count_[level_] == left_; }
  void remove_one();

  Vertices remaining() const;
  // Appends the removed vertices, the first one last. Each has the number of the one before it
  // plus 1, up to the largest degree plus 1.
  void append_removed(std::vector<Numbered>& order) const;

 private:
  using Key = std::tuple<int, int, Vertex>;
  enum State : char { kWaiting, kEnrolled, kRemoved };

  void find_level();
  void set_enrolled(Vertex v, bool enrolled);
  void touch(Vertex v);

  // Degrees and peers count the stored edges. A vertex is enrolled once its degree is the least,
  // until that changes; its peers are its enrolled neighbours of the same degree.
  Side graph_;
  Meter meter_;
  int left_, level_ = 0;
  std::vector<int> degree_, peers_, count_;
  std::vector<State> state_;
  std::vector<Vertices> waiting_;  // by degree, with stale entries
  std::set<Key> queue_;
  std::vector<std::set<Key>::iterator> entry_;
  std::vector<char> is_touched_;
  Vertices touched_, removed_;
};

// The first order and numbers of MCR and MCS.
Root extended_initial_order(Side graph, Control& control);

}  // namespace cliquekit::named
