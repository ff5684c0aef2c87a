// Writing each arc straight into its row would miss the cache once an arc. So a dense graph goes
// through a bit matrix, and a sparse one through blocks of rows that are sorted inside the cache.
#include <bit>
#include <numeric>
#include <stdexcept>

#include "graph/bit_graph.hpp"

namespace cliquekit {
namespace {

using Ends = std::span<const Vertex>;

constexpr std::size_t kArcsPerBlock = 1 << 16;
constexpr int kMostDigitBits = 13;

void require_in_range(int size, Ends ends) {
  std::uint32_t largest = 0;
  for (Vertex v : ends) largest = std::max(largest, static_cast<std::uint32_t>(v));
  if (!ends.empty() && largest >= static_cast<std::uint32_t>(size)) {
    throw std::invalid_argument("no such vertex");
  }
}

Adjacency through_bit_matrix(int size, Ends tails, Ends heads) {
  BitGraph matrix;
  matrix.names.resize(size);
  matrix.clear_edges();
  for (std::size_t i = 0; i < tails.size(); ++i) {
    if (tails[i] != heads[i]) matrix.add_edge(tails[i], heads[i]);
  }
  return to_adjacency(matrix);
}

// The arcs that leave a run of consecutive vertices. Rows are counted from the first of those.
struct Block {
  std::span<Vertex> heads;
  std::span<std::uint16_t> rows;
};

// Sorts blocks by row and head, with buffers that serve one block after another.
class BlockSorter {
 public:
  explicit BlockSorter(int size) : head_bits_(std::bit_width(static_cast<unsigned>(size))) {
    const int digits = head_bits_ <= 2 * kMostDigitBits ? 2 : 4;
    digit_bits_ = (head_bits_ + digits - 1) / digits;
  }

  // Writes the block's rows, without repeats, after the last row of `graph`. That may overwrite
  // the block but nothing beyond it.
  void append(Block block, int row_count, Adjacency& graph) {
    if (!count_rows(block, row_count)) sort_by_head(block);
    heads_.resize(block.heads.size());
    for (std::size_t i = 0; i < heads_.size(); ++i) heads_[next_[block.rows[i]]++] = block.heads[i];

    const Vertex* head = heads_.data();
    Vertex* out = graph.indices.data() + graph.indptr.back();
    for (int row = 0; row < row_count; ++row) {
      const Vertex* const end = heads_.data() + next_[row];
      out = std::unique_copy(head, end, out);
      graph.indptr.push_back(out - graph.indices.data());
      head = end;
    }
  }

 private:
  // Finds where each row starts, and tells whether the heads of every row ascend already.
  bool count_rows(Block block, int row_count) {
    next_.assign(row_count, 0);
    latest_.assign(row_count, 0);
    bool ascending = true;
    for (std::size_t i = 0; i < block.heads.size(); ++i) {
      const int row = block.rows[i];
      ++next_[row];
      ascending &= latest_[row] <= block.heads[i];
      latest_[row] = block.heads[i];
    }
    std::exclusive_scan(next_.begin(), next_.end(), next_.begin(), std::size_t{0});
    return ascending;
  }

  // A radix sort from the lowest digit, to the buffers and back.
  void sort_by_head(Block block) {
    heads_.resize(block.heads.size());
    rows_.resize(block.rows.size());
    for (int shift = 0; shift < head_bits_; shift += 2 * digit_bits_) {
      sort_by_digit(block, {heads_, rows_}, shift);
      sort_by_digit({heads_, rows_}, block, shift + digit_bits_);
    }
  }

  void sort_by_digit(Block from, Block to, int shift) {
    const std::uint64_t mask = (1 << digit_bits_) - 1;
    digit_starts_.assign(mask + 1, 0);
    const std::span next(digit_starts_);
    auto digit = [=](std::uint64_t head) { return (head >> shift) & mask; };
    for (Vertex head : from.heads) ++next[digit(head)];
    std::exclusive_scan(next.begin(), next.end(), next.begin(), std::size_t{0});
    for (std::size_t i = 0; i < from.heads.size(); ++i) {
      const std::size_t at = next[digit(from.heads[i])]++;
      to.heads[at] = from.heads[i];
      to.rows[at] = from.rows[i];
    }
  }

