#include "partition/clique_rules.hpp"

#include "clique/independent_set/crowns.hpp"
#include "partition/matching.hpp"
#include "partition/reducer.hpp"

namespace cliquekit::partition {
namespace {

constexpr int kMostCrownRounds = 8;
constexpr int kCrownWork = 5'000'000;
constexpr int kDensestForCrowns = 20;  // edges for each vertex
constexpr std::int64_t kMostCrossingWork = 50'000;

class CliqueReducer : Reducer {
 public:
  CliqueReducer(const Adjacency& graph, int rules, Control& control)
      : Reducer(graph, control), rules_(rules), control_(control) {}

  PartitionKernel reduce() {
    for (int round = 0, last_size = 0;; ++round) {
      for (Vertex v; (v = next()) >= 0;) {
        if (rules_ & kDomination) absorb_dominators(v);
        if (graph_.degree(v) == 0) {
          join(v, -1);
        } else if (graph_.degree(v) == 2 && (rules_ & kFolding)) {
          fold({v});
        } else if (graph_.degree(v) == 3 && (rules_ & kTwins)) {
          reduce_twins(v);
        }
      }
      auto rest = graph_.snapshot(control_);
      // Each look for crowns is a flow through the whole graph, which a trickle does not pay for.
      const int size = rest.graph.size();
      const bool pays = round == 0 || (round < kMostCrownRounds && last_size - size > size / 100);
      last_size = size;
      if ((rules_ & kCrowns) && pays && take_crowns(rest)) continue;
      kernel_.input_size = graph_.size();
      kernel_.graph = std::move(rest.graph);
      kernel_.names = std::move(rest.vertices);
      return std::move(kernel_);
    }
  }

 private:
  void join(Vertex v, Vertex host) {
    kernel_.steps.push_back(PartitionKernel::Join{v, host});
    kernel_.offset += host < 0;
    remove(v);
  }

  // A neighbour that is next to all others can join whichever clique v is in. This takes all the
  // neighbours of a simplicial vertex, and so its clique.
  void absorb_dominators(Vertex v) {
    for (Vertex u : dominators(v, true)) join(u, v);
  }

  // Two vertices with the same three neighbours need a clique each. If two of those neighbours are
  // adjacent, the two cliques can hold all five.
  void reduce_twins(Vertex v) {
    const Vertices others = dominators(v, false), heads = graph_.neighbors(v);
    const auto twin = std::ranges::find(others, 3, [&](Vertex u) { return graph_.degree(u); });
    if (twin == others.end()) return;
    for (int lone = 0; lone < 3; ++lone) {
      const Vertex a = heads[(lone + 1) % 3], b = heads[(lone + 2) % 3];
      if (!graph_.adjacent(a, b)) continue;
      join(a, v), join(b, v), join(v, -1);
      join(heads[lone], *twin), join(*twin, -1);
      return;
    }
    fold({v, *twin});
  }

  // Twins with one neighbour more than their number, none of them adjacent, take all those heads
  // but one into their cliques. A vertex with the edges of all heads stands for that one, provided
  // that each of its cliques suits some head.
  void fold(Vertices twins) {
    Vertices heads = graph_.neighbors(twins[0]);
    std::ranges::stable_sort(heads, {}, [&](Vertex u) { return -graph_.degree(u); });
    for (std::size_t i = 0; i < heads.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        if (graph_.adjacent(heads[i], heads[j]) || may_cross(heads[i], heads[j])) return;
      }
    }
    for (Vertex twin : twins) remove(twin);
    std::vector<Vertices> reach(1);
    for (Vertex head : std::span(heads).subspan(1)) {
      reach.push_back(graph_.neighbors(head));
      remove(head);
      for (Vertex u : reach.back()) {
        if (!graph_.adjacent(u, heads[0])) reach[0].push_back(u);
      }
      graph_.connect(heads[0], reach.back());
    }
    kernel_.offset += std::ssize(twins);
    kernel_.steps.push_back(static_cast<int>(kernel_.folds.size()));
    kernel_.folds.push_back({std::move(twins), std::move(heads), std::move(reach)});
  }

  // Tells whether an edge joins a neighbour of only one to a neighbour of only the other. Without
  // such edges, the heads that the members of a clique are next to form a chain of sets.
  bool may_cross(Vertex one, Vertex other) {
    std::int64_t work = 0;
    for (Vertex x : graph_.neighbors(one)) {
      const bool shared = graph_.adjacent(x, other);
      const std::int64_t cost = 8 + (shared ? 0 : 8LL * graph_.degree(x));
      if ((work += cost) > kMostCrossingWork || !afford(cost)) return true;
      if (shared) continue;
      for (Vertex y : graph_.neighbors(x)) {
        if (graph_.adjacent(y, other) && !graph_.adjacent(y, one)) return true;
      }
    }
    return false;
  }

  // The vertices of an independent set need a clique each. If its neighbours can be matched into
  // it, those cliques hold all that they possibly could.
  bool take_crowns(const ShrinkingGraph::Snapshot& rest) {
    if (rest.graph.edge_count() > std::int64_t{kDensestForCrowns} * rest.graph.size()) return false;
    const int phases = 10 + kCrownWork / (rest.graph.edge_count() + rest.graph.size() + 1);
    const Vertices crown =
        clique::independent_set::find_crowns(rest.graph, {}, control_, phases).vertices;
    if (crown.empty()) return false;
    Vertices tails, heads;
    for (Vertex v : crown) {
      for (Vertex u : rest.graph.neighbors(v)) tails.push_back(v), heads.push_back(u);
    }
    const Vertices mate = maximum_matching(from_edges(rest.graph.size(), tails, heads), control_);
    if (std::ranges::any_of(heads, [&](Vertex u) { return mate[u] < 0; })) return false;
    for (Vertex v : crown) {
      if (mate[v] >= 0) join(rest.vertices[mate[v]], rest.vertices[v]);
      join(rest.vertices[v], -1);
    }
    return true;
  }

  const int rules_;
  Control& control_;
  PartitionKernel kernel_;
};

// The head that suits the clique of the merged vertex stays in it, and the others join the twins.
void unfold(const PartitionKernel::Fold& fold, Parts& parts, int& count) {
  const int shared = parts[fold.heads[0]];
  auto inside = [&](const Vertices& reach) {
    return std::ranges::count(reach, shared, [&](Vertex u) { return parts[u]; });
  };
  std::size_t staying = 0;
  if (inside(fold.reach[0]) > 0) {
    const auto others = std::span(fold.reach).subspan(1);
    staying = 1 + (std::ranges::max_element(others, {}, inside) - others.begin());
  }
  auto twin = fold.twins.begin();
  for (std::size_t i = 0; i < fold.heads.size(); ++i) {
    parts[fold.heads[i]] = i == staying ? shared : parts[*twin++] = count++;
  }
}

}  // namespace

Parts PartitionKernel::lift(const Parts& solution) const {
  Parts parts(input_size, kNoPart);
  for (std::size_t v = 0; v < names.size(); ++v) parts[names[v]] = solution[v];
  int count = part_limit(solution);
  for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
    if (const Join* join = std::get_if<Join>(&*step)) {
      parts[join->vertex] = join->host < 0 ? count++ : parts[join->host];
    } else {
      unfold(folds[std::get<int>(*step)], parts, count);
    }
  }
  return parts;
}

PartitionKernel reduce_clique_partition(const Adjacency& graph, int rules, Control& control) {
  return CliqueReducer(graph, rules, control).reduce();
}

}  // namespace cliquekit::partition
