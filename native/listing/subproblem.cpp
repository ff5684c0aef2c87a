#include "listing/subproblem.hpp"

namespace cliquekit::listing {
namespace {

constexpr auto kBitOfPlace = [] {
  std::array<Word, 65> bits{};
  for (int place = 1; place <= 64; ++place) bits[place] = bit(place - 1);
  return bits;
}();

}  // namespace

Subproblem* SubproblemBuilder::build(Vertex root, int least, bool maximal, std::int64_t& work) {
  graph_.prefetch_below(root);
  const Vertex* const lower = graph_.lower(root);
  int size = 0;
  while (lower[size] != root) ++size;
  work += size + 8;
  if (size + 1 < least) return nullptr;

  const std::span later(lower, size);
  built_.held.assign(1, graph_.name(root));
  built_.candidates.names.resize(size);
  built_.candidates.words = BitGraph::width_for(size);
  built_.excluded.clear();
  for (int i = 0; i < size; ++i) places_[later[i]] = i + 1;
  const bool open = !maximal || add_excluded(root, work);
  if (open) add_edges(later, work);
  for (Vertex v : later) places_[v] = 0;
  return open ? &built_ : nullptr;
}

// Returns false at a vertex that is adjacent to all candidates, as it extends every clique here.
bool SubproblemBuilder::add_excluded(Vertex root, std::int64_t& work) {
  const auto neighbors = graph_.neighbors(root);
  if (earlier_.size() < neighbors.size()) earlier_.resize(neighbors.size());
  std::size_t count = 0;
  for (Vertex name : neighbors) count += (earlier_[count] = graph_.rank(name)) > root;
  work += neighbors.size();

  const int words = built_.candidates.words;
  const Bits<> all = built_.candidates.all();
  std::vector<Word>& rows = built_.excluded;
  rows.resize(count * words);
  Word* row = rows.data();
  for (std::size_t i = 0; i < count; ++i) {
    if (i + 3 < count) __builtin_prefetch(graph_.lower(earlier_[i + 3]));
    fill_row(earlier_[i], root, row, work);
    Word present = 0, absent = 0;
    for (int j = 0; j < words; ++j) present |= row[j], absent |= row[j] ^ all[j];
    if (!absent) return false;
    row += present ? words : 0;
  }
  rows.resize(row - rows.data());
  return true;
}

void SubproblemBuilder::add_edges(std::span<const Vertex> later, std::int64_t& work) {
  BitGraph& matrix = built_.candidates;
  matrix.clear_edges();
  for (int i = 0; i < matrix.size(); ++i) {
    matrix.names[i] = graph_.name(later[i]);
    if (i == 0) continue;
    Word* const row = matrix.row(i);
    fill_row(later[i], later[i - 1] + 1, row, work);
    const std::size_t words = matrix.words;
    Word* const column = matrix.rows.data() + (i >> 6);
    for (int j = 0; j <= i >> 6; ++j) {
      for (Word rest = row[j]; rest; rest &= rest - 1) {
        column[(64 * j + std::countr_zero(rest)) * words] |= bit(i);
      }
    }
  }
}

// Marks the candidates among the neighbours of `v` below `limit`. Every row ends in a vertex at
// or above the limit, so the scan needs no other end.
inline void SubproblemBuilder::fill_row(Vertex v, Vertex limit, Word* row,
                                        std::int64_t& work) const {
  const Vertex* const first = graph_.lower(v);
  const Vertex* const places = places_.data();
  const Vertex* next = first;
  if (built_.candidates.words == 1) {
    Word bits = 0;
    for (; *next < limit; ++next) bits |= kBitOfPlace[places[*next]];
    *row = bits;
  } else {
    for (; *next < limit; ++next) {
      if (const int place = places[*next]) row[(place - 1) >> 6] |= bit(place - 1);
    }
  }
  work += next - first + 4;
}

Subproblem NodeBuilder::build(const OpenNode& node, std::int64_t& work) {
  Vertices clique = node.chosen;
  clique.insert(clique.end(), node.marked.begin(), node.marked.end());
  const Weight pivots = pivots_ == Pivots::counted ? node.number : node.marked.size();
  if (node.chosen.empty() || node.candidates.empty() || pivots < 0 ||
      pivots + node.chosen.size() + node.candidates.size() > largest_)
    throw std::invalid_argument("a subproblem has too few or too many vertices for this count");
  const Vertices others = other_common_neighbors(clique, node.candidates, work);

  Subproblem built{node.chosen, node.marked, submatrices_.of(node.candidates, work), {}};
  built.pivots.resize(static_cast<std::size_t>(pivots));
  if (pivots_ == Pivots::none) add_excluded(others, built, work);
  return built;
}

Vertices NodeBuilder::other_common_neighbors(const Vertices& clique, const Vertices& candidates,
                                             std::int64_t& work) {
  const int size = static_cast<int>(clique.size());
  for (Vertex v : clique) {
    for (Vertex u : graph_.neighbors(v)) ++links_[u];
    work += graph_.degree(v);
  }
  bool sound = std::ranges::all_of(clique, [&](Vertex v) { return links_[v] == size - 1; });
  for (Vertex v : candidates) sound &= std::exchange(links_[v], 0) == size;
  if (!sound) throw std::invalid_argument("a subproblem does not hold a clique");
  Vertices others;
  std::ranges::copy_if(graph_.neighbors(clique[0]), std::back_inserter(others),
                       [&](Vertex u) { return links_[u] == size; });
  for (Vertex v : clique) {
    for (Vertex u : graph_.neighbors(v)) links_[u] = 0;
  }
  return others;
}

void NodeBuilder::add_excluded(const Vertices& others, Subproblem& built, std::int64_t& work) {
  const BitGraph& matrix = built.candidates;
  built.excluded.resize(others.size() * matrix.words);
  for (std::size_t i = 0; i < others.size(); ++i) links_[others[i]] = static_cast<int>(i) + 1;
  for (Vertex v = 0; v < matrix.size(); ++v) {
    for (Vertex u : graph_.neighbors(matrix.names[v])) {
      if (links_[u]) built.excluded[(links_[u] - 1LL) * matrix.words + (v >> 6)] |= bit(v);
    }
    work += graph_.degree(matrix.names[v]);
  }
  for (Vertex u : others) links_[u] = 0;
}

}  // namespace cliquekit::listing
