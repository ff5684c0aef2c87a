#include "bindings/casts.hpp"
#include "cover/blocks.hpp"
#include "cover/checker.hpp"
#include "cover/clustering.hpp"
#include "cover/forcing.hpp"
#include "cover/greedy.hpp"
#include "cover/pricing.hpp"
#include "cover/rebuilding.hpp"
#include "cover/stars.hpp"

namespace cliquekit {

using namespace cover;

namespace {

std::tuple<Flaw, Vertex, Vertex> as_tuple(Verdict verdict) {
  return {verdict.flaw, verdict.u, verdict.v};
}

void require_open(const OpenEdges& edges, const Numbers& list) {
  require_vertices(list, edges.edge_count());
  for (int edge : list) {
    if (!edges.open[edge]) throw std::invalid_argument("the edge is not open");
  }
}

void require_sizes(const Numbers& sizes, const Adjacency& graph) {
  require_one_each(sizes.size(), graph.size());
  if (std::ranges::any_of(sizes, [](int size) { return size < 1; })) {
    throw std::invalid_argument("a group of twins is empty");
  }
}

void bind_checkers(nb::module_& module) {
  nb::enum_<Flaw>(module, "Flaw")
      .value("none", Flaw::none)
      .value("repeated", Flaw::repeated)
      .value("not_adjacent", Flaw::not_adjacent)
      .value("adjacent", Flaw::adjacent)
      .value("uncovered", Flaw::uncovered)
      .value("covered_twice", Flaw::covered_twice);
  module.def(
      "check_cliques",
      [](const Adjacency& graph, const Sets& cliques, bool disjoint) {
        require_vertices(cliques.members, graph.size());
        return as_tuple(check_cliques(graph, cliques, disjoint));
      },
      "graph"_a, "cliques"_a, "disjoint"_a, Unlocked());
  module.def(
      "check_bicliques",
      [](const Adjacency& graph, const Sets& sides) {
        require_vertices(sides.members, graph.size());
        if (sides.size() % 2) throw std::invalid_argument("a biclique has two sides");
        return as_tuple(check_bicliques(graph, sides));
      },
      "graph"_a, "sides"_a, Unlocked());
}

void bind_open_edges(nb::module_& module) {
  nb::enum_<Shape>(module, "Shape")
      .value("clique", Shape::clique)
      .value("disjoint_clique", Shape::disjoint_clique)
      .value("biclique", Shape::biclique);

  nb::class_<OpenEdges>(module, "OpenEdges")
      .def(nb::init<const Adjacency&, Shape, Meter&>(), "graph"_a, "shape"_a, "control"_a,
           nb::keep_alive<1, 2>(), Unlocked())
      .def("open_list", &OpenEdges::open_list)
      .def(
          "ends",
          [](const OpenEdges& self, const Numbers& list) {
            require_open(self, list);
            Vertices ends;
            for (int edge : list) {
              ends.insert(ends.end(), {self.ends[edge].first, self.ends[edge].second});
            }
            return ends;
          },
          "edges"_a)
      .def(
          "take_forced_blocks",
          [](OpenEdges& self, std::int64_t work, Meter& meter) {
            Sets blocks = take_forced_blocks(self, work, meter);
            return std::pair(std::move(blocks), meter.spent() < work);
          },
          "work"_a, "control"_a, Unlocked())
      .def("by_freedom", by_freedom, "control"_a, Unlocked())
      .def(
          "scattered",
          [](const OpenEdges& self, const Numbers& order, Meter& meter) {
            require_open(self, order);
            return scattered_edges(self, order, meter);
          },
          "order"_a, "control"_a, Unlocked())
      .def(
          "within",
          [](const OpenEdges& self, const Sets& blocks, std::int64_t most, Meter& meter) {
            require_vertices(blocks.members, self.graph.size());
            return open_edges_in(self, blocks, most, meter);
          },
          "blocks"_a, "most"_a, "control"_a, Unlocked())
      .def("list_bicliques", list_bicliques, "most"_a, "work"_a, "control"_a, Unlocked())
      .def("kellerman", kellerman, "control"_a, Unlocked())
      .def("close_maximum_cliques", close_maximum_cliques, "threads"_a, "path"_a, "control"_a,
           Unlocked());

  nb::class_<Rebuilding>(module, "Rebuilding")
      .def(
          "__init__",
          [](Rebuilding* self, const OpenEdges& edges, const Numbers& order, std::uint64_t seed,
             Control& control) {
            require_open(edges, order);
            new (self) Rebuilding(edges, seed, control);
            self->start(order);
          },
          "edges"_a, "order"_a, "seed"_a, "control"_a, nb::keep_alive<1, 2>(),
          nb::keep_alive<1, 5>(), Unlocked())
      .def("improve", &Rebuilding::improve, "goal"_a, "work"_a, Unlocked())
      .def("blocks", &Rebuilding::blocks)
      .def_prop_ro("size", &Rebuilding::size);
}

void bind_clusters(nb::module_& module) {
  module.attr("PRICE_UNIT") = PricedCliques::kUnit;
  module.def(
      "profitable_cliques",
      [](const Adjacency& graph, const Numbers& sizes, std::span<const Cost> prices, Cost floor,
         bool best_only, std::int64_t members, std::int64_t work, Meter& meter) {
        require_sizes(sizes, graph);
        require_one_each(prices.size(), graph.size());
        PricedCliques found = [&] {
          GilReleased unlocked;
          return profitable_cliques(graph, sizes, prices, floor, best_only, {members, work}, meter);
        }();
        return std::tuple(std::move(found.cliques), to_numpy(std::move(found.values)),
                          to_numpy(std::move(found.profits)), found.complete);
      },
      "graph"_a, "sizes"_a, "prices"_a, "floor"_a, "best_only"_a, "members"_a, "work"_a,
      "control"_a);

  nb::class_<Clustering>(module, "Clustering")
      .def(
          "__init__",
          [](Clustering* self, const Adjacency& graph, const Numbers& sizes, std::uint64_t seed,
             Control& control) {
            require_sizes(sizes, graph);
            new (self) Clustering(graph, sizes, seed, control);
          },
          "graph"_a, "sizes"_a, "seed"_a, "control"_a, nb::keep_alive<1, 2>(), Unlocked())
      .def("anneal", &Clustering::anneal, "control"_a, "work"_a, Unlocked())
      .def(
          "absorb",
          [](Clustering& self, const Numbers& parts) {
            require_one_each(parts.size(), self.best().size());
            require_vertices(parts, parts.size());
            self.absorb(parts);
          },
          "parts"_a)
      .def("best", &Clustering::best)
      .def_prop_ro("bound", &Clustering::bound);
}

}  // namespace

void bind_cover(nb::module_& module) {
  bind_checkers(module);
  bind_open_edges(module);
  bind_clusters(module);
  module.def("star_cover", star_cover, "graph"_a, Unlocked());
  module.def("first_twins", first_twins, "graph"_a, "closed"_a, "control"_a, Unlocked());
}

}  // namespace cliquekit
