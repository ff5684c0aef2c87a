#include <queue>
#include <tuple>

#include "graph/orders.hpp"
#include "named/stahl/greedy.hpp"

namespace cliquekit::named::stahl {

Vertices additive(const Adjacency& graph, Thresholds required, bool connected, Control& control) {
  const Vertices by_degree = by_falling_degree(graph);
  auto next_start = by_degree.begin();
  std::vector<int> links(graph.size());
  std::vector<char> is_member(graph.size());
  // Neighbours in the set, degree, and the vertex negated. The newest entry of a vertex is its
  // highest, so the older ones come up only when it is a member.
  std::priority_queue<std::tuple<int, int, Vertex>> candidates;
  Vertices members;
  std::size_t best = 0;
  std::int64_t edges = 0;
  Meter meter(control);

  while (members.size() + 1 < required.size() && std::ssize(members) < graph.size()) {
    Vertex v;
    if (!candidates.empty()) {
      v = -std::get<2>(candidates.top());
      candidates.pop();
    } else if (members.empty() || !connected) {
      v = *next_start++;
    } else {
      break;
    }
    if (meter.should_stop(is_member[v] ? 16 : 16 * (graph.degree(v) + std::int64_t{1}))) break;
    if (is_member[v]) continue;
    is_member[v] = true;
    members.push_back(v);
    edges += links[v];
    if (edges >= required[members.size()]) best = members.size();
    for (Vertex u : graph.neighbors(v)) {
      if (!is_member[u]) candidates.emplace(++links[u], graph.degree(u), -u);
    }
  }
  members.resize(best);
  return members;
}

}  // namespace cliquekit::named::stahl
