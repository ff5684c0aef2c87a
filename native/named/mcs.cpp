#include "named/color_classes.hpp"
#include "named/least_degree.hpp"

namespace cliquekit::named {
namespace {

// Each level keeps all its candidates in the first order, and those worth a branch by colour.
template <class Graph>
class Mcs {
 public:
  Mcs(const Graph& graph, Tree& tree) : graph_(graph), tree_(tree), classes_(graph, tree) {}

  void expand(const Vertices& candidates) {
    candidates_ = candidates;
    for (open(0); !levels_.empty();) {
      const Level level = levels_.back();
      if (branches_.size() == level.branches || branches_.back().number <= tree_.gap()) {
        candidates_.resize(level.candidates), branches_.resize(level.branches);
        levels_.pop_back();
        tree_.drop();
        continue;
      }
      const Vertex v = branches_.back().vertex;
      branches_.pop_back();
      tree_.take(v);
      candidates_.erase(
          std::lower_bound(candidates_.begin() + level.candidates, candidates_.end(), v));
      const std::size_t end = candidates_.size();
      std::size_t kept = end;
      tree_.meter.check(end - level.candidates + 1);
      candidates_.resize(2 * end - level.candidates);
      for (std::size_t i = level.candidates; i < end; ++i) {
        candidates_[kept] = candidates_[i], kept += graph_.adjacent(v, candidates_[i]);
      }
      candidates_.resize(kept);
      open(end);
    }
  }

 private:
  struct Level {
    std::size_t candidates, branches;  // where they start
  };

  void open(std::size_t start) {
    levels_.push_back({start, branches_.size()});
    if (start == candidates_.size()) return tree_.reach_leaf();
    classes_.color(std::span(candidates_).subspan(start), tree_.gap());
    classes_.append_to(branches_, tree_.gap());
    tree_.measure(candidates_, branches_, levels_);
  }

  const Graph& graph_;
  Tree& tree_;
  ColorClasses<Graph> classes_;
  Vertices candidates_;
  std::vector<Numbered> branches_;
  std::vector<Level> levels_;
};

}  // namespace

Outcome mcs(const Task& task, Control& control) {
  return branch_and_bound<Mcs>(task, extended_initial_order(task.graph, control), control);
}

}  // namespace cliquekit::named
