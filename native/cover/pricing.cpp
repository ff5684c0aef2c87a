#include "cover/pricing.hpp"

#include <deque>

#include "graph/bit_graph.hpp"
#include "graph/orders.hpp"
#include "graph/peeling.hpp"

namespace cliquekit::cover {
namespace {

constexpr Cost kUnit = PricedCliques::kUnit;

// Branch and bound among the later neighbours of each vertex. Inside, a clique is worth all pairs
// of its twins, and a vertex is charged for the pairs within its group as well as its price.
class Pricing {
 public:
  Pricing(const Adjacency& graph, const Numbers& sizes, std::span<const Cost> prices, Cost floor,
          bool best_only, PricingLimits limits, Meter& meter)
      : sizes_(sizes),
        prices_(prices),
        best_only_(best_only),
        limits_{limits.members, limits.work + meter.spent()},
        meter_(meter),
        later_(later_neighbors(graph, peel(graph, meter.control()).order, meter.control())),
        local_(graph.size(), -1) {
    for (Vertex v = 0; v < graph.size(); ++v) {
      charge_.push_back(prices[v] + kUnit * pairs(sizes[v]));
      rate_.push_back(charge_[v] / sizes[v]);
      meter.check(graph.degree(v) + 8);
    }
    for (Vertex v = 0; v < graph.size() && found.complete; ++v) search_from(v, floor);
  }

  PricedCliques found;

 private:
  struct Level {
    Bits<> candidates, uncolored, free;
    Numbers order;             // by colour class
    std::vector<Cost> bounds;  // on the profit with the vertices up to each place in the order
  };

  void search_from(Vertex root, Cost floor) {
    if (later_.length(root) == 0) return;
    Vertices& names = matrix_.names;
    names.assign(later_[root].begin(), later_[root].end());
    std::ranges::sort(names, {}, [&](Vertex v) { return std::pair(rate_[v], v); });
    matrix_.clear_edges();
    for (int i = 0; i < matrix_.size(); ++i) local_[names[i]] = i;
    for (Vertex v : names) {
      for (Vertex w : later_[v]) {
        if (local_[w] >= 0) matrix_.add_edge(local_[v], local_[w]);
      }
      meter_.check(later_.length(v) + 10);
    }
    for (Vertex v : names) local_[v] = -1;

    floor_ = floor;
    clique_ = {root};
    best_.clear();
    if (levels_.empty()) levels_.emplace_back();
    levels_[0].candidates = matrix_.all();
    extend(0, sizes_[root], charge_[root]);
    if (!best_.empty()) keep(best_, floor_ - 1);
  }

  // A clique has one vertex of a colour class at most: no more twins than the largest group, at no
  // less than the lowest rate. The classes come by rising rate, and the worth of a clique is
  // convex in its size, so the best that they can give is at the end of some class.
  void color(Level& level, Cost size, Cost charge) {
    level.order.clear();
    level.bounds.clear();
    level.uncolored = level.candidates;
    Cost bound = kUnit * pairs(size) - charge;
    while (level.uncolored.any()) {
      const Cost rate = rate_[matrix_.names[level.uncolored.first()]];
      int largest = 0;
      for (level.free = level.uncolored; level.free.any();) {
        const int v = level.free.first();
        level.free.reset(v);
        level.free.remove(matrix_.row(v));
        level.uncolored.reset(v);
        level.order.push_back(v);
        largest = std::max(largest, sizes_[matrix_.names[v]]);
      }
      size += largest;
      charge += largest * rate;
      bound = std::max(bound, kUnit * pairs(size) - charge);
      level.bounds.resize(level.order.size(), bound);
    }
    meter_.check(20 + level.order.size() * (4 + matrix_.words));
  }

  void extend(std::size_t depth, Cost size, Cost charge) {
    if (levels_.size() == depth + 1) levels_.emplace_back();
    Level &level = levels_[depth], &inner = levels_[depth + 1];
    color(level, size, charge);
    for (int i = static_cast<int>(level.order.size()); i-- > 0 && level.bounds[i] >= floor_;) {
      if (found.cliques.entries() > limits_.members || meter_.spent() > limits_.work) {
        found.complete = false;
        return;
      }
      const int v = level.order[i];
      const Vertex name = clique_.emplace_back(matrix_.names[v]);
      const Cost profit = kUnit * pairs(size + sizes_[name]) - charge - charge_[name];
      if (profit >= floor_ && best_only_) best_ = clique_, floor_ = profit + 1;
      if (profit >= floor_) keep(clique_, profit);
      level.candidates.reset(v);
      inner.candidates = level.candidates;
      inner.candidates.keep(matrix_.row(v));
      if (inner.candidates.any()) extend(depth + 1, size + sizes_[name], charge + charge_[name]);
      clique_.pop_back();
    }
  }

  void keep(const Vertices& clique, Cost profit) {
    Cost price = 0;
    for (Vertex v : clique) price += prices_[v];
    found.cliques.add(clique);
    found.values.push_back((profit + price) / kUnit);
    found.profits.push_back(profit);
    meter_.check(2 * clique.size());
  }

  const Numbers& sizes_;
  const std::span<const Cost> prices_;
  const bool best_only_;
  const PricingLimits limits_;
  Meter& meter_;
  const Sets later_;
  std::vector<Cost> charge_, rate_;  // the rate is the charge for each twin, rounded down
  Numbers local_;
  BitGraph matrix_;
  std::deque<Level> levels_;
  Vertices clique_, best_;
  Cost floor_ = 0;
};

}  // namespace

PricedCliques profitable_cliques(const Adjacency& graph, const Numbers& sizes,
                                 std::span<const Cost> prices, Cost floor, bool best_only,
                                 PricingLimits limits, Meter& meter) {
  return std::move(Pricing(graph, sizes, prices, floor, best_only, limits, meter).found);
}

}  // namespace cliquekit::cover
