#include <numeric>

#include "clique/core.hpp"
#include "clique/independent_set/annealing.hpp"
#include "clique/independent_set/greedy.hpp"
#include "clique/independent_set/kernel.hpp"
#include "clique/local_search.hpp"
#include "clique/search.hpp"
#include "graph/peeling.hpp"
#include "tests/harness.hpp"
#include "tests/samples.hpp"

using namespace cliquekit;
using namespace cliquekit::clique::independent_set;
using namespace cliquekit::testing;

namespace {

constexpr Weight kNoBound = Weight{1} << 100;

// Tries every clique that could still be the heaviest.
Weight heaviest(const Adjacency& graph, const Weights& weights, Vertices candidates,
                Weight floor = 0) {
  while (!candidates.empty() && weights.total(candidates) > floor) {
    const Vertex v = candidates.back();
    candidates.pop_back();
    Vertices common;
    std::ranges::set_intersection(candidates, graph.neighbors(v), std::back_inserter(common));
    floor = std::max(floor, weights[v] + heaviest(graph, weights, common,
                                                  std::max<Weight>(floor - weights[v], 0)));
  }
  return floor;
}

Weight heaviest(const Adjacency& graph, const Weights& weights) {
  Vertices all(graph.size());
  std::iota(all.begin(), all.end(), 0);
  return heaviest(graph, weights, all);
}

bool all_pairs(const Adjacency& graph, const Vertices& vertices, bool adjacent) {
  for (Vertex u : vertices) {
    for (Vertex v : vertices) {
      if (u != v && graph.adjacent(u, v) != adjacent) return false;
    }
  }
  return true;
}

void finish_in_rounds(CliqueSearch& search, const Adjacency& graph, const Weights& weights,
                      int threads, Weight optimum) {
  Control control;
  while (search.bound() > weights.total(search.best())) {
    CHECK(search.bound() >= optimum);
    search.run(control, threads, 0, kNoBound, 100'000);
  }
  CHECK(all_pairs(graph, search.best(), true));
  CHECK(weights.total(search.best()) == optimum);
}

}  // namespace

TEST(every_path_layout_and_thread_count_finds_the_optimum) {
  Control control;
  const std::pair<int, double> shapes[] = {{0, 0},     {1, 0},     {30, 0.9},  {64, 0.6},
                                           {65, 0.6},  {129, 0.5}, {200, 0.4}, {260, 0.3},
                                           {400, 0.2}, {600, 0.15}};
  for (const auto& [size, density] : shapes) {
    for (bool weighted : {false, true}) {
      const Adjacency graph = random_graph(size, density, size);
      const Weights weights = random_weights(weighted ? size : 0, size);
      const Weight optimum = heaviest(graph, weights);
      const BitGraph matrix = to_bit_graph(graph, weights, control);
      const auto sparse =
          std::make_shared<Neighborhoods>(graph, weights, peel(graph, control).order, control);
      for (VectorPath path : vector_paths()) {
        for (int threads : {1, 4}) {
          CliqueSearch by_degeneracy(matrix, true, kNoBound, path);
          CliqueSearch by_color(in_color_order(matrix, 4, 1, path, control), false, kNoBound, path);
          CliqueSearch by_neighborhood(sparse, path);
          CHECK(by_color.estimate(optimum, 1, 1000) >= 0);
          for (CliqueSearch* search : {&by_degeneracy, &by_color, &by_neighborhood}) {
            finish_in_rounds(*search, graph, weights, threads, optimum);
          }
        }
      }
    }
  }
}

TEST(threads_agree_on_a_search_with_nested_matrices) {
  Control control;
  const Adjacency graph = random_graph(190, 0.72, 1);
  const BitGraph matrix = to_bit_graph(graph, {}, control);
  CliqueSearch alone(matrix, false, kNoBound, VectorPath::portable);
  alone.run(control, 1, 0, kNoBound, 1LL << 60);
  for (int threads : {2, 7}) {
    CliqueSearch together(matrix, true, kNoBound, vector_paths().back());
    finish_in_rounds(together, graph, {}, threads, alone.bound());
  }
}

TEST(a_stop_from_outside_ends_all_threads) {
  Control control;
  CliqueSearch search(to_bit_graph(random_graph(700, 0.9, 1), {}, control), true, 700,
                      vector_paths().back());
  std::thread stopper([&] {
    std::this_thread::sleep_for(std::chrono::milliseconds(200));
    control.stop();
  });
  search.run(control, 4, 0, kNoBound, 1LL << 60);
  stopper.join();
  CHECK(search.bound() > std::ssize(search.best()));
}

TEST(local_searches_reach_the_optimum_of_small_graphs) {
  Control control;
  for (int size : {1, 2, 20, 70}) {
    for (bool weighted : {false, true}) {
      const Adjacency graph = random_graph(size, 0.5, size), flipped = complement(graph, control);
      const Weights weights = random_weights(weighted ? size : 0, size);
      const Weight optimum = heaviest(graph, weights);
      auto reaches = [&](auto&& search) {
        search.run(control, 3, 0, optimum, 1LL << 40);
        CHECK(all_pairs(graph, search.best(), true));
        CHECK(weights.total(search.best()) == optimum);
      };
      for (VectorPath path : vector_paths()) {
        reaches(LocalSearch(std::make_shared<BitGraph>(to_bit_graph(graph, weights, control)), 1,
                            path));
        reaches(LocalSearch(
            std::make_shared<Neighborhoods>(graph, weights, peel(graph, control).order, control), 1,
            path));
      }
      if (size <= 20) reaches(Annealing(flipped, weights, 1));
    }
  }
}

TEST(reductions_keep_the_optimum) {
  Control control;
  for (int seed = 0; seed < 400; ++seed) {
    const int size = seed % 25;
    const Adjacency graph = random_graph(size, 0.1 + seed % 7 * 0.06, seed);
    const Weights weights = random_weights(seed % 2 * size, seed);
    const Weight optimum = heaviest(complement(graph, control), weights);

    const Kernel kernel = kernelize(graph, weights, seed % 3 ? kAllRules : kCrown, 1e9, control);
    CHECK(kernel.offset + heaviest(complement(kernel.graph, control), kernel.weights) == optimum);
    CHECK(all_pairs(
        graph, kernel.lift(greedy_independent_set(kernel.graph, kernel.weights, control)), false));
    CHECK(clique_partition_bound(graph, weights, control) >= optimum);

    const Core core =
        clique_core(graph, weights, greedy_clique(graph, weights, 2, control), control);
    CHECK(heaviest(induced(graph, core.vertices, control), weights.take(core.vertices)) ==
          heaviest(graph, weights));
  }
}
