#pragma once

#include <array>

#include "core/bits.hpp"
#include "core/meter.hpp"
#include "core/sets.hpp"
#include "graph/adjacency.hpp"

namespace cliquekit::cover {

// What the edges are covered with. One such clique or biclique is called a block.
enum class Shape { clique, disjoint_clique, biclique };

// A graph with numbered edges, of which the open ones are still to be covered.
struct OpenEdges {
  OpenEdges(const Adjacency& graph, Shape shape, Meter& meter);

  int edge_count() const { return static_cast<int>(ends.size()); }
  bool has_sides() const { return shape == Shape::biclique; }
  // -1 if there is no such edge.
  int edge(Vertex u, Vertex v) const {
    if (graph.degree(u) > graph.degree(v)) std::swap(u, v);
    const auto row = graph.neighbors(u);
    const auto found = std::ranges::lower_bound(row, v);
    return found == row.end() || *found != v ? -1 : edge_of[&*found - graph.indices.data()];
  }

  void set_open(int edge, bool state) {
    const int change = state - std::exchange(open[edge], state);
    open_degree[ends[edge].first] += change;
    open_degree[ends[edge].second] += change;
  }
  Numbers open_list() const {
    return numbers_where(edge_count(), [&](int edge) { return open[edge]; });
  }

  // Whether reading a row at random misses the caches, so that it pays to announce it. GCC drops a
  // call that only announces, unless it is inlined.
  bool is_large() const { return edge_count() > 2 * kLargerThanCache; }
  CLIQUEKIT_INLINE void prefetch_row(Vertex v) const {
    graph.prefetch_row(v);
    __builtin_prefetch(edge_of.data() + graph.indptr[v]);
    __builtin_prefetch(edge_of.data() + graph.indptr[v + 1]);
  }
  // For a loop that gathers around the edges in the order of their numbers.
  CLIQUEKIT_INLINE void prefetch_after(int edge) const {
    if (edge + 16 >= edge_count()) return;
    graph.prefetch_place(ends[edge + 16].first);
    __builtin_prefetch(&open_degree[ends[edge + 16].first]);
    prefetch_row(ends[edge + 8].first);
  }

  // Calls visit(neighbor, edge) for the neighbours of `v` among `list`, which `listed` recognises.
  template <class Listed, class Visit>
  void for_neighbors_in(Vertex v, Row list, Listed listed, Visit visit, Meter& meter) const {
    if (graph.degree(v) > 12 * std::ssize(list)) {
      meter.check(12 * list.size() + 1);
      for (Vertex w : list) {
        if (const int found = edge(v, w); found >= 0) visit(w, found);
      }
      return;
    }
    meter.check(graph.degree(v) + 1);
    for (std::int64_t arc = graph.indptr[v]; arc < graph.indptr[v + 1]; ++arc) {
      if (listed(graph.indices[arc])) visit(graph.indices[arc], edge_of[arc]);
    }
  }

  const Adjacency& graph;
  const Shape shape;
  Numbers edge_of;                              // by arc
  std::vector<std::pair<Vertex, Vertex>> ends;  // numbered by the second, whose degree is no less
  std::vector<char> open;
  Numbers open_degree;
};

// The vertices that can share a block with one edge, less those without an open edge. In a
// biclique each of them can stand on one side only.
class Surroundings {
 public:
  Surroundings(const OpenEdges& edges, Meter& meter)
      : edges_(edges), meter_(meter), place_(edges.graph.size(), -1), to_anchor_(place_) {}

  // The edge must be open.
  void gather(int edge);

  // The left side comes first. A clique has only that.
  const Vertices& members() const { return members_; }
  int size() const { return static_cast<int>(members_.size()); }
  int place(Vertex v) const { return place_[v]; }
  bool is_left(Vertex v) const { return place_[v] < left_; }
  // Whether a block with both must have an edge between them. If not, it must have none.
  bool face(Vertex v, Vertex w) const { return !edges_.has_sides() || is_left(v) != is_left(w); }

  // Calls visit(v, w, edge) for each open edge that can share a block with the gathered one, until
  // it returns false. Tells whether it went through them all.
  template <class Visit>
  bool for_open_edges(Visit visit) const {
    bool going = true;
    if (!edges_.has_sides() && !for_open_spokes(visit)) return false;
    for (int i = edges_.has_sides() ? 0 : 2; i < left_ && going; ++i) {
      const int first = edges_.has_sides() ? left_ : i + 1;
      edges_.for_neighbors_in(
          members_[i], Row(members_).subspan(first), [&](Vertex w) { return place_[w] >= first; },
          [&](Vertex w, int edge) {
            if (going && edges_.open[edge]) going = visit(members_[i], w, edge);
          },
          meter_);
    }
    return going;
  }

  // Appends members as a block: one set for a clique, and two for a biclique.
  void write(Row block, Sets& blocks) const;

 private:
  void add(Vertex v) {
    place_[v] = size();
    members_.push_back(v);
  }
  template <class Visit>
  bool for_open_spokes(Visit visit) const {
    if (!visit(members_[0], members_[1], edge_)) return false;
    for (std::size_t i = 0; i < spokes_.size(); ++i) {
      for (int end : {0, 1}) {
        const int edge = spokes_[i][end];
        if (edges_.open[edge] && !visit(members_[end], members_[i + 2], edge)) return false;
      }
    }
    return true;
  }
  void anchor(Vertex v);
  void gather_common(Vertex u, Vertex v);
  void gather_sides(Vertex u, Vertex v);

  const OpenEdges& edges_;
  Meter& meter_;
  Vertices members_;
  Numbers place_;
  int edge_ = 0, left_ = 0;
  std::vector<std::array<int, 2>> spokes_;  // the edges from the two ends to each other member
  Vertex anchor_ = -1, last_ = -1;
  Numbers to_anchor_;  // by vertex: its edge to the anchor
};

// The open edges, those with the fewest vertices around them first.
Numbers by_freedom(const OpenEdges& edges, Meter& meter);

// Open edges of which no two fit in one block, picked greedily in this order. They are a bound.
Numbers scattered_edges(const OpenEdges& edges, const Numbers& order, Meter& meter);

}  // namespace cliquekit::cover
