#include "clique/search.hpp"

#include <optional>
#include <unordered_set>

namespace cliquekit {
namespace {

constexpr std::int64_t kMostBoundWork = 1 << 23;

}  // namespace

CliqueSearch::CliqueSearch(const BitGraph& graph, bool reorder, Weight bound, VectorPath path)
    : path_(path), reorder_(reorder) {
  add_workers(1);
  matrix_ = std::make_shared<BitGraph>(reorder ? workers_[0]->in_degeneracy_order(graph) : graph);
  frontier_.put({matrix_, {}, 0, matrix_->all(), Bits<>(), bound});
}

CliqueSearch::CliqueSearch(std::shared_ptr<const Neighborhoods> neighborhoods, VectorPath path)
    : path_(path), reorder_(true), neighborhoods_(std::move(neighborhoods)) {
  add_workers(1);
  if (neighborhoods_->size() > 0) frontier_.plain.roots.push_back({0, neighborhoods_->size()});
}

CliqueSearch::CliqueSearch(const Adjacency& graph, const Weights& weights, bool independent,
                           bool reorder, std::shared_ptr<const Neighborhoods> neighborhoods,
                           VectorPath path)
    : path_(path),
      reorder_(reorder),
      neighborhoods_(std::move(neighborhoods)),
      graph_(&graph),
      weights_(&weights),
      independent_(independent) {
  add_workers(1);
}

void CliqueSearch::add_workers(int count) {
  while (static_cast<int>(workers_.size()) < count) {
    workers_.push_back(make_worker(path_, frontier_, reorder_));
  }
}

void CliqueSearch::run(Control& control, int threads, Weight floor, Weight goal,
                       std::int64_t work) {
  add_workers(threads);
  const std::int64_t before = frontier_.spent();
  frontier_.run(control, threads, floor, goal, work,
                [&](int index) { work_off(*workers_[index]); });
  last_round_ = std::min(frontier_.spent() - before, work);
}

void CliqueSearch::work_off(Worker& worker) {
  std::optional<Submatrices> submatrices;
  std::optional<Neighborhoods::Builder> builder;
  Weight floor = 0;
  int version = 0;
  const auto solve = [&](const Subproblem& subproblem) { worker.solve(subproblem); };
  const auto solve_node = [&](const OpenNode& node) {
    if (!submatrices) submatrices.emplace(*graph_, graph_->size());
    std::int64_t work = 0;
    worker.solve(build(node, *submatrices, work));
    worker.meter.add(work);  // only now, so that even the shortest round gets somewhere
  };
  const auto solve_root = [&](Vertex rank) {
    if (!builder) builder.emplace(*neighborhoods_);
    frontier_.refresh(floor, version);
    std::int64_t work = 0;
    const BitGraph* matrix = builder->build(rank, floor, work);
    worker.meter.add(work);
    if (!matrix) return;
    worker.solve(*matrix, neighborhoods_->name(rank), neighborhoods_->weight(rank),
                 neighborhoods_->bound(rank));
  };
  frontier_.work_off(worker.meter, solve, solve_node, solve_root);
  frontier_.nodes += std::exchange(worker.nodes, 0);
}

Subproblem CliqueSearch::build(const OpenNode& node, Submatrices& submatrices,
                               std::int64_t& work) const {
  BitGraph matrix = submatrices.of(node.candidates, work);
  if (independent_) matrix = complement(std::move(matrix));
  work += matrix.rows.size();
  matrix.weights = weights_->take(matrix.names).values();
  Bits<> all = matrix.all(), branches(node.marked.empty() ? 0 : matrix.words);
  const std::unordered_set<Vertex> marked(node.marked.begin(), node.marked.end());
  for (Vertex v = 0; v < matrix.size(); ++v) {
    if (marked.contains(matrix.names[v])) branches.set(v);
  }
  return {std::make_shared<BitGraph>(std::move(matrix)),
          node.chosen,
          weights_->total(node.chosen),
          std::move(all),
          std::move(branches),
          node.number};
}

Weight CliqueSearch::bound() { return tighten_bounds(kMostBoundWork); }

// Spends about `work` on lowering the bounds of the subproblems, and returns the highest. The
// shallow subproblems come first and decide; the rest need only be shown to stay below them.
Weight CliqueSearch::tighten_bounds(std::int64_t work) {
  Weight bound = frontier_.floor();
  for (OpenRoots& roots : frontier_.plain.roots) {
    roots.number = 0;
    for (int rank = roots.first; rank < roots.end; ++rank) {
      roots.number = std::max(roots.number, neighborhoods_->bound(rank));
    }
    bound = std::max(bound, roots.number);
  }
  for (const OpenNode& node : frontier_.plain.nodes) bound = std::max(bound, node.number);
  Worker& worker = *workers_[0];
  const std::int64_t end = worker.meter.spent() + work;
  for (Subproblem& open : frontier_.built) {
    if (open.bound > bound && worker.meter.spent() < end) {
      open.bound = open.weight + worker.least_bound(*open.graph, open.candidates,
                                                    std::max<Weight>(bound - open.weight, 0),
                                                    open.bound - open.weight);
    }
    bound = std::max(bound, open.bound);
  }
  return bound;
}

OpenSubproblems CliqueSearch::open() {
  tighten_bounds(std::min(last_round_ / 64, kMostBoundWork));
  OpenSubproblems open = frontier_.plain;
  for (const Subproblem& built : frontier_.built) {
    open.nodes.push_back({built.clique, names_of(*built.graph, built.candidates),
                          names_of(*built.graph, built.branches), built.bound});
  }
  const auto is_closed = [&](const auto& some) { return some.number <= frontier_.floor(); };
  std::erase_if(open.nodes, is_closed);
  std::erase_if(open.roots, is_closed);
  return open;
}

void CliqueSearch::load(OpenSubproblems open) {
  if (!graph_) throw std::logic_error("this search has no graph to build subproblems from");
  require_within(open, graph_->size(), neighborhoods_ ? neighborhoods_->size() : 0);
  frontier_.plain = std::move(open);
}

double CliqueSearch::estimate(Weight floor, std::uint64_t seed, std::int64_t work) {
  if (!matrix_ || matrix_->size() == 0) return 0;
  Random random(seed);
  Worker& worker = *workers_[0];
  const std::int64_t end = worker.meter.spent() + work;
  double total = 0, probes = 0;
  for (; probes == 0 || worker.meter.spent() < end; ++probes) {
    total += worker.probe(*matrix_, floor, random);
  }
  return total / probes;
}

BitGraph in_weight_order(const BitGraph& graph) {
  Vertices order(graph.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](Vertex v) { return graph.weight(v); });
  BitGraph ordered;
  permute(graph, order, ordered);
  return ordered;
}

}  // namespace cliquekit
