#include "bindings/search.hpp"
#include "quasi_clique/search.hpp"
#include "quasi_clique/swap_search.hpp"

namespace cliquekit {
namespace {

void bind_ranked_graph(nb::module_& module) {
  nb::class_<RankedGraph, Adjacency>(module, "RankedGraph")
      .def_static(
          "of",
          [](const Adjacency& graph, Control& control) { return RankedGraph(graph, control); },
          "graph"_a, "control"_a, Unlocked())
      .def_static(
          "in_order",
          [](const Adjacency& graph, const Vertices& order, Control& control) {
            return RankedGraph(graph, peeling_of(graph, order), control);
          },
          "graph"_a, "order"_a, "control"_a, Unlocked())
      .def_prop_ro("names", [](const RankedGraph& self) { return self.names; })
      .def_prop_ro("cores", [](const RankedGraph& self) { return self.cores; })
      .def(
          "ranks_of",
          [](const RankedGraph& self, Vertices vertices) {
            require_vertices(vertices, self.size());
            for (Vertex& v : vertices) v = self.ranks[v];
            return vertices;
          },
          "vertices"_a)
      .def("core_size", &RankedGraph::core_size, "degree"_a)
      .def(
          "load_bounds",
          [](const RankedGraph& self, int top, int passes, Control& control) {
            return to_numpy([&] {
              GilReleased unlocked;
              return load_bounds(self, top, passes, control);
            }());
          },
          "top"_a, "passes"_a, "control"_a);
}

void bind_swap_search(nb::module_& module) {
  nb::class_<SwapSearch>(module, "SwapSearch")
      .def(
          "__init__",
          [](SwapSearch* self, const RankedGraph& graph, int top, std::uint64_t seed,
             Control& control) {
            if (top < 0 || top > graph.size()) throw std::invalid_argument("no such size");
            GilReleased unlocked;
            new (self) SwapSearch(graph, top, seed, control);
          },
          "graph"_a, "top"_a, "seed"_a, "control"_a, nb::keep_alive<1, 2>())
      .def("run", &SwapSearch::run, "control"_a, "threads"_a, "size"_a, "connected"_a, "goal"_a,
           "work"_a, Unlocked())
      .def("offer", &SwapSearch::offer, "vertices"_a, "control"_a, Unlocked())
      .def(
          "edges",
          [](const SwapSearch& self, int size, bool connected) {
            return self.records.edges(size, connected);
          },
          "size"_a, "connected"_a)
      .def(
          "all_edges",
          [](const SwapSearch& self, bool connected) {
            return to_numpy(self.records.all_edges(connected));
          },
          "connected"_a)
      .def(
          "witness",
          [](const SwapSearch& self, int size, bool connected) {
            return self.records.witness(size, connected);
          },
          "size"_a, "connected"_a);
}

void bind_exact_search(nb::module_& module) {
  using Exact = QuasiCliqueSearch;
  bind_search<Exact>(module, "QuasiCliqueSearch", &Exact::run, &Exact::best)
      .def(
          "__init__",
          [](Exact* self, const RankedGraph& graph, const InArray<std::int64_t>& bounds,
             bool connected, VectorPath path, int rules) {
            if (bounds.size() < 2) throw std::invalid_argument("nothing to search for");
            const int size = static_cast<int>(bounds.size());
            new (self)
                Exact(graph, {size, connected, {bounds.data(), bounds.data() + size}, rules}, path);
          },
          "graph"_a, "smaller_bounds"_a, "connected"_a, "path"_a, "rules"_a = +kAllPruningRules,
          nb::keep_alive<1, 2>())
      .def("start", &Exact::start, "floor"_a, "passed"_a = 0)
      .def("start_anchored", &Exact::start_anchored, "floor"_a, "anchors"_a, "anchored_bound"_a,
           "control"_a, Unlocked())
      .def("passed", &Exact::passed, "floor"_a);
}

}  // namespace

void bind_quasi_clique(nb::module_& module) {
  bind_ranked_graph(module);
  bind_swap_search(module);
  bind_exact_search(module);
}

}  // namespace cliquekit
