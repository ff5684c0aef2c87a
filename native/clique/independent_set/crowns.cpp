#include "clique/independent_set/crowns.hpp"

#include "core/numbers.hpp"

namespace cliquekit::clique::independent_set {
namespace {

// Each vertex may send its weight to its neighbours, and receive as much from them. Node v is the
// sending side of vertex v, and node size + v its receiving side.
class DoubleCover {
 public:
  DoubleCover(const Adjacency& graph, const Weights& weights, Control& control)
      : graph_(graph),
        size_(graph.size()),
        meter_(control),
        received_(graph.indices.size()),
        twin_(graph.indices.size()),
        room_(2 * std::size_t(size_)) {
    std::vector<int> filled(size_);
    for (Vertex v = 0; v < size_; ++v) {
      meter_.check(4 * graph.degree(v) + 1);
      room_[v] = room_[size_ + v] = weights[v];
      for (auto arc = graph.indptr[v]; arc < graph.indptr[v + 1]; ++arc) {
        twin_[arc] = filled[graph.indices[arc]]++;
      }
    }
  }

  // Dinitz's algorithm.
  void maximize_flow(int phases) {
    while (label_levels() && phases-- > 0) {
      next_.assign(2 * std::size_t(size_), 0);
      for (Vertex v = 0; v < size_; ++v) {
        while (room_[v] > 0 && augment(v)) continue;
      }
    }
  }

  bool saturated() const {
    return std::ranges::all_of(room_, [](Weight room) { return room == 0; });
  }

  // The vertices that can be reached from one with weight left to send.
  Vertices reached() const {
    return numbers_where(size_, [&](Vertex v) { return level_[v] >= 0; });
  }

  // Visits the senders in each strong component of the residual graph, sinks first (Tarjan).
  template <class Visit>
  void for_each_component(Visit visit) {
    constexpr int kDone = std::numeric_limits<int>::max();
    std::vector<int> index(2 * std::size_t(size_), -1), low(index), pending, path;
    next_.assign(index.size(), 0);
    int count = 0;
    auto enter = [&](int node) {
      index[node] = low[node] = count++;
      pending.push_back(node);
      path.push_back(node);
    };
    for (int root = 0; root < size_; ++root) {
      if (index[root] < 0) enter(root);
      while (!path.empty()) {
        meter_.check(4);
        const int node = path.back();
        if (next_[node] < degree(node)) {
          const int to = follow(node, next_[node]);
          if (to >= 0 && index[to] < 0) {
            enter(to);
            continue;
          }
          if (to >= 0) low[node] = std::min(low[node], low[to]);
          ++next_[node];
          continue;
        }
        path.pop_back();
        if (low[node] != index[node]) continue;
        Vertices senders;
        for (int member = -1; member != node; pending.pop_back()) {
          low[member = pending.back()] = kDone;
          if (member < size_) senders.push_back(member);
        }
        visit(senders);
      }
    }
  }

  // What v sends to its neighbour number `place`.
  Weight sent(Vertex v, int place) { return flow_along(v, place); }

 private:
  Weight received(Vertex v, int place) const { return received_[graph_.indptr[v] + place]; }
  int degree(int node) const { return graph_.degree(node < size_ ? node : node - size_); }

  // The head of a residual arc, or -1. A sender can always send more; a receiver can send back.
  int follow(int node, int place) const {
    if (node < size_) return size_ + graph_.neighbors(node)[place];
    return received(node - size_, place) > 0 ? graph_.neighbors(node - size_)[place] : -1;
  }

  Weight& flow_along(int node, int place) {
    if (node >= size_) return received_[graph_.indptr[node - size_] + place];
    const auto arc = graph_.indptr[node] + place;
    return received_[graph_.indptr[graph_.indices[arc]] + twin_[arc]];
  }

