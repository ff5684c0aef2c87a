#include "listing/counting.hpp"

#include <numeric>

namespace cliquekit::listing {
namespace {

// Adds `count` numbers of `width` words, each modulo its range.
void add_numbers(Word* sums, const Word* terms, std::int64_t count, int width) {
  if (width == 1) {
    for (std::int64_t i = 0; i < count; ++i) sums[i] += terms[i];
    return;
  }
  for (; count > 0; --count) {
    unsigned __int128 carry = 0;
    for (int i = 0; i < width; ++i, carry >>= 64) {
      carry = carry + *sums + *terms++;
      *sums++ = static_cast<Word>(carry);
    }
  }
}

}  // namespace

std::unique_ptr<CliqueTree> LeafCount::make_tree(Seat seat) {
  std::lock_guard lock(mutex_);
  LeafTally& tally = tallies_.emplace_back(graph_.largest_possible(), sizes_.most);
  return CLIQUEKIT_ON_PATH(path_, make_pivot_tree)(seat, sizes_, &tally, {});
}

LeafTally LeafCount::take() {
  if (tallies_.empty()) return {graph_.largest_possible(), sizes_.most};
  LeafTally total = std::move(tallies_.back());
  for (tallies_.pop_back(); !tallies_.empty(); tallies_.pop_back()) {
    add_numbers(total.leaves.data(), tallies_.back().leaves.data(), total.leaves.size(), 1);
  }
  return total;
}

PerVertexCount::PerVertexCount(const OrientedGraph& graph, SizeRange sizes, int width,
                               VectorPath path, Control& control)
    : Enumeration(graph, {sizes.least, std::min(sizes.most, graph.largest_possible())},
                  Pivots::named, path, unused_),
      width_(width),
      starts_(graph.size() + 1),
      row_words_((sizes_.most + std::size_t{1}) * width),
      binomials_((graph.largest_possible() + 1) * row_words_) {
  for (Vertex rank = 0; rank < graph.size(); ++rank) {
    const int most = std::min(sizes_.most, graph.core(rank) + 1);
    starts_[graph.name(rank) + 1] = std::max(most - sizes_.least + 1, 0);
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());

  Meter meter(control);
  binomials_[0] = 1;
  for (int n = 1; n <= graph.largest_possible(); ++n) {
    meter.check(row_words_);
    Word* const row = &binomials_[n * row_words_];
    std::copy_n(row - row_words_, row_words_, row);
    add_numbers(row + width, row - row_words_, sizes_.most, width);
  }
}

std::unique_ptr<CliqueTree> PerVertexCount::make_tree(Seat seat) {
  std::vector<Word> sums(starts_.back() * width_);
  // Credits each of `vertices` with the cliques of `fixed` vertices and any of `free` others.
  const auto credit = [this, seat, words = sums.data()](auto vertices, int fixed, int free) {
    const int least = std::max(sizes_.least, fixed), most = std::min(sizes_.most, fixed + free);
    if (vertices.empty() || least > most) return;
    const Word* const ways = &binomials_[free * row_words_ + (least - fixed) * width_];
    for (Vertex v : vertices) {
      add_numbers(words + (starts_[v] + least - sizes_.least) * width_, ways, most - least + 1,
                  width_);
    }
    seat.outlet.spend(vertices.size() * (most - least + 1) * width_);
  };
  const auto visit = [credit](std::span<const Vertex> held, std::span<const Vertex> pivots) {
    const int fixed = static_cast<int>(held.size()), free = static_cast<int>(pivots.size());
    credit(held, fixed, free);
    credit(pivots, fixed + 1, free - 1);
  };
  std::lock_guard lock(mutex_);
  sums_.push_back(std::move(sums));
  return CLIQUEKIT_ON_PATH(path_, make_pivot_tree)(seat, sizes_, nullptr, visit);
}

std::vector<Word> PerVertexCount::take() {
  if (sums_.empty()) return std::vector<Word>(starts_.back() * width_);
  std::vector<Word> total = std::move(sums_.back());
  for (sums_.pop_back(); !sums_.empty(); sums_.pop_back()) {
    add_numbers(total.data(), sums_.back().data(), starts_.back(), width_);
  }
  return total;
}

}  // namespace cliquekit::listing
