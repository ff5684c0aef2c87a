#include "bindings/casts.hpp"
#include "named/stahl/delta.hpp"
#include "named/stahl/greedy.hpp"
#include "named/stahl/h_index.hpp"

namespace cliquekit {

void bind_stahl(nb::module_& module) {
  using namespace stahl;

  module.def(
      "additive",
      [](const Adjacency& graph, const InArray<std::int64_t>& required, bool connected,
         Control& control) {
        return additive(graph, {required.data(), required.size()}, connected, control);
      },
      Unlocked());
  module.def(
      "subtractive",
      [](const Adjacency& graph, const InArray<std::int64_t>& required, bool connected,
         int spare_from, Control& control) {
        return subtractive(graph, {required.data(), required.size()}, connected, spare_from,
                           control);
      },
      Unlocked());

  nb::class_<Decision>(module, "Decision")
      .def_prop_ro("solution", [](const Decision& self) { return self.solution; })
      .def_ro("exhausted", &Decision::exhausted)
      .def_ro("work", &Decision::work);

  nb::class_<Delta>(module, "Delta")
      .def_static(
          "of",
          [](const Adjacency& graph, const Vertices& order, bool weigh_links, unsigned bounds,
             Control& control) {
            require_vertices(order, graph.size());
            return Delta(graph, order, weigh_links, bounds, control);
          },
          Unlocked())
      .def("decide", &Delta::decide, Unlocked());

  nb::class_<HIndex>(module, "HIndex")
      .def_static(
          "of", [](const Adjacency& graph, Control& control) { return HIndex(graph, control); },
          nb::keep_alive<0, 1>(), Unlocked())
      .def("decide", &HIndex::decide, Unlocked());
}

}  // namespace cliquekit
