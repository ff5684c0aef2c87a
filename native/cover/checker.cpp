#include "cover/checker.hpp"

#include "core/bits.hpp"

namespace cliquekit::cover {
namespace {

// A side of more vertices is checked by their lists of neighbours, and a smaller one by its pairs.
constexpr int kSmallSide = 16;
constexpr int kLookAhead = 8;

// The sets of a vertex lie anywhere, and waiting for them would take most of the time.
CLIQUEKIT_INLINE void prefetch_after(const Sets& sets, const Sets& holders, std::int64_t place) {
  if (place + 2 * kLookAhead >= holders.entries()) return;
  __builtin_prefetch(&sets.starts[holders.members[place + 2 * kLookAhead]]);
  __builtin_prefetch(sets.members.data() + sets.starts[holders.members[place + kLookAhead]]);
}

// Each vertex of a set is joined to those of its partner: the set itself, or the other side.
Verdict check_pairs(const Adjacency& graph, const Sets& sets, bool sides, bool disjoint) {
  const Sets holders = transpose(sets, graph.size());
  Numbers neighbor_of(graph.size(), -1), covered_from(graph.size(), -1);
  for (Vertex u = 0; u < graph.size(); ++u) {
    if (std::ranges::adjacent_find(holders[u]) != holders[u].end()) return {Flaw::repeated, u, u};
    for (Vertex v : graph.neighbors(u)) neighbor_of[v] = u;
    for (std::int64_t place = holders.starts[u]; place < holders.starts[u + 1]; ++place) {
      prefetch_after(sets, holders, place);
      const int set = holders.members[place];
      for (Vertex v : sides&& sets.length(set) <= kSmallSide ? sets[set] : Row()) {
        if (neighbor_of[v] == u) return {Flaw::adjacent, u, v};
      }
      for (Vertex v : sets[sides ? set ^ 1 : set]) {
        if (v == u && sides) return {Flaw::repeated, u, u};
        if (v <= u) continue;
        if (neighbor_of[v] != u) return {Flaw::not_adjacent, u, v};
        if (disjoint && covered_from[v] == u) return {Flaw::covered_twice, u, v};
        covered_from[v] = u;
      }
    }
    for (Vertex v : graph.neighbors(u)) {
      if (v > u && covered_from[v] != u) return {Flaw::uncovered, u, v};
    }
  }
  return {};
}

}  // namespace

Verdict check_cliques(const Adjacency& graph, const Sets& cliques, bool disjoint) {
  return check_pairs(graph, cliques, false, disjoint);
}

Verdict check_bicliques(const Adjacency& graph, const Sets& sides) {
  Numbers side_of(graph.size(), -1);
  for (int side = 0; side < sides.size(); ++side) {
    if (sides.length(side) <= kSmallSide) continue;
    for (Vertex u : sides[side]) side_of[u] = side;
    const Vertex last = std::ranges::max(sides[side]);
    for (Vertex u : sides[side]) {
      // Where a graph's two sides are numbered one after the other, this range is empty.
      const auto row = graph.neighbors(u);
      const Row near(std::ranges::upper_bound(row, u), std::ranges::upper_bound(row, last));
      const bool hub = std::ssize(near) / 16 > sides.length(side);
      for (Vertex v : hub ? sides[side] : near) {
        if (hub ? graph.adjacent(u, v) : side_of[v] == side) return {Flaw::adjacent, u, v};
      }
    }
  }
  return check_pairs(graph, sides, true, false);
}

}  // namespace cliquekit::cover
