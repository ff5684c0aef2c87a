#include "backlog/searches.hpp"
#include "bindings/casts.hpp"

namespace cliquekit {
namespace {

using namespace listing;
using namespace nb::literals;

void bind_data(nb::module_& module) {
  nb::class_<Backlog>(module, "Backlog")
      .def(nb::init<>())
      .def("add_node",
           [](Backlog& self, Vertices chosen, Vertices candidates, Vertices marked, Weight number) {
             self.nodes.push_back(
                 {std::move(chosen), std::move(candidates), std::move(marked), number});
           })
      .def("add_roots", [](Backlog& self, Vertex first, Vertex end,
                           Weight number) { self.roots.push_back({first, end, number}); })
      .def("nodes",
           [](const Backlog& self) {
             ListOf<std::tuple<Vertices, Vertices, Vertices, Weight>> nodes;
             for (const auto& [chosen, candidates, marked, number] : self.nodes)
               nodes.append(nb::make_tuple(chosen, candidates, marked, number));
             return nodes;
           })
      .def("roots", [](const Backlog& self) {
        ListOf<std::tuple<Vertex, Vertex, Weight>> roots;
        for (const auto& [first, end, number] : self.roots)
          roots.append(nb::make_tuple(first, end, number));
        return roots;
      });

  nb::class_<Budget>(module, "Budget")
      .def("__init__", [](Budget* self, Weight floor, Weight goal, std::int64_t work, int threads,
                          VectorPath path) {
        if (floor < 0 || threads < 1) throw std::invalid_argument("no such budget");
        new (self) Budget{floor, goal, work, threads, path};
      });
}

auto as_tuple(Advance advance) {
  return std::tuple(std::move(advance.best), advance.floor, advance.nodes, advance.work);
}

void bind_optima(nb::module_& module) {
  module.def("backlog_of", backlog_of, Unlocked());
  module.def(
      "advance_cliques",
      [](const Adjacency& graph, const Weights& weights, bool independent, bool reorder,
         const Neighborhoods* neighborhoods, Backlog& backlog, const Budget& budget,
         Control& control) {
        if (!weights.unit()) require_one_each(weights.values().size(), graph.size());
        return as_tuple(advance_cliques(graph, weights, independent, reorder, neighborhoods,
                                        backlog, budget, control));
      },
      "graph"_a, "weights"_a, "independent"_a, "reorder"_a, "neighborhoods"_a.none(), "backlog"_a,
      "budget"_a, "control"_a, Unlocked());

  module.def(
      "rank_graph",
      [](const Adjacency& graph, const Vertices& order, Control& control) {
        return RankedGraph(graph, peeling_of(graph, order), control);
      },
      Unlocked());
  module.def(
      "advance_dense",
      [](const RankedGraph& graph, const InArray<std::int64_t>& bounds, bool connected,
         Backlog& backlog, const Budget& budget, Control& control) {
        if (bounds.size() < 2) throw std::invalid_argument("nothing to search for");
        const DenseQuestion question{static_cast<int>(bounds.size()),
                                     connected,
                                     {bounds.data(), bounds.data() + bounds.size()}};
        return as_tuple(advance_dense(graph, question, backlog, budget, control));
      },
      Unlocked());
}

// The arguments that all counts share.
struct CountStep {
  const OrientedGraph& graph;
  SizeRange sizes;
  Backlog& backlog;
  const Budget& budget;
  Control& control;
  Receiver receiver = {};
  std::int64_t work = 0;

  Machine machine() const { return {budget.threads, budget.path}; }
  Traversal traversal(Pivots pivots) {
    if (sizes.least < 1 || sizes.most < sizes.least) throw std::invalid_argument("no such sizes");
    return [this, pivots](const TreeMaker& make_tree) {
      GilReleased unlocked;
      work =
          advance_count(graph, sizes.least, pivots, make_tree, receiver, backlog, budget, control);
    };
  }
};

void bind_counts(nb::module_& module) {
  nb::class_<OrientedGraph>(module, "OrientedGraph")
      .def(
          "__init__",
          [](OrientedGraph* self, const Adjacency& graph, const Vertices& order, Control& control) {
            GilReleased unlocked;
            new (self) OrientedGraph(graph, peeling_of(graph, order), 1, control);
          },
          nb::keep_alive<1, 2>());

  module.def("advance_maximal", [](const OrientedGraph& graph, int least, int most,
                                   Backlog& backlog, const Budget& budget, Control& control) {
    CountStep step{graph, {least, most}, backlog, budget, control};
    step.traversal(Pivots::none)(maximal_trees(step.sizes, budget.path));
    return std::pair(step.receiver.count.load(), step.work);
  });

  module.def("advance_tally", [](const OrientedGraph& graph, int least, int most, Backlog& backlog,
                                 const Budget& budget, Control& control) {
    CountStep step{graph, {least, most}, backlog, budget, control};
    LeafTally tally =
        tally_leaves(graph, step.sizes, step.machine(), step.traversal(Pivots::counted));
    return std::tuple(to_numpy(std::move(tally.leaves)), tally.columns, step.work);
  });

  module.def("advance_per_vertex", [](const OrientedGraph& graph, int least, int most, int width,
                                      Backlog& backlog, const Budget& budget, Control& control) {
    if (width < 1) throw std::invalid_argument("a count needs a word");
    CountStep step{graph, {least, most}, backlog, budget, control};
    Control endless;  // a stop pauses the count, and must not throw
    VertexCounts counts = count_per_vertex(graph, step.sizes, width, step.machine(),
                                           step.traversal(Pivots::named), endless);
    return std::tuple(to_numpy(std::move(counts.starts)), to_numpy(std::move(counts.words)),
                      step.work);
  });
}

}  // namespace

void bind_backlog(nb::module_& module) {
  bind_data(module);
  bind_optima(module);
  bind_counts(module);
}

}  // namespace cliquekit
