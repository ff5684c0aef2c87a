#include "named/moving_clique.hpp"

#include "core/pool.hpp"

namespace cliquekit::named {

MovingClique::MovingClique(Side graph)
    : graph_(graph),
      count_(graph.size()),
      sum_(graph.size()),
      is_member_(graph.size()),
      place_(graph.size()) {
  for (Vertex v = 0; graph.complemented && v < graph.size(); ++v) enlist(addable_, place_, v);
}

void MovingClique::add(Vertex v) {
  const bool tracked = graph_.complemented;
  if (tracked) delist(addable_, place_, v);
  enlist(members_, place_, v), is_member_[v] = true, all_ ^= v;
  for (Vertex u : graph_.stored.neighbors(v)) {
    sum_[u] ^= v;
    if (++count_[u] > 2 || !tracked) continue;
    delist(count_[u] == 1 ? addable_ : one_missing_, place_, u);
    if (count_[u] == 1) enlist(one_missing_, place_, u);
  }
}

void MovingClique::remove(Vertex v) {
  const bool tracked = graph_.complemented;
  delist(members_, place_, v), is_member_[v] = false, all_ ^= v;
  if (tracked) enlist(addable_, place_, v);
  for (Vertex u : graph_.stored.neighbors(v)) {
    sum_[u] ^= v;
    if (--count_[u] > 1 || !tracked) continue;
    if (count_[u] == 0) delist(one_missing_, place_, u);
    enlist(count_[u] == 0 ? addable_ : one_missing_, place_, u);
  }
}

void MovingClique::force(Vertex v) {
  if (contains(v)) return;
  for (int i = std::ssize(members_) - 1; i >= 0; --i) {
    if (graph_.stored.adjacent(v, members_[i]) == graph_.complemented) remove(members_[i]);
  }
  add(v);
}

void MovingClique::restart_at(Vertex v) {
  while (!members_.empty()) remove(members_.back());
  add(v);
}

// Appends the neighbours of a member that have so many links, and miss `missed` unless that is -1.
void MovingClique::collect(Vertex member, int links, Vertex missed, Vertices& found) const {
  for (Vertex u : graph_.stored.neighbors(member)) {
    if (count_[u] != links || is_member_[u]) continue;
    if (missed < 0 || blocker(u) == missed) found.push_back(u);
  }
}

const Vertices& MovingClique::addable() {
  if (graph_.complemented) return addable_;
  addable_.clear();
  const Vertex lowest = std::ranges::min(members_, {}, [&](Vertex v) { return graph_.degree(v); });
  collect(lowest, std::ssize(members_), -1, addable_);
  return addable_;
}

// Of any two members, such a vertex is next to one.
const Vertices& MovingClique::one_missing() {
  if (graph_.complemented) return one_missing_;
  one_missing_.clear();
  if (members_.size() < 2) return one_missing_;
  Vertex lowest[2] = {};
  auto degree = [&](Vertex v) { return std::pair(graph_.degree(v), v); };
  std::ranges::partial_sort_copy(members_, lowest, {}, degree, degree);
  collect(lowest[0], std::ssize(members_) - 1, -1, one_missing_);
  collect(lowest[1], std::ssize(members_) - 1, lowest[0], one_missing_);
  return one_missing_;
}

}  // namespace cliquekit::named
