#include "cover/blocks.hpp"
#include "cover/checker.hpp"
#include "cover/clustering.hpp"
#include "cover/forcing.hpp"
#include "cover/greedy.hpp"
#include "cover/pricing.hpp"
#include "cover/rebuilding.hpp"
#include "set_cover/cut_pool.hpp"
#include "tests/harness.hpp"
#include "tests/samples.hpp"

using namespace cliquekit;
using namespace cliquekit::cover;
using namespace cliquekit::set_cover;
using namespace cliquekit::testing;

namespace {

constexpr std::int64_t kPlenty = 1LL << 40;

bool covers(const OpenEdges& edges, Sets blocks, const Sets& more = {}) {
  for (int set = 0; set < more.size(); ++set) blocks.add(more[set]);
  if (edges.has_sides()) return check_bicliques(edges.graph, blocks).flaw == Flaw::none;
  return check_cliques(edges.graph, blocks, edges.shape != Shape::clique).flaw == Flaw::none;
}

PricedCliques triangles_and_larger(const Adjacency& graph, Meter& meter) {
  return profitable_cliques(graph, Numbers(graph.size(), 1), std::vector<Cost>(graph.size()),
                            3 * PricedCliques::kUnit, false, {kPlenty, kPlenty}, meter);
}

}  // namespace

TEST(every_stage_gives_a_cover) {
  Control control;
  Meter meter(control);
  for (int size : {0, 1, 9, 30, 70}) {
    const Adjacency graph = random_graph(size, size > 30 ? 0.1 : 0.4, size);
    for (Shape shape : {Shape::clique, Shape::disjoint_clique, Shape::biclique}) {
      OpenEdges edges(graph, shape, meter);
      if (shape == Shape::clique) CHECK(covers(edges, kellerman(edges, meter)));
      Sets taken = take_forced_blocks(edges, kPlenty, meter);
      if (shape == Shape::biclique) {
        CHECK(covers(edges, taken, *list_bicliques(edges, kPlenty, kPlenty, meter)));
      }
      const Numbers order = by_freedom(edges, meter);
      Rebuilding search(edges, 1, control);
      search.start(order);
      search.improve(0, 200'000);
      CHECK(covers(edges, taken, search.blocks()));
      CHECK(std::ssize(scattered_edges(edges, order, meter)) <= search.size());
    }
    OpenEdges edges(graph, Shape::disjoint_clique, meter);
    const Sets cliques = close_maximum_cliques(edges, 2, VectorPath::portable, control);
    CHECK(covers(edges, cliques, Rebuilding(edges, 1, control).blocks()));
  }
}

TEST(annealing_keeps_cliques_within_its_bound) {
  Control control;
  for (int size : {0, 1, 12, 80}) {
    const Adjacency graph = random_graph(size, 0.4, size);
    Clustering search(graph, Numbers(size, 1), 1, control);
    search.anneal(control, 200'000);
    Cost pairs = 0;
    for (int part : search.best()) pairs += std::ranges::count(search.best(), part) - 1;
    CHECK(2 * edges_within(graph, search.best()) == pairs && pairs <= 2 * search.bound());
  }
}

TEST(no_packing_of_cliques_breaks_the_cuts_of_de_bruijn_and_erdos) {
  Control control;
  Meter meter(control);
  const Adjacency graph = random_graph(9, 0.9, 1);
  const PricedCliques all = triangles_and_larger(graph, meter);
  const OpenEdges edges(graph, Shape::disjoint_clique, meter);
  Family family = make_family(*open_edges_in(edges, all.cliques, kPlenty, meter),
                              edges.edge_count(), true, all.values, meter);
  Numbers limits;
  for (int set = 0; set < family.size(); ++set) {
    limits.push_back(family.sets.length(set) - all.cliques.length(set));
  }
  family.cuts = overlap_cuts(family, limits, meter);
  const CutPool pool(family);
  Random random(1);
  for (int trial = 0; trial < 100; ++trial) {
    for (double& share : family.shares) share = random.fraction();
    const Numbers packing = round_shares(family, meter);
    std::ranges::fill(family.shares, 0);
    for (int set : packing) family.shares[set] = 1;
    CHECK(pool.recall(family, {}, meter) == 0);
  }
  std::ranges::fill(family.shares, 0.5);
  CHECK(pool.recall(family, {}, meter) > 0);
}
