#include "graph/peeling.hpp"
#include "partition/clique_rules.hpp"
#include "partition/coloring_rules.hpp"
#include "partition/conditioned_fit.hpp"
#include "partition/crossover.hpp"
#include "partition/eviction.hpp"
#include "partition/evolution.hpp"
#include "partition/first_fit.hpp"
#include "partition/greedy.hpp"
#include "partition/heavy_parts.hpp"
#include "partition/search.hpp"
#include "tests/harness.hpp"
#include "tests/samples.hpp"

using namespace cliquekit;
using namespace cliquekit::partition;
using namespace cliquekit::testing;

namespace {

bool is_proper(Conflicts conflicts, const Parts& parts) {
  for (Vertex u = 0; u < conflicts.size(); ++u) {
    for (Vertex v = 0; v < u; ++v) {
      if (parts[u] == parts[v] && conflicts.graph.adjacent(u, v) != conflicts.cliques) return false;
    }
  }
  return std::ssize(parts) == conflicts.size();
}

}  // namespace

TEST(local_search_and_exact_search_agree_on_the_fewest_parts) {
  Control control;
  for (int seed = 0; seed < 12; ++seed) {
    const Adjacency graph = random_graph(seed < 10 ? 24 + seed : 66, seed < 10 ? 0.5 : 0.1, seed);
    const Conflicts conflicts{graph, seed < 10 && seed % 2 == 1};
    const Vertices every = peel(graph, control).order;
    const Parts start =
        iterated_greedy(conflicts, dsatur(conflicts, control), 0, 9000, 1, 2, control);
    CHECK(is_proper(conflicts, start));
    Eviction eviction(conflicts, first_fit(conflicts, Parts(graph.size(), kNoPart), every), seed);
    eviction.run(control, 2, 1, 2'000'000);
    CHECK(eviction.solution().empty() || is_proper(conflicts, eviction.solution()));
    for (int count = part_limit(start);; --count) {
      ColoringSearch search(conflicts, count, {0}, control);
      while (search.solution().empty() && !search.refuted()) search.run(control, 3, 50'000);
      for (Breeding breeding : {Breeding::single, Breeding::duet, Breeding::macol}) {
        Evolution evolution(conflicts, count, start, breeding, 3, 10, seed);
        evolution.run(control, 2, 1'000'000);
        CHECK(evolution.solution().empty() ||
              (!search.refuted() && is_proper(conflicts, evolution.solution())));
      }
      if (search.refuted()) break;
      CHECK(is_proper(conflicts, search.solution()));
    }
    const std::vector<std::int64_t> ones(graph.size(), 1);
    CHECK(!heavy_parts(conflicts, ones, 2, 3, 1 << 20, control));
  }
}

TEST(reduced_partitions_lift) {
  Control control;
  for (int seed = 0; seed < 40; ++seed) {
    const Adjacency graph = random_graph(120, 0.015 + 0.001 * seed, seed);
    const PartitionKernel kernel = reduce_clique_partition(graph, 15, control);
    CHECK(is_proper({graph, true}, kernel.lift(dsatur({kernel.graph, true}, control))));
    Vertices removed = removable_for_coloring(graph, 120, control);
    CHECK(is_proper({graph, false}, first_fit({graph, false}, Parts(120, kNoPart), removed)));
    const Parts taken = take_maximum_cliques(graph, 1, VectorPath::portable, control);
    CHECK(is_proper({graph, true}, first_fit({graph, true}, taken, removed)));
  }
}

TEST(the_distance_of_partitions_is_that_of_the_best_renumbering) {
  Control control;
  Meter meter(control);
  Random random(1);
  for (int round = 0; round < 100; ++round) {
    Parts one(20), other(20), numbers{0, 1, 2, 3, 4};
    for (int v = 0; v < 20; ++v) one[v] = random.below(5), other[v] = random.below(5);
    int least = 20;
    do {
      int moved = 0;
      for (int v = 0; v < 20; ++v) moved += numbers[one[v]] != other[v];
      least = std::min(least, moved);
    } while (std::ranges::next_permutation(numbers).found);
    CHECK(distance(one, other, 5, meter) == least);
  }
}

TEST(first_fit_and_cutting_keep_the_capacity_and_the_groups) {
  Control control;
  for (int seed = 0; seed < 8; ++seed) {
    const Adjacency graph = random_graph(128, 0.3, seed);
    const Conflicts conflicts{graph, seed % 2 == 1};
    Vertices order = peel(graph, control).order;
    Capacity capacity{Vertices(graph.size(), 1), 1 + seed};
    capacity.sizes[0] = capacity.most;
    Sets apart;
    if (!conflicts.cliques) apart.add(Row(order).last(100));
    const Parts fitted =
        conditioned_first_fit(conflicts, apart, capacity, Parts(graph.size(), kNoPart), order);
    std::ranges::sort(order, {}, [&](Vertex v) { return fitted[v]; });
    for (const Parts& parts : {fitted, cut_to_size(fitted, capacity, order)}) {
      CHECK(is_proper(conflicts, parts));
      Vertices loads(graph.size()), members(graph.size());
      for (Vertex v : order) CHECK((loads[parts[v]] += capacity.sizes[v]) <= capacity.most);
      for (Vertex v : apart.members) CHECK(members[parts[v]]++ == 0);
    }
  }
}
