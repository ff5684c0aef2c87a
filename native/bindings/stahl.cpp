#include "bindings/casts.hpp"
#include "named/stahl/delta.hpp"
#include "named/stahl/greedy.hpp"
#include "named/stahl/h_index.hpp"

namespace cliquekit {

void bind_stahl(nb::module_& module) {
  using namespace named::stahl;

  module.def("additive", additive, "graph"_a, "required"_a, "connected"_a, "control"_a, Unlocked());
  module.def("subtractive", subtractive, "graph"_a, "required"_a, "connected"_a, "spare_from"_a,
             "control"_a, Unlocked());

  nb::class_<Answer>(module, "Answer")
      .def_ro("solution", &Answer::solution)
      .def_ro("exhausted", &Answer::exhausted)
      .def_ro("work", &Answer::work);

  nb::class_<Delta>(module, "Delta")
      .def_static(
          "of",
          [](const Adjacency& graph, const Vertices& order, bool weigh_links, unsigned bounds,
             Control& control) {
            require_vertices(order, graph.size());
            return Delta(graph, order, weigh_links, bounds, control);
          },
          "graph"_a, "order"_a, "weigh_links"_a, "bounds"_a, "control"_a, Unlocked())
      .def("decide", &Delta::decide, "size"_a, "required"_a, "threads"_a, "control"_a, Unlocked());

  nb::class_<HIndex>(module, "HIndex")
      .def_static(
          "of", [](const Adjacency& graph, Control& control) { return HIndex(graph, control); },
          "graph"_a, "control"_a, nb::keep_alive<0, 1>(), Unlocked())
      .def("decide", &HIndex::decide, "size"_a, "required"_a, "certainty"_a, "steps"_a, "seed"_a,
           "threads"_a, "control"_a, Unlocked());
}

}  // namespace cliquekit
