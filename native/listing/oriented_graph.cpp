#include "listing/oriented_graph.hpp"

#include "core/threads.hpp"
#include "listing/small_sort.hpp"

namespace cliquekit::listing {
namespace {

constexpr int kRowsAtOnce = 256;
constexpr int kLargerThanCache = 50'000;  // vertices
constexpr std::int64_t kEdgesWorthAThread = 20'000;

}  // namespace

// The core number bounds the length of a row. So every row has its place before any is known, and
// the threads can fill them in any order.
OrientedGraph::OrientedGraph(const Adjacency& graph, Peeling peeling, int threads, Control& control)
    : graph_(graph), ranks_(size()), starts_(size() + 1) {
  names_ = std::move(peeling.order);
  std::ranges::reverse(names_);
  for (Vertex rank = 0; rank < size(); ++rank) {
    ranks_[names_[rank]] = rank;
    starts_[rank + 1] = starts_[rank] + peeling.core[names_[rank]] + 1;
  }
  lower_.reset(new Vertex[starts_.back()]);

  std::atomic<Vertex> next = 0;
  threads = std::clamp<std::int64_t>(graph.edge_count() / kEdgesWorthAThread, 1, threads);
  run_on_threads(threads, control, [&](int) {
    Meter meter(control);
    Vertices scratch(largest_possible() + kSortPadding);
    for (Vertex first; (first = next.fetch_add(kRowsAtOnce)) < size();) {
      fill_rows(first, std::min(first + kRowsAtOnce, size()), scratch, meter);
    }
  });
}

void OrientedGraph::fill_rows(Vertex first, Vertex end, Vertices& scratch, Meter& meter) {
  for (Vertex rank = first; rank < end; ++rank) {
    if (rank + 8 < end) __builtin_prefetch(&graph_.indptr[names_[rank + 8]]);
    if (rank + 4 < end) __builtin_prefetch(neighbors(rank + 4).data());
    meter.check(neighbors(rank).size() + 1);
    int count = 0;
    for (Vertex u : neighbors(rank)) count += (scratch[count] = ranks_[u]) < rank;
    Vertex* const row = &lower_[starts_[rank]];
    copy_sorted(scratch.data(), count, row);
    row[count] = rank;
  }
}

// Each line fetches what the next one will read when its turn comes.
void OrientedGraph::prefetch_below(Vertex rank) const {
  if (size() < kLargerThanCache || rank < 5) return;
  __builtin_prefetch(&graph_.indptr[names_[rank - 5]]);
  __builtin_prefetch(neighbors(rank - 4).data());
  __builtin_prefetch(neighbors(rank - 4).data() + neighbors(rank - 4).size());
  for (Vertex u : neighbors(rank - 3)) __builtin_prefetch(&ranks_[u]);
  for (Vertex u : neighbors(rank - 2)) __builtin_prefetch(&starts_[ranks_[u]]);
  for (Vertex u : neighbors(rank - 1)) __builtin_prefetch(lower(ranks_[u]));
}

int OrientedGraph::core_size(int degree) const {
  int inside = 0;
  while (inside < size() && core(inside) >= degree) ++inside;
  return inside;
}

}  // namespace cliquekit::listing
