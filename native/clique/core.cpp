#include "clique/core.hpp"

#include <numeric>

#include "graph/peeling.hpp"

namespace cliquekit {
namespace {

constexpr int kSureStarts = 2;

Vertices highest_degrees(const Adjacency& graph, std::size_t count) {
  Vertices top;
  auto higher = [&](Vertex u, Vertex v) { return graph.degree(u) > graph.degree(v); };
  for (Vertex v = 0, size = graph.size(), to_beat = -1; v < size; ++v) {
    if (graph.degree(v) <= to_beat) continue;
    top.insert(std::ranges::upper_bound(top, v, higher), v);
    if (top.size() > count) top.pop_back();
    if (top.size() == count) to_beat = graph.degree(top.back());
  }
  return top;
}

template <class Keep>
void keep_if(Vertices& vertices, Keep keep) {
  Vertex* end = vertices.data();
  for (Vertex v : vertices) {
    *end = v;
    end += keep(v);
  }
  vertices.resize(end - vertices.data());
}

Vertices all_vertices(const Adjacency& graph) {
  Vertices vertices(graph.size());
  std::iota(vertices.begin(), vertices.end(), 0);
  return vertices;
}

// `marks` is all zero before and after.
void keep_neighbors(const Adjacency& graph, Vertex v, Vertices& vertices,
                    std::vector<char>& marks) {
  const auto row = graph.neighbors(v);
  if (row.size() > 32 * vertices.size()) {
    return keep_if(vertices, [&](Vertex u) { return graph.adjacent(v, u); });
  }
  char* const marked = marks.data();
  for (Vertex u : row) marked[u] = true;
  keep_if(vertices, [=](Vertex u) { return marked[u]; });
  for (Vertex u : row) marked[u] = false;
}

// Peeling pays for each edge that goes. Counting the neighbours that stay pays only for those, and
// is the quicker way towards a small core, as long as each pass drops a good part.
void approach_core(const Adjacency& graph, Weight floor, Vertices& kept, Control& control) {
  Meter meter(control);
  std::vector<char> stays(graph.size());
  for (Vertex v : kept) stays[v] = true;
  for (std::size_t before = graph.size(); 3 * kept.size() < 2 * before;) {
    before = kept.size();
    keep_if(kept, [&](Vertex v) {
      meter.check(graph.degree(v) + 1);
      int degree = 0;
      for (Vertex u : graph.neighbors(v)) degree += stays[u];
      return stays[v] = degree >= floor;
    });
  }
}

// A vertex is in no clique heavier than itself and all its neighbours.
Vertices heavy_enough(const Adjacency& graph, const Weights& weights, Weight floor,
                      Control& control) {
  Vertices kept = all_vertices(graph);
  if (weights.unit()) {
    keep_if(kept,
            [&, least = static_cast<int>(floor)](Vertex v) { return graph.degree(v) >= least; });
    approach_core(graph, floor, kept, control);
  } else {
    keep_if(kept, [&](Vertex v) { return weights[v] + weights.total(graph.neighbors(v)) > floor; });
  }
  return kept;
}

// The longest end of the order that is a clique.
Vertices closing_clique(const Adjacency& graph, const Vertices& order) {
  Vertices clique, adjacent_members(graph.size());
  for (auto v = order.rbegin(); v != order.rend(); ++v) {
    if (adjacent_members[*v] < static_cast<int>(clique.size())) break;
    clique.push_back(*v);
    for (Vertex u : graph.neighbors(*v)) ++adjacent_members[u];
  }
  return clique;
}

// The core of these vertices, given by rank, and of the clique.
Core numbered(std::shared_ptr<Neighborhoods> neighborhoods, Vertices ranked, Vertices clique,
              Weight bound, const Adjacency& graph) {
  Vertices position = large_array(graph.size(), -1), vertices = all_vertices(graph);
  for (Vertex v : ranked) position[v] = 0;
  for (Vertex v : clique) position[v] = 0;
  keep_if(vertices, [&](Vertex v) { return position[v] == 0; });
  for (int i = 0; i < std::ssize(vertices); ++i) position[vertices[i]] = i;
  for (Vertex& v : ranked) v = position[v];
  for (Vertex& v : clique) v = position[v];
  neighborhoods->rename(std::move(ranked));
  return {std::move(vertices), std::move(neighborhoods), std::move(clique), bound};
}

Core solved(Vertices clique, Weight weight) {
  Vertices positions(clique.size());
  std::iota(positions.begin(), positions.end(), 0);
  std::ranges::sort(clique);
  return {std::move(clique), nullptr, std::move(positions), weight};
}

}  // namespace

Vertices greedy_clique(const Adjacency& graph, const Weights& weights, int starts,
                       Control& control) {
  Meter meter(control);
  Vertices best, clique, candidates;
  auto promise = [&](Vertex v) { return static_cast<double>(weights[v]) * graph.degree(v); };
  std::vector<char> marks(graph.size());
  for (int tried = 0; Vertex v : highest_degrees(graph, starts)) {
    if (++tried > kSureStarts && std::ranges::count(best, v) > 0) continue;
    clique = {v};
    candidates.assign(graph.neighbors(v).begin(), graph.neighbors(v).end());
    while (!candidates.empty() &&
           !meter.should_stop(candidates.size() + graph.degree(clique.back()))) {
      clique.push_back(weights.unit() ? std::ranges::max(candidates, {},
                                                         [&](Vertex u) { return graph.degree(u); })
                                      : std::ranges::max(candidates, {}, promise));
      keep_neighbors(graph, clique.back(), candidates, marks);
      if (weights.unit() && clique.size() + candidates.size() <= best.size()) break;
    }
    if (weights.total(clique) > weights.total(best)) best = clique;
  }
  return best;
}

Core clique_core(const Adjacency& graph, const Weights& weights, Vertices known, Control& control) {
  Weight floor = weights.total(known);
  Vertices kept = heavy_enough(graph, weights, floor, control);
  if (kept.empty()) return solved(std::move(known), floor);
  // A copy pays only if it is much smaller.
  const bool copy = kept.size() < graph.size() / 4 * std::size_t{3};
  if (!copy) kept = all_vertices(graph);
  const Adjacency smaller = copy ? induced(graph, kept, control) : Adjacency();
  const Adjacency& part = copy ? smaller : graph;

  const Peeling peeling = peel(part, control);
  std::span<const Vertex> order = peeling.order;
  // A clique of more than k vertices lies in the k-core.
  auto drop_shallow = [&] {
    if (!weights.unit()) return;
    const auto deep =
        std::ranges::partition_point(order, [&](Vertex v) { return peeling.core[v] < floor; });
    order = {deep, order.end()};
  };
  auto consider = [&](Vertices clique) {
    for (Vertex& v : clique) v = kept[v];
    if (weights.total(clique) > floor) floor = weights.total(known = std::move(clique));
    drop_shallow();
  };
  consider(closing_clique(part, peeling.order));
  if (order.empty()) return solved(std::move(known), floor);

  auto neighborhoods = std::make_shared<Neighborhoods>(part, weights.take(kept), order, control);
  consider(neighborhoods->greedy_clique());
  // A heavier clique belongs to the subproblem of one of its members, and lies below it in rank.
  int needed = 0;
  Weight bound = floor;
  for (int rank = 0; rank < std::ssize(order); ++rank) {
    if (neighborhoods->bound(rank) > floor) needed = rank + 1;
    bound = std::max(bound, neighborhoods->bound(rank));
  }
  if (bound == floor) return solved(std::move(known), floor);
  Vertices ranked(order.rbegin(), order.rbegin() + needed);
  for (Vertex& v : ranked) v = kept[v];
  return numbered(std::move(neighborhoods), std::move(ranked), std::move(known), bound, graph);
}

}  // namespace cliquekit
