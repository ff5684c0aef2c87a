#include "named/walk.hpp"

namespace cliquekit::named {
namespace {

// A vertex with this penalty is not chosen.
constexpr int kBarred = 10;

class DynamicSearch {
 public:
  DynamicSearch(Walker& walker, int delay)
      : walker_(walker),
        clique_(walker.clique),
        delay_(delay),
        penalty_(walker.graph.size()),
        chosen_in_(walker.graph.size(), -1),
        on_plateau_(walker.graph.size(), -1) {}

  void run() {
    for (jump();; perturb()) {
      Vertex v = select(clique_.addable());
      do {
        for (; v >= 0; v = select(clique_.addable())) add(v);
        v = search_plateau();
      } while (v >= 0);
      update_penalties();
    }
  }

 private:
  std::int64_t round() const { return walker_.outcome.rounds; }

  // One of the least penalty, among those that this round has not chosen yet.
  Vertex select(const Vertices& vertices) {
    return walker_.best_of(vertices, [&](Vertex v) {
      return chosen_in_[v] == round() ? -1 : kBarred - 1 - penalty_[v];
    });
  }

  void add(Vertex v) {
    clique_.add(v);
    chosen_in_[last_ = v] = round();
    walker_.step(v);
  }

  // Swaps until a vertex can be added, which it returns, or no member of the start is left.
  Vertex search_plateau() {
    const std::int64_t plateau = ++plateaus_;
    for (Vertex v : clique_.members()) on_plateau_[v] = plateau;
    for (auto overlap = clique_.members().size(); overlap > 0;) {
      const Vertex v = select(clique_.one_missing());
      if (v < 0) break;
      const Vertex out = clique_.blocker(v);
      overlap += (on_plateau_[v] == plateau) - (on_plateau_[out] == plateau);
      clique_.remove(out);
      add(v);
      if (const Vertex next = select(clique_.addable()); next >= 0) return next;
    }
    return -1;
  }

  void update_penalties() {
    for (Vertex v : clique_.members()) {
      if (penalty_[v]++ == 0) penalized_.push_back(v);
    }
    if (++walker_.outcome.rounds % delay_ != 0) return;
    walker_.meter.check(penalized_.size());
    std::erase_if(penalized_, [&](Vertex v) { return --penalty_[v] == 0; });
  }

  // A vertex that nothing could join would be the last one for ever.
  void perturb() {
    if (delay_ == 1 || clique_.members().size() == 1) return jump();
    clique_.restart_at(last_);
    walker_.step(last_);
  }

  void jump() {
    clique_.force(last_ = walker_.random.below(walker_.graph.size()));
    walker_.step(last_);
  }

  Walker& walker_;
  MovingClique& clique_;
  const int delay_;
  Vertex last_ = -1;
  std::int64_t plateaus_ = 0;
  std::vector<int> penalty_;
  std::vector<std::int64_t> chosen_in_, on_plateau_;
  Vertices penalized_;
};

}  // namespace

WalkOutcome dls_mc(const WalkTask& task, int penalty_delay, Control& control) {
  return run_walks(task, control,
                   [&](Walker& walker) { DynamicSearch(walker, penalty_delay).run(); });
}

}  // namespace cliquekit::named
