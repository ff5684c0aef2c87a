#include "clique/local_search.hpp"

#include "core/threads.hpp"

namespace cliquekit {
namespace {

constexpr std::int64_t kStride = 1024;

Vertices names_of(const BitGraph& graph, Vertices vertices) {
  for (Vertex& v : vertices) v = graph.names[v];
  return vertices;
}

}  // namespace

void LocalSearch::run(Control& control, int threads, Weight floor, Weight goal,
                      std::int64_t steps) {
  while (static_cast<int>(tabus_.size()) < threads) {
    control.check();
    tabus_.push_back(make_tabu(path_, seeds_.next()));
    if (matrix_) tabus_.back()->load(*matrix_, false);
  }
  round_.begin(control, floor, goal, steps - 1);
  run_on_threads(threads, control, [&](int index) {
    Meter meter(control);
    matrix_ ? walk_matrix(*tabus_[index], goal, std::clamp<std::int64_t>(steps, 1, kStride), meter)
            : walk_neighborhoods(*tabus_[index], meter);
  });
}

void LocalSearch::walk_matrix(Tabu& tabu, Weight goal, std::int64_t stride, Meter& meter) {
  do {
    const Weight before = tabu.best_weight;
    tabu.run(stride, goal, meter);
    if (tabu.best_weight > before) round_.record(names_of(*matrix_, tabu.best), tabu.best_weight);
  } while (round_.spend(stride));
}

void LocalSearch::walk_neighborhoods(Tabu& tabu, Meter& meter) {
  const Neighborhoods& source = *neighborhoods_;
  if (source.size() == 0) return;
  Neighborhoods::Builder builder(source);
  Weight floor = 0;
  int version = 0;
  for (std::int64_t steps = 0; round_.spend(steps);) {
    const std::int64_t visit = visits_++;
    const int rank = static_cast<int>(visit % source.size());
    round_.refresh(floor, version);
    std::int64_t work = 0;
    const BitGraph* matrix = builder.build(rank, floor, work);
    steps = 1 + work / 64;
    if (!matrix) continue;

    const std::int64_t length = std::int64_t{matrix->size()}
                                << std::min<std::int64_t>(visit / source.size(), 8);
    tabu.load(*matrix, false);
    tabu.run(length, source.bound(rank) - source.weight(rank), meter);
    Vertices clique = names_of(*matrix, tabu.best);
    clique.push_back(source.name(rank));
    round_.record(clique, tabu.best_weight + source.weight(rank));
    steps += length;
  }
}

BitGraph in_color_order(const BitGraph& graph, int steps, std::uint64_t seed, VectorPath path,
                        Control& control) {
  Meter meter(control);
  const auto tabu = make_tabu(path, seed);
  tabu->load(graph, true);
  const Bits<> all = graph.all();
  Vertices order;
  Weight last_size = graph.size();
  while (std::ssize(order) < graph.size()) {
    // Each set is sought as large as possible, so none need be larger than the one before.
    tabu->run(steps * (graph.size() - std::ssize(order)) + 64, last_size, meter);
    control.check();
    Vertices color = tabu->best;
    last_size = order.empty() ? color.size() : std::max<Weight>(color.size(), last_size - 1);
    std::ranges::sort(color, {},
                      [&](Vertex v) { return std::pair(-all.count_both(graph.row(v)), v); });
    order.insert(order.end(), color.begin(), color.end());
    tabu->forbid(color);
  }
  BitGraph ordered;
  permute(graph, order, ordered);
  return ordered;
}

}  // namespace cliquekit
