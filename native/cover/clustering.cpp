#include "cover/clustering.hpp"

#include <cmath>

#include "graph/peeling.hpp"

namespace cliquekit::cover {
namespace {

constexpr int kNoiseLevels = 1024;

}  // namespace

Clustering::Clustering(const Adjacency& graph, Numbers sizes, std::uint64_t seed, Control& control)
    : graph_(graph), sizes_(std::move(sizes)), random_(seed) {
  Meter meter(control);
  Vertices order = peel(graph, control).order;
  std::ranges::reverse(order);
  grow_cliques(order, meter);
  bound_by_colors(order, meter);
}

void Clustering::grow_cliques(const Vertices& order, Meter& meter) {
  const Numbers rank = ranks_in(order);
  best_.assign(graph_.size(), -1);
  Vertices candidates;
  for (Vertex first : order) {
    if (best_[first] >= 0) continue;
    best_[first] = first;
    candidates.assign(graph_.neighbors(first).begin(), graph_.neighbors(first).end());
    std::erase_if(candidates, [&](Vertex v) { return best_[v] >= 0; });
    while (!candidates.empty()) {
      meter.check(12 * candidates.size());
      const Vertex next = std::ranges::min(candidates, {}, [&](Vertex v) { return rank[v]; });
      best_[next] = first;
      std::erase_if(candidates, [&](Vertex v) { return !graph_.adjacent(next, v); });
    }
  }
}

void Clustering::bound_by_colors(const Vertices& order, Meter& meter) {
  Numbers color(graph_.size(), graph_.size()), seen(graph_.size() + 1, -1), largest(graph_.size());
  for (Vertex v : order) {
    for (Vertex w : graph_.neighbors(v)) seen[color[w]] = v;
    for (color[v] = 0; seen[color[v]] == v;) ++color[v];
    meter.check(2 * graph_.degree(v));
  }
  for (Vertex v : order) {
    for (Vertex w : graph_.neighbors(v)) largest[color[w]] = std::max(largest[color[w]], sizes_[w]);
    for (Vertex w : graph_.neighbors(v)) {
      bound_ += Cost{sizes_[v]} * std::exchange(largest[color[w]], 0);
    }
    meter.check(3 * graph_.degree(v));
  }
  bound_ /= 2;
}

void Clustering::anneal(Control& control, std::int64_t work) {
  // The best move under Gumbel noise is a draw from the Boltzmann distribution.
  for (int i = static_cast<int>(noise_.size()); i < kNoiseLevels; ++i) {
    noise_.push_back(-std::log(-std::log((i + 0.5) / kNoiseLevels)));
  }
  groups_.clear();
  clusters_.assign(graph_.size() + 1, {});
  for (Vertex v = 0; v < graph_.size(); ++v) {
    groups_.push_back({best_[v], sizes_[v]});
    clusters_[best_[v]].weight += sizes_[v];
  }
  empty_ = numbers_where(graph_.size() + 1, [&](int i) { return clusters_[i].weight == 0; });

  const std::int64_t sweeps = 2 + work / (8 * graph_.edge_count() + 10 * graph_.size() + 1);
  // A vertex of a large cluster loses much by any move, and needs more heat.
  const double hottest = 0.5 * (1 + 2 * random_.fraction()), coldest = 0.12;
  Meter meter(control);
  for (std::int64_t sweep = 1; sweep <= sweeps; ++sweep) {
    const double cooled = static_cast<double>(sweep) / sweeps;
    const double temperature =
        sweep < sweeps ? hottest * std::pow(coldest / hottest, cooled) : 0.01;
    for (Vertex v = 0; v < graph_.size(); ++v) {
      if (meter.should_stop(4 * graph_.degree(v) + 1)) return absorb(parts());
      move(v, temperature);
    }
  }
  absorb(parts());
}

void Clustering::move(Vertex v, double temperature) {
  touched_.clear();
  for (Vertex w : graph_.neighbors(v)) {
    const auto [cluster, size] = groups_[w];
    if (clusters_[cluster].near == 0) touched_.push_back(cluster);
    clusters_[cluster].near += size;
  }
  const auto [home, size] = groups_[v];
  int chosen = -1;
  bool whole = false;
  auto noise = [&] { return temperature * noise_[random_.below(kNoiseLevels)]; };
  double most = clusters_[home].weight == size ? noise() : -1e300;  // it may stay alone
  for (int cluster : touched_) {
    const Cost near = std::exchange(clusters_[cluster].near, 0);
    const Cost far = cluster == home ? 0 : clusters_[cluster].weight - near;
    const double gain = near * (size - far) + noise();
    if (gain > most) most = gain, chosen = cluster, whole = far == 0;
  }
  if (chosen < 0 || chosen == home) return;
  if (whole) return transfer(v, chosen);
  const int fresh = empty_.back();
  empty_.pop_back();
  transfer(v, fresh);
  for (Vertex w : graph_.neighbors(v)) {
    if (groups_[w].cluster == chosen) transfer(w, fresh);
  }
}

void Clustering::transfer(Vertex v, int cluster) {
  auto& [home, size] = groups_[v];
  if ((clusters_[home].weight -= size) == 0) empty_.push_back(home);
  clusters_[home = cluster].weight += size;
}

Numbers Clustering::parts() const {
  Numbers parts;
  for (const Group& group : groups_) parts.push_back(group.cluster);
  return parts;
}

void Clustering::absorb(const Numbers& parts) {
  const int size = graph_.size(), offset = size + 1;  // the clusters of `parts` come second
  DisjointSets linked(2 * offset);
  std::vector<Cost> weight(2 * offset), advantage(2 * offset);
  for (Vertex v = 0; v < size; ++v) {
    linked.merge(linked.leader(offset + parts[v]), linked.leader(best_[v]));
    weight[best_[v]] += sizes_[v];
    weight[offset + parts[v]] += sizes_[v];
  }
  for (int cluster = 0; cluster < 2 * offset; ++cluster) {
    advantage[linked.leader(cluster)] +=
        (cluster < offset ? -1 : 1) * weight[cluster] * weight[cluster];
  }
  Numbers first(2 * offset, -1);
  for (Vertex v = 0; v < size; ++v) {
    const int cluster = advantage[linked.leader(best_[v])] >= 0 ? offset + parts[v] : best_[v];
    if (first[cluster] < 0) first[cluster] = v;
    best_[v] = first[cluster];
  }
}

}  // namespace cliquekit::cover
