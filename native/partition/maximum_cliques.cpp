
#include <queue>

#include "clique/search.hpp"
#include "core/numbers.hpp"
#include "graph/peeling.hpp"
#include "partition/greedy.hpp"

namespace cliquekit::partition {

std::pair<Vertices, int> clique_of_size(const BitGraph& matrix, int size, int threads,
                                        VectorPath path, Control& control) {
  constexpr int kWorthThreads = 150;
  CliqueSearch search(matrix, true, size, path);
  const int bound = static_cast<int>(search.bound());
  if (bound < size) return {{}, bound};
  search.run(control, matrix.size() < kWorthThreads ? 1 : threads, size - 1, size, 1LL << 62);
  return {search.best(), search.best().empty() ? size - 1 : size};
}

// Each clique belongs to the neighbourhood of its first vertex. Bounds on the neighbourhoods stay
// true as vertices go, so a clique that meets the highest bound is a maximum one.
Parts take_maximum_cliques(const Adjacency& graph, int threads, VectorPath path, Control& control) {
  const Neighborhoods neighborhoods(graph, {}, peel(graph, control).order, control);
  Neighborhoods::Builder builder(neighborhoods);
  std::priority_queue<std::pair<int, int>> open;  // bound and rank
  for (int rank = 0; rank < graph.size(); ++rank) open.emplace(neighborhoods.bound(rank), rank);

  Parts parts(graph.size(), kNoPart);
  BitGraph rest;
  std::int64_t work = 0;
  for (int count = 0; !open.empty() && open.top().first > 1 && !control.should_stop();) {
    const auto [size, rank] = open.top();
    open.pop();
    if (parts[neighborhoods.name(rank)] != kNoPart) continue;
    const BitGraph* matrix = builder.build(rank, 1, work);
    if (!matrix) continue;
    auto unplaced = [&](Vertex v) { return parts[matrix->names[v]] == kNoPart; };
    permute(*matrix, numbers_where(matrix->size(), unplaced), rest);
    if (rest.size() == 0) continue;
    const auto [others, bound] = clique_of_size(rest, size - 1, threads, path, control);
    if (others.empty()) {
      open.emplace(bound + 1, rank);
      continue;
    }
    for (Vertex v : others) parts[v] = count;
    parts[neighborhoods.name(rank)] = count++;
  }
  return parts;
}

}  // namespace cliquekit::partition
