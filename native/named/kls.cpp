
#include "core/numbers.hpp"
#include "named/walk.hpp"

namespace cliquekit::named {
namespace {

class KOptSearch {
 public:
  explicit KOptSearch(Walker& walker)
      : walker_(walker),
        clique_(walker.clique),
        moved_in_(walker.graph.size(), -1),
        score_(walker.graph.size()),
        marked_(walker.graph.size()) {}

  // No vertex is a start twice before all have been one.
  void run(std::int64_t starts) {
    Vertices order = numbers_below(walker_.graph.size());
    for (int place = 0; walker_.outcome.rounds < starts; place = (place + 1) % std::ssize(order)) {
      ++walker_.outcome.rounds;
      std::swap(order[place], order[place + walker_.random.below(std::ssize(order) - place)]);
      clique_.restart_at(order[place]);
      walker_.step(order[place]);
      while (improve()) continue;
    }
  }

 private:
  bool may_move(Vertex v) const { return moved_in_[v] != pass_; }

  // One pass adds while it can and else drops, each vertex once at most, until the clique that it
  // began with is gone. It ends at the best clique on its way, if that is a larger one.
  bool improve() {
    ++pass_;
    const std::size_t before = clique_.members().size();
    best_.clear();
    for (std::size_t left = before; left > 0; --left) {
      add_all();
      if (clique_.members().size() > std::max(before, best_.size())) best_ = clique_.members();
      drop_one();
    }
    if (best_.empty()) return false;
    clique_.restart_at(best_[0]);
    for (Vertex v : std::span(best_).subspan(1)) clique_.add(v);
    return true;
  }

  // Each time the vertex with the most neighbours among those that could be added.
  void add_all() {
    open_.clear();
    std::ranges::copy_if(clique_.addable(), std::back_inserter(open_),
                         [&](Vertex v) { return may_move(v); });
    count_links();
    const Side graph = walker_.graph;
    while (!open_.empty()) {
      const int others = std::ssize(open_) - 1;
      const Vertex v = walker_.best_of(
          open_, [&](Vertex u) { return graph.complemented ? others - score_[u] : score_[u]; });
      clique_.add(v);
      moved_in_[v] = pass_;
      walker_.step(v);
      closed_.clear();
      std::erase_if(open_, [&](Vertex u) {
        if (clique_.is_addable(u)) return false;
        closed_.push_back(u);
        return true;
      });
      closed_.size() < open_.size() ? discount_closed() : count_links();
    }
  }

  // Scores each open vertex with the open ones in its stored row. Two or fewer are tied.
  void count_links() {
    for (Vertex v : open_) marked_[v] = true, score_[v] = 0;
    for (Vertex v : std::span(open_).first(open_.size() > 2 ? open_.size() : 0)) {
      int links = 0;
      walker_.meter.check(walker_.graph.stored.degree(v));
      for (Vertex u : walker_.graph.stored.neighbors(v)) links += marked_[u];
      score_[v] = links;
    }
    for (Vertex v : open_) marked_[v] = false;
  }

  // This spoils the scores of other vertices, which are set before they are read.
  void discount_closed() {
    for (Vertex v : closed_) {
      walker_.meter.check(walker_.graph.stored.degree(v));
      for (Vertex u : walker_.graph.stored.neighbors(v)) --score_[u];
    }
  }

  // The member without which the most vertices could be added.
  void drop_one() {
    for (Vertex v : clique_.members()) score_[v] = 0;
    for (Vertex u : clique_.one_missing()) score_[clique_.blocker(u)] += may_move(u);
    const Vertex v =
        walker_.best_of(clique_.members(), [&](Vertex u) { return may_move(u) ? score_[u] : -1; });
    clique_.remove(v);
    moved_in_[v] = pass_;
    walker_.step(v);
  }

  Walker& walker_;
  MovingClique& clique_;
  std::int64_t pass_ = 0;
  std::vector<std::int64_t> moved_in_, score_;
  std::vector<char> marked_;
  Vertices best_, open_, closed_;
};

}  // namespace

WalkOutcome kls(const WalkTask& task, std::int64_t starts, Control& control) {
  return run_walks(task, control, [&](Walker& walker) { KOptSearch(walker).run(starts); });
}

}  // namespace cliquekit::named
