#include "named/color_classes.hpp"
#include "named/least_degree.hpp"

namespace cliquekit::named {
namespace {

// There is one list of candidates, and each level keeps only what it has removed from that: the
// vertices that have had their turn, and those that miss the one whose turn it is. No colouring is
// kept, so one is made for each branch.
template <class Graph>
class LowMemory {
 public:
  LowMemory(const Graph& graph, Tree& tree) : graph_(graph), tree_(tree), classes_(graph, tree) {}

  void expand(const Vertices& candidates) {
    candidates_ = candidates;
    for (open(0); !levels_.empty();) {
      if (!candidates_.empty()) classes_.color(candidates_, tree_.gap());
      if (!candidates_.empty() && classes_.count() > tree_.gap()) {
        branch(classes_.last());
      } else {
        restore(levels_.back());
        levels_.pop_back();
        tree_.drop();
      }
    }
  }

 private:
  // `start` is where the vertices begin that must come back when the level ends.
  void open(std::size_t start) {
    levels_.push_back(static_cast<int>(start));
    tree_.measure(candidates_, removed_, levels_);
    if (candidates_.empty()) tree_.reach_leaf();
  }

  void branch(Vertex v) {
    tree_.take(v);
    removed_.push_back(v);
    const std::size_t start = removed_.size();
    std::erase_if(candidates_, [&](Vertex u) {
      const bool stays = graph_.adjacent(v, u);
      if (!stays && u != v) removed_.push_back(u);
      return !stays;
    });
    open(start);
  }

  // Vertices are numbered in the first order, so a merge puts them back in their places.
  void restore(std::size_t start) {
    std::sort(removed_.begin() + start, removed_.end());
    std::size_t kept = candidates_.size(), end = kept + removed_.size() - start;
    tree_.meter.check(end + 1);
    for (candidates_.resize(end); removed_.size() > start; removed_.pop_back()) {
      while (kept > 0 && candidates_[kept - 1] > removed_.back()) {
        candidates_[--end] = candidates_[--kept];
      }
      candidates_[--end] = removed_.back();
    }
  }

  const Graph& graph_;
  Tree& tree_;
  ColorClasses<Graph> classes_;
  Vertices candidates_, removed_;
  std::vector<int> levels_;
};

}  // namespace

Outcome mcs_low_memory(const Task& task, Control& control) {
  return branch_and_bound<LowMemory>(task, extended_initial_order(task.graph, control), control);
}

}  // namespace cliquekit::named
