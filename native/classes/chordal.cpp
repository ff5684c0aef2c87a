#include "classes/chordal.hpp"

#include "classes/read_ahead.hpp"
#include "partition/first_fit.hpp"

namespace cliquekit::classes {

using partition::kNoPart;

Vertices heaviest_chordal_clique(Side graph, const Vertices& order, const Weights& weights,
                                 Control& control) {
  Meter meter(control);
  std::vector<char> seen(graph.size());
  Vertices clique, best;
  Weight most = 0;
  for (std::size_t place = 0; place < order.size(); ++place) {
    const Vertex v = order[place];
    read_ahead(graph.stored, order, place, seen);
    meter.check(graph.cost(v));
    clique.assign(1, v);
    graph.for_each_neighbor(v, [&](Vertex u) {
      if (seen[u]) clique.push_back(u);
    });
    seen[v] = true;
    if (const Weight total = weights.total(clique); total > most) most = total, best.swap(clique);
  }
  return best;
}

Vertices color_in_order(Side graph, const Vertices& order, Control& control) {
  Meter meter(control);
  partition::FirstFit fit({graph.stored, graph.complemented});
  for (std::size_t place = 0; place < order.size(); ++place) {
    read_ahead(graph.stored, order, place, fit.parts);
    meter.check(2 * graph.stored.degree(order[place]) + 1);
    fit.place(order[place]);
  }
  return std::move(fit.parts);
}

// Each vertex in turn charges the weight that it has left to the clique of its remaining
// neighbours. The charges cover all weights, and the set that is picked afterwards meets each
// charged clique, so it weighs as much as they do.
IndependentSetAndCliques heaviest_chordal_independent_set(Side graph, const Vertices& order,
                                                          const Weights& weights,
                                                          Control& control) {
  Meter meter(control);
  std::vector<Weight> left = weights.values();
  Vertices parts(graph.size(), kNoPart), payers, set;
  const Vertices eliminated(order.rbegin(), order.rend());
  auto owes = [&](Vertex v) { return weights.unit() ? parts[v] == kNoPart : left[v] > 0; };
  for (std::size_t place = 0; place < eliminated.size(); ++place) {
    const Vertex v = eliminated[place];
    read_ahead(graph.stored, eliminated, place, parts);
    if (!owes(v)) continue;
    meter.check(4 * graph.cost(v));
    auto pay = [&, charge = weights.unit() ? 1 : left[v]](Vertex u) {
      if (!owes(u)) return;
      if (!weights.unit()) left[u] -= charge;
      parts[u] = static_cast<Vertex>(payers.size());
    };
    pay(v);
    graph.for_each_neighbor(v, pay);
    payers.push_back(v);
  }
  if (weights.unit()) return {std::move(payers), std::move(parts)};

  std::vector<char> barred(graph.size());
  std::ranges::reverse(payers);
  for (std::size_t place = 0; place < payers.size(); ++place) {
    const Vertex v = payers[place];
    read_ahead(graph.stored, payers, place, barred);
    if (barred[v]) continue;
    meter.check(graph.cost(v));
    set.push_back(v);
    graph.for_each_neighbor(v, [&](Vertex u) { barred[u] = true; });
  }
  return {std::move(set), std::move(parts)};
}

}  // namespace cliquekit::classes
