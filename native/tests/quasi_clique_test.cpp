#include "quasi_clique/search.hpp"
#include "quasi_clique/swap_search.hpp"
#include "tests/harness.hpp"
#include "tests/samples.hpp"

using namespace cliquekit;
using namespace cliquekit::testing;

namespace {

std::int64_t edges_inside(const Adjacency& graph, const Vertices& vertices) {
  std::int64_t edges = 0;
  for (Vertex u : vertices) {
    for (Vertex v : vertices) edges += u < v && graph.adjacent(u, v);
  }
  return edges;
}

Vertices best_ranks(QuasiCliqueSearch& search, const RankedGraph& graph, int threads) {
  Control control;
  search.run(control, threads, 0, 99, 1LL << 60);
  CHECK(search.frontier().empty());
  Vertices best = search.best();
  for (Vertex& v : best) v = graph.ranks[v];
  return best;
}

}  // namespace

TEST(the_ladder_is_the_same_on_every_path_and_thread_count) {
  Control control;
  const std::pair<int, double> shapes[] = {{12, 0.3}, {40, 0.4}, {65, 0.12}, {300, 0.012}};
  for (const auto& [vertices, density] : shapes) {
    const RankedGraph graph(random_graph(vertices, density, vertices), control);
    SwapSearch swaps(graph, 7, 1, control);
    std::vector<std::int64_t> optima{0, 0};
    for (int size = 2; size <= 7; ++size) {
      std::int64_t most[2] = {};
      for (bool connected : {false, true}) {
        const QuasiCliqueQuery query{size, connected, optima};
        for (VectorPath path : vector_paths()) {
          const int threads = path == VectorPath::portable ? 1 : 4;
          QuasiCliqueSearch search(graph, query, path);
          search.start(0);
          const Vertices best = best_ranks(search, graph, threads);
          if (threads == 1) most[connected] = edges_inside(graph, best);
          CHECK(edges_inside(graph, best) == most[connected]);
        }
        swaps.run(control, 3, size, connected, most[connected], 200'000);
        const std::int64_t record = swaps.records.edges(size, connected);
        CHECK(record <= most[connected]);
        CHECK(record == edges_inside(graph, swaps.records.witness(size, connected)));
      }
      CHECK(load_bounds(graph, size, 4, control)[size] >= most[0]);
      optima.push_back(most[0]);
    }
  }
}

TEST(anchored_sets_hold_their_anchors_on_every_path) {
  Control control;
  const RankedGraph graph(random_graph(300, 0.02, 1), control);
  const Vertices anchors{299, 7};
  std::vector<std::int64_t> cliques{0, 0, 1};
  std::int64_t below = graph.adjacent(299, 7);
  for (int size = 3; size <= 6; ++size) {
    const std::int64_t anchored_bound = below;
    for (VectorPath path : vector_paths()) {
      const int threads = path == VectorPath::portable ? 1 : 4;
      QuasiCliqueSearch search(graph, {size, false, cliques}, path);
      search.start_anchored(0, anchors, anchored_bound, control);
      const Vertices best = best_ranks(search, graph, threads);
      CHECK(std::ssize(best) == size && best[0] == 299 && best[1] == 7);
      if (threads == 1) below = edges_inside(graph, best);
      CHECK(edges_inside(graph, best) == below);
    }
    cliques.push_back(size * (size - 1) / 2);
  }
}
