#include "clique/neighborhoods.hpp"

#include <stdexcept>

namespace cliquekit {
namespace {

constexpr std::int64_t kArcsAtOnce = 256;
constexpr unsigned kLargestFilter = 1 << 14;

}  // namespace

// Colours the vertices greedily by rank. A clique has at most one vertex of each colour.
class Neighborhoods::Coloring {
 public:
  Coloring(Neighborhoods& own, int graph_size) : own_(own), seen_(large_array<Seen>(graph_size)) {}

  void prefetch(Vertex v) const { __builtin_prefetch(&seen_[v]); }

  // Takes the lower neighbours of the next rank by name, and leaves their ranks in their place.
  void add(int rank, std::span<Vertex> lower) {
    int colors = 0;
    std::size_t greedy_neighbors = 0;
    if (!own_.weights_.unit()) own_.bounds_.push_back(heaviest_of_each_color(rank, lower));
    for (Vertex& u : lower) {
      const Seen seen = seen_[u];
      colors += std::exchange(met_by_[seen.color], rank) != rank;
      greedy_neighbors += seen.is_greedy;
      u = seen.rank;
    }
    if (own_.weights_.unit()) own_.bounds_.push_back(1 + colors);

    unsigned color = 0;
    while (met_by_[color] == rank) ++color;
    if (color + 1 == met_by_.size()) met_by_.push_back(-1), heaviest_.push_back(0);
    const bool is_greedy = greedy_neighbors == own_.greedy_ranks_.size();
    if (is_greedy) own_.greedy_ranks_.push_back(rank);
    seen_[own_.names_[rank]] = {rank, color, is_greedy};
  }

 private:
  // All that is asked of a neighbour lies together, and costs one miss of the cache.
  struct Seen {
    Vertex rank;
    unsigned color : 31, is_greedy : 1;
  };

  Weight heaviest_of_each_color(int rank, std::span<const Vertex> lower) {
    for (Vertex u : lower) {
      Weight& heaviest = heaviest_[seen_[u].color];
      heaviest = std::max(heaviest, own_.weights_[seen_[u].rank]);
    }
    Weight total = own_.weights_[rank];
    for (Vertex u : lower) total += std::exchange(heaviest_[seen_[u].color], 0);
    return total;
  }

  Neighborhoods& own_;
  std::vector<Seen> seen_;  // by name
  Vertices met_by_{-1};     // by colour, with one more than are in use: the last rank next to it
  std::vector<Weight> heaviest_;
};

// A few rows are copied and then coloured, so that the cache misses of their vertices overlap.
Neighborhoods::Neighborhoods(const Adjacency& graph, const Weights& weights,
                             std::span<const Vertex> order, Control& control)
    : names_(order.rbegin(), order.rend()), weights_(weights.take(names_)) {
  Meter meter(control);
  Coloring coloring(*this, graph.size());
  Bits<> is_lower(words_for(graph.size()));
  reserve_large(bounds_, size());
  reserve_large(lower_.indptr, size() + 1);
  lower_.indices = large_array<Vertex>(graph.edge_count() + 1);
  Vertex* const arcs = lower_.indices.data();
  std::int64_t end = 0;
  for (int rank = 0, colored = 0; rank < size();) {
    const std::int64_t start = end;
    for (; rank < size() && end - start < kArcsAtOnce; ++rank) {
      if (rank + 16 < size()) graph.prefetch_place(names_[rank + 16]);
      if (rank + 8 < size()) graph.prefetch_row(names_[rank + 8]);
      const Vertex v = names_[rank];
      if (contains(is_lower, v)) throw std::invalid_argument("the order repeats a vertex");
      meter.check(2 * graph.degree(v) + 1);
      for (Vertex u : graph.neighbors(v)) end += contains(is_lower, arcs[end] = u);
      is_lower.set(v);
      lower_.indptr.push_back(end);
    }
    if (graph.size() > kLargerThanCache) {
      for (Vertex u : std::span(arcs + start, arcs + end)) coloring.prefetch(u);
    }
    for (; colored < rank; ++colored) {
      coloring.add(colored, {arcs + lower_.indptr[colored], arcs + lower_.indptr[colored + 1]});
    }
  }
}

Vertices Neighborhoods::greedy_clique() const {
  Vertices clique;
  for (int rank : greedy_ranks_) {
    if (rank < size()) clique.push_back(names_[rank]);
  }
  return clique;
}

Neighborhoods::Builder::Builder(const Neighborhoods& source)
    : source_(source),
      may_be_member_(std::min(std::bit_ceil<unsigned>(source.size()), kLargestFilter)),
      positions_(source.size()) {}

const BitGraph* Neighborhoods::Builder::build(int rank, Weight floor, std::int64_t& work) {
  const Adjacency& lower = source_.lower_;
  ++work;
  if (source_.size() > kLargerThanCache && rank + 4 < source_.size()) {
    if (source_.bound(rank + 4) > floor) {
      for (Vertex u : lower.neighbors(rank + 4)) lower.prefetch_place(u);
    }
    if (source_.bound(rank + 2) > floor) {
      for (Vertex u : lower.neighbors(rank + 2)) lower.prefetch_row(u);
    }
  }
  if (source_.bound(rank) <= floor) return nullptr;
  // The member of highest rank in a clique has all the other members as lower neighbours.
  if (gather(rank, work) + 2 <= floor && source_.weights_.unit()) return nullptr;
  make_matrix();
  work += 4 * matrix_.size();
  return &matrix_;
}

// Lists in `hits_`, for each member, a count and then its lower neighbours that may be members.
// Returns the largest count.
int Neighborhoods::Builder::gather(int rank, std::int64_t& work) {
  const Adjacency& lower = source_.lower_;
  members_ = lower.neighbors(rank);
  char* const filter = may_be_member_.data();
  const std::size_t mask = may_be_member_.size() - 1;
  std::size_t end = 0;
  int most = -1;
  for (Vertex u : members_) filter[u & mask] = true;
  for (Vertex u : members_) {
    const auto row = lower.neighbors(u);
    if (hits_.size() <= end + row.size() + 1) hits_.resize(2 * (end + row.size() + 1));
    Vertex* const hits = hits_.data();
    const std::size_t start = end++;
#pragma GCC unroll 2
    for (Vertex x : row) end += filter[(hits[end] = x) & mask];
    most = std::max(most, hits[start] = static_cast<int>(end - start - 1));
    work += row.size() / 3 + 4;
  }
  for (Vertex u : members_) filter[u & mask] = false;
  work += end - members_.size();
  return most;
}

void Neighborhoods::Builder::make_matrix() {
  Vertices& ranks = matrix_.names;
  ranks.assign(members_.begin(), members_.end());
  std::ranges::sort(ranks);
  matrix_.clear_edges();
  for (int i = 0; i < matrix_.size(); ++i) positions_[ranks[i]] = i;
  const Vertex* hit = hits_.data();
  for (Vertex u : members_) {
    for (int left = *hit++; left > 0; --left, ++hit) {
      const int at = positions_[*hit];
      if (at < matrix_.size() && ranks[at] == *hit) matrix_.add_edge(positions_[u], at);
    }
  }
  matrix_.weights.clear();
  for (Vertex& u : ranks) {
    if (!source_.weights_.unit()) matrix_.weights.push_back(source_.weight(u));
    u = source_.name(u);
  }
}

}  // namespace cliquekit
