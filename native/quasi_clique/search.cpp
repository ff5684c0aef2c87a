#include "quasi_clique/search.hpp"

#include "core/numbers.hpp"
#include "quasi_clique/extractor.hpp"

namespace cliquekit {
namespace {

void rename(Vertices& vertices, const Vertices& names) {
  for (Vertex& v : vertices) v = names[v];
}

void rename(OpenSubproblems& open, const Vertices& names) {
  for (OpenNode& node : open.nodes) {
    for (Vertices* some : {&node.chosen, &node.candidates, &node.marked}) rename(*some, names);
  }
}

// The vertices of the node's matrix. The marked ones are outside the set, and the rule of swaps
// draws on them.
Vertices all_of(const OpenNode& node) {
  Vertices all = node.chosen;
  all.insert(all.end(), node.candidates.begin(), node.candidates.end());
  all.insert(all.end(), node.marked.begin(), node.marked.end());
  return all;
}

}  // namespace

void QuasiCliqueSearch::start(std::int64_t floor, Vertex passed) {
  const std::int64_t least = query_.least_degree(floor + 1);
  extent_ = graph_.core_size(least);
  if (extent_ < query_.size || least >= query_.size) return;
  if (query_.splits_by_roots(floor + 1)) {
    const Vertex first = std::max(query_.size - 1, passed);
    if (first < extent_) frontier_.plain.roots.push_back({first, extent_});
  } else {
    frontier_.plain.nodes.push_back({{}, numbers_below(extent_), {}});
  }
}

void QuasiCliqueSearch::start_anchored(std::int64_t floor, const Vertices& anchors,
                                       std::int64_t anchored_bound, Control& control) {
  if (anchors.empty() || std::ssize(anchors) >= query_.size)
    throw std::invalid_argument("nothing to search for");
  require_within({{{anchors, {}, {}}}, {}}, graph_.size(), 0);
  query_.anchors = static_cast<int>(anchors.size());
  query_.anchored_bound = anchored_bound;
  const std::int64_t least = query_.least_degree(floor + 1);
  if (least >= query_.size) return;
  std::int64_t work = 0;
  Vertices others = anchored_core(graph_, anchors, least, control, work);
  setup_work_ = work;
  if (query_.anchors + std::ssize(others) >= query_.size)
    frontier_.plain.nodes.push_back({anchors, std::move(others), {}});
}

void QuasiCliqueSearch::load(OpenSubproblems open) {
  require_within(open, graph_.size(), graph_.size());
  OpenSubproblems matrices;
  for (const OpenNode& node : open.nodes) {
    matrices.nodes.push_back({all_of(node), {}, {}});
    if (matrices.nodes.back().chosen.size() > kLargestQuasiCliqueMatrix)
      throw std::invalid_argument("a subproblem is too large for a matrix");
  }
  require_within(matrices, graph_.size(), 0);
  rename(open, graph_.ranks);
  frontier_.plain = std::move(open);
  loaded_ = true;
}

OpenSubproblems QuasiCliqueSearch::open() const {
  OpenSubproblems open = frontier_.plain;
  for (const QuasiCliqueNode& node : frontier_.built) {
    const BitGraph& matrix = *node.graph;
    Bits<> outside = matrix.all();
    outside.remove(node.members);
    outside.remove(node.candidates);
    open.nodes.push_back({names_of(matrix, node.members), names_of(matrix, node.candidates),
                          names_of(matrix, outside)});
  }
  rename(open, graph_.names);
  return open;
}

void QuasiCliqueSearch::run(Control& control, int threads, Weight floor, Weight goal,
                            std::int64_t work) {
  const auto edges = static_cast<std::int64_t>(std::max(floor, frontier_.floor())) + 1;
  if (!frontier_.plain.roots.empty() && !query_.splits_by_roots(edges))
    throw std::invalid_argument("a subproblem has roots that are not in the order");
  frontier_.run(control, threads, floor, goal, work, [&](int) { work_off(edges); });
  if (setup_work_) frontier_.spend(setup_work_.exchange(0));
  if (too_large_) throw std::overflow_error("a subproblem is too large for a matrix");
}

void QuasiCliqueSearch::work_off(std::int64_t edges) {
  const auto tree = CLIQUEKIT_ON_PATH(path_, make_quasi_clique_tree)(query_, frontier_);
  const int core = graph_.core_size(query_.least_degree(edges));
  Extractor extractor(graph_, extent_);
  const auto solve = [&](QuasiCliqueNode& node) { tree->solve(std::move(node)); };
  const auto solve_on = [&](Vertices vertices, std::size_t members, std::size_t candidates) {
    if (vertices.size() > kLargestQuasiCliqueMatrix) {
      too_large_ = true;
      return;
    }
    std::int64_t work = 0;
    BitGraph matrix = extractor.matrix(std::move(vertices), work);
    // A node that was loaded pays afterwards, so that even the shortest round splits it.
    if (!loaded_) tree->meter.add(std::exchange(work, 0));
    tree->solve(tree->node_on(std::move(matrix), members, candidates));
    tree->meter.add(work);
  };
  const auto solve_node = [&](const OpenNode& node) {
    tree->meter.add(setup_work_.exchange(0));
    solve_on(all_of(node), node.chosen.size(), node.candidates.size());
  };
  const auto solve_root = [&](Vertex root) {
    if (root >= core) return;
    std::int64_t work = 0;
    const Vertices part = extractor.around(root, query_, edges, work);
    tree->meter.add(work);
    if (!part.empty()) solve_on(part, 1, part.size() - 1);
  };
  frontier_.work_off(tree->meter, solve, solve_node, solve_root);
  frontier_.nodes += tree->nodes;
}

Vertices QuasiCliqueSearch::best() const {
  Vertices best = frontier_.best();
  rename(best, graph_.names);
  return best;
}

// Each open set reaches at least the highest rank among the members of its subproblem.
Vertex QuasiCliqueSearch::passed(std::int64_t floor) const {
  if (query_.anchors || !query_.splits_by_roots(floor + 1)) return 0;
  Vertex passed = extent_;
  const auto reach = [&](const Vertices& members) {
    passed = std::min(passed, members.empty() ? 0 : std::ranges::max(members));
  };
  for (const OpenRoots& roots : frontier_.plain.roots) passed = std::min(passed, roots.first);
  for (const OpenNode& node : frontier_.plain.nodes) reach(node.chosen);
  for (const QuasiCliqueNode& node : frontier_.built) reach(names_of(*node.graph, node.members));
  return passed;
}

}  // namespace cliquekit
