#include "listing/degeneracy.hpp"

#include <optional>

namespace cliquekit::listing {
namespace {

// Adds each way to fill up `clique` to `size` vertices from `pivots`.
void add_choices(Vertices& clique, std::size_t size, std::span<const Vertex> pivots,
                 Outlet& outlet) {
  if (clique.size() == size) {
    outlet.add(clique);
    outlet.spend(size);
    return;
  }
  for (; clique.size() + pivots.size() >= size; pivots = pivots.subspan(1)) {
    clique.push_back(pivots.front());
    add_choices(clique, size, pivots.subspan(1), outlet);
    clique.pop_back();
  }
}

class CliquesOfSize final : public Enumeration {
 public:
  CliquesOfSize(const OrientedGraph& graph, int size, VectorPath path, Receiver& receiver)
      : Enumeration(graph, {size, size}, Pivots::named, path, receiver) {}

 private:
  std::unique_ptr<CliqueTree> make_tree(Seat seat) override {
    auto visit = [size = sizes_.least, seat, clique = Vertices()](auto held, auto pivots) mutable {
      clique.assign(held.begin(), held.end());
      add_choices(clique, size, pivots, seat.outlet);
    };
    return CLIQUEKIT_ON_PATH(path_, make_pivot_tree)(seat, sizes_, nullptr, visit);
  }
};

}  // namespace

Enumeration::Enumeration(const OrientedGraph& graph, SizeRange sizes, Pivots pivots,
                         VectorPath path, Receiver& receiver)
    : graph_(graph),
      sizes_(sizes),
      path_(path),
      pivots_(pivots),
      receiver_(receiver),
      core_(graph.core_size(sizes.least - 1)) {}

void Enumeration::start() {
  // The highest rank has no excluded vertex, so that a clique comes at once.
  frontier_.roots_rise = false;
  if (core_ > 0) frontier_.plain.roots.push_back({0, core_});
}

void Enumeration::load(OpenSubproblems open) {
  require_within(open, graph_.size(), graph_.size());
  frontier_.plain = std::move(open);
  pauses_ = true;
}

OpenSubproblems Enumeration::open() const {
  OpenSubproblems open = frontier_.plain;
  for (const Subproblem& built : frontier_.built) {
    open.nodes.push_back({built.held, built.candidates.names,
                          pivots_ == Pivots::named ? built.pivots : Vertices(),
                          std::ssize(built.pivots)});
  }
  // The smallest go first, which keeps their number low.
  std::ranges::stable_sort(open.nodes, std::greater(),
                           [](const OpenNode& node) { return node.candidates.size(); });
  return open;
}

void Enumeration::run(Control& control, int threads, std::int64_t work) {
  frontier_.run(control, std::clamp(core_, 1, threads), 0, 1, work, [&](int) {
    try {
      work_off();
    } catch (const Enough&) {
      frontier_.end();
    }
  });
  if (pauses_) {
    // A round leaves a matrix for each open branch, and their lists take far less memory.
    frontier_.plain = open();
    frontier_.built.clear();
  } else if (!frontier_.empty() && receiver_.count < receiver_.enough) {
    throw Stopped();
  }
}

void Enumeration::work_off() {
  Outlet outlet(receiver_, Meter(frontier_), pauses_);
  SubproblemBuilder roots(graph_);
  std::optional<NodeBuilder> nodes;
  const auto tree = make_tree({outlet, frontier_, graph_.largest_possible()});
  const auto solve = [&](Subproblem& subproblem) {
    tree->solve(subproblem);
    outlet.flush();
  };
  const auto solve_node = [&](const OpenNode& node) {
    if (!nodes) nodes.emplace(graph_, pivots_);
    std::int64_t work = 0;
    Subproblem subproblem = nodes->build(node, work);
    solve(subproblem);
    outlet.spend(work);
  };
  const auto solve_root = [&](Vertex root) {
    if (root >= core_) return;
    std::int64_t work = 0;
    Subproblem* const subproblem = roots.build(root, sizes_.least, pivots_ == Pivots::none, work);
    outlet.spend(work);
    if (subproblem) tree->solve(*subproblem);
  };
  // A thread holds no cliques back while it waits.
  frontier_.work_off(outlet.meter, solve, solve_node, solve_root, [&] { outlet.flush(); });
  outlet.flush();
}

void list_by_degeneracy(const Adjacency& graph, SizeRange sizes, Machine machine,
                        Receiver& receiver, Control& control) {
  const OrientedGraph oriented(graph, machine.threads, control);
  MaximalCliques search(oriented, sizes, machine.path, receiver);
  search.start();
  search.run(control, machine.threads);
}

void list_of_size(const Adjacency& graph, int size, Machine machine, Receiver& receiver,
                  Control& control) {
  const OrientedGraph oriented(graph, machine.threads, control);
  CliquesOfSize search(oriented, size, machine.path, receiver);
  search.start();
  search.run(control, machine.threads);
}

}  // namespace cliquekit::listing
