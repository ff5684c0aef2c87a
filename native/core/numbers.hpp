// Lists of numbers, which stand for vertices, edges, sets or elements.
#pragma once

#include <algorithm>
#include <numeric>
#include <span>
#include <vector>

#include "core/random.hpp"

namespace cliquekit {

using Numbers = std::vector<std::int32_t>;
using Row = std::span<const std::int32_t>;

constexpr std::int64_t pairs(std::int64_t size) { return size * (size - 1) / 2; }

inline Numbers numbers_below(int size) {
  Numbers numbers(size);
  std::iota(numbers.begin(), numbers.end(), 0);
  return numbers;
}

Numbers numbers_where(int size, auto holds) {
  Numbers numbers;
  for (int number = 0; number < size; ++number) {
    if (holds(number)) numbers.push_back(number);
  }
  return numbers;
}

// The numbers below `size`, by rising keys that are below `limit`. Equals keep their order.
Numbers counting_sort(int size, int limit, auto key) {
  Numbers starts(limit + 1), order(size);
  for (int number = 0; number < size; ++number) ++starts[key(number) + 1];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  for (int number = 0; number < size; ++number) order[starts[key(number)]++] = number;
  return order;
}

// The places of the keys, that of the largest first. Equals keep their order.
inline Numbers largest_first(Row keys) {
  Numbers order = numbers_below(std::ssize(keys));
  std::ranges::stable_sort(order, std::greater(), [&](int place) { return keys[place]; });
  return order;
}

// The place of each number in a permutation.
inline Numbers ranks_in(Row order) {
  Numbers ranks(order.size());
  for (int rank = 0; rank < std::ssize(order); ++rank) ranks[order[rank]] = rank;
  return ranks;
}

void shuffle(auto& items, Random& random) {
  for (int i = std::ssize(items); i > 1; --i) std::swap(items[i - 1], items[random.below(i)]);
}

// A union-find forest with path halving.
class DisjointSets {
 public:
  explicit DisjointSets(int size) : parents_(numbers_below(size)) {}

  int leader(int item) {
    while (parents_[item] != item) item = parents_[item] = parents_[parents_[item]];
    return item;
  }
  // Both are leaders, and the second stays one.
  void merge(int leader, int into) { parents_[leader] = into; }

 private:
  Numbers parents_;
};

}  // namespace cliquekit
