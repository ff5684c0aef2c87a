#include "bindings/casts.hpp"
#include "classes/bipartite.hpp"
#include "classes/chordal.hpp"
#include "classes/unit_disk.hpp"

namespace cliquekit {
namespace {

using namespace classes;

void require_weights(const Weights& weights, const Adjacency& graph) {
  if (!weights.unit()) require_one_each(weights.values().size(), graph.size());
}

void bind_chordal(nb::module_& module) {
  module.def(
      "check_chordality",
      [](const Adjacency& graph, bool complemented, Control& control) {
        Chordality found = check_chordality({graph, complemented}, control);
        return std::pair(std::move(found.order), std::move(found.hole));
      },
      "graph"_a, "complemented"_a, "control"_a, Unlocked());
  module.def(
      "color_in_order",
      [](const Adjacency& graph, bool complemented, const Vertices& order, Control& control) {
        require_vertices(order, graph.size());
        return color_in_order({graph, complemented}, order, control);
      },
      "graph"_a, "complemented"_a, "order"_a, "control"_a, Unlocked());
  module.def(
      "heaviest_chordal_clique",
      [](const Adjacency& graph, bool complemented, const Vertices& order, const Weights& weights,
         Control& control) {
        require_vertices(order, graph.size()), require_weights(weights, graph);
        return heaviest_chordal_clique({graph, complemented}, order, weights, control);
      },
      "graph"_a, "complemented"_a, "order"_a, "weights"_a, "control"_a, Unlocked());
  module.def(
      "heaviest_chordal_independent_set",
      [](const Adjacency& graph, bool complemented, const Vertices& order, const Weights& weights,
         Control& control) {
        require_vertices(order, graph.size()), require_weights(weights, graph);
        auto found =
            heaviest_chordal_independent_set({graph, complemented}, order, weights, control);
        return std::pair(std::move(found.independent_set), std::move(found.parts));
      },
      "graph"_a, "complemented"_a, "order"_a, "weights"_a, "control"_a, Unlocked());
}

void bind_bipartite(nb::module_& module) {
  module.def(
      "check_bipartiteness",
      [](const Adjacency& graph, bool complemented, Control& control) {
        Bipartition found = check_bipartiteness({graph, complemented}, control);
        return std::pair(std::move(found.colors), std::move(found.odd_cycle));
      },
      "graph"_a, "complemented"_a, "control"_a, Unlocked());
  module.def(
      "heaviest_bipartite_clique",
      [](const Adjacency& graph, const Weights& weights) {
        require_weights(weights, graph);
        return heaviest_bipartite_clique(graph, weights);
      },
      "graph"_a, "weights"_a, Unlocked());
  module.def(
      "koenig_independent_set",
      [](const Adjacency& graph, const Vertices& colors, const Vertices& mates, Control& control) {
        require_one_each(colors.size(), graph.size()), require_one_each(mates.size(), graph.size());
        if (!mates.empty() && std::ranges::max(mates) >= graph.size()) {
          throw nb::index_error("no such vertex");
        }
        return koenig_independent_set(graph, colors, mates, control);
      },
      "graph"_a, "colors"_a, "mates"_a, "control"_a, Unlocked());
  module.def(
      "heaviest_bipartite_independent_set",
      [](const Adjacency& graph, const Weights& weights, Control& control) {
        require_weights(weights, graph);
        return heaviest_bipartite_independent_set(graph, weights, control);
      },
      "graph"_a, "weights"_a, "control"_a, Unlocked());
}

}  // namespace

void bind_classes(nb::module_& module) {
  bind_chordal(module);
  bind_bipartite(module);
  nb::class_<TwoCliques>(module, "TwoCliques")
      .def(nb::init<const Adjacency&, int, Control&>(), "graph"_a, "floor"_a, "control"_a,
           nb::keep_alive<1, 2>(), nb::keep_alive<1, 4>())
      .def(
          "search_neighbors",
          [](TwoCliques& self, Vertex center, const Vertices& neighbors) {
            require_vertices({&center, 1}, self.graph().size());
            require_vertices(neighbors, self.graph().size());
            self.load(center, neighbors);
            Bits<> all = self.empty_set();
            all.fill(std::ssize(neighbors));
            self.search(all);
          },
          "center"_a, "neighbors"_a, Unlocked())
      .def(
          "search_lenses",
          [](TwoCliques& self, std::span<const double> points, double unit, int goal,
             Control& control) {
            require_one_each(points.size() / 2, self.graph().size());
            search_lenses(points, unit, goal, self, control);
          },
          "points"_a, "unit"_a, "goal"_a, "control"_a, Unlocked())
      .def("best", &TwoCliques::best)
      .def_prop_ro("floor", &TwoCliques::floor)
      .def_prop_ro("matchings", &TwoCliques::matchings);
}

}  // namespace cliquekit
