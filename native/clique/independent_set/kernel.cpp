#include "clique/independent_set/kernel.hpp"

#include <deque>

#include "clique/independent_set/confinement.hpp"
#include "clique/independent_set/crowns.hpp"
#include "core/numbers.hpp"

namespace cliquekit::clique::independent_set {
namespace {

// Vertices of at most this degree are looked at again whenever they lose a neighbour.
constexpr int kLowDegree = 8;
// A fold may add this many edges. More would cost the bounds of the search what the fold gains.
constexpr int kMostGrowth = 12;

class Kernelizer {
 public:
  Kernelizer(const Adjacency& graph, const Weights& weights, int rules, Control& control)
      : graph_(graph, weights, control),
        confinement_(graph_),
        rules_(rules),
        queued_(graph.size()) {
    kernel_.input_size = graph.size();
  }

  // May be stopped between any two rules.
  void reduce(Control& control) {
    Meter meter(control);
    for (Vertex v = 0; v < graph_.size(); ++v) revisit(v);
    do {
      settle(meter);
      while (sweep(meter)) continue;
    } while (rules_ & kCrown && remove_crowns(control));
  }

  Kernel finish(Control& control) {
    auto rest = graph_.snapshot(control);
    kernel_.graph = std::move(rest.graph);
    kernel_.weights = std::move(rest.weights);
    kernel_.names = std::move(rest.vertices);
    return std::move(kernel_);
  }

 private:
  void revisit(Vertex v) {
    if (graph_.degree(v) <= kLowDegree && !std::exchange(queued_[v], 1)) queue_.push_back(v);
  }

  void settle(Meter& meter) {
    while (!queue_.empty()) {
      const Vertex v = queue_.front();
      queue_.pop_front();
      queued_[v] = 0;
      if (graph_.has(v)) reduce_at(v, meter);
    }
  }

  // Tries the costlier rules on every vertex, and tells whether another sweep is worth it.
  bool sweep(Meter& meter) {
    const std::int64_t before = removed_;
    for (Vertex v = 0; v < graph_.size(); ++v) {
      if (!graph_.has(v)) continue;
      if (!reduce_at(v, meter) && rules_ & kUnconfined && confinement_.unconfined(v, meter))
        exclude(v);
      settle(meter);
    }
    return (removed_ - before) * 1000 > graph_.size() - removed_;
  }

  void exclude(Vertex v) {
    const Vertices neighbors = graph_.neighbors(v);
    graph_.remove(v);
    ++removed_;
    for (Vertex u : neighbors) revisit(u);
  }

  void include(Vertex v) {
    kernel_.offset += graph_.weights[v];
    kernel_.choices.push_back({{}, v, -1});
    for (Vertex u : Vertices(graph_.neighbors(v))) exclude(u);
    exclude(v);
  }

  // Lowers a weight, and excludes the vertex if nothing is left of it.
  void charge(Vertex v, Weight amount) {
    if ((graph_.weights[v] -= amount) <= 0) return exclude(v);
    revisit(v);
  }

  bool reduce_at(Vertex v, Meter& meter) {
    meter.check(graph_.degree(v) + 16);
    Weight total = 0, heaviest = 0;
    for (Vertex u : graph_.neighbors(v)) {
      total += graph_.weights[u];
      heaviest = std::max(heaviest, graph_.weights[u]);
    }
    // A vertex as heavy as all its neighbours together can replace them.
    if (rules_ & kHeavy && graph_.weights[v] >= total) return include(v), true;

    auto [a, b] = non_adjacent_pair(v, -1, meter);
    if (a < 0 && rules_ & kSimplicial) return transfer_simplicial(v), true;
    if (a < 0 || !(rules_ & kFunnel) || graph_.weights[v] < heaviest) return false;
    if (graph_.degree(a) > graph_.degree(b)) std::swap(a, b);
    for (Vertex spout : {a, b}) {
      if (non_adjacent_pair(v, spout, meter).first < 0 && fold_funnel(v, spout, meter)) return true;
    }
    return false;
  }