  int head_bits_, digit_bits_;
  std::vector<std::size_t> next_, digit_starts_;
  Vertices latest_, heads_;
  std::vector<std::uint16_t> rows_;
};

// Appends each arc to its block, which goes on at `next`. The ends of all blocks are on more pages
// than the processor keeps track of, so arcs wait in a small tray for each, and move together.
void deal_arcs(Ends tails, Ends heads, int shift, std::vector<std::size_t>& next, Block all) {
  constexpr std::size_t kTray = 32;
  struct Tray {
    Vertex heads[kTray];
    std::uint16_t rows[kTray];
  };
  std::vector<Tray> trays(next.size());
  std::vector<std::uint16_t> counts(next.size());
  auto empty = [&](std::size_t block, std::size_t count) {
    std::copy_n(trays[block].heads, count, all.heads.data() + next[block]);
    std::copy_n(trays[block].rows, count, all.rows.data() + next[block]);
    next[block] += count;
  };
  auto deal = [&](Vertex tail, Vertex head) {
    const std::size_t block = tail >> shift, at = counts[block];
    trays[block].heads[at] = head;
    trays[block].rows[at] = tail & ((1 << shift) - 1);
    counts[block] = (at + 1) % kTray;
    if (at + 1 == kTray) empty(block, kTray);
  };
  for (std::size_t i = 0; i < tails.size(); ++i) {
    if (tails[i] != heads[i]) deal(tails[i], heads[i]), deal(heads[i], tails[i]);
  }
  for (std::size_t block = 0; block < trays.size(); ++block) empty(block, counts[block]);
}

Adjacency through_blocks(int size, Ends tails, Ends heads) {
  const std::size_t wanted_rows = kArcsPerBlock * size / (2 * tails.size() + 1);
  const int shift = std::min<int>(std::bit_width(wanted_rows / 2), 16);
  const int block_rows = 1 << shift;

  std::vector<std::size_t> next((size >> shift) + std::size_t{2});
  for (std::size_t i = 0; i < tails.size(); ++i) {
    if (tails[i] != heads[i]) ++next[tails[i] >> shift], ++next[heads[i] >> shift];
  }
  std::exclusive_scan(next.begin(), next.end(), next.begin(), std::size_t{0});

  Adjacency graph;
  reserve_large(graph.indptr, size + std::size_t{1});
  const std::size_t arcs = next.back();
  graph.indices = large_array<Vertex>(arcs);
  auto rows = large_array<std::uint16_t>(arcs);
  deal_arcs(tails, heads, shift, next, {graph.indices, rows});

  BlockSorter sorter(size);
  for (std::size_t block = 0, start = 0; graph.size() < size; start = next[block++]) {
    const std::size_t length = next[block] - start;
    sorter.append({{graph.indices.data() + start, length}, {rows.data() + start, length}},
                  std::min(block_rows, size - graph.size()), graph);
  }
  graph.indices.resize(graph.indptr.back());
  if (graph.indices.size() < arcs / 4 * 3) graph.indices.shrink_to_fit();
  return graph;
}

}  // namespace

Adjacency from_edges(int size, std::span<const Vertex> tails, std::span<const Vertex> heads) {
  if (size < 0 || tails.size() != heads.size()) throw std::invalid_argument("malformed edges");
  require_in_range(size, tails);
  require_in_range(size, heads);
  // Dense means that the matrix takes no more memory than the pairs do.
  const bool dense = static_cast<std::uint64_t>(size) * size <= 64 * tails.size();
  return dense ? through_bit_matrix(size, tails, heads) : through_blocks(size, tails, heads);
}

}  // namespace cliquekit
