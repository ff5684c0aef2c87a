
#include "core/numbers.hpp"
#include "named/stahl/greedy.hpp"
#include "partition/conflicts.hpp"

namespace cliquekit::named::stahl {
namespace {

// The graph that is left. Its methods throw Stopped.
class Remainder {
 public:
  Remainder(const Adjacency& graph, Control& control)
      : graph_(graph),
        meter_(control),
        degree_(graph.size()),
        deleted_(graph.size()),
        known_cut_(graph.size()),
        mark_(graph.size(), kUnseen) {
    for (Vertex v = 0; v < graph.size(); ++v) degree_[v] = graph.degree(v);
  }

  // Shrinks `part`, a union of components, until done(vertices, edges), which must hold of 0, 0.
  template <class Done>
  void peel(Vertices& part, bool spare_cuts, Done done) {
    std::vector<Vertices> by_degree;  // with stale entries
    std::int64_t size = std::ssize(part), arcs = 0;
    for (Vertex v : part) {
      meter_.check(4);
      if (degree_[v] >= std::ssize(by_degree)) by_degree.resize(degree_[v] + 1);
      by_degree[degree_[v]].push_back(v);
      arcs += degree_[v];
    }
    for (int least = 0; !done(size, arcs / 2);) {
      while (by_degree[least].empty()) ++least;
      const Vertex v = by_degree[least].back();
      by_degree[least].pop_back();
      meter_.check(4);
      if (degree_[v] != least || (spare_cuts && is_cut_vertex(v))) continue;
      meter_.check(graph_.degree(v));
      deleted_[v] = true;
      --size, arcs -= 2 * std::int64_t{degree_[v]};
      for (Vertex u : graph_.neighbors(v)) {
        if (deleted_[u]) continue;
        // A cut vertex stays one until a whole side of it is gone, the last of which is a leaf.
        if (degree_[v] == 1) known_cut_[u] = false;
        by_degree[--degree_[u]].push_back(u);
        least = std::min(least, degree_[u]);
      }
    }
    std::erase_if(part, [&](Vertex v) { return deleted_[v]; });
  }

 private:
  enum Mark : char { kUnseen, kWanted, kSeen };

  // Searches from one neighbour of v, around v, until it has met all the others.
  bool is_cut_vertex(Vertex v) {
    if (degree_[v] < 2 || known_cut_[v]) return known_cut_[v];
    Vertex start = v;
    for (Vertex u : graph_.neighbors(v)) {
      if (!deleted_[u]) mark_[start = u] = kWanted;
    }
    mark_[v] = mark_[start] = kSeen;
    reached_.assign({v, start});
    int wanted = degree_[v] - 1;
    for (std::size_t i = 1; i < reached_.size() && wanted > 0; ++i) {
      meter_.check(graph_.degree(reached_[i]));
      for (Vertex u : graph_.neighbors(reached_[i])) {
        if (deleted_[u] || mark_[u] == kSeen) continue;
        wanted -= mark_[u] == kWanted;
        mark_[u] = kSeen;
        reached_.push_back(u);
      }
    }
    for (Vertex u : reached_) mark_[u] = kUnseen;
    for (Vertex u : graph_.neighbors(v)) mark_[u] = kUnseen;
    known_cut_[v] = wanted > 0;
    return known_cut_[v];
  }

  const Adjacency& graph_;
  Meter meter_;
  std::vector<int> degree_;
  std::vector<char> deleted_, known_cut_;
  std::vector<Mark> mark_;
  Vertices reached_;
};

std::vector<Vertices> components_by_falling_size(const Adjacency& graph, Control& control) {
  const Vertices component = components(graph, control);
  std::vector<Vertices> parts = partition::members_of(component, partition::part_limit(component));
  std::ranges::stable_sort(parts, std::greater(), &Vertices::size);
  return parts;
}

}  // namespace

Vertices subtractive(const Adjacency& graph, Thresholds required, bool connected, int spare_from,
                     Control& control) {
  Vertices best, left = numbers_below(graph.size());
  auto dense_or_beaten = [&](std::int64_t size, std::int64_t edges) {
    return size <= std::ssize(best) || (size < std::ssize(required) && edges >= required[size]);
  };
  try {
    if (!connected) {
      Remainder(graph, control).peel(left, false, dense_or_beaten);
      return left;
    }
    Remainder(graph, control).peel(left, false, [&](std::int64_t size, std::int64_t) {
      return size <= std::max(spare_from, 0);
    });
    const Adjacency rest = induced(graph, left, control);
    Remainder remainder(rest, control);
    for (Vertices& part : components_by_falling_size(rest, control)) {
      if (part.size() <= best.size()) break;
      remainder.peel(part, true, dense_or_beaten);
      for (Vertex& v : part) v = left[v];
      if (part.size() > best.size()) best = std::move(part);
    }
  } catch (const Stopped&) {
  }
  return best;
}

}  // namespace cliquekit::named::stahl
