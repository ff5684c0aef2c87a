#include <bit>

#include "graph/orders.hpp"
#include "named/stahl/delta.hpp"
#include "named/stahl/greedy.hpp"
#include "named/stahl/h_index.hpp"
#include "named/stahl/tally.hpp"
#include "tests/harness.hpp"
#include "tests/samples.hpp"

using namespace cliquekit;
using namespace cliquekit::named::stahl;
using namespace cliquekit::testing;

namespace {

// Or -1 for a set that should be connected and is not.
std::int64_t edges_inside(const Adjacency& graph, Vertices set, bool connected) {
  Control control;
  std::ranges::sort(set);
  const Adjacency inside = induced(graph, set, control);
  if (connected && std::ranges::count(components(inside, control), 1) > 0) return -1;
  return inside.edge_count();
}

std::int64_t most_edges(const Adjacency& graph, int size, bool connected) {
  std::int64_t most = -1;
  for (unsigned mask = 0; mask < 1u << graph.size(); ++mask) {
    if (std::popcount(mask) != size) continue;
    Vertices set;
    for (Vertex v = 0; v < graph.size(); ++v) {
      if (mask >> v & 1) set.push_back(v);
    }
    most = std::max(most, edges_inside(graph, set, connected));
  }
  return most;
}

}  // namespace

TEST(delta_decides_at_the_threshold) {
  Control control;
  for (int seed = 0; seed < 28; ++seed) {
    const Adjacency graph = random_graph(10, 0.2 + 0.02 * seed, seed);
    const int size = 2 + seed % 6, threads = 1 + seed % 3;
    const Delta delta(graph, by_falling_degree(graph), seed % 2, 1u << seed % 7, control);
    const std::int64_t most = most_edges(graph, size, true);
    CHECK(delta.decide(size, most + 1, threads, control).exhausted);
    if (most < 0) continue;
    CHECK(edges_inside(graph, delta.decide(size, most, threads, control).solution, true) == most);
  }
}

TEST(h_index_decides_at_the_threshold) {
  Control control;
  for (int seed = 0; seed < 20; ++seed) {
    const Adjacency graph = random_graph(10, 0.1 + 0.03 * seed, seed);
    const int size = 2 + seed % 5;
    const HIndex search(graph, control);
    auto decide = [&](std::int64_t required) {
      return search.decide(size, required, 15, 1'000'000, seed, 1 + seed % 3, control);
    };
    const std::int64_t most = most_edges(graph, size, false);
    CHECK(decide(most + 1).exhausted);
    CHECK(edges_inside(graph, decide(most).solution, false) == most);
  }
}

TEST(a_stopped_decision_is_not_exhausted) {
  const Adjacency graph = random_graph(120, 0.5, 1);
  Control control, brief(0.01);
  CHECK(!Delta(graph, by_falling_degree(graph), true, 63, control)
             .decide(40, 650, 3, brief)
             .exhausted);
  CHECK(!HIndex(graph, control).decide(40, 650, 1, 200, 0, 3, control).exhausted);
}

TEST(greedy_sets_are_dense_enough) {
  Control control;
  for (int seed = 0; seed < 40; ++seed) {
    const Adjacency graph = random_graph(2 * seed, 0.06, seed);
    std::vector<std::int64_t> required;
    for (int size = 0; size < 30; ++size) required.push_back((pairs(size) + 4) / 5);
    const bool connected = seed % 2;
    for (const Vertices& set : {additive(graph, required, connected, control),
                                subtractive(graph, required, connected, 40, control)}) {
      CHECK(set.empty() == (seed == 0));
      CHECK(edges_inside(graph, set, connected) >= required.at(set.size()));
    }
  }
}
