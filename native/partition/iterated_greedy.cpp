
#include <numeric>
#include <utility>

#include "core/random.hpp"
#include "core/threads.hpp"
#include "partition/greedy.hpp"

namespace cliquekit::partition {
namespace {

// The vertices part by part, with the parts reversed, largest first or shuffled.
Vertices regroup(const Parts& parts, Random& random) {
  std::vector<int> places(part_limit(parts)), turns(places.size());
  for (int part : parts) ++places[part];
  std::iota(turns.rbegin(), turns.rend(), 0);
  const int rule = random.below(13);
  if (rule < 4) {
    for (int i = 1; i < std::ssize(turns); ++i) std::swap(turns[i], turns[random.below(i + 1)]);
  } else if (rule < 8) {
    std::ranges::stable_sort(turns, {}, [&](int part) { return -places[part]; });
  }
  int start = 0;
  for (int part : turns) start += std::exchange(places[part], start);
  Vertices order(parts.size());
  for (Vertex v = 0; v < std::ssize(parts); ++v) order[places[parts[v]]++] = v;
  return order;
}

}  // namespace

Parts iterated_greedy(Conflicts conflicts, const Parts& start, int goal, std::int64_t work,
                      std::uint64_t seed, int threads, Control& control) {
  const std::int64_t pass = 4 * conflicts.graph.edge_count() + 30LL * conflicts.size() + 100;
  std::vector<Parts> results(threads, start);
  std::atomic<bool> reached = false;
  run_on_threads(threads, control, [&](int index) {
    Random random(Random(seed + index).next());
    Meter meter(control);
    Parts& parts = results[index];
    for (std::int64_t left = work / threads; left > 0 && !reached; left -= pass) {
      FirstFit fit(conflicts);
      for (Vertex v : regroup(parts, random)) {
        if (meter.should_stop(conflicts.graph.degree(v) + 8)) return;
        fit.place(v);
      }
      parts = std::move(fit.parts);
      if (fit.count() <= goal) reached = true;
    }
  });
  return *std::ranges::min_element(results, {}, part_limit);
}

}  // namespace cliquekit::partition
