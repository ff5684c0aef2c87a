// A maximum clique has a vertex v of least degree, and then lies among its neighbours, or it does
// without v. If v misses three vertices or more, that gives T(n) = T(n - 4) + T(n - 1). If not,
// the missing edges are paths and cycles. No bound prunes.
#include <array>

#include "named/least_degree.hpp"

namespace cliquekit::named {
namespace {

template <class Graph>
class MinDegree {
 public:
  MinDegree(const Graph& graph, Tree& tree) : graph_(graph), tree_(tree) {}

  // The branch without v goes on in the same level.
  void expand(const Vertices& candidates) {
    for (Vertex v : candidates) stack_.push_back({v, 0});
    starts_.assign(1, 0);
    for (count_degrees(top()); !starts_.empty();) {
      const std::span<Candidate> level = top();
      const auto least = std::ranges::min_element(level, {}, &Candidate::degree);
      if (level.empty() || least->degree >= std::ssize(level) - 3) {
        finish(level);
        stack_.resize(starts_.back());
        starts_.pop_back();
        if (!starts_.empty()) tree_.drop();
      } else {
        std::swap(*least, level.back());
        branch();
      }
    }
  }

 private:
  struct Candidate {
    Vertex vertex;
    int degree;  // in its level
  };

  std::span<Candidate> top() { return std::span(stack_).subspan(starts_.back()); }

  void count_degrees(std::span<Candidate> level) {
    for (std::size_t i = 0; i < level.size(); ++i) {
      tree_.meter.check(i + 1);
      level[i].degree = 0;
      for (Candidate& other : level.first(i)) {
        const bool edge = graph_.adjacent(level[i].vertex, other.vertex);
        level[i].degree += edge, other.degree += edge;
      }
    }
  }

  // Takes the last candidate.
  void branch() {
    const Vertex v = stack_.back().vertex;
    stack_.pop_back();
    tree_.take(v);
    const std::size_t end = stack_.size();
    tree_.meter.check(end - starts_.back());
    strangers_.clear();
    for (std::size_t i = starts_.back(); i < end; ++i) {
      const Vertex u = stack_[i].vertex;
      graph_.adjacent(v, u) ? stack_.push_back({u, --stack_[i].degree}) : strangers_.push_back(u);
    }
    starts_.push_back(end);
    tree_.measure(stack_, starts_);
    if (2 * strangers_.size() > top().size()) return count_degrees(top());
    for (Vertex u : strangers_) {
      tree_.meter.check(top().size());
      for (Candidate& other : top()) other.degree -= graph_.adjacent(u, other.vertex);
    }
  }

  // Takes every other vertex of each path from one end, and then of each cycle.
  void finish(std::span<const Candidate> level) {
    const int size = static_cast<int>(level.size());
    missed_.assign(size, {-1, -1});
    for (int a = 0; a < size; ++a) {
      tree_.meter.check(a + 1);
      for (int b = 0; b < a && level[a].degree < size - 1; ++b) {
        if (graph_.adjacent(level[a].vertex, level[b].vertex)) continue;
        missed_[a][missed_[a][0] >= 0] = b, missed_[b][missed_[b][0] >= 0] = a;
      }
    }
    const std::size_t before = tree_.clique.size();
    gone_.assign(size, false);
    for (bool cycles : {false, true}) {
      for (int start = 0; start < size; ++start) {
        if (!cycles && missed_[start][1] >= 0) continue;
        for (int a = start; a >= 0 && !gone_[a];) a = take_and_skip(level, a);
      }
    }
    tree_.reach_leaf();
    tree_.clique.resize(before);
  }

  // Returns a vertex two steps on, or -1.
  int take_and_skip(std::span<const Candidate> level, int a) {
    tree_.clique.push_back(level[a].vertex);
    gone_[a] = true;
    int next = -1;
    for (int b : missed_[a]) {
      if (b < 0 || gone_[b]) continue;
      gone_[b] = true;
      next = missed_[b][missed_[b][0] == a];
    }
    return next;
  }

  const Graph& graph_;
  Tree& tree_;
  std::vector<Candidate> stack_;
  std::vector<std::size_t> starts_;
  Vertices strangers_;
  std::vector<std::array<int, 2>> missed_;
  std::vector<char> gone_;
};

}  // namespace

Outcome min_degree_branching(const Task& task, Control& control) {
  LeastDegree rest(task.graph, control);
  while (rest.left() > 0 && rest.degree() < rest.left() - 3) rest.remove_one();
  Root root;
  for (int count = 0; Vertex v : rest.remaining()) root.order.push_back({v, ++count});
  rest.append_removed(root.order);

  auto branch = [&](const auto& graph, auto& earlier_neighbors, Tree& tree) {
    MinDegree below(graph, tree);
    Vertices candidates;
    for (Vertex v = graph.size() - 1; v >= rest.left(); --v) {
      tree.outcome.bound = root.order[v].number;
      tree.take(v);
      earlier_neighbors(v, candidates);
      below.expand(candidates);
      tree.drop();
    }
    below.expand(numbers_below(rest.left()));
  };
  return search_in_order(task, root, control, branch);
}

}  // namespace cliquekit::named
