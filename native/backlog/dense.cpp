#include "backlog/searches.hpp"
#include "core/threads.hpp"
#include "quasi_clique/extractor.hpp"

namespace cliquekit {
namespace {

constexpr std::int64_t kBookingStride = 1 << 13;

Vertices renamed(Vertices vertices, const Vertices& names) {
  for (Vertex& v : vertices) v = names[v];
  return vertices;
}

// The other vertices of the matrix are marked. The rule of swaps draws on them.
OpenNode as_node(const DenseNode& node, const Vertices& names) {
  Bits<> outside = node.graph->all();
  outside.remove(node.members);
  outside.remove(node.candidates);
  const auto named = [&](const Bits<>& set) { return renamed(names_of(*node.graph, set), names); };
  return {named(node.members), named(node.candidates), named(outside)};
}

Vertices all_of(const OpenNode& node) {
  Vertices all = node.chosen;
  all.insert(all.end(), node.candidates.begin(), node.candidates.end());
  all.insert(all.end(), node.marked.begin(), node.marked.end());
  return all;
}

// The matrix has the vertices in the order of `all_of`.
DenseNode as_dense_node(const OpenNode& open, std::shared_ptr<const BitGraph> matrix) {
  DenseNode node;
  node.size = static_cast<int>(open.chosen.size());
  node.members = node.candidates = Bits<>(matrix->words);
  node.members.fill(node.size);
  node.candidates.fill(node.size + static_cast<int>(open.candidates.size()));
  node.candidates.remove(node.members);
  node.inside.resize(64 * matrix->words);
  node.open = node.inside;
  for (Vertex v = 0; v < matrix->size(); ++v) {
    node.inside[v] = static_cast<std::int16_t>(node.members.count_both(matrix->row(v)));
    node.open[v] = static_cast<std::int16_t>(node.candidates.count_both(matrix->row(v)));
    if (v < node.size) node.edges += node.inside[v];
  }
  node.edges /= 2;
  node.graph = std::move(matrix);
  return node;
}

void require_searchable(const Backlog& backlog, int size, bool by_roots) {
  require_within(backlog, size, by_roots ? size : 0);
  Backlog merged;
  for (const OpenNode& node : backlog.nodes) {
    merged.nodes.push_back({all_of(node), {}, {}});
    if (merged.nodes.back().chosen.size() > kLargestDenseMatrix)
      throw std::invalid_argument("a subproblem is too large for a matrix");
  }
  require_within(merged, size, 0);
}

}  // namespace

Advance advance_dense(const RankedGraph& graph, const DenseQuestion& question, Backlog& backlog,
                      const Budget& budget, Control& control) {
  const std::int64_t edges = static_cast<std::int64_t>(budget.floor) + 1;
  const int core = graph.core_size(question.least_degree(edges));
  require_searchable(backlog, graph.size(), question.splits_by_roots(edges));
  Vertices ranks(graph.size());
  for (Vertex rank = 0; rank < graph.size(); ++rank) ranks[graph.names[rank]] = rank;

  Frontier<DenseNode> frontier;
  frontier.begin(control, budget.threads, budget.floor, budget.goal, budget.work);
  Dealer dealer(backlog);
  std::atomic<std::int64_t> nodes = 0;
  std::atomic<bool> too_large = false;
  run_on_threads(budget.threads, control, [&](int) {
    const auto worker = CLIQUEKIT_ON_PATH(budget.path, make_dense_worker)(question, frontier);
    Extractor extractor(graph, graph.size());
    const auto book = [&](std::int64_t work) {
      if ((worker->unbooked += work) > kBookingStride)
        frontier.spend(std::exchange(worker->unbooked, 0));
    };
    const auto solve_node = [&](const OpenNode& node) {
      std::int64_t work = 0;
      worker->solve(as_dense_node(node, extractor.matrix(renamed(all_of(node), ranks), work)));
      book(work);
    };
    const auto solve_root = [&](Vertex root) {
      if (root < core && !extractor.solve_root(root, question, edges, *worker)) {
        too_large = true;
        frontier.end();
      }
      book(0);
    };
    dealer.deal(frontier, solve_node, solve_root);
    for (; auto node = frontier.take(); book(0)) worker->solve(std::move(*node));
    frontier.spend(worker->unbooked);
    nodes += worker->nodes;
  });
  if (too_large) throw std::overflow_error("a subproblem is too large for a matrix");
  for (const DenseNode& node : frontier.open()) backlog.nodes.push_back(as_node(node, graph.names));
  return {renamed(frontier.best(), graph.names), frontier.floor(), nodes, frontier.spent()};
}

}  // namespace cliquekit
