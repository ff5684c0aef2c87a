#include "partition/heavy_parts.hpp"

#include <deque>

#include "graph/bit_graph.hpp"

namespace cliquekit::partition {
namespace {

// Bron and Kerbosch's search with a pivot, cut where the candidates are too light.
struct Lister {
  struct Level {
    Bits<> candidates, excluded, branches;
  };

  // Tells whether the budget has lasted.
  bool extend(std::size_t depth, std::int64_t missing) {
    if (levels.size() == depth + 1) levels.push_back(levels.back());
    auto& [candidates, excluded, branches] = levels[depth];
    if (!candidates.any() && !excluded.any() && missing <= 0) {
      found.add(members);
      return found.size() <= limit;
    }
    const std::int64_t cost = 20 + 8LL * graph.words * (candidates.count() + excluded.count());
    meter.check(cost);
    if ((work -= cost) < 0) return false;
    if (!candidates.any() || !may_weigh(candidates, missing)) return true;
    branches.assign(candidates);
    branches.remove(graph.row(pivot(candidates, excluded)));
    while (branches.any()) {
      const Vertex v = branches.first();
      levels[depth + 1].candidates.assign_both(candidates, graph.row(v));
      levels[depth + 1].excluded.assign_both(excluded, graph.row(v));
      members.push_back(v);
      if (!extend(depth + 1, missing - weights[v])) return false;
      members.pop_back();
      branches.reset(v), candidates.reset(v), excluded.set(v);
    }
    return true;
  }

  Vertex pivot(const Bits<>& candidates, const Bits<>& excluded) const {
    std::pair<int, Vertex> best{-1, 0};
    auto consider = [&](Vertex v) {
      best = std::max(best, {candidates.count_both(graph.row(v)), v});
    };
    candidates.for_each(consider);
    excluded.for_each(consider);
    return best.second;
  }

  // A clique has one vertex of an independent set at most. So each such set that is taken off the
  // weights, at the weight of its lightest member, adds that much to the bound.
  bool may_weigh(const Bits<>& candidates, std::int64_t missing) {
    if (missing <= 0) return true;
    heavy.clear();
    candidates.for_each([&](Vertex v) {
      if ((residue[v] = weights[v]) > 0) heavy.set(v);
    });
    while (missing > 0 && heavy.any()) {
      independent.clear();
      std::int64_t lightest = INT64_MAX;
      for (free.assign(heavy); free.any();) {
        const Vertex v = free.first();
        free.reset(v), free.remove(graph.row(v));
        independent.push_back(v);
        lightest = std::min(lightest, residue[v]);
      }
      for (Vertex v : independent) {
        if ((residue[v] -= lightest) == 0) heavy.reset(v);
      }
      work -= 8LL * graph.words * std::ssize(independent);
      missing -= lightest;
    }
    return missing <= 0;
  }

  const BitGraph& graph;
  std::span<const std::int64_t> weights;
  std::int64_t limit, work;
  Meter meter;
  std::deque<Level> levels{{graph.all(), Bits<>(graph.words), Bits<>(graph.words)}};
  std::vector<std::int64_t> residue = std::vector<std::int64_t>(graph.size());
  Bits<> heavy{graph.words}, free{graph.words};
  Vertices members{}, independent{};
  Sets found{};
};

}  // namespace

std::optional<Sets> heavy_parts(Conflicts conflicts, std::span<const std::int64_t> weights,
                                std::int64_t least, std::int64_t limit, std::int64_t work,
                                Control& control) {
  BitGraph compatible = to_bit_graph(conflicts.graph, {}, control);
  if (!conflicts.cliques) compatible = complement(std::move(compatible));
  Lister lister{compatible, weights, limit, work, Meter(control)};
  if (!lister.extend(0, least)) return std::nullopt;
  return std::move(lister.found);
}

}  // namespace cliquekit::partition
