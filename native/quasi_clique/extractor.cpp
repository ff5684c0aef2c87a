#include "quasi_clique/extractor.hpp"

namespace cliquekit {

Vertices Extractor::around(Vertex root, const QuasiCliqueQuery& query, std::int64_t edges,
                           std::int64_t& work) {
  const std::int64_t least = query.least_degree(edges);
  const std::int64_t apart = query.least_common(edges, 2 * least, false);
  list_near(root, least, query.least_common(edges, 2 * least, true), work);
  if (std::ssize(near_) < least) return {};
  Vertices part = near_;
  if (apart <= std::min<std::int64_t>(query.size - 2, near_.size())) {
    add_distant(root, apart, part, work);
  }
  if (std::ssize(part) < query.size - 1) return {};
  std::ranges::sort(part);
  part.insert(part.begin(), root);
  return part;
}

// The root's neighbours of lower rank that have `common` neighbours among each other. It gives up
// when they are fewer than `least`. Each edge is read from its end of higher rank, so that the long
// row of a hub is not read again for each of its neighbours.
void Extractor::list_near(Vertex root, std::int64_t least, std::int64_t common,
                          std::int64_t& work) {
  near_.clear();
  graph_.for_neighbors_below(root, root, [&](Vertex u) { near_.push_back(u); });
  work += std::ssize(near_) + 8;
  if (std::ssize(near_) < least || common <= 0) return;
  for (Vertex u : near_) is_near_[u] = true, __builtin_prefetch(graph_.neighbors(u).data());
  among_.clear();
  for (Vertex u : near_) {
    graph_.for_neighbors_below(u, u, [&](Vertex x) {
      ++work;
      if (is_near_[x]) among_.emplace_back(u, x);
    });
  }
  // A neighbour that goes may take others with it.
  for (bool changed = true; changed && std::ssize(near_) >= least;) {
    work += std::ssize(among_);
    for (const auto& [u, x] : among_) ++common_[u], ++common_[x];
    for (Vertex u : near_) is_near_[u] = std::exchange(common_[u], 0) >= common;
    changed = std::erase_if(near_, [&](Vertex u) { return !is_near_[u]; }) &&
              std::erase_if(among_, [&](const auto& edge) {
                return !is_near_[edge.first] || !is_near_[edge.second];
              });
  }
  for (Vertex u : near_) is_near_[u] = false;
}

// Adds the other vertices of lower rank that have `common` neighbours in `near_`.
void Extractor::add_distant(Vertex root, std::int64_t common, Vertices& part, std::int64_t& work) {
  touched_.clear();
  for (Vertex u : near_) {
    graph_.for_neighbors_below(u, root, [&](Vertex x) {
      ++work;
      if (common_[x]++ == 0) touched_.push_back(x);
    });
  }
  for (Vertex u : near_) common_[u] = 0;
  for (Vertex x : touched_) {
    if (std::exchange(common_[x], 0) >= common) part.push_back(x);
  }
}

Vertices anchored_core(const RankedGraph& graph, const Vertices& anchors, std::int64_t least,
                       Control& control, std::int64_t& work) {
  // Anchors apart, the others have that many neighbours less the anchors among themselves.
  const int limit = graph.core_size(least - std::ssize(anchors));
  constexpr int kGone = -1, kAnchor = -2;
  std::vector<int> degree(limit);
  for (Vertex v : anchors) {
    if (v < limit) degree[v] = kAnchor;
  }
  for (Vertex v : anchors) {
    graph.for_neighbors_below(v, limit, [&](Vertex u) { degree[u] += degree[u] != kAnchor; });
  }
  Meter meter(control);
  Vertices going, core;
  for (Vertex v = 0; v < limit; ++v) {
    if (degree[v] == kAnchor) continue;
    meter.check(graph.degree(v));
    graph.for_neighbors_below(v, limit,
                              [&](Vertex u) { degree[v] += degree[u] != kAnchor, ++work; });
    if (degree[v] < least) going.push_back(v), degree[v] = kGone;
  }
  for (std::size_t i = 0; i < going.size(); ++i) {
    graph.for_neighbors_below(going[i], limit, [&](Vertex u) {
      if (degree[u] >= 0 && --degree[u] < least) going.push_back(u), degree[u] = kGone;
    });
  }
  for (Vertex v = 0; v < limit; ++v) {
    if (degree[v] >= 0) core.push_back(v);
  }
  return core;
}

}  // namespace cliquekit
