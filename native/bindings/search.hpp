// The methods that all searches share whose open subproblems can be saved. Python calls those
// a `NativeSearch`.
#pragma once

#include "bindings/casts.hpp"
#include "core/frontier.hpp"

namespace cliquekit {

using NodeTuple = std::tuple<Vertices, Vertices, Vertices, Weight>;
using RootsTuple = std::tuple<Vertex, Vertex, Weight>;

template <class T>
using SequenceOf = nb::typed<nb::sequence, T>;

template <class Search, class Run, class Best>
nb::class_<Search> bind_search(nb::module_& module, const char* name, Run run, Best best) {
  nb::class_<Search> search(module, name);
  search
      .def(
          "run",
          [run](Search& self, Control& control, int threads, Weight floor, Weight goal,
                std::int64_t work) {
            if (floor < 0 || threads < 1) throw std::invalid_argument("no such budget");
            std::invoke(run, self, control, threads, floor, goal, work);
          },
          "control"_a, "threads"_a, "floor"_a, "goal"_a, "work"_a, Unlocked())
      .def("best", [best](const Search& self) -> Vertices { return std::invoke(best, self); })
      .def("floor", [](const Search& self) { return self.frontier().floor(); })
      .def("nodes", [](const Search& self) { return self.frontier().nodes.load(); })
      .def("spent", [](const Search& self) { return self.frontier().spent(); })
      .def("finished", [](const Search& self) { return self.frontier().empty(); })
      .def("open",
           [](Search& self) {
             OpenSubproblems open = [&] {
               GilReleased unlocked;
               return self.open();
             }();
             std::pair<ListOf<RootsTuple>, ListOf<NodeTuple>> lists;
             for (const auto& [first, end, number] : open.roots)
               lists.first.append(nb::make_tuple(first, end, number));
             for (const auto& [chosen, candidates, marked, number] : open.nodes)
               lists.second.append(nb::make_tuple(chosen, candidates, marked, number));
             return lists;
           })
      .def(
          "load",
          [](Search& self, const SequenceOf<RootsTuple>& roots,
             const SequenceOf<NodeTuple>& nodes) {
            OpenSubproblems open;
            for (nb::handle some : roots) {
              const auto [first, end, number] = nb::cast<RootsTuple>(some);
              open.roots.push_back({first, end, number});
            }
            for (nb::handle node : nodes) {
              const auto [chosen, candidates, marked, number] = nb::cast<NodeTuple>(node);
              open.nodes.push_back({chosen, candidates, marked, number});
            }
            self.load(std::move(open));
          },
          "roots"_a, "nodes"_a);
  return search;
}

}  // namespace cliquekit
