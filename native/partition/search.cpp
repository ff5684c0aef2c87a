#include "partition/search.hpp"

#include <utility>

#include "graph/orders.hpp"
#include "partition/partial_coloring.hpp"

namespace cliquekit::partition {
namespace {

using Path = ColoringSearch::Path;

// One thread's depth-first search.
class Walk {
 public:
  Walk(const BitGraph& graph, int count, Frontier<Path>& frontier)
      : meter(frontier), graph_(graph), frontier_(frontier), coloring_(graph, count) {}

  // What it leaves unfinished goes back to the frontier.
  void solve(const Path& path) {
    while (!path_.empty()) pop();
    for (const auto& [vertex, color, more] : path) push(vertex, color, more);
    coloring_.work = 0;  // so that even the shortest round gets somewhere
    while (!coloring_.complete()) {
      if (coloring_.work > Meter::kStride) {
        if (meter.should_stop(std::exchange(coloring_.work, 0))) return frontier_.put(path_);
        if (frontier_.wanted()) share();
      }
      ++nodes;
      const Vertex v = coloring_.branch_vertex();
      if (const int color = coloring_.free_color(v, 0); color >= 0) {
        push(v, color, true);
      } else if (!backtrack()) {
        return meter.add(coloring_.work);
      }
    }
    Parts parts(graph_.size());
    for (const auto& choice : path_) parts[graph_.names[choice.vertex]] = choice.color;
    frontier_.record(parts, 1);
  }

  Meter meter;
  std::int64_t nodes = 0;

 private:
  void push(Vertex v, int color, bool more) {
    next_colors_.push_back(more ? coloring_.free_color(v, color + 1) : -1);
    path_.push_back({v, color, next_colors_.back() >= 0});
    coloring_.color(v, color);
  }

  void pop() {
    coloring_.undo();
    path_.pop_back();
    next_colors_.pop_back();
  }

  bool backtrack() {
    while (!path_.empty() && !path_.back().more) pop();
    if (path_.empty()) return false;
    const Vertex v = path_.back().vertex;
    const int color = next_colors_.back();
    pop();
    push(v, color, true);
    return true;
  }

  void share() {
    const auto open = std::ranges::find(path_, true, &ColoringSearch::Choice::more);
    if (open == path_.end()) return;
    Path gift(path_.begin(), open + 1);
    gift.back().color = next_colors_[gift.size() - 1];
    open->more = false;
    frontier_.put(std::move(gift));
  }

  const BitGraph& graph_;
  Frontier<Path>& frontier_;
  PartialColoring coloring_;
  Path path_;
  std::vector<int> next_colors_;
};

}  // namespace

ColoringSearch::ColoringSearch(Conflicts conflicts, int count, const Vertices& clique,
                               Control& control)
    : count_(count) {
  const Vertices order = by_falling_degree(conflicts), position = ranks_in(order);
  BitGraph given = to_bit_graph(conflicts.graph, {}, control);
  permute(conflicts.cliques ? complement(std::move(given)) : std::move(given), order, matrix_);

  Path fixed;
  for (Vertex v : clique) {
    for (const Choice& earlier : fixed) {
      if (!contains(matrix_.row(position[v]), earlier.vertex)) {
        throw std::invalid_argument("the vertices to fix do not all conflict");
      }
    }
    fixed.push_back({position[v], static_cast<int>(fixed.size()), false});
  }
  if (std::ssize(fixed) <= count) frontier_.put(std::move(fixed));
}

void ColoringSearch::run(Control& control, int threads, std::int64_t work) {
  frontier_.run(control, threads, 0, 1, work, [&](int) {
    Walk walk(matrix_, count_, frontier_);
    frontier_.work_off(walk.meter, [&](const Path& path) { walk.solve(path); });
    frontier_.nodes += walk.nodes;
  });
}

}  // namespace cliquekit::partition
