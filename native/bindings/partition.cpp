#include "bindings/set_cover.hpp"
#include "partition/clique_rules.hpp"
#include "partition/coloring_rules.hpp"
#include "partition/conditioned_fit.hpp"
#include "partition/dsatur.hpp"
#include "partition/eviction.hpp"
#include "partition/evolution.hpp"
#include "partition/first_fit.hpp"
#include "partition/heavy_parts.hpp"
#include "partition/iterated_greedy.hpp"
#include "partition/matching.hpp"
#include "partition/maximum_cliques.hpp"
#include "partition/search.hpp"
#include "partition/triangles.hpp"

namespace cliquekit {
namespace {

void require_parts(const Parts& parts, int size, int lowest = 0) {
  require_one_each(parts.size(), size);
  for (int part : parts) {
    if (part < lowest || part >= size) throw nb::index_error("no such part");
  }
}

Capacity capacity_of(Vertices sizes, int most, int size) {
  require_one_each(sizes.size(), size);
  if (std::ranges::any_of(sizes, [&](int own) { return own < 1 || own > most; })) {
    throw std::invalid_argument("a vertex does not fit in a part");
  }
  return {std::move(sizes), most};
}

void bind_conditioned(nb::module_& module) {
  module.def(
      "conditioned_first_fit",
      [](Conflicts conflicts, const cover::Sets& apart, Vertices sizes, int most,
         const Parts& start, const Vertices& order) {
        const int size = conflicts.size();
        require_parts(start, size, kNoPart);
        require_vertices(order, size);
        require_vertices(apart.members, size);
        if (conflicts.cliques && apart.size() > 0) throw std::invalid_argument("not a colouring");
        if (part_limit(start) + std::ranges::count(start, kNoPart) > size) {
          throw std::invalid_argument("the start leaves numbers unused");
        }
        const Capacity capacity = capacity_of(std::move(sizes), most, size);
        return conditioned_first_fit(conflicts, apart, capacity, start, order);
      },
      Unlocked());
  module.def(
      "cut_to_size",
      [](const Parts& parts, Vertices sizes, int most, const Vertices& order) {
        require_one_each(order.size(), parts.size());
        require_vertices(order, parts.size());
        return cut_to_size(parts, capacity_of(std::move(sizes), most, parts.size()), order);
      },
      Unlocked());
}

void bind_greedy(nb::module_& module) {
  module.def("dsatur", dsatur, Unlocked());
  module.def(
      "first_fit",
      [](Conflicts conflicts, Parts start, const Vertices& order) {
        require_parts(start, conflicts.size(), kNoPart);
        require_vertices(order, conflicts.size());
        return first_fit(conflicts, std::move(start), order);
      },
      Unlocked());
  module.def(
      "iterated_greedy",
      [](Conflicts conflicts, const Parts& start, int goal, std::int64_t work, std::uint64_t seed,
         int threads, Control& control) {
        require_parts(start, conflicts.size());
        return iterated_greedy(conflicts, start, goal, work, seed, threads, control);
      },
      Unlocked());
  module.def("take_maximum_cliques", take_maximum_cliques, Unlocked());
}

void bind_rules(nb::module_& module) {
  module.def("maximum_matching", maximum_matching, Unlocked());
  module.def("clique_size_bounds", clique_size_bounds, Unlocked());
  module.def("removable_for_coloring", removable_for_coloring, Unlocked());
  module.def("reduce_clique_partition", reduce_clique_partition, Unlocked());
  nb::class_<PartitionKernel>(module, "PartitionKernel")
      .def_ro("graph", &PartitionKernel::graph)
      .def_ro("offset", &PartitionKernel::offset)
      .def("lift", [](const PartitionKernel& self, const Parts& solution) {
        require_parts(solution, self.graph.size());
        return self.lift(solution);
      });
}

void bind_searches(nb::module_& module) {
  nb::enum_<Breeding>(module, "Breeding")
      .value("single", Breeding::single)
      .value("duet", Breeding::duet)
      .value("macol", Breeding::macol);
  nb::class_<Evolution>(module, "Evolution")
      .def(
          "__init__",
          [](Evolution* self, Conflicts conflicts, int count, const Parts& start, Breeding breeding,
             int population, std::int64_t depth, std::uint64_t seed) {
            require_parts(start, conflicts.size());
            if (count < 1 || population < 2) throw std::invalid_argument("too few");
            new (self) Evolution(conflicts, count, start, breeding, population, depth, seed);
          },
          nb::keep_alive<1, 2>())
      .def("run", &Evolution::run, Unlocked())
      .def("solution", &Evolution::solution)
      .def("spent", &Evolution::spent)
      .def("moves", &Evolution::moves);

  nb::class_<Eviction>(module, "Eviction")
      .def(
          "__init__",
          [](Eviction* self, Conflicts conflicts, const Parts& start, std::uint64_t seed) {
            require_parts(start, conflicts.size());
            new (self) Eviction(conflicts, start, seed);
          },
          nb::keep_alive<1, 2>())
      .def("run", &Eviction::run, Unlocked())
      .def("solution", &Eviction::solution);

  nb::class_<ColoringSearch>(module, "ColoringSearch")
      .def(
          "__init__",
          [](ColoringSearch* self, Conflicts conflicts, int count, const Vertices& clique,
             Control& control) {
            require_vertices(clique, conflicts.size());
            if (count < 1) throw std::invalid_argument("too few colours");
            new (self) ColoringSearch(conflicts, count, clique, control);
          },
          Unlocked())
      .def("run", &ColoringSearch::run, Unlocked())
      .def("solution", &ColoringSearch::solution)
      .def("refuted", &ColoringSearch::refuted)
      .def("spent", &ColoringSearch::spent)
      .def("nodes", &ColoringSearch::nodes);

  module.def(
      "heavy_parts",
      [](Conflicts conflicts, const InArray<std::int64_t>& weights, std::int64_t least,
         std::int64_t limit, std::int64_t work, Control& control) -> std::optional<cover::Sets> {
        require_one_each(weights.size(), conflicts.size());
        auto found =
            heavy_parts(conflicts, {weights.data(), weights.size()}, least, limit, work, control);
        if (!found) return std::nullopt;
        return cover::Sets{std::move(found->indptr), std::move(found->indices)};
      },
      Unlocked());
}

}  // namespace

void bind_partition(nb::module_& module) {
  nb::class_<Conflicts>(module, "Conflicts")
      .def(nb::init<const Adjacency&, bool>(), nb::keep_alive<1, 2>())
      .def_prop_ro(
          "graph", [](const Conflicts& self) -> const Adjacency& { return self.graph; },
          nb::rv_policy::reference)
      .def_ro("cliques", &Conflicts::cliques);
  bind_greedy(module);
  bind_conditioned(module);
  bind_rules(module);
  bind_searches(module);
}

}  // namespace cliquekit
