#include "partition/coloring_rules.hpp"

#include "partition/reducer.hpp"

namespace cliquekit::partition {
namespace {

class ColoringReducer : Reducer {
 public:
  ColoringReducer(const Adjacency& graph, int least, Control& control)
      : Reducer(graph, control), least_(least) {}

  Vertices reduce() {
    for (Vertex v = 0; v < graph_.size(); ++v) {
      if (graph_.has(v) && has_low_degree(v)) peel_from(v);
    }
    for (Vertex v; (v = next()) >= 0;) {
      if (is_dominated(v)) peel_from(v);
    }
    return std::move(removed_);
  }

 private:
  // Its neighbours cannot use up the colours.
  bool has_low_degree(Vertex v) const { return graph_.degree(v) < least_; }

  // It can take the colour of a vertex that is next to all its neighbours.
  bool is_dominated(Vertex v) { return !dominators(v, false).empty(); }

  // Removes v, and the vertices that this leaves with a low degree.
  void peel_from(Vertex v) {
    for (Vertices stack{v}; !stack.empty();) {
      removed_.push_back(stack.back());
      stack.pop_back();
      for (Vertex u : graph_.neighbors(removed_.back())) {
        if (graph_.degree(u) == least_) stack.push_back(u);
      }
      remove(removed_.back());
    }
  }

  const int least_;
  Vertices removed_;
};

}  // namespace

Vertices removable_for_coloring(const Adjacency& graph, int least, Control& control) {
  return ColoringReducer(graph, least, control).reduce();
}

}  // namespace cliquekit::partition
