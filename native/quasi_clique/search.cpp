#include "quasi_clique/search.hpp"

#include <numeric>

#include "core/threads.hpp"
#include "quasi_clique/extractor.hpp"

namespace cliquekit {

DenseOutcome densest_set(const RankedGraph& graph, const DenseQuestion& question,
                         std::int64_t floor, std::int64_t goal, std::int64_t work, int threads,
                         VectorPath path, Control& control, Vertex passed) {
  const std::int64_t least = question.least_degree(floor + 1);
  const int core = graph.core_size(least);
  if (core < question.size || least >= question.size) return {DenseEnd::complete, {}, 0, 0};
  const bool by_roots = question.splits_by_roots(floor + 1);
  if (!by_roots && core > kLargestDenseMatrix) return {DenseEnd::too_large, {}, 0, 0};

  Frontier<DenseNode> frontier;
  frontier.begin(control, threads, floor, goal, work);
  std::atomic<std::int64_t> nodes = 0, next_root = std::max(question.size - 1, passed);
  std::atomic<bool> too_large = false;
  run_on_threads(threads, control, [&](int index) {
    const auto worker = CLIQUEKIT_ON_PATH(path, make_dense_worker)(question, frontier);
    Extractor extractor(graph, core);
    if (!by_roots && index == 0) {
      Vertices all(core);
      std::iota(all.begin(), all.end(), 0);
      worker->solve(extractor.matrix(std::move(all), worker->unbooked), false);
    }
    for (std::int64_t root; by_roots && !frontier.over() && (root = next_root++) < core;) {
      if (!extractor.solve_root(static_cast<Vertex>(root), question, floor + 1, *worker))
        too_large = true;
      if (worker->unbooked > 1 << 13) frontier.spend(std::exchange(worker->unbooked, 0));
    }
    while (auto node = frontier.take()) worker->solve(std::move(*node));
    frontier.spend(worker->unbooked);
    nodes += worker->nodes;
  });
  const bool complete = frontier.open().empty() && (!by_roots || next_root >= core);
  const DenseEnd end = too_large  ? DenseEnd::too_large
                       : complete ? DenseEnd::complete
                                  : DenseEnd::cut_short;
  if (by_roots && !too_large) {
    passed = static_cast<Vertex>(std::min<std::int64_t>(next_root, core));
    for (const DenseNode& node : frontier.open()) passed = std::min(passed, node.graph->names[0]);
  }
  return {end, frontier.best(), nodes, frontier.spent(), passed};
}

}  // namespace cliquekit
