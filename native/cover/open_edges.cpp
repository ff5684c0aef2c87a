#include "cover/open_edges.hpp"

#include <stdexcept>

namespace cliquekit::cover {

OpenEdges::OpenEdges(const Adjacency& graph, Shape shape, Meter& meter)
    : graph(graph), shape(shape) {
  if (graph.edge_count() >> 31) throw std::length_error("too many edges to number");
  edge_of = large_array<int>(graph.indices.size());
  reserve_large(ends, graph.edge_count());
  std::vector<std::int64_t> next_arc = graph.indptr;
  for (Vertex v = 0; v < graph.size(); ++v) {
    for (std::int64_t arc = graph.indptr[v]; arc < graph.indptr[v + 1]; ++arc) {
      const Vertex u = graph.indices[arc];
      const std::int64_t reverse = next_arc[u]++;
      if (std::pair(graph.degree(u), v) > std::pair(graph.degree(v), u)) continue;
      edge_of[arc] = edge_of[reverse] = edge_count();
      ends.emplace_back(u, v);
    }
    open_degree.push_back(graph.degree(v));
    meter.check(4 * graph.degree(v));
  }
  open.assign(ends.size(), true);
}

void Surroundings::gather(int edge) {
  for (Vertex v : members_) place_[v] = -1;
  members_.clear();
  const auto [u, v] = edges_.ends[edge_ = edge];
  edges_.has_sides() ? gather_sides(u, v) : gather_common(u, v);
}

void Surroundings::gather_common(Vertex u, Vertex v) {
  const Adjacency& graph = edges_.graph;
  // Marking the neighbours of a hub pays only if it is asked for again.
  const bool again = std::exchange(last_, v) == v;
  if (v != anchor_ && (again || graph.degree(v) < 12 * graph.degree(u))) anchor(v);
  add(u);
  add(v);
  spokes_.clear();
  for (std::int64_t arc = graph.indptr[u]; arc < graph.indptr[u + 1]; ++arc) {
    const Vertex w = graph.indices[arc];
    const int spoke = v == anchor_ ? to_anchor_[w] : edges_.edge(v, w);
    if (spoke < 0 || edges_.open_degree[w] == 0) continue;
    add(w);
    spokes_.push_back({edges_.edge_of[arc], spoke});
  }
  left_ = size();
  meter_.check(8 + graph.degree(u) * (v == anchor_ ? 1 : 12) + 4 * size());
}

void Surroundings::anchor(Vertex v) {
  const Adjacency& graph = edges_.graph;
  if (anchor_ >= 0) {
    for (Vertex w : graph.neighbors(anchor_)) to_anchor_[w] = -1;
  }
  for (std::int64_t arc = graph.indptr[v]; arc < graph.indptr[v + 1]; ++arc) {
    to_anchor_[graph.indices[arc]] = edges_.edge_of[arc];
  }
  anchor_ = v;
  meter_.check(2 * graph.degree(v));
}

// A common neighbour of the ends would have an edge within either side.
void Surroundings::gather_sides(Vertex u, Vertex v) {
  constexpr int kOnlyRight = -2, kCommon = -3;
  const auto right = edges_.graph.neighbors(u), left = edges_.graph.neighbors(v);
  for (Vertex w : right) place_[w] = kOnlyRight;
  add(u);
  for (Vertex w : left) {
    if (place_[w] == kOnlyRight) place_[w] = kCommon;
    if (place_[w] == -1 && edges_.open_degree[w] > 0) add(w);
  }
  left_ = size();
  add(v);
  for (Vertex w : right) {
    if (place_[w] == kOnlyRight && edges_.open_degree[w] > 0) add(w);
    place_[w] = std::max(place_[w], -1);
  }
  if (edges_.is_large()) {
    for (Vertex w : members_) edges_.prefetch_row(w);
  }
  meter_.check(8 + 3 * (left.size() + right.size()));
}

void Surroundings::write(Row block, Sets& blocks) const {
  for (bool left : {true, false}) {
    for (Vertex v : block) {
      if (is_left(v) == left) blocks.members.push_back(v);
    }
    if (left || edges_.has_sides()) blocks.close();
  }
}

Numbers by_freedom(const OpenEdges& edges, Meter& meter) {
  Surroundings around(edges, meter);
  Numbers sizes;
  const Numbers open = edges.open_list();
  for (int edge : open) {
    around.gather(edge);
    sizes.push_back(around.size());
  }
  Numbers order =
      counting_sort(open.size(), edges.graph.size() + 1, [&](int i) { return sizes[i]; });
  for (int& edge : order) edge = open[edge];
  return order;
}

Numbers scattered_edges(const OpenEdges& edges, const Numbers& order, Meter& meter) {
  Surroundings around(edges, meter);
  std::vector<char> barred(edges.edge_count());
  Numbers picked;
  for (int edge : order) {
    if (barred[edge]) continue;
    picked.push_back(edge);
    around.gather(edge);
    around.for_open_edges([&](Vertex, Vertex, int near) { return barred[near] = true; });
  }
  return picked;
}

}  // namespace cliquekit::cover
