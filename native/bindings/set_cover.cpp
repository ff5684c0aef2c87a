#include <nanobind/stl/unique_ptr.h>

#include "bindings/casts.hpp"
#include "set_cover/narrowing.hpp"
#include "set_cover/relaxation.hpp"
#include "set_cover/search.hpp"

namespace cliquekit {

using namespace set_cover;

namespace {

using Values = std::optional<InArray<Cost>>;

Family family_of(const Sets& sets, int universe, const Values& values, Meter& meter) {
  require_vertices(sets.members, std::max(universe, 0));
  std::span<const Cost> given;
  if (values) given = {values->data(), values->size()};
  return make_family(sets, std::max(universe, 0), values.has_value(), given, meter);
}

// Gives the sets that reduction takes, and a search for each part of what it leaves.
std::pair<Numbers, ListOf<SetSearch>> split_sets(const Sets& sets, int universe,
                                                 const Values& values, const Numbers& limits,
                                                 bool reduce, std::uint64_t seed, Meter& meter) {
  Numbers taken;
  std::vector<std::unique_ptr<SetSearch>> searches;
  {
    GilReleased unlocked;
    Family family = family_of(sets, universe, values, meter);
    if (!limits.empty()) {
      if (!values || std::ssize(limits) != sets.size()) {
        throw std::invalid_argument("expected one limit for each set of a packing");
      }
      family.cuts = overlap_cuts(family, limits, meter);
    }
    if (reduce) {
      Narrowing narrowing(family, meter);
      narrowing.reduce();
      taken = narrowing.taken();
      family = narrowing.rest();
      for (Family& part : split(family, meter)) {
        for (int& name : part.names) name = family.names[name];
        searches.push_back(std::make_unique<SetSearch>(std::move(part), seed, meter));
      }
    } else {
      searches.push_back(std::make_unique<SetSearch>(std::move(family), seed, meter));
    }
  }
  ListOf<SetSearch> listed;
  for (auto& search : searches) listed.append(std::move(search));
  return {std::move(taken), listed};
}

// Gives new shares and prices for a packing, and whether they have converged.
auto relax_packing(const Sets& sets, const InArray<Cost>& values, std::span<const double> shares,
                   std::span<const double> prices, int passes, Meter& meter) {
  Family family;
  bool settled;
  {
    GilReleased unlocked;
    family = family_of(sets, static_cast<int>(prices.size()), values, meter);
    require_one_each(shares.size(), sets.size());
    family.shares.assign(shares.begin(), shares.end());
    family.prices.assign(prices.begin(), prices.end());
    Random random(sets.size());
    settled = relax(family, 1, 0.1, passes, random, meter);
  }
  return std::tuple(to_numpy(std::move(family.shares)), to_numpy(std::move(family.prices)),
                    settled);
}

// Gives a list for each set, with the labels of its members in their order.
ListOf<ListOf<nb::any>> label_sets(Sets sets, const Labels& labels) {
  require_vertices(sets.members, labels.size());
  std::vector<PyObject*> objects;
  for (nb::handle label : labels) objects.push_back(label.ptr());
  for (int set = 0; set < sets.size(); ++set) {
    std::ranges::sort(std::span(sets.members.data() + sets.starts[set], sets.length(set)));
  }
  // The labels lie anywhere, and waiting for them would take most of the time.
  constexpr std::int64_t kLookAhead = 16;
  ListOf<ListOf<nb::any>> every;
  for (int set = 0; set < sets.size(); ++set) {
    const nb::object named = nb::steal(PyList_New(sets.length(set)));
    if (!named) throw nb::python_error();
    for (std::int64_t place = sets.starts[set]; place < sets.starts[set + 1]; ++place) {
      if (place + 2 * kLookAhead < sets.entries()) {
        __builtin_prefetch(&objects[sets.members[place + 2 * kLookAhead]]);
        __builtin_prefetch(objects[sets.members[place + kLookAhead]]);
      }
      PyList_SetItem(named.ptr(), place - sets.starts[set],
                     Py_NewRef(objects[sets.members[place]]));
    }
    every.append(named);
  }
  return every;
}

}  // namespace

void bind_set_cover(nb::module_& module) {
  module.def("split_sets", split_sets, "sets"_a, "universe"_a, "values"_a.none(), "limits"_a,
             "reduce"_a, "seed"_a, "control"_a);
  module.def("label_sets", label_sets, "sets"_a, "labels"_a);
  module.def("relax_packing", relax_packing, "sets"_a, "values"_a, "shares"_a, "prices"_a,
             "passes"_a, "control"_a);

  nb::class_<SetSearch>(module, "SetSearch")
      .def(
          "search",
          [](SetSearch& self, Control& control, int threads, std::int64_t work) {
            self.search(control, threads, work);
          },
          "control"_a, "threads"_a, "work"_a, Unlocked())
      .def("improve", &SetSearch::improve, "control"_a, "work"_a, Unlocked())
      .def("best", &SetSearch::best)
      .def("sets", [](const SetSearch& self) { return self.family().sets; })
      .def("names", [](const SetSearch& self) { return self.family().names; })
      .def_prop_ro("entries", [](const SetSearch& self) { return self.family().sets.entries(); })
      .def_prop_ro("cost", &SetSearch::cost)
      .def_prop_ro("bound", &SetSearch::bound)
      .def_prop_ro("nodes", &SetSearch::nodes);
}

}  // namespace cliquekit
