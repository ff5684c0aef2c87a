#include "clique/search.hpp"
#include "core/numbers.hpp"
#include "listing/counting.hpp"
#include "quasi_clique/search.hpp"
#include "tests/harness.hpp"
#include "tests/samples.hpp"

using namespace cliquekit;
using namespace cliquekit::testing;

namespace {

struct Step {
  int threads;
  std::int64_t work;
  VectorPath path;
};

// Takes the shortest steps, each with a new search on other threads and paths, until none is open.
void work_off(OpenSubproblems open,
              const std::function<OpenSubproblems(OpenSubproblems, Step)>& advance) {
  const auto paths = vector_paths();
  for (int step = 0; !open.nodes.empty() || !open.roots.empty(); ++step) {
    open = advance(open, {1 + step % 3, step % 4 * 20'000, paths[step / 2 % paths.size()]});
  }
}

}  // namespace

TEST(each_subproblem_is_solved_once_in_any_rounds) {
  Control control;
  for (bool roots_rise : {true, false}) {
    constexpr int kRoots = 5000;
    std::vector<std::atomic<int>> solved(2 * kRoots + 1);
    Frontier<int> frontier;
    frontier.roots_rise = roots_rise;
    frontier.plain = {{{{2 * kRoots}, {}, {}}}, {{0, 7}, {7, kRoots}}};
    for (int round = 0; !frontier.empty(); ++round) {
      frontier.run(control, 1 + round % 4, 0, 1, round % 3 * 100, [&](int) {
        Meter meter(frontier, 10);
        const auto solve = [&](int number) { ++solved[number], meter.add(3); };
        const auto solve_node = [&](const OpenNode& node) { solve(node.chosen[0]); };
        const auto solve_root = [&](Vertex root) { solve(root), frontier.put(kRoots + root); };
        frontier.work_off(meter, solve, solve_node, solve_root);
      });
    }
    for (const auto& times : solved) CHECK(times == 1);
    CHECK(frontier.spent() == 3 * std::ssize(solved));
  }
}

TEST(a_meter_stays_due_once_its_round_is_over) {
  Control control;
  Round round;
  round.begin(control, 0, 1, 25);
  Meter meter(round, 10);
  CHECK(!meter.should_stop(10) && round.spent() == 0);
  CHECK(!meter.should_stop(10) && round.spent() == 20);
  CHECK(meter.should_stop(11) && meter.should_stop(0) && meter.spent() == 31);
}

TEST(a_clique_search_in_steps_finds_what_one_run_does) {
  Control control;
  const Adjacency graph = random_graph(140, 0.5, 1);
  for (const Weights& weights : {Weights(), random_weights(140, 1)}) {
    const auto neighborhoods =
        std::make_shared<Neighborhoods>(graph, weights, numbers_below(140), control);
    CliqueSearch by_roots(neighborhoods, VectorPath::portable);
    CliqueSearch whole(to_bit_graph(graph, weights, control), true, 9999, VectorPath::portable);
    const OpenSubproblems starts[] = {by_roots.open(), whole.open()};
    whole.run(control, 1, 0, 9999, 1LL << 60);
    for (const OpenSubproblems& start : starts) {
      Weight floor = 0;
      work_off(start, [&](OpenSubproblems open, Step step) {
        CliqueSearch search(graph, weights, false, true, neighborhoods, step.path);
        search.load(std::move(open));
        search.run(control, step.threads, floor, 9999, step.work);
        floor = search.frontier().floor();
        return search.open();
      });
      CHECK(floor == whole.bound());
    }
  }
}

TEST(a_quasi_clique_search_in_steps_finds_what_one_run_does) {
  Control control;
  const Adjacency graph = random_graph(32, 0.3, 1);
  const RankedGraph ranked(graph, peeling_of(graph, numbers_below(32)), control);
  for (bool connected : {false, true}) {
    const QuasiCliqueQuery query{7, connected, {0, 0, 1, 3, 6, 10, 15}};
    QuasiCliqueSearch whole(ranked, query, VectorPath::portable);
    whole.start(0);
    whole.run(control, 1, 0, 99, 1LL << 60);
    Vertices members = whole.best();
    std::ranges::sort(members);
    Weight floor = 0;
    work_off({{{{}, numbers_below(32), {}}}, {}}, [&](OpenSubproblems open, Step step) {
      QuasiCliqueSearch search(ranked, query, step.path);
      search.load(std::move(open));
      search.run(control, step.threads, floor, 99, step.work);
      floor = search.frontier().floor();
      return search.open();
    });
    CHECK(floor == induced(graph, members, control).edge_count());
  }
}

TEST(a_count_in_steps_has_each_clique_once_in_any_order) {
  Control control;
  const Adjacency graph = random_graph(150, 0.45, 1);
  const listing::OrientedGraph oriented(graph, peeling_of(graph, numbers_below(150)), 1, control);
  listing::Receiver whole;
  listing::list_by_degeneracy(graph, {}, {1, VectorPath::portable}, whole, control);
  std::int64_t in_steps = 0;
  work_off({{}, {{0, 150}}}, [&](OpenSubproblems open, Step step) {
    listing::MaximalCount count(oriented, {}, step.path);
    count.load(std::move(open));
    count.run(control, step.threads, step.work);
    in_steps += count.take();
    return count.open();
  });
  CHECK(in_steps == whole.count);
}
