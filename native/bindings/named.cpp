#include "bindings/casts.hpp"
#include "named/tree.hpp"
#include "named/walk.hpp"

namespace cliquekit {
namespace {

using namespace named;

void bind_tree(nb::module_& module, const char* name, Outcome (*search)(const Task&, Control&)) {
  module.def(
      name,
      [search](const Adjacency& graph, bool complemented, Representation representation, int floor,
               int goal, Control& control) {
        return search({{graph, complemented}, representation, floor, goal}, control);
      },
      "graph"_a, "complemented"_a, "representation"_a, "floor"_a, "goal"_a, "control"_a,
      Unlocked());
}

// Each local search has one setting of its own.
template <class Setting>
void bind_walk(nb::module_& module, const char* name, const char* setting_name,
               WalkOutcome (*search)(const WalkTask&, Setting, Control&)) {
  module.def(
      name,
      [search](const Adjacency& graph, bool complemented, Setting setting, int goal,
               std::int64_t steps, std::uint64_t seed, int threads, Control& control) {
        if (setting < 1 || threads < 1) throw std::invalid_argument("expected a positive number");
        return search({{graph, complemented}, goal, steps, seed, threads}, setting, control);
      },
      "graph"_a, "complemented"_a, nb::arg(setting_name), "goal"_a, "steps"_a, "seed"_a,
      "threads"_a, "control"_a, Unlocked());
}

}  // namespace

void bind_named(nb::module_& module) {
  nb::enum_<Representation>(module, "Representation")
      .value("matrix", Representation::matrix)
      .value("lists", Representation::lists)
      .value("complement_lists", Representation::complement_lists);

  nb::class_<Outcome>(module, "TreeOutcome")
      .def_ro("best", &Outcome::best)
      .def_ro("bound", &Outcome::bound)
      .def_ro("nodes", &Outcome::nodes)
      .def_ro("colorings", &Outcome::colorings)
      .def_ro("state_bytes", &Outcome::state_bytes);
  bind_tree(module, "naive", naive);
  bind_tree(module, "mcq", mcq);
  bind_tree(module, "mcs", mcs);
  bind_tree(module, "mcs_low_memory", mcs_low_memory);
  bind_tree(module, "min_degree_branching", min_degree_branching);

  nb::class_<WalkOutcome>(module, "WalkOutcome")
      .def_ro("best", &WalkOutcome::best)
      .def_ro("steps", &WalkOutcome::steps)
      .def_ro("rounds", &WalkOutcome::rounds);
  bind_walk(module, "dls_mc", "penalty_delay", dls_mc);
  bind_walk(module, "kls", "starts", kls);
}

}  // namespace cliquekit
