#include "bindings/casts.hpp"
#include "clique/independent_set/annealing.hpp"
#include "clique/independent_set/greedy.hpp"
#include "clique/independent_set/kernel.hpp"

namespace cliquekit {

void bind_independent_set(nb::module_& module) {
  using namespace clique::independent_set;

  module.def("greedy_independent_set", greedy_independent_set, "graph"_a, "weights"_a, "control"_a,
             Unlocked());
  module.def("clique_partition_bound", clique_partition_bound, "graph"_a, "weights"_a, "control"_a,
             Unlocked());
  module.def("kernelize", kernelize, "graph"_a, "weights"_a, "rules"_a, "seconds"_a, "control"_a,
             Unlocked());

  nb::class_<Kernel>(module, "Kernel")
      .def_ro("graph", &Kernel::graph)
      .def_ro("weights", &Kernel::weights)
      .def_ro("offset", &Kernel::offset)
      .def_ro("at_most_half", &Kernel::at_most_half)
      .def(
          "lift",
          [](const Kernel& self, const Vertices& solution) {
            require_vertices(solution, self.graph.size());
            return self.lift(solution);
          },
          "solution"_a);

  nb::class_<Annealing>(module, "Annealing")
      .def(nb::init<const Adjacency&, const Weights&, std::uint64_t>(), "graph"_a, "weights"_a,
           "seed"_a, nb::keep_alive<1, 2>(), nb::keep_alive<1, 3>())
      .def("run", &Annealing::run, "control"_a, "threads"_a, "floor"_a, "goal"_a, "steps"_a,
           Unlocked())
      .def("best", &Annealing::best);
}

}  // namespace cliquekit
