#include "cover/blocks.hpp"

#include "graph/bit_graph.hpp"

namespace cliquekit::cover {
namespace {

constexpr int kLargestMatrix = 3000;

Numbers places_of_open(const OpenEdges& edges) {
  Numbers place(edges.edge_count(), -1);
  int next = 0;
  for (int edge : edges.open_list()) place[edge] = next++;
  return place;
}

// Around one edge, the bicliques are the cliques of the graph of the vertices that fit together.
// They are listed by Bron and Kerbosch's search with a pivot, each at its first open edge.
class BicliqueLister {
 public:
  BicliqueLister(const OpenEdges& edges, std::int64_t most, std::int64_t work, Meter& meter)
      : edges_(edges),
        meter_(meter),
        around_(edges, meter),
        local_(edges.graph.size(), -1),
        most_(most),
        end_(meter.spent() + work) {}

  bool list_at(int edge) {
    if (!build(edge)) return false;
    Bits<> candidates = fits_.all(), excluded(fits_.words);
    block_.clear();
    for (Vertex end : {edges_.ends[edge].first, edges_.ends[edge].second}) {
      join(local_[end], candidates, excluded);
    }
    return extend(candidates, excluded);
  }

  Sets found;

 private:
  bool build(int edge) {
    around_.gather(edge);
    Vertices& names = fits_.names;
    for (Vertex v : names) local_[v] = -1;
    names.clear();
    before_.clear();
    around_.for_open_edges([&](Vertex v, Vertex w, int near) {
      for (Vertex end : {v, w}) {
        if (local_[end] < 0) local_[end] = fits_.size(), names.push_back(end);
      }
      if (near < edge) before_.emplace_back(local_[v], local_[w]);
      return fits_.size() <= kLargestMatrix;
    });
    if (fits_.size() > kLargestMatrix) return false;
    fits_.clear_edges();
    earlier_ = fits_;
    for (const auto& [v, w] : before_) earlier_.add_edge(v, w);
    Bits<> sides[2] = {Bits<>(fits_.words), Bits<>(fits_.words)};
    for (Vertex v : names) sides[around_.is_left(v)].set(local_[v]);
    for (Vertex v : names) {
      Word* row = fits_.row(local_[v]);
      std::copy_n(+sides[around_.is_left(v)], fits_.words, row);
      auto flip = [&](Vertex w, int) { row[local_[w] >> 6] ^= bit(local_[w]); };
      flip(v, 0);
      edges_.for_neighbors_in(v, names, [&](Vertex w) { return local_[w] >= 0; }, flip, meter_);
    }
    meter_.check(3 * fits_.rows.size());
    return true;
  }

  void join(int v, Bits<>& candidates, Bits<>& excluded) {
    block_.push_back(fits_.names[v]);
    for (int i = 0; i < fits_.words; ++i) {
      excluded.word(i) |= candidates.word(i) & earlier_.row(v)[i];
    }
    candidates.remove(excluded);
    candidates.keep(fits_.row(v));
    excluded.keep(fits_.row(v));
  }

  // Joins the candidates that fit with all the others, since every maximal block has them. Returns
  // the vertex that fits with most of the rest, or -1 if no vertex is left at all.
  int find_pivot(Bits<>& candidates, Bits<>& excluded) {
    while (true) {
      const int count = candidates.count();
      int pivot = -1, most = -1;
      Numbers universal;
      auto weigh = [&](int v) {
        const int fitting = candidates.count_both(fits_.row(v));
        if (fitting > most) most = fitting, pivot = v;
        if (fitting == count - 1 && contains(candidates, v)) universal.push_back(v);
      };
      excluded.for_each(weigh);
      if (most < count) candidates.for_each(weigh);
      meter_.check((count + excluded.count() + 20) * 2 * fits_.words);
      if (universal.empty()) return pivot;
      for (int v : universal) {
        if (contains(candidates, v)) join(v, candidates, excluded);
      }
    }
  }

  bool extend(Bits<>& candidates, Bits<>& excluded) {
    const int pivot = find_pivot(candidates, excluded);
    if (pivot < 0) around_.write(block_, found);
    if (found.entries() > most_ || meter_.spent() > end_) return false;
    if (pivot < 0) return true;
    Bits<> branches = candidates;
    branches.remove(fits_.row(pivot));
    for (const std::size_t size = block_.size(); branches.any(); block_.resize(size)) {
      const int v = branches.first();
      Bits<> inner = candidates, outer = excluded;
      join(v, inner, outer);
      if (!extend(inner, outer)) return false;
      branches.reset(v);
      candidates.reset(v);
      excluded.set(v);
    }
    return true;
  }

  const OpenEdges& edges_;
  Meter& meter_;
  Surroundings around_;
  Numbers local_;
  BitGraph fits_, earlier_;  // the latter has the open edges that come before this one
  std::vector<std::pair<int, int>> before_;
  Vertices block_;
  const std::int64_t most_, end_;
};

}  // namespace

std::optional<Sets> open_edges_in(const OpenEdges& edges, const Sets& blocks, std::int64_t most,
                                  Meter& meter) {
  const Numbers place = places_of_open(edges);
  const int step = edges.has_sides() ? 2 : 1;
  Numbers block_of(edges.graph.size(), -1);
  Sets sets;
  for (int block = 0; block + step <= blocks.size(); block += step) {
    Row rest = blocks[block + step - 1];
    for (Vertex v : rest) block_of[v] = block;
    for (Vertex v : blocks[block]) {
      if (step == 1) block_of[v] = -1, rest = rest.subspan(1);
      edges.for_neighbors_in(
          v, rest, [&](Vertex w) { return block_of[w] == block; },
          [&](Vertex, int edge) {
            if (place[edge] >= 0) sets.members.push_back(place[edge]);
          },
          meter);
    }
    sets.close();
    if (sets.entries() > most) return std::nullopt;
  }
  return sets;
}

std::optional<Sets> list_bicliques(const OpenEdges& edges, std::int64_t most, std::int64_t work,
                                   Meter& meter) {
  BicliqueLister lister(edges, most, work, meter);
  for (int edge : edges.open_list()) {
    if (!lister.list_at(edge)) return std::nullopt;
  }
  return std::move(lister.found);
}

}  // namespace cliquekit::cover