  // Tells whether a receiver with room can be reached.
  bool label_levels() {
    level_.assign(2 * std::size_t(size_), -1);
    std::vector<int> queue;
    for (Vertex v = 0; v < size_; ++v) {
      if (room_[v] > 0) level_[v] = 0, queue.push_back(v);
    }
    bool found = false;
    for (std::size_t head = 0; head < queue.size(); ++head) {
      const int node = queue[head];
      meter_.check(4 * degree(node) + 1);
      found |= node >= size_ && room_[node] > 0;
      for (int place = 0; place < degree(node); ++place) {
        const int to = follow(node, place);
        if (to >= 0 && level_[to] < 0) level_[to] = level_[node] + 1, queue.push_back(to);
      }
    }
    return found;
  }

  bool augment(Vertex source) {
    for (path_ = {source}; !path_.empty();) {
      meter_.check(4);
      const int node = path_.back();
      if (node >= size_ && room_[node] > 0) return push_along_path(), true;
      if (next_[node] == degree(node)) {
        path_.pop_back();
        if (!path_.empty()) ++next_[path_.back()];
      } else if (const int to = follow(node, next_[node]);
                 to >= 0 && level_[to] == level_[node] + 1) {
        path_.push_back(to);
      } else {
        ++next_[node];
      }
    }
    return false;
  }

  void push_along_path() {
    Weight amount = std::min(room_[path_.front()], room_[path_.back()]);
    for (std::size_t i = 1; i + 1 < path_.size(); i += 2) {
      amount = std::min(amount, flow_along(path_[i], next_[path_[i]]));
    }
    for (std::size_t i = 0; i + 1 < path_.size(); ++i) {
      flow_along(path_[i], next_[path_[i]]) += i % 2 == 0 ? amount : -amount;
    }
    room_[path_.front()] -= amount;
    room_[path_.back()] -= amount;
  }

  const Adjacency& graph_;
  const int size_;
  Meter meter_;
  std::vector<Weight> received_;  // by arc, from its head
  std::vector<int> twin_;         // by arc, the place of its tail among the neighbours of its head
  std::vector<Weight> room_;      // by node
  std::vector<int> level_, next_, path_;
};

}  // namespace

// An independent set is a crown if it sends each of its neighbours that neighbour's whole weight.
// Then any solution can trade its vertices among those neighbours for the senders, without loss.
// The flow only proposes sets: each is checked against this definition before it is taken.
Crowns find_crowns(const Adjacency& graph, const Weights& weights, Control& control, int phases) {
  DoubleCover cover(graph, weights, control);
  cover.maximize_flow(phases);

  enum State : char { kOpen, kProposed, kHead, kGone };
  std::vector<State> state(graph.size(), kOpen);
  Crowns crowns{{}, cover.saturated()};
  Vertices heads;
  std::vector<Weight> paid(graph.size());
  // It reads only the lists of the senders, since a hub may be next to very many proposals.
  auto is_crown = [&](const Vertices& proposed) {
    for (Vertex v : proposed) {
      for (int place = 0; place < graph.degree(v); ++place) {
        const Vertex u = graph.neighbors(v)[place];
        if (state[u] == kProposed) return false;
        if (state[u] == kOpen) state[u] = kHead, paid[u] = 0, heads.push_back(u);
        if (state[u] == kHead) paid[u] += cover.sent(v, place);
      }
    }
    return std::ranges::all_of(heads, [&](Vertex u) { return paid[u] >= weights[u]; });
  };
  Meter meter(control);
  auto propose = [&](Vertices proposed) {
    std::erase_if(proposed, [&](Vertex v) { return state[v] == kGone; });
    for (Vertex v : proposed) state[v] = kProposed, meter.check(16 * graph.degree(v));
    heads.clear();
    const bool taken = is_crown(proposed);
    for (Vertex v : proposed) state[v] = taken ? kGone : kOpen;
    for (Vertex u : heads) state[u] = taken ? kGone : kOpen;
    if (taken) crowns.vertices.insert(crowns.vertices.end(), proposed.begin(), proposed.end());
  };
  propose(cover.reached());
  cover.for_each_component(propose);
  return crowns;
}

}  // namespace cliquekit::clique::independent_set
