#include "partition/matching.hpp"

#include "core/numbers.hpp"

namespace cliquekit::partition {
namespace {

// Alternating trees from all free vertices at once. Two that meet give an augmenting path, and
// rest until the next phase. A phase in which none meet proves the matching maximum.
class Forest {
 public:
  Forest(const Adjacency& graph, Vertices& mate)
      : graph_(graph),
        mate_(mate),
        root_(graph.size(), -1),
        link_(graph.size(), -1),
        blossoms_(graph.size()),
        visited_(graph.size()),
        outer_(graph.size()),
        spent_(graph.size()) {
    for (Vertex v = 0; v < graph.size(); ++v) {
      if (mate[v] < 0) root_[v] = v, make_outer(v);
    }
  }

  bool augment(Meter& meter) {
    bool gained = false;
    for (std::size_t head = 0; head < queue_.size(); ++head) {
      const Vertex u = queue_[head];
      meter.check(8 * graph_.degree(u) + 1);
      for (Vertex v : graph_.neighbors(u)) {
        if (spent_[root_[u]]) break;
        if (root_[v] < 0) {
          link_[v] = u;
          root_[v] = root_[mate_[v]] = root_[u];
          make_outer(mate_[v]);
        } else if (!outer_[v] || spent_[root_[v]]) {
          continue;
        } else if (root_[v] != root_[u]) {
          spent_[root_[u]] = spent_[root_[v]] = gained = true;
          set_free(u), set_free(v);
          mate_[u] = v, mate_[v] = u;
        } else if (base(u) != base(v)) {
          const Vertex top = common_ancestor(u, v);
          shrink(u, v, top), shrink(v, u, top);
        }
      }
    }
    return gained;
  }

 private:
  void make_outer(Vertex v) { outer_[v] = true, queue_.push_back(v); }

  Vertex base(Vertex v) { return blossoms_.leader(v); }

  Vertex common_ancestor(Vertex u, Vertex v) {
    for (++stamp_;; std::swap(u, v)) {
      if (u < 0) continue;
      u = base(u);
      if (visited_[u] == stamp_) return u;
      visited_[u] = stamp_;
      u = mate_[u] < 0 ? -1 : link_[mate_[u]];
    }
  }

  // Merges one side of an odd cycle into the blossom at `top`, and links it the other way round.
  void shrink(Vertex u, Vertex across, Vertex top) {
    merged_.clear();
    for (; base(u) != top; u = link_[across]) {
      link_[u] = across;
      across = mate_[u];
      if (!outer_[across]) make_outer(across);
      merged_.insert(merged_.end(), {base(u), base(across)});
    }
    for (Vertex v : merged_) blossoms_.merge(v, top);
  }

  // Flips the alternating path from an outer vertex to its root.
  void set_free(Vertex v) {
    for (Vertex inner = mate_[v]; inner >= 0;) {
      const Vertex outer = link_[inner], next = mate_[outer];
      mate_[inner] = outer, mate_[outer] = inner;
      inner = next;
    }
  }

  const Adjacency& graph_;
  Vertices& mate_;
  Vertices root_, link_;
  DisjointSets blossoms_;  // led by their bases
  Vertices visited_, queue_, merged_;
  std::vector<char> outer_, spent_;
  int stamp_ = 0;
};

}  // namespace

Vertices maximum_matching(const Adjacency& graph, Control& control) {
  Meter meter(control);
  Vertices mate(graph.size(), -1);
  while (Forest(graph, mate).augment(meter)) continue;
  return mate;
}

}  // namespace cliquekit::partition
