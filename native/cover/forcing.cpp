#include "cover/forcing.hpp"

#include "core/random.hpp"

namespace cliquekit::cover {
namespace {

// Long chains of consequences are left to the reduction of the listed sets, which keeps a queue.
constexpr int kMostSweeps = 60;

// If all open edges that fit with an edge fit in one block, no other block covers it better. This
// is rule 2 of Gramm, Guo, Hüffner and Niedermeier, applied to the open edges only.
class Forcing {
 public:
  Forcing(OpenEdges& edges, Sets& blocks, Meter& meter)
      : edges_(edges),
        blocks_(blocks),
        meter_(meter),
        around_(edges, meter),
        reason_(edges.graph.size(), -1) {}

  void run(std::int64_t work) {
    struct Waiting {
      int edge;
      std::pair<int, int> clash;  // two open edges near it that do not fit together
    };
    std::vector<Waiting> waiting;
    for (int edge = 0; edge < edges_.edge_count(); ++edge) {
      if (meter_.spent() >= work) return;
      edges_.prefetch_after(edge);
      if (edges_.open[edge] && !force(edge)) waiting.push_back({edge, clash_});
    }
    for (int sweep = 0, before = -1; sweep < kMostSweeps && before < blocks_.size(); ++sweep) {
      before = blocks_.size();
      std::erase_if(waiting, [&](const Waiting& entry) { return !edges_.open[entry.edge]; });
      for (auto& [edge, clash] : waiting) {
        if (!edges_.open[edge] || (edges_.open[clash.first] && edges_.open[clash.second])) continue;
        if (meter_.spent() >= work) return;
        if (!force(edge)) clash = clash_;
      }
      std::ranges::reverse(waiting);
      meter_.check(4 * waiting.size());
    }
  }

 private:
  bool force(int edge) {
    around_.gather(edge);
    for (Vertex v : block_) reason_[v] = -1;
    block_.clear();
    covered_.clear();
    left_ = 0;
    const auto [first, second] = edges_.ends[edge];
    auto fits_in = [&](Vertex v, int near) { return v == first || v == second || admit(v, near); };
    const bool fits = around_.for_open_edges([&](Vertex v, Vertex w, int near) {
      covered_.push_back(near);
      return fits_in(v, near) && fits_in(w, near);
    });
    if (!fits) return false;
    for (int near : covered_) edges_.set_open(near, false);
    block_.insert(block_.end(), {first, second});
    around_.write(block_, blocks_);
    return true;
  }

  bool admit(Vertex v, int edge) {
    if (reason_[v] >= 0) return true;
    const int size = static_cast<int>(block_.size());
    int missing = !edges_.has_sides() ? size : around_.is_left(v) ? size - left_ : left_;
    bool stray = false;
    edges_.for_neighbors_in(
        v, block_, [&](Vertex w) { return reason_[w] >= 0; },
        [&](Vertex w, int) { around_.face(v, w) ? --missing : stray = true; }, meter_);
    if (missing > 0 || stray) {
      auto clashes = [&](Vertex w) { return edges_.graph.adjacent(v, w) != around_.face(v, w); };
      clash_ = {edge, reason_[*std::find_if(block_.rbegin(), block_.rend(), clashes)]};
      return false;
    }
    reason_[v] = edge;
    block_.push_back(v);
    left_ += around_.is_left(v);
    return true;
  }

  OpenEdges& edges_;
  Sets& blocks_;
  Meter& meter_;
  Surroundings around_;
  Vertices block_;
  Numbers reason_;  // the open edge that brought a vertex into the block
  Numbers covered_;
  int left_ = 0;
  std::pair<int, int> clash_;
};

// Every clique lies within a part whose edges are linked by triangles. If the part is itself a
// clique, one is enough.
void take_complete_parts(OpenEdges& edges, Sets& cliques, std::int64_t work, Meter& meter) {
  Surroundings around(edges, meter);
  std::vector<char> reached(edges.edge_count());
  Numbers part;
  for (int first = 0; first < edges.edge_count(); ++first) {
    if (!edges.open[first] || std::exchange(reached[first], true)) continue;
    part = {first};
    around.gather(first);
    const Vertices clique = around.members();
    bool complete = true;
    for (std::size_t next = 0; next < part.size(); ++next) {
      if (meter.spent() >= work) return;
      if (next > 0) around.gather(part[next]);
      complete = complete && around.members().size() == clique.size();
      const Row others = Row(around.members()).subspan(2);
      for (int end : {0, 1}) {
        edges.for_neighbors_in(
            around.members()[end], others, [&](Vertex w) { return around.place(w) >= 2; },
            [&](Vertex, int edge) {
              if (!std::exchange(reached[edge], true)) part.push_back(edge);
            },
            meter);
      }
    }
    // With that many vertices around each edge, no fewer edges will do, and only in a clique.
    if (!complete || 2 * part.size() != clique.size() * (clique.size() - 1)) continue;
    for (int edge : part) edges.set_open(edge, false);
    cliques.add(clique);
  }
}

}  // namespace

Sets take_forced_blocks(OpenEdges& edges, std::int64_t work, Meter& meter) {
  Sets blocks;
  try {
    if (edges.shape == Shape::disjoint_clique) {
      take_complete_parts(edges, blocks, work, meter);
    } else {
      Forcing(edges, blocks, meter).run(work);
    }
  } catch (const Stopped&) {
    // The blocks so far are kept.
  }
  return blocks;
}

Vertices first_twins(const Adjacency& graph, bool closed, Meter& meter) {
  auto key = [](Vertex v) { return Random(v).next(); };
  std::vector<std::uint64_t> sum(graph.size());
  for (Vertex v = 0; v < graph.size(); ++v) {
    sum[v] = closed ? key(v) : 0;
    for (Vertex w : graph.neighbors(v)) sum[v] += key(w);
    meter.check(2 * graph.degree(v) + 1);
  }
  auto are_twins = [&](Vertex u, Vertex v) {
    if (sum[u] != sum[v] || graph.degree(u) != graph.degree(v)) return false;
    meter.check(8 * graph.degree(v));
    if (!closed) return std::ranges::equal(graph.neighbors(u), graph.neighbors(v));
    return graph.adjacent(u, v) && std::ranges::all_of(graph.neighbors(u), [&](Vertex w) {
             return w == v || graph.adjacent(v, w);
           });
  };
  Vertices table(2 * graph.size() + 1, -1), first(graph.size());
  for (Vertex v = 0; v < graph.size(); ++v) {
    std::size_t slot = sum[v] % table.size();
    while (table[slot] >= 0 && !are_twins(table[slot], v)) slot = (slot + 1) % table.size();
    if (table[slot] < 0) table[slot] = v;
    first[v] = table[slot];
    meter.check(20);
  }
  return first;
}

}  // namespace cliquekit::cover
