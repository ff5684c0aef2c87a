#include "core/threads.hpp"
#include "quasi_clique/extractor.hpp"
#include "quasi_clique/search.hpp"

namespace cliquekit {
namespace {

// The anchors, and then by rank the vertices that can have `least` neighbours among those returned.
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
  Pacer pacer(control);
  Vertices going, core = anchors;
  for (Vertex v = 0; v < limit; ++v) {
    if (degree[v] == kAnchor) continue;
    pacer.check(graph.degree(v));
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

}  // namespace

DenseOutcome densest_anchored_set(const RankedGraph& graph, const DenseQuestion& question,
                                  const Vertices& anchors, std::int64_t floor, std::int64_t goal,
                                  std::int64_t work, int threads, VectorPath path,
                                  Control& control) {
  const std::int64_t least = question.least_degree(floor + 1);
  if (least >= question.size) return {DenseEnd::complete, {}, 0, 0};
  std::int64_t set_up = 0;
  Vertices core = anchored_core(graph, anchors, least, control, set_up);
  if (std::ssize(core) < question.size) return {DenseEnd::complete, {}, 0, set_up};
  if (core.size() > kLargestDenseMatrix) return {DenseEnd::too_large, {}, 0, 0};

  Frontier<DenseNode> frontier;
  frontier.begin(control, threads, floor, goal, work);
  std::atomic<std::int64_t> nodes = 0;
  run_on_threads(threads, control, [&](int index) {
    const auto worker = CLIQUEKIT_ON_PATH(path, make_dense_worker)(question, frontier);
    if (index == 0) {
      Extractor extractor(graph, graph.size());
      worker->solve(extractor.matrix(std::move(core), worker->unbooked += set_up), false);
    }
    while (auto node = frontier.take()) worker->solve(std::move(*node));
    frontier.spend(worker->unbooked);
    nodes += worker->nodes;
  });
  const DenseEnd end = frontier.open().empty() ? DenseEnd::complete : DenseEnd::cut_short;
  return {end, frontier.best(), nodes, frontier.spent()};
}

}  // namespace cliquekit