  // Two neighbours of v other than `ignored` that are not adjacent, or -1 twice.
  std::pair<Vertex, Vertex> non_adjacent_pair(Vertex v, Vertex ignored, Meter& meter) {
    const Vertices& around = graph_.neighbors(v);
    for (std::size_t i = 1; i < around.size(); ++i) {
      meter.check(8 * i);
      for (std::size_t j = 0; j < i && around[i] != ignored; ++j) {
        if (around[j] != ignored && !graph_.adjacent(around[i], around[j])) {
          return {around[i], around[j]};
        }
      }
    }
    return {-1, -1};
  }

  // The neighbours of v are a clique, so a maximal set has exactly one of them or v. Book the
  // weight of v now, and leave each neighbour what it would gain over that (Lamm et al.).
  void transfer_simplicial(Vertex v) {
    const Vertices neighbors = graph_.neighbors(v);
    const Weight weight = graph_.weights[v];
    kernel_.offset += weight;
    kernel_.choices.push_back({neighbors, v, -1});
    exclude(v);
    for (Vertex u : neighbors) charge(u, weight);
  }

  // No neighbour is heavier than v, and all but the spout are a clique. Only the spout together
  // with one of that clique can beat v, so each of the clique now stands for that pair: it gets the
  // spout's neighbours, and the pair's gain over v. With two neighbours this is vertex folding
  // (Chen, Kanj and Jia); without weights, the funnel rule of Xiao and Nagamochi.
  bool fold_funnel(Vertex v, Vertex spout, Meter& meter) {
    const std::int64_t growth = std::int64_t{graph_.degree(v) - 2} * graph_.degree(spout);
    if (growth > kMostGrowth) return false;

    for (Vertex u : graph_.neighbors(v)) meter.check(graph_.degree(u));
    Vertices partners, shared;
    for (Vertex u : graph_.neighbors(v)) {
      if (u != spout) (graph_.adjacent(u, spout) ? shared : partners).push_back(u);
    }
    const Weight weight = graph_.weights[v], loss = weight - graph_.weights[spout];
    kernel_.offset += weight;
    kernel_.choices.push_back({partners, v, spout});
    exclude(v);
    for (Vertex u : shared) exclude(u);
    for (Vertex partner : partners) graph_.connect(partner, graph_.neighbors(spout));
    exclude(spout);
    for (Vertex partner : partners) charge(partner, loss);
    return true;
  }

  bool remove_crowns(Control& control) {
    const auto rest = graph_.snapshot(control);
    const Crowns crowns = find_crowns(rest.graph, rest.weights, control);
    for (Vertex v : crowns.vertices) include(rest.vertices[v]);
    kernel_.at_most_half = crowns.vertices.empty() && crowns.saturated;
    return !crowns.vertices.empty();
  }

  ShrinkingGraph graph_;
  Confinement confinement_;
  const int rules_;
  std::deque<Vertex> queue_;
  std::vector<char> queued_;
  std::int64_t removed_ = 0;
  Kernel kernel_;
};

}  // namespace

Kernel kernelize(const Adjacency& graph, const Weights& weights, int rules, double seconds,
                 Control& control) {
  Control share(seconds);
  share.poll = [&] { control.check(); };
  Kernelizer kernelizer(graph, weights, rules, control);
  try {
    kernelizer.reduce(share);
  } catch (const Stopped&) {
    control.check();
  }
  return kernelizer.finish(control);
}

Vertices Kernel::lift(const Vertices& solution) const {
  std::vector<char> chosen(input_size);
  for (Vertex v : solution) chosen[names[v]] = 1;
  for (auto choice = choices.rbegin(); choice != choices.rend(); ++choice) {
    const bool any = std::ranges::any_of(choice->watched, [&](Vertex v) { return chosen[v]; });
    if (const Vertex v = any ? choice->if_any : choice->if_none; v >= 0) chosen[v] = 1;
  }
  return numbers_where(input_size, [&](Vertex v) { return chosen[v]; });
}

}  // namespace cliquekit::clique::independent_set
