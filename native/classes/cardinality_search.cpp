#include <optional>
#include <utility>

#include "classes/chordal.hpp"
#include "classes/read_ahead.hpp"
#include "core/numbers.hpp"

namespace cliquekit::classes {
namespace {

class CardinalitySearch {
 public:
  CardinalitySearch(Side graph, Control& control)
      : graph_(graph),
        meter_(control),
        order_(numbers_below(graph.size())),
        state_(graph.size()),
        marked_by_(graph.size(), -1),
        first_child_(graph.size(), -1) {
    for (Vertex v : order_) state_[v].place = v;
  }

  // The order is checked in batches, while their rows are in the cache. A batch is at least half
  // the work that marking took in the one before, which keeps the sum linear.
  Chordality run() {
    std::int64_t work = 0, next_check = 256;
    for (int place = 0, checked = 0; place < graph_.size(); ++place) {
      work += graph_.cost(order_[place]);
      visit(place);
      if (work < next_check && place + 1 < graph_.size()) continue;
      if (auto hole = check(checked, place + 1)) return {{}, std::move(*hole)};
      checked = place + 1,
      next_check = work + std::max(std::min(3 * work, kCached), check_cost_ / 2);
    }
    return {std::move(order_), {}};
  }

 private:
  static constexpr std::int64_t kCached = 1 << 13;

  struct State {
    int place;
    int earlier = 0;     // its visited neighbours
    Vertex parent = -1;  // the last of them
  };

  // The vertices after `place` stay sorted by their number of visited neighbours, most first.
  void visit(int place) {
    const Vertex v = order_[place];
    meter_.check(4 * graph_.cost(v));
    read_ahead(graph_.stored, order_, place, state_);
    if (state_[v].earlier >= std::ssize(bucket_start_)) bucket_start_.push_back(0);
    graph_.for_each_neighbor(v, [&](Vertex u) {
      State& own = state_[u];
      if (own.place < place) return;
      int& start = bucket_start_[own.earlier++];
      start = std::max(start, place + 1);
      const Vertex other = order_[start];
      __builtin_prefetch(&state_[order_[std::min(start + 16, graph_.size() - 1)]]);
      order_[state_[other].place = own.place] = other;
      order_[own.place = start++] = u;
      own.parent = v;
    });
  }

  // The earlier neighbours of v are a clique if they are all next to the last of them.
  std::optional<Vertices> check(int from, int to) {
    Vertices next_child(to - from), parents;
    for (int place = from; place < to; ++place) {
      const State& own = state_[order_[place]];
      if (own.earlier < 2) continue;
      if (first_child_[own.parent] < 0) parents.push_back(own.parent);
      next_child[place - from] = std::exchange(first_child_[own.parent], place);
    }
    check_cost_ = 0;
    for (Vertex parent : parents) {
      check_cost_ += graph_.cost(parent);
      mark_neighbors(parent);
      const int limit = state_[parent].place;
      for (int at = std::exchange(first_child_[parent], -1); at >= 0; at = next_child[at - from]) {
        Vertex stranger = -1;
        meter_.check(graph_.cost(order_[at]));
        graph_.for_each_neighbor(order_[at], [&](Vertex u) {
          if (marked_by_[u] != parent && state_[u].place < limit) stranger = u;
        });
        if (stranger >= 0) return hole_through(parent, order_[at], stranger);
      }
    }
    return std::nullopt;
  }

  void mark_neighbors(Vertex v) {
    meter_.check(graph_.cost(v));
    graph_.for_each_neighbor(v, [&](Vertex u) { marked_by_[u] = v; });
  }

  // In this order, any two earlier neighbours of v are joined by a path of earlier vertices that
  // avoids its other neighbours. A shortest one closes a hole.
  Vertices hole_through(Vertex start, Vertex v, Vertex end) {
    mark_neighbors(v);
    Vertices came_from(graph_.size(), -1), queue{start};
    came_from[start] = v;
    for (std::size_t head = 0; came_from[end] < 0; ++head) {
      const Vertex at = queue.at(head);
      meter_.check(graph_.cost(at));
      graph_.for_each_neighbor(at, [&](Vertex u) {
        const bool allowed = state_[u].place < state_[v].place && (marked_by_[u] != v || u == end);
        if (allowed && came_from[u] < 0) came_from[u] = at, queue.push_back(u);
      });
    }
    Vertices hole{v};
    for (Vertex at = end; at != v; at = came_from[at]) hole.push_back(at);
    return hole;
  }

  Side graph_;
  Meter meter_;
  std::int64_t check_cost_ = 0;
  Vertices order_;
  std::vector<State> state_;
  Vertices marked_by_, first_child_, bucket_start_;
};

}  // namespace

Chordality check_chordality(Side graph, Control& control) {
  if (Vertices square = look_for_square(graph, control); !square.empty()) return {{}, square};
  return CardinalitySearch(graph, control).run();
}

}  // namespace cliquekit::classes
