#include "classes/unit_disk.hpp"

#include <cmath>

#include "graph/orders.hpp"

namespace cliquekit::classes {
namespace {

struct Point {
  double x, y;
};

// The neighbours of one vertex u, nearest first, and the lens between u and each of them.
class Lenses {
 public:
  Lenses(std::span<const double> points, double unit, TwoCliques& cliques, Control& control)
      : points_(points), scale_(1 / unit), cliques_(cliques), meter_(control) {}

  // Each edge is taken from its lower end. Going round u, one lens is much like the next.
  void search_around(Vertex u, int goal) {
    load(u);
    Bits<> lens = cliques_.empty_set();
    if (cliques_.floor() == 0) cliques_.search(lens);
    std::vector<std::pair<double, int>> by_angle;
    for (int v = 0; v < std::ssize(near_); ++v) {
      if (around_[v].second < u || within_reach_of(v) < cliques_.floor()) continue;
      by_angle.emplace_back(std::atan2(near_[v].y - point(u).y, near_[v].x - point(u).x), v);
    }
    std::ranges::sort(by_angle);
    for (auto [angle, v] : by_angle) {
      if (cliques_.floor() < goal && cut_out(v, lens)) cliques_.search(lens);
    }
  }

 private:
  Point point(Vertex v) const { return {points_[2 * v], points_[2 * v + 1]}; }

  double squared_distance(Point a, Point b) const {
    const double dx = (a.x - b.x) * scale_, dy = (a.y - b.y) * scale_;
    return dx * dx + dy * dy;
  }

  // A lens may be a little too large, but never too small, however a compiler rounds.
  double reach_of(int v) const { return around_[v].first * (1 + 1e-14) + 1e-300; }

  int within_reach_of(int v) const {
    return std::ranges::upper_bound(around_, reach_of(v), {}, &Entry::first) - around_.begin();
  }

  void load(Vertex u) {
    const Adjacency& graph = cliques_.graph();
    meter_.check(32 * graph.degree(u) + 1);
    around_.clear(), near_.clear();
    for (Vertex v : graph.neighbors(u)) {
      if (graph.degree(v) < cliques_.floor()) continue;
      around_.emplace_back(squared_distance(point(u), point(v)), v);
    }
    std::ranges::sort(around_);
    Vertices neighbors;
    for (auto [distance, v] : around_) neighbors.push_back(v), near_.push_back(point(v));
    cliques_.load(u, neighbors);
  }

  // Tells whether the lens has enough points for a better clique.
  bool cut_out(int v, Bits<>& lens) {
    lens.fill(within_reach_of(v));
    lens.remove(cliques_.missed_by(v));
    int size = lens.count();
    meter_.check(2 * size);
    const double reach = reach_of(v);
    for (int i = 0; i < lens.words() && size >= cliques_.floor(); ++i) {
      Word beyond = 0;
      for (Word rest = lens.word(i); rest; rest &= rest - 1) {
        const int w = std::countr_zero(rest);
        beyond |= Word{squared_distance(near_[v], near_[64 * i + w]) > reach} << w;
      }
      lens.word(i) ^= beyond, size -= std::popcount(beyond);
    }
    return size >= cliques_.floor();
  }

  using Entry = std::pair<double, Vertex>;  // with its squared distance from u
  std::span<const double> points_;
  const double scale_;
  TwoCliques& cliques_;
  Meter meter_;
  std::vector<Entry> around_;
  std::vector<Point> near_;
};

}  // namespace

// Vertices of high degree go first, since they give large cliques early.
void search_lenses(std::span<const double> points, double unit, int goal, TwoCliques& cliques,
                   Control& control) {
  const Adjacency& graph = cliques.graph();
  Lenses lenses(points, unit, cliques, control);
  for (Vertex u : by_falling_degree(graph)) {
    if (graph.degree(u) < cliques.floor() || cliques.floor() >= goal) return;
    lenses.search_around(u, goal);
  }
}

}  // namespace cliquekit::classes
