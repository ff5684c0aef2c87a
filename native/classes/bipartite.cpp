#include "classes/bipartite.hpp"

#include <stdexcept>

#include "clique/independent_set/crowns.hpp"
#include "core/numbers.hpp"

namespace cliquekit::classes {
namespace {

// Two adjacent vertices of one colour are equally deep in the tree.
Vertices close_cycle(const Vertices& parent, Vertex u, Vertex v) {
  Vertices up, down;
  for (; u != v; u = parent[u], v = parent[v]) up.push_back(u), down.push_back(v);
  up.push_back(u);
  up.insert(up.end(), down.rbegin(), down.rend());
  return up;
}

// In a sparse graph, three of a few vertices nearly always miss each other.
Vertices triangle_of_complement(const Adjacency& graph) {
  Vertices apart;
  for (Vertex v = graph.size() - 1; v >= 0; v -= graph.size() / 64 + 1) {
    auto meets = [&](Vertex u) { return graph.adjacent(v, u); };
    if (std::ranges::none_of(apart, meets)) apart.push_back(v);
    if (apart.size() == 3) return apart;
  }
  return {};
}

}  // namespace

Bipartition check_bipartiteness(Side graph, Control& control) {
  if (graph.complemented) {
    if (Vertices cycle = triangle_of_complement(graph.stored); !cycle.empty()) return {{}, cycle};
  }
  Meter meter(control);
  Vertices colors(graph.size(), -1), parent(graph.size()), queue;
  for (Vertex root = 0; root < graph.size(); ++root) {
    if (colors[root] >= 0) continue;
    colors[root] = 0;
    queue.assign(1, root);
    for (std::size_t head = 0; head < queue.size(); ++head) {
      const Vertex v = queue[head];
      Vertex alike = -1;
      meter.check(2 * graph.cost(v));
      graph.for_each_neighbor(v, [&](Vertex u) {
        if (colors[u] < 0) colors[u] = 1 - colors[v], parent[u] = v, queue.push_back(u);
        if (colors[u] == colors[v]) alike = u;
      });
      if (alike >= 0) return {{}, close_cycle(parent, v, alike)};
    }
  }
  return {std::move(colors), {}};
}

Vertices heaviest_bipartite_clique(const Adjacency& graph, const Weights& weights) {
  Vertices best;
  Weight most = 0;
  for (Vertex v = 0; v < graph.size() && !(weights.unit() && most == 2); ++v) {
    if (weights[v] > most) most = weights[v], best = {v};
    for (Vertex u : graph.neighbors(v)) {
      if (weights[v] + weights[u] > most) most = weights[v] + weights[u], best = {v, u};
    }
  }
  return best;
}

// The set has the vertices of colour 0 that alternating paths reach from the unmatched ones, and
// those of colour 1 that they do not.
Vertices koenig_independent_set(const Adjacency& graph, const Vertices& colors,
                                const Vertices& mates, Control& control) {
  Meter meter(control);
  std::vector<char> reached(graph.size());
  Vertices set =
      numbers_where(graph.size(), [&](Vertex v) { return colors[v] == 0 && mates[v] < 0; });
  for (std::size_t head = 0; head < set.size(); ++head) {
    meter.check(2 * graph.degree(set[head]) + 1);
    for (Vertex u : graph.neighbors(set[head])) {
      if (!reached[u] && mates[u] >= 0) set.push_back(mates[u]);
      reached[u] = true;
    }
  }
  for (Vertex v = 0; v < graph.size(); ++v) {
    if (colors[v] == 1 && !reached[v]) set.push_back(v);
  }
  return set;
}

// Some optimum holds all crowns, so they are one if no vertex can be added to them.
Vertices heaviest_bipartite_independent_set(const Adjacency& graph, const Weights& weights,
                                            Control& control) {
  const Vertices set = clique::independent_set::find_crowns(graph, weights, control).vertices;
  std::vector<char> settled(graph.size());
  for (Vertex v : set) {
    settled[v] = true;
    for (Vertex u : graph.neighbors(v)) settled[u] = true;
  }
  if (std::ranges::count(settled, 0) > 0) throw std::invalid_argument("the graph is not bipartite");
  return set;
}

}  // namespace cliquekit::classes
