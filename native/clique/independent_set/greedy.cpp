#include "clique/independent_set/greedy.hpp"

#include "graph/orders.hpp"

namespace cliquekit::clique::independent_set {
namespace {

// Without weights, the order by degree is the order by any key that is used here.
template <class Key>
Vertices by_falling(const Adjacency& graph, const Weights& weights, Key key) {
  if (weights.unit()) return by_rising_degree(graph);
  std::vector<std::pair<float, Vertex>> keyed;
  for (Vertex v = 0; v < graph.size(); ++v) keyed.emplace_back(-key(v), v);
  std::ranges::sort(keyed);
  Vertices order;
  for (const auto& entry : keyed) order.push_back(entry.second);
  return order;
}

}  // namespace

Vertices greedy_independent_set(const Adjacency& graph, const Weights& weights, Control& control) {
  Meter meter(control);
  std::vector<char> ruled_out(graph.size());
  Vertices chosen;
  auto yield = [&](Vertex v) { return static_cast<float>(weights[v]) / (graph.degree(v) + 1); };
  for (Vertex v : by_falling(graph, weights, yield)) {
    if (ruled_out[v]) continue;
    if (meter.should_stop(graph.degree(v) + 8)) break;
    chosen.push_back(v);
    for (Vertex u : graph.neighbors(v)) ruled_out[u] = 1;
  }
  return chosen;
}

Weight clique_partition_bound(const Adjacency& graph, const Weights& weights, Control& control) {
  Meter meter(control);
  Vertices clique_of(graph.size(), -1);
  std::vector<int> sizes, adjacent_members;
  std::vector<Weight> heaviest;
  for (Vertex v :
       by_falling(graph, weights, [&](Vertex u) { return static_cast<float>(weights[u]); })) {
    meter.check(2 * graph.degree(v) + 8);
    int home = -1;
    for (Vertex u : graph.neighbors(v)) {
      const int clique = clique_of[u];
      if (clique < 0 || ++adjacent_members[clique] < sizes[clique]) continue;
      if (home < 0 || sizes[clique] > sizes[home]) home = clique;
    }
    for (Vertex u : graph.neighbors(v)) {
      if (clique_of[u] >= 0) adjacent_members[clique_of[u]] = 0;
    }
    if (home < 0) {
      home = static_cast<int>(sizes.size());
      sizes.push_back(0), adjacent_members.push_back(0), heaviest.push_back(0);
    }
    ++sizes[clique_of[v] = home];
    heaviest[home] = std::max(heaviest[home], weights[v]);
  }
  return std::accumulate(heaviest.begin(), heaviest.end(), Weight{0});
}

}  // namespace cliquekit::clique::independent_set
