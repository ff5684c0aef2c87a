#include "bindings/casts.hpp"
#include "partition/clique_rules.hpp"
#include "partition/coloring_rules.hpp"
#include "partition/conditioned_fit.hpp"
#include "partition/eviction.hpp"
#include "partition/evolution.hpp"
#include "partition/first_fit.hpp"
#include "partition/greedy.hpp"
#include "partition/heavy_parts.hpp"
#include "partition/matching.hpp"
#include "partition/search.hpp"
#include "partition/triangles.hpp"

namespace cliquekit {

using namespace partition;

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
      [](Conflicts conflicts, const Sets& apart, Vertices sizes, int most, const Parts& start,
         const Vertices& order) {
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
      "conflicts"_a, "apart"_a, "sizes"_a, "most"_a, "start"_a, "order"_a, Unlocked());
  module.def(
      "cut_to_size",
      [](const Parts& parts, Vertices sizes, int most, const Vertices& order) {
        require_one_each(order.size(), parts.size());
        require_vertices(order, parts.size());
        return cut_to_size(parts, capacity_of(std::move(sizes), most, parts.size()), order);
      },
      "parts"_a, "sizes"_a, "most"_a, "order"_a, Unlocked());
}

void bind_greedy(nb::module_& module) {
  module.def("dsatur", dsatur, "conflicts"_a, "control"_a, Unlocked());
  module.def(
      "first_fit",
      [](Conflicts conflicts, Parts start, const Vertices& order) {
        require_parts(start, conflicts.size(), kNoPart);
        require_vertices(order, conflicts.size());
        return first_fit(conflicts, std::move(start), order);
      },
      "conflicts"_a, "start"_a, "order"_a, Unlocked());
  module.def(
      "iterated_greedy",
      [](Conflicts conflicts, const Parts& start, int goal, std::int64_t work, std::uint64_t seed,
         int threads, Control& control) {
        require_parts(start, conflicts.size());
        return iterated_greedy(conflicts, start, goal, work, seed, threads, control);
      },
      "conflicts"_a, "start"_a, "goal"_a, "work"_a, "seed"_a, "threads"_a, "control"_a, Unlocked());
  module.def("take_maximum_cliques", take_maximum_cliques, "graph"_a, "threads"_a, "path"_a,
             "control"_a, Unlocked());
}

void bind_rules(nb::module_& module) {
  module.def("maximum_matching", maximum_matching, "graph"_a, "control"_a, Unlocked());
  module.def("clique_size_bounds", clique_size_bounds, "graph"_a, "work"_a, "control"_a,
             Unlocked());
  module.def("removable_for_coloring", removable_for_coloring, "graph"_a, "least"_a, "control"_a,
             Unlocked());
  module.def("reduce_clique_partition", reduce_clique_partition, "graph"_a, "rules"_a, "control"_a,
             Unlocked());
  nb::class_<PartitionKernel>(module, "PartitionKernel")
      .def_ro("graph", &PartitionKernel::graph)
      .def_ro("offset", &PartitionKernel::offset)
      .def(
          "lift",
          [](const PartitionKernel& self, const Parts& solution) {
            require_parts(solution, self.graph.size());
            return self.lift(solution);
          },
          "solution"_a);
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
          "conflicts"_a, "count"_a, "start"_a, "breeding"_a, "population"_a, "depth"_a, "seed"_a,
          nb::keep_alive<1, 2>())
      .def("run", &Evolution::run, "control"_a, "threads"_a, "work"_a, Unlocked())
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
          "conflicts"_a, "start"_a, "seed"_a, nb::keep_alive<1, 2>())
      .def("run", &Eviction::run, "control"_a, "threads"_a, "goal"_a, "work"_a, Unlocked())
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
          "conflicts"_a, "count"_a, "clique"_a, "control"_a, Unlocked())
      .def("run", &ColoringSearch::run, "control"_a, "threads"_a, "work"_a, Unlocked())
      .def("solution", &ColoringSearch::solution)
      .def("refuted", &ColoringSearch::refuted)
      .def("spent", &ColoringSearch::spent)
      .def("nodes", &ColoringSearch::nodes);

  module.def(
      "heavy_parts",
      [](Conflicts conflicts, std::span<const std::int64_t> weights, std::int64_t least,
         std::int64_t limit, std::int64_t work, Control& control) {
        require_one_each(weights.size(), conflicts.size());
        return heavy_parts(conflicts, weights, least, limit, work, control);
      },
      "conflicts"_a, "weights"_a, "least"_a, "limit"_a, "work"_a, "control"_a, Unlocked());
}

}  // namespace

void bind_partition(nb::module_& module) {
  nb::class_<Conflicts>(module, "Conflicts")
      .def(nb::init<const Adjacency&, bool>(), "graph"_a, "cliques"_a, nb::keep_alive<1, 2>())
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
