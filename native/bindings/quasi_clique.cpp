#include "bindings/casts.hpp"
#include "quasi_clique/search.hpp"
#include "quasi_clique/swap_search.hpp"

namespace cliquekit {

void bind_dense(nb::module_& module) {
  nb::class_<RankedGraph, Adjacency>(module, "RankedGraph")
      .def_static(
          "of",
          [](const Adjacency& graph, Control& control) { return RankedGraph(graph, control); },
          Unlocked())
      .def_prop_ro("names", [](const RankedGraph& self) { return self.names; })
      .def_prop_ro("cores", [](const RankedGraph& self) { return self.cores; })
      .def("core_size", &RankedGraph::core_size)
      .def("load_bounds", [](const RankedGraph& self, int top, int passes, Control& control) {
        return to_numpy([&] {
          GilReleased unlocked;
          return load_bounds(self, top, passes, control);
        }());
      });

  nb::class_<SwapSearch>(module, "SwapSearch")
      .def(
          "__init__",
          [](SwapSearch* self, const RankedGraph& graph, int top, std::uint64_t seed,
             Control& control) {
            if (top < 0 || top > graph.size()) throw std::invalid_argument("no such size");
            GilReleased unlocked;
            new (self) SwapSearch(graph, top, seed, control);
          },
          nb::keep_alive<1, 2>())
      .def("run", &SwapSearch::run, Unlocked())
      .def("offer", &SwapSearch::offer, Unlocked())
      .def("edges", [](const SwapSearch& self, int size,
                       bool connected) { return self.records.edges(size, connected); })
      .def("all_edges", [](const SwapSearch& self,
                           bool connected) { return to_numpy(self.records.all_edges(connected)); })
      .def("witness", [](const SwapSearch& self, int size, bool connected) {
        return self.records.witness(size, connected);
      });

  nb::enum_<DenseEnd>(module, "DenseEnd")
      .value("complete", DenseEnd::complete)
      .value("cut_short", DenseEnd::cut_short)
      .value("too_large", DenseEnd::too_large);

  module.def(
      "densest_set",
      [](const RankedGraph& graph, const InArray<std::int64_t>& bounds, bool connected, int rules,
         std::int64_t floor, std::int64_t goal, std::int64_t work, int threads, VectorPath path,
         Control& control, Vertex passed) {
        if (bounds.size() < 2 || floor < 0) throw std::invalid_argument("nothing to search for");
        const DenseQuestion question{static_cast<int>(bounds.size()),
                                     connected,
                                     {bounds.data(), bounds.data() + bounds.size()},
                                     rules};
        DenseOutcome outcome =
            densest_set(graph, question, floor, goal, work, threads, path, control, passed);
        return std::tuple(outcome.end, std::move(outcome.best), outcome.nodes, outcome.work,
                          outcome.passed);
      },
      Unlocked());

  module.def("splits_by_roots", [](const InArray<std::int64_t>& bounds, std::int64_t edges) {
    if (bounds.size() < 2) throw std::invalid_argument("nothing to search for");
    const int size = static_cast<int>(bounds.size());
    return DenseQuestion{size, false, {bounds.data(), bounds.data() + size}}.splits_by_roots(edges);
  });

  module.def(
      "densest_anchored_set",
      [](const RankedGraph& graph, const InArray<std::int64_t>& bounds, bool connected, int rules,
         const Vertices& anchors, std::int64_t anchored_bound, std::int64_t floor,
         std::int64_t goal, std::int64_t work, int threads, VectorPath path, Control& control) {
        require_vertices(anchors, graph.size());
        if (anchors.empty() || bounds.size() <= anchors.size() || floor < 0)
          throw std::invalid_argument("nothing to search for");
        const DenseQuestion question{static_cast<int>(bounds.size()),
                                     connected,
                                     {bounds.data(), bounds.data() + bounds.size()},
                                     rules,
                                     static_cast<int>(anchors.size()),
                                     anchored_bound};
        DenseOutcome outcome = densest_anchored_set(graph, question, anchors, floor, goal, work,
                                                    threads, path, control);
        return std::tuple(outcome.end, std::move(outcome.best), outcome.nodes, outcome.work);
      },
      Unlocked());
}

}  // namespace cliquekit
