#include "bindings/casts.hpp"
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
      .def("__init__", [](Query* self, Method method, int least, int most, int threads,
                          VectorPath path, std::int64_t memory) {
        if (std::min({least, most, threads}) < 1) throw std::invalid_argument("no such query");
        new (self) Query{method, {least, most}, {threads, path}, memory};
      });

  nb::class_<CliqueStream>(module, "CliqueStream")
      .def(nb::init<const Adjacency&, const Query&, Control&>(), nb::keep_alive<1, 2>(),
           nb::keep_alive<1, 4>())
      .def("take", take_lists)
      .def("close", &CliqueStream::close, Unlocked());

  nb::class_<Receiver>(module, "CliqueCounter")
      .def("__init__",
           [](Receiver* self, std::int64_t enough) { (new (self) Receiver)->enough = enough; })
      .def(
          "run",
          [](Receiver& self, const Adjacency& graph, const Query& query, Control& control) {
            list_cliques(graph, query, self, control);
          },
          Unlocked())
      .def_prop_ro("count", [](const Receiver& self) { return self.count.load(); })
      .def_prop_ro("longest_delay", [](const Receiver& self) { return self.longest_delay.load(); });

  module.def("collect_cliques",
             [](const Adjacency& graph, const Query& query, std::int64_t enough, Control& control) {
               Collector collector;
               collector.enough = enough;
               {
                 GilReleased unlocked;
                 list_cliques(graph, query, collector, control);
               }
               return std::pair(to_numpy(std::move(collector.cliques.starts)),
                                std::move(collector.cliques.members));
             });
}

void bind_counts(nb::module_& module) {
  module.def("tally_leaves", [](const Adjacency& graph, const Query& query, Control& control) {
    LeafTally tally = [&] {
      GilReleased unlocked;
      return tally_leaves(graph, query.sizes, query.machine, control);
    }();
    return std::pair(to_numpy(std::move(tally.leaves)), tally.columns);
  });

  module.def("count_per_vertex", [](const Adjacency& graph, const Query& query, int width,
                                    Control& control) {
    if (width < 1) throw std::invalid_argument("a count needs a word");
    VertexCounts counts = [&] {
      GilReleased unlocked;
      return count_per_vertex(graph, query.sizes, width, query.machine, control);
    }();
    return std::pair(to_numpy(std::move(counts.starts)), to_numpy(std::move(counts.words)));
  });
}

}  // namespace

void bind_listing(nb::module_& module) {
  bind_lists(module);
  bind_counts(module);
}

}  // namespace cliquekit
