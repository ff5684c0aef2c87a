
#include <queue>

#include "cover/blocks.hpp"
#include "cover/greedy.hpp"

namespace cliquekit::cover {
namespace {

// Takes the vertices in turn, and covers the edges from each to the ones before it.
class Kellerman {
 public:
  Kellerman(const Adjacency& graph, Meter& meter)
      : meter_(meter), cliques_of_(graph.size()), waiting_(graph.size()) {
    for (Vertex v = 0; v < graph.size(); ++v) {
      const auto row = graph.neighbors(v);
      place(v, row.first(std::ranges::lower_bound(row, v) - row.begin()));
    }
  }

  std::vector<Vertices> cliques;

 private:
  void place(Vertex v, Row earlier) {
    if (earlier.empty()) return found({v});
    Numbers touched;
    for (Vertex w : earlier) {
      waiting_[w] = true;
      for (int clique : cliques_of_[w]) {
        if (overlap_[clique]++ == 0) touched.push_back(clique);
      }
      meter_.check(4 * cliques_of_[w].size() + 1);
    }
    left_ = earlier.size();
    join_cliques_within(v, touched);
    found_cliques_from_overlaps(v, touched);
  }

  // The vertex joins the cliques that lie among its neighbours, oldest first, while edges wait.
  void join_cliques_within(Vertex v, const Numbers& touched) {
    Numbers within;
    for (int clique : touched) {
      if (overlap_[clique] == std::ssize(cliques[clique])) within.push_back(clique);
    }
    std::ranges::sort(within);
    for (int clique : within) {
      if (left_ == 0) break;
      serve(clique);
      cliques[clique].push_back(v);
      cliques_of_[v].push_back(clique);
    }
  }

  // The oldest clique with the most waiting neighbours gives them to a new one.
  void found_cliques_from_overlaps(Vertex v, const Numbers& touched) {
    std::vector<std::pair<int, int>> keys;
    for (int clique : touched) {
      if (overlap_[clique] > 0) keys.emplace_back(overlap_[clique], -clique);
    }
    std::priority_queue largest(std::less<>(), std::move(keys));
    while (left_ > 0) {
      const int overlap = largest.top().first, clique = -largest.top().second;
      largest.pop();
      if (overlap == overlap_[clique]) {
        Vertices members = serve(clique);
        members.push_back(v);
        found(std::move(members));
      } else if (overlap_[clique] > 0) {
        largest.emplace(overlap_[clique], -clique);
      }
      meter_.check(20);
    }
  }

  // Returns the waiting members of the clique, which wait no more.
  Vertices serve(int clique) {
    Vertices served;
    for (Vertex w : cliques[clique]) {
      if (!std::exchange(waiting_[w], false)) continue;
      served.push_back(w);
      for (int other : cliques_of_[w]) --overlap_[other];
      --left_;
    }
    return served;
  }

  void found(Vertices members) {
    for (Vertex w : members) cliques_of_[w].push_back(static_cast<int>(cliques.size()));
    cliques.push_back(std::move(members));
    overlap_.push_back(0);
  }

  Meter& meter_;
  std::vector<Numbers> cliques_of_;
  std::vector<char> waiting_;  // an earlier neighbour whose edge is not yet covered
  Numbers overlap_;            // the waiting members of each clique
  std::size_t left_ = 0;
};

}  // namespace

Sets kellerman(const OpenEdges& edges, Meter& meter) {
  Sets all, needed;
  const Kellerman heuristic(edges.graph, meter);
  for (const Vertices& clique : heuristic.cliques) all.add(clique);
  const Sets covered = *open_edges_in(edges, all, INT64_MAX, meter);
  Numbers uses(edges.edge_count());
  for (int edge : covered.members) ++uses[edge];
  for (int clique : without_redundant(covered, numbers_below(all.size()), std::move(uses))) {
    needed.add(all[clique]);
  }
  return needed;
}

}  // namespace cliquekit::cover
