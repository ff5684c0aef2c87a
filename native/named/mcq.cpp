
#include "named/color_classes.hpp"
#include "named/numbered_search.hpp"
#include "named/root.hpp"

namespace cliquekit::named {
namespace {

// A clique has at most one vertex of each colour.
template <class Graph>
struct ByColor : ColorClasses<Graph> {
  using ColorClasses<Graph>::ColorClasses;

  void append(const Vertices& candidates, std::vector<Numbered>& stack) {
    this->color(candidates);
    this->append_to(stack, 0);
  }
};

template <class Graph>
using Mcq = NumberedSearch<Graph, ByColor<Graph>>;

}  // namespace

Outcome mcq(const Task& task, Control& control) {
  const Vertices by_degree = by_falling_degree(task.graph);
  return branch_and_bound<Mcq>(task, {sorted_by_color(task.graph, by_degree, control)}, control);
}

}  // namespace cliquekit::named
