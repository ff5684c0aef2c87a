#include <nanobind/stl/shared_ptr.h>

#include "bindings/casts.hpp"
#include "clique/core.hpp"
#include "clique/local_search.hpp"
#include "clique/search.hpp"

namespace cliquekit {

void bind_clique(nb::module_& module) {
  module.def("greedy_clique", greedy_clique, Unlocked());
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
      Unlocked());

  nb::class_<BitGraph>(module, "BitGraph")
      .def_static(
          "of",
          [](const Adjacency& graph, const Weights& weights, bool flip, Control& control) {
            BitGraph matrix = to_bit_graph(graph, weights, control);
            return flip ? complement(std::move(matrix)) : matrix;
          },
          Unlocked())
      .def("in_color_order", in_color_order, Unlocked())
      .def("in_weight_order", in_weight_order, Unlocked());

  nb::class_<Neighborhoods>(module, "Neighborhoods")
      .def_static(
          "of",
          [](const Adjacency& graph, const Weights& weights, const Vertices& order,
             Control& control) {
            require_vertices(order, graph.size());
            return Neighborhoods(graph, weights, order, control);
          },
          Unlocked())
      .def("order", &Neighborhoods::names);

  nb::class_<Search>(module, "Search")
      .def(nb::init<const BitGraph&, bool, Weight, VectorPath>(), Unlocked())
      .def(nb::init<std::shared_ptr<const Neighborhoods>, VectorPath>())
      .def("run", &Search::run, Unlocked())
      .def("best", &Search::best)
      .def("bound", &Search::bound, Unlocked())
      .def("nodes", &Search::nodes)
      .def("reorders", &Search::reorders)
      .def("estimate", &Search::estimate, Unlocked());

  nb::class_<LocalSearch>(module, "LocalSearch")
      .def(nb::init<std::shared_ptr<const BitGraph>, std::uint64_t, VectorPath>())
      .def(nb::init<std::shared_ptr<const Neighborhoods>, std::uint64_t, VectorPath>())
      .def("run", &LocalSearch::run, Unlocked())
      .def("best", &LocalSearch::best);
}

}  // namespace cliquekit
