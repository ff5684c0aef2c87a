#include <cmath>

#include "classes/bipartite.hpp"
#include "classes/chordal.hpp"
#include "classes/unit_disk.hpp"
#include "named/tree.hpp"
#include "partition/matching.hpp"
#include "tests/harness.hpp"
#include "tests/samples.hpp"

using namespace cliquekit;
using namespace cliquekit::classes;
using namespace cliquekit::partition;
using namespace cliquekit::testing;

namespace {

int clique_number(Side graph) {
  Control control;
  return named::mcs({graph, named::Representation::matrix, 0, 1 << 30}, control).bound;
}

template <class Adjacent>
Adjacency graph_where(int size, Adjacent adjacent) {
  Vertices tails, heads;
  for (Vertex u = 0; u < size; ++u) {
    for (Vertex v = 0; v < u; ++v) {
      if (adjacent(u, v)) tails.push_back(u), heads.push_back(v);
    }
  }
  return from_edges(size, tails, heads);
}

std::vector<double> random_numbers(int count, double scale, int seed) {
  Random random(seed);
  std::vector<double> numbers(count);
  for (double& number : numbers) number = scale * random.fraction();
  return numbers;
}

}  // namespace

TEST(interval_graphs_are_chordal_on_either_side) {
  for (int seed = 0; seed < 50; ++seed) {
    Control control;
    const auto left = random_numbers(seed, 2 + seed % 7, seed);
    const Adjacency graph =
        graph_where(seed, [&](int u, int v) { return std::abs(left[u] - left[v]) < 1; });
    const Adjacency missing = complement(graph, control);
    for (Side side : {Side{graph, false}, Side{missing, true}}) {
      const auto [order, hole] = check_chordality(side, control);
      CHECK(hole.empty() && std::ssize(order) == seed);
      CHECK(std::ssize(heaviest_chordal_clique(side, order, {}, control)) == clique_number(side));
      CHECK(seed == 0 ||
            std::ranges::max(color_in_order(side, order, control)) + 1 == clique_number(side));
      const auto found = heaviest_chordal_independent_set(side, order, {}, control);
      CHECK(std::ssize(found.independent_set) == clique_number({graph, true}));
    }
  }
}

TEST(holes_and_odd_cycles_are_cycles) {
  for (int seed = 0; seed < 200; ++seed) {
    Control control;
    const Adjacency graph = random_graph(seed % 40, 0.03 + 0.03 * (seed % 7), seed);
    const Side side{graph, seed % 3 == 0};
    for (const Vertices& cycle :
         {check_chordality(side, control).hole, check_bipartiteness(side, control).odd_cycle}) {
      for (std::size_t i = 0; i < cycle.size(); ++i) {
        CHECK(graph.adjacent(cycle[i], cycle[(i + 1) % cycle.size()]) != side.complemented);
      }
    }
  }
}

TEST(the_matching_and_the_flow_give_largest_independent_sets) {
  for (int seed = 0; seed < 40; ++seed) {
    Control control;
    Random random(seed);
    const Adjacency graph =
        graph_where(seed, [&](int u, int v) { return (u + v) % 2 && random.below(6) == 0; });
    const Vertices colors = check_bipartiteness({graph, false}, control).colors;
    const Vertices mates = maximum_matching(graph, control);
    const int optimum = clique_number({graph, true});
    CHECK(std::ssize(koenig_independent_set(graph, colors, mates, control)) == optimum);
    CHECK(std::ssize(heaviest_bipartite_independent_set(graph, {}, control)) == optimum);
    CHECK(std::ssize(heaviest_bipartite_clique(graph, {})) == clique_number({graph, false}));
  }
}

TEST(lenses_hold_a_maximum_clique) {
  for (int seed = 0; seed < 30; ++seed) {
    Control control;
    const auto points = random_numbers(8 * seed, 1.2 + seed % 3, seed);
    const Adjacency graph = graph_where(4 * seed, [&](int u, int v) {
      return std::hypot(points[2 * u] - points[2 * v], points[2 * u + 1] - points[2 * v + 1]) <= 1;
    });
    TwoCliques cliques(graph, 0, control);
    search_lenses(points, 1, 1 << 30, cliques, control);
    CHECK(std::ssize(cliques.best()) == clique_number({graph, false}));
  }
}
