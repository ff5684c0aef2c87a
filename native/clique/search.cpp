#include "clique/search.hpp"

#include "core/threads.hpp"

namespace cliquekit {
namespace {

constexpr int kRanksAtOnce = 32;
constexpr std::int64_t kBookingStride = 1 << 13;
constexpr std::int64_t kMostBoundWork = 1 << 23;

}  // namespace

Search::Search(const BitGraph& graph, bool reorder, Weight bound, VectorPath path)
    : path_(path), reorder_(reorder) {
  add_workers(1);
  matrix_ = std::make_shared<BitGraph>(reorder ? workers_[0]->in_degeneracy_order(graph) : graph);
  frontier_.put({matrix_, {}, 0, matrix_->all(), Bits<>(), bound});
}

Search::Search(std::shared_ptr<const Neighborhoods> neighborhoods, VectorPath path)
    : path_(path),
      reorder_(true),
      neighborhoods_(std::move(neighborhoods)),
      started_(neighborhoods_->size()) {
  add_workers(1);
}

void Search::add_workers(int count) {
  while (static_cast<int>(workers_.size()) < count) {
    workers_.push_back(make_worker(path_, frontier_, reorder_));
  }
}

void Search::run(Control& control, int threads, Weight floor, Weight goal, std::int64_t work) {
  add_workers(threads);
  frontier_.begin(control, threads, floor, goal, work);
  next_rank_ = std::ranges::find(started_, 0) - started_.begin();
  run_on_threads(threads, control, [&](int index) {
    Worker& worker = *workers_[index];
    if (next_rank_ < std::ssize(started_)) search_neighborhoods(worker);
    while (const auto subproblem = frontier_.take()) {
      worker.solve(*subproblem);
      frontier_.spend(std::exchange(worker.unbooked, 0));
    }
  });
}

void Search::search_neighborhoods(Worker& worker) {
  Neighborhoods::Builder builder(*neighborhoods_);
  Weight floor = 0;
  int version = 0;
  for (std::int64_t first; (first = next_rank_.fetch_add(kRanksAtOnce)) < std::ssize(started_);) {
    const int end = static_cast<int>(std::min(first + kRanksAtOnce, std::ssize(started_)));
    for (int rank = static_cast<int>(first); rank < end; ++rank) {
      if (worker.unbooked > kBookingStride) frontier_.spend(std::exchange(worker.unbooked, 0));
      if (frontier_.over()) return;
      if (std::exchange(started_[rank], 1)) continue;
      frontier_.refresh(floor, version);
      if (const BitGraph* matrix = builder.build(rank, floor, worker.unbooked)) {
        worker.solve(*matrix, neighborhoods_->name(rank), neighborhoods_->weight(rank),
                     neighborhoods_->bound(rank));
      }
    }
  }
}

Weight Search::bound() {
  Weight bound = frontier_.floor();
  for (int rank = 0; rank < std::ssize(started_); ++rank) {
    if (!started_[rank]) bound = std::max(bound, neighborhoods_->bound(rank));
  }
  return tighten_bounds(frontier_.open(), bound, *workers_[0], kMostBoundWork);
}

BitGraph in_weight_order(const BitGraph& graph) {
  Vertices order(graph.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](Vertex v) { return graph.weight(v); });
  BitGraph ordered;
  permute(graph, order, ordered);
  return ordered;
}

// The shallow subproblems come first and decide; the rest need only be shown to stay below them.
Weight tighten_bounds(std::vector<Subproblem>& subproblems, Weight bound, Worker& worker,
                      std::int64_t work) {
  worker.unbooked = 0;
  for (Subproblem& open : subproblems) {
    if (open.bound > bound && worker.unbooked < work) {
      open.bound = open.weight + worker.least_bound(*open.graph, open.candidates,
                                                    std::max<Weight>(bound - open.weight, 0),
                                                    open.bound - open.weight);
    }
    bound = std::max(bound, open.bound);
  }
  worker.unbooked = 0;
  return bound;
}

std::int64_t Search::nodes() const {
  std::int64_t nodes = 0;
  for (const auto& worker : workers_) nodes += worker->nodes;
  return nodes;
}

double Search::estimate(Weight floor, std::uint64_t seed, std::int64_t work) {
  if (!matrix_ || matrix_->size() == 0) return 0;
  Random random(seed);
  Worker& worker = *workers_[0];
  double total = 0, probes = 0;
  for (worker.unbooked = 0; probes == 0 || worker.unbooked < work; ++probes) {
    total += worker.probe(*matrix_, floor, random);
  }
  worker.unbooked = 0;
  return total / probes;
}

}  // namespace cliquekit
