#include "quasi_clique/ranked_graph.hpp"

namespace cliquekit {

RankedGraph::RankedGraph(const Adjacency& graph, const Peeling& peeling, Control& control) {
  names.assign(peeling.order.rbegin(), peeling.order.rend());
  ranks.resize(graph.size());
  for (Vertex rank = 0; rank < graph.size(); ++rank) {
    ranks[names[rank]] = rank;
    cores.push_back(peeling.core[names[rank]]);
    indptr.push_back(indptr.back() + graph.degree(names[rank]));
  }
  // Each vertex enters the rows of its neighbours in turn, which leaves them sorted.
  Meter meter(control);
  indices.resize(graph.indices.size());
  std::vector<std::int64_t> ends(graph.size());
  for (Vertex v = 0; v < graph.size(); ++v) ends[v] = indptr[ranks[v]];
  for (Vertex rank = 0; rank < graph.size(); ++rank) {
    meter.check(4 * graph.degree(names[rank]) + 1);
    for (Vertex u : graph.neighbors(names[rank])) indices[ends[u]++] = rank;
  }
}

std::vector<std::int64_t> load_bounds(const RankedGraph& graph, int top, int passes,
                                      Control& control) {
  constexpr std::int64_t kWhole = 255;
  Meter meter(control);
  // The share of each edge that is with its end of lower rank; at first none.
  std::vector<std::uint8_t> shares(graph.edge_count());
  std::vector<std::int64_t> loads(graph.size());
  for (Vertex v = 0; v < graph.size(); ++v) {
    graph.for_neighbors_below(v, v, [&](Vertex) { loads[v] += kWhole; });
  }
  for (int pass = 0; pass < passes; ++pass) {
    std::uint8_t* share = shares.data();
    for (Vertex v = 0; v < graph.size(); ++v) {
      meter.check(2 * graph.degree(v) + 1);
      graph.for_neighbors_below(v, v, [&](Vertex u) {
        const auto moved =
            std::clamp<std::int64_t>((loads[v] - loads[u]) / 2, -*share, kWhole - *share);
        *share++ += moved;
        loads[u] += moved;
        loads[v] -= moved;
      });
    }
  }
  std::ranges::sort(loads, std::greater());
  std::vector<std::int64_t> bounds{0};
  std::int64_t total = 0;
  for (int k = 0; k < std::min(top, graph.size()); ++k)
    bounds.push_back((total += loads[k]) / kWhole);
  return bounds;
}

}  // namespace cliquekit
