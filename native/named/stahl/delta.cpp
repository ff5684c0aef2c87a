#include "named/stahl/delta.hpp"

#include <stdexcept>

#include "core/threads.hpp"
#include "graph/orders.hpp"
#include "named/stahl/bounds.hpp"

namespace cliquekit::named::stahl {
namespace {

const Vertices& as_permutation(const Vertices& order, int size) {
  std::vector<char> listed(size);
  for (Vertex v : order) listed[v] = true;
  if (std::ssize(order) == size && std::ranges::count(listed, false) == 0) return order;
  throw std::invalid_argument("the order must hold each vertex once");
}

}  // namespace

struct Delta::Target {
  int size;
  std::int64_t required;
  std::atomic<std::int64_t> next_pivot = 0;
  FirstSolution answer = {};
};

Delta::Delta(const Adjacency& graph, const Vertices& order, bool weigh_links, unsigned bounds,
             Control& control)
    : graph_(renumbered(graph, as_permutation(order, graph.size()), control)),
      order_(order),
      by_degree_(by_falling_degree(graph_)),
      component_of_(components(graph_, control)),
      weigh_links_(weigh_links),
      bounds_(bounds) {
  for (Vertex v = 0; v < graph_.size(); ++v) {
    if (component_of_[v] == std::ssize(components_)) components_.emplace_back();
    ++components_[component_of_[v]].vertices;
    components_[component_of_[v]].arcs += graph_.degree(v);
  }
}

Answer Delta::decide(int size, std::int64_t required, int threads, Control& control) const {
  if (size < 1) throw std::invalid_argument("the size must be positive");
  if (size > graph_.size()) return {{}, true, 0};
  Target target{size, required};
  std::atomic<std::int64_t> all_nodes = 0;
  std::atomic<bool> stopped = false;
  run_on_threads(std::min(threads, graph_.size()), control, [&](int) {
    std::int64_t nodes = 0;
    try {
      control.check();
      search(target, nodes, control);
    } catch (const Stopped&) {
      stopped = true;
    }
    all_nodes += nodes;
  });
  Vertices solution = target.answer.get();
  for (Vertex& v : solution) v = order_[v];
  return {solution, solution.empty() && !stopped, all_nodes};
}

// Returns when a solution is known or the pivots have run out, and else throws Stopped.
void Delta::search(Target& target, std::int64_t& nodes, Control& control) const {
  const int size = target.size;
  const std::int64_t required = target.required;
  Meter meter(control);
  Bounds bounds(graph_, by_degree_, size, bounds_);
  PivotSet set(graph_, size);
  for (Vertex v = 0; v < graph_.size(); ++v) {
    meter.check(1);
    const Component& component = components_[component_of_[v]];
    if (component.vertices >= size && component.arcs / 2 >= required) set.release(v);
  }

  Vertex passed = 0;
  for (std::int64_t pivot; (pivot = target.next_pivot++) < graph_.size();) {
    // A set belongs to its first vertex, so the pivots of the other threads leave the graph too.
    for (; passed < pivot; ++passed) {
      if (set.is_free(passed)) set.exclude(passed);
    }
    meter.check(1);
    if (!set.is_free(pivot)) continue;
    set.start(pivot);
    do {
      if (target.answer.found()) return;
      meter.check(size);
      if (!set.can_grow() || (set.size() > 0 && bounds.rule_out(set, required, meter))) {
        set.retreat();
        continue;
      }
      if (weigh_links_) meter.check(set.prefer_most_links());
      meter.check(2 * std::int64_t{graph_.degree(set.candidate())});
      set.add_candidate();
      ++nodes;
      if (set.size() == size && set.edges() >= required) return target.answer.put(set.members());
    } while (set.size() > 0);
  }
}

}  // namespace cliquekit::named::stahl
