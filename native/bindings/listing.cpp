#include "bindings/search.hpp"
#include "listing/counting.hpp"
#include "listing/named.hpp"
#include "listing/stream.hpp"

namespace cliquekit {
namespace {

using namespace listing;

// Python's cycle collector starts after every few hundred new lists. None of ours is garbage yet.
class CollectorPaused {
 public:
  ~CollectorPaused() {
    if (was_enabled_) PyGC_Enable();
  }

 private:
  const bool was_enabled_ = PyGC_Disable();
};

nb::object labeled(std::span<const Vertex> members, const nb::tuple& labels) {
  PyObject* const clique = PyList_New(members.size());
  if (!clique) throw nb::python_error();
  for (std::size_t i = 0; i < members.size(); ++i) {
    PyList_SET_ITEM(clique, i, Py_NewRef(PyTuple_GET_ITEM(labels.ptr(), members[i])));
  }
  return nb::steal(clique);
}

// Gives lists of about `words` machine words in all, or fewer if the search is slow; at the end
// None.
std::optional<ListOf<ListOf<nb::any>>> take_lists(CliqueStream& stream, const Labels& labels,
                                                  std::int64_t words) {
  constexpr int kWordsOfEmptyList = 10;
  require_one_each(labels.size(), stream.graph_size());
  ListOf<ListOf<nb::any>> cliques;
  while (words > 0) {
    if (stream.ready() == 0) {
      const auto state = [&] {
        GilReleased unlocked;
        return stream.wait();
      }();
      if (state == CliqueStream::State::ended && cliques.size() == 0) return std::nullopt;
      if (state != CliqueStream::State::ready) break;
    }
    const CollectorPaused paused;
    while (words > 0 && stream.ready() > 0) {
      const auto members = stream.next();
      cliques.append(labeled(members, labels));
      words -= kWordsOfEmptyList + members.size();
    }
  }
  return cliques;
}

void bind_lists(nb::module_& module) {
  nb::exception<QueueFull>(module, "QueueFull");

  nb::enum_<Method>(module, "ListMethod")
      .value("degeneracy", Method::degeneracy)
      .value("bron_kerbosch", Method::bron_kerbosch)
      .value("pivot", Method::pivot)
      .value("polynomial_delay", Method::polynomial_delay)
      .value("lexicographic", Method::lexicographic)
      .value("of_size", Method::of_size);

  nb::class_<Query>(module, "CliqueQuery")
      .def(
          "__init__",
          [](Query* self, Method method, int least, int most, int threads, VectorPath path,
             std::int64_t memory) {
            if (std::min({least, most, threads}) < 1) throw std::invalid_argument("no such query");
            new (self) Query{method, {least, most}, {threads, path}, memory};
          },
          "method"_a, "least"_a, "most"_a, "threads"_a, "path"_a, "memory"_a);

  nb::class_<CliqueStream>(module, "CliqueStream")
      .def(nb::init<const Adjacency&, const Query&, Control&>(), "graph"_a, "query"_a, "control"_a,
           nb::keep_alive<1, 2>(), nb::keep_alive<1, 4>())
      .def("take", take_lists, "labels"_a, "words"_a)
      .def("close", &CliqueStream::close, Unlocked());

  nb::class_<Receiver>(module, "CliqueCounter")
      .def(
          "__init__",
          [](Receiver* self, std::int64_t enough) { (new (self) Receiver)->enough = enough; },
          "enough"_a)
      .def(
          "run",
          [](Receiver& self, const Adjacency& graph, const Query& query, Control& control) {
            list_cliques(graph, query, self, control);
          },
          "graph"_a, "query"_a, "control"_a, Unlocked())
      .def_prop_ro("count", [](const Receiver& self) { return self.count.load(); })
      .def_prop_ro("longest_delay", [](const Receiver& self) { return self.longest_delay.load(); });

  module.def(
      "collect_cliques",
      [](const Adjacency& graph, const Query& query, std::int64_t enough, Control& control) {
        Collector collector;
        collector.enough = enough;
        {
          GilReleased unlocked;
          list_cliques(graph, query, collector, control);
        }
        return std::pair(to_numpy(std::move(collector.cliques.starts)),
                         std::move(collector.cliques.members));
      },
      "graph"_a, "query"_a, "enough"_a, "control"_a);
}

SizeRange size_range(int least, int most) {
  if (least < 1 || most < least) throw std::invalid_argument("no such sizes");
  return {least, most};
}

void bind_oriented_graph(nb::module_& module) {
  nb::class_<OrientedGraph>(module, "OrientedGraph")
      .def_static(
          "of",
          [](const Adjacency& graph, int threads, Control& control) {
            return OrientedGraph(graph, threads, control);
          },
          "graph"_a, "threads"_a, "control"_a, nb::keep_alive<0, 1>(), Unlocked())
      .def_static(
          "in_order",
          [](const Adjacency& graph, const Vertices& order, Control& control) {
            return OrientedGraph(graph, peeling_of(graph, order), 1, control);
          },
          "graph"_a, "order"_a, "control"_a, nb::keep_alive<0, 1>(), Unlocked());
}

void bind_counts(nb::module_& module) {
  // A count has no floor, no goal and no best solution.
  const auto run = [](Enumeration& self, Control& control, int threads, Weight, Weight,
                      std::int64_t work) { self.run(control, threads, work); };
  const auto best = [](const Enumeration&) { return Vertices(); };
  bind_search<Enumeration>(module, "Enumeration", run, best).def("start", &Enumeration::start);

  nb::class_<MaximalCount, Enumeration>(module, "MaximalCount")
      .def(
          "__init__",
          [](MaximalCount* self, const OrientedGraph& graph, int least, int most,
             std::int64_t enough, VectorPath path) {
            (new (self) MaximalCount(graph, size_range(least, most), path))->counter.enough =
                enough;
          },
          "graph"_a, "least"_a, "most"_a, "enough"_a, "path"_a, nb::keep_alive<1, 2>())
      .def("take", &MaximalCount::take);

  nb::class_<LeafCount, Enumeration>(module, "LeafCount")
      .def(
          "__init__",
          [](LeafCount* self, const OrientedGraph& graph, int least, int most, VectorPath path) {
            new (self) LeafCount(graph, size_range(least, most), path);
          },
          "graph"_a, "least"_a, "most"_a, "path"_a, nb::keep_alive<1, 2>())
      .def("take", [](LeafCount& self) {
        LeafTally tally = self.take();
        return std::pair(to_numpy(std::move(tally.leaves)), tally.columns);
      });

  nb::class_<PerVertexCount, Enumeration>(module, "PerVertexCount")
      .def(
          "__init__",
          [](PerVertexCount* self, const OrientedGraph& graph, int least, int most, int width,
             VectorPath path, Control& control) {
            if (width < 1) throw std::invalid_argument("a count needs a word");
            GilReleased unlocked;
            new (self) PerVertexCount(graph, size_range(least, most), width, path, control);
          },
          "graph"_a, "least"_a, "most"_a, "width"_a, "path"_a, "control"_a, nb::keep_alive<1, 2>())
      .def("take", [](PerVertexCount& self) {
        return std::pair(to_numpy(self.starts()), to_numpy(self.take()));
      });
}

}  // namespace

void bind_listing(nb::module_& module) {
  bind_lists(module);
  bind_oriented_graph(module);
  bind_counts(module);
}

}  // namespace cliquekit
