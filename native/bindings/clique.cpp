#include <nanobind/stl/shared_ptr.h>

#include "bindings/search.hpp"
#include "clique/core.hpp"
#include "clique/local_search.hpp"
#include "clique/search.hpp"

namespace cliquekit {

void bind_clique(nb::module_& module) {
  module.def("greedy_clique", greedy_clique, "graph"_a, "weights"_a, "starts"_a, "control"_a,
             Unlocked());
  module.def(
      "clique_core",
      [](const Adjacency& graph, const Weights& weights, const Vertices& known, Control& control) {
        require_vertices(known, graph.size());
        Core core = clique_core(graph, weights, known, control);
        const auto neighborhoods =
            core.neighborhoods ? std::optional(core.neighborhoods) : std::nullopt;
        return std::tuple(std::move(core.vertices), neighborhoods, std::move(core.clique),
                          core.bound);
      },
      "graph"_a, "weights"_a, "known"_a, "control"_a, Unlocked());

  nb::class_<BitGraph>(module, "BitGraph")
      .def_static(
          "of",
          [](const Adjacency& graph, const Weights& weights, bool flip, Control& control) {
            BitGraph matrix = to_bit_graph(graph, weights, control);
            return flip ? complement(std::move(matrix)) : matrix;
          },
          "graph"_a, "weights"_a, "complement"_a, "control"_a, Unlocked())
      .def("in_color_order", in_color_order, "steps"_a, "seed"_a, "path"_a, "control"_a, Unlocked())
      .def("in_weight_order", in_weight_order, Unlocked());

  nb::class_<Neighborhoods>(module, "Neighborhoods")
      .def_static(
          "of",
          [](const Adjacency& graph, const Weights& weights, const Vertices& order,
             Control& control) {
            require_vertices(order, graph.size());
            return Neighborhoods(graph, weights, order, control);
          },
          "graph"_a, "weights"_a, "order"_a, "control"_a, Unlocked())
      .def("order", &Neighborhoods::names);

  using SharedNeighborhoods = std::shared_ptr<const Neighborhoods>;
  bind_search<CliqueSearch>(module, "CliqueSearch", &CliqueSearch::run, &CliqueSearch::best)
      .def(nb::init<const BitGraph&, bool, Weight, VectorPath>(), "matrix"_a, "reorder"_a,
           "bound"_a, "path"_a, Unlocked())
      .def(nb::init<SharedNeighborhoods, VectorPath>(), "neighborhoods"_a, "path"_a)
      .def(
          "__init__",
          [](CliqueSearch* self, const Adjacency& graph, const Weights& weights, bool independent,
             bool reorder, SharedNeighborhoods neighborhoods, VectorPath path) {
            if (!weights.unit()) require_one_each(weights.values().size(), graph.size());
            new (self)
                CliqueSearch(graph, weights, independent, reorder, std::move(neighborhoods), path);
          },
          "graph"_a, "weights"_a, "independent"_a, "reorder"_a, "neighborhoods"_a.none(), "path"_a,
          nb::keep_alive<1, 2>(), nb::keep_alive<1, 3>())
      .def("bound", &CliqueSearch::bound, Unlocked())
      .def("reorders", &CliqueSearch::reorders)
      .def("estimate", &CliqueSearch::estimate, "floor"_a, "seed"_a, "work"_a, Unlocked());

  nb::class_<LocalSearch>(module, "LocalSearch")
      .def(nb::init<std::shared_ptr<const BitGraph>, std::uint64_t, VectorPath>(), "matrix"_a,
           "seed"_a, "path"_a)
      .def(nb::init<SharedNeighborhoods, std::uint64_t, VectorPath>(), "neighborhoods"_a, "seed"_a,
           "path"_a)
      .def("run", &LocalSearch::run, "control"_a, "threads"_a, "floor"_a, "goal"_a, "steps"_a,
           Unlocked())
      .def("best", &LocalSearch::best);
}

}  // namespace cliquekit
