#include "named/least_degree.hpp"

#include <utility>

namespace cliquekit::named {

LeastDegree::LeastDegree(Side graph, Control& control)
    : graph_(graph),
      meter_(control),
      left_(graph.size()),
      degree_(left_),
      peers_(left_),
      count_(left_ + 1),
      state_(left_, kWaiting),
      entry_(left_, queue_.end()),
      is_touched_(left_) {
  for (Vertex v = 0; v < left_; ++v) {
    const int degree = degree_[v] = graph.stored.degree(v);
    if (degree >= std::ssize(waiting_)) waiting_.resize(degree + 1);
    waiting_[degree].push_back(v), ++count_[degree];
  }
  if (graph.complemented) level_ = left_;
  find_level();
}

void LeastDegree::find_level() {
  if (!graph_.complemented && level_ > 0) --level_;
  while (left_ > 0 && count_[level_] == 0) level_ += graph_.complemented ? -1 : 1;
}

void LeastDegree::touch(Vertex v) {
  if (!std::exchange(is_touched_[v], true)) touched_.push_back(v);
}

void LeastDegree::set_enrolled(Vertex v, bool enrolled) {
  const int change = enrolled ? 1 : -1;
  state_[v] = enrolled ? kEnrolled : kWaiting;
  touch(v);
  if (!enrolled && peers_[v] == 0) return;
  meter_.check(2 * graph_.stored.degree(v) + 1);
  for (Vertex u : graph_.stored.neighbors(v)) {
    if (state_[u] != kEnrolled || degree_[u] != degree_[v]) continue;
    peers_[u] += change, peers_[v] += change;
    touch(u);
  }
}

void LeastDegree::remove_one() {
  for (Vertex v : std::exchange(waiting_[level_], {})) {
    if (state_[v] == kWaiting && degree_[v] == level_) set_enrolled(v, true);
  }
  const int sign = graph_.complemented ? -1 : 1;
  for (Vertex v : touched_) {
    meter_.check(64);
    is_touched_[v] = false;
    if (entry_[v] != queue_.end()) queue_.erase(std::exchange(entry_[v], queue_.end()));
    if (state_[v] != kEnrolled) continue;
    entry_[v] = queue_.emplace(sign * degree_[v], sign * peers_[v], v).first;
  }
  touched_.clear();

  const Vertex v = std::get<2>(*queue_.begin());
  set_enrolled(v, false);
  state_[v] = kRemoved, removed_.push_back(v), --count_[degree_[v]], --left_;
  meter_.check(4 * graph_.stored.degree(v) + 1);
  for (Vertex u : graph_.stored.neighbors(v)) {
    if (state_[u] == kRemoved) continue;
    if (state_[u] == kEnrolled) set_enrolled(u, false);
    --count_[degree_[u]--];
    waiting_[degree_[u]].push_back(u), ++count_[degree_[u]];
  }
  find_level();
}

Vertices LeastDegree::remaining() const {
  return numbers_where(graph_.size(), [&](Vertex v) { return state_[v] != kRemoved; });
}

void LeastDegree::append_removed(std::vector<Numbered>& order) const {
  int most = 0, number = order.empty() ? 0 : order.back().number;
  for (Vertex v = 0; v < graph_.size(); ++v) most = std::max(most, graph_.degree(v) + 1);
  for (auto v = removed_.rbegin(); v != removed_.rend(); ++v) {
    order.push_back({*v, number += number < most});
  }
}

Root extended_initial_order(Side graph, Control& control) {
  LeastDegree rest(graph, control);
  while (!rest.regular()) rest.remove_one();
  Root root{sorted_by_color(graph, rest.remaining(), control)};
  if (rest.degree() == rest.left() - 1) root.clique = rest.left();
  rest.append_removed(root.order);
  return root;
}

}  // namespace cliquekit::named
