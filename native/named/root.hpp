// The top level of a search. It reads the lists of the graph, so that a sparse one is not searched
// through once for each vertex.
#pragma once

#include "graph/orders.hpp"
#include "named/representations.hpp"

namespace cliquekit::named {

struct Root {
  std::vector<Numbered> order;  // of all vertices; the numbers never fall
  int clique = 0;               // so many of the first are a clique
};

// Colours the vertices greedily as they come, and sorts them by colour.
std::vector<Numbered> sorted_by_color(Side graph, const Vertices& vertices, Control& control);

// Calls branch(graph, earlier_neighbors, tree) on the graph renumbered in that order, and returns
// what the tree has then. If it is stopped, `tree.outcome.bound` must be true.
template <class Branch>
Outcome search_in_order(const Task& task, const Root& root, Control& control, Branch branch) {
  Vertices names(root.order.size());
  std::ranges::transform(root.order, names.begin(), &Numbered::vertex);
  const Adjacency stored = renumbered(task.graph.stored, names, control);
  const Side side{stored, task.graph.complemented};
  Tree tree(task, control);
  Outcome& outcome = tree.outcome;
  outcome.bound = root.order.empty() ? 0 : root.order.back().number;
  auto earlier_neighbors = [&](Vertex v, Vertices& found) {
    tree.meter.check(side.cost(v));
    found.clear();
    side.for_each_neighbor(v, [&](Vertex u) {
      if (u < v) found.push_back(u);
    });
  };
  try {
    tree.clique = numbers_below(root.clique);
    tree.reach_leaf();
    tree.clique.clear();
    represent(side, task.representation, control,
              [&](const auto& graph) { branch(graph, earlier_neighbors, tree); });
    outcome.bound = 0;
  } catch (const Stopped&) {
    tree.keep_if_best();
  }
  outcome.bound = std::max(outcome.bound, tree.floor());
  for (Vertex& v : outcome.best) v = names[v];
  return std::move(outcome);
}

// Branches on the vertices from the last one back, while their numbers leave hope.
// `Below::expand(candidates)` searches a subtree, and drops the vertex that was taken for it.
template <template <class> class Below>
Outcome branch_and_bound(const Task& task, const Root& root, Control& control) {
  auto branch = [&]<class Graph>(const Graph& graph, auto& earlier_neighbors, Tree& tree) {
    Below<Graph> below(graph, tree);
    Vertices candidates;
    for (Vertex v = graph.size() - 1; v >= 0 && root.order[v].number > tree.floor(); --v) {
      tree.outcome.bound = root.order[v].number;
      tree.take(v);
      earlier_neighbors(v, candidates);
      below.expand(candidates);
    }
  };
  return search_in_order(task, root, control, branch);
}

}  // namespace cliquekit::named
