#pragma once

#include "core/numbers.hpp"

namespace cliquekit::named::stahl {

// A multiset of the numbers 0, ..., most: the sorted lists of the bounds, with updates in O(1).
class Tally {
 public:
  explicit Tally(int most) : counts_(most + 1) {}

  void insert(int value) { ++counts_[value]; }
  void erase(int value) { --counts_[value]; }
  void move(int from, int to) { erase(from), insert(to); }
  int count(int value) const { return counts_[value]; }

  // Of the `howmany` largest members, given that none exceeds `most`.
  std::int64_t sum_of_largest(int howmany, int most) const {
    std::int64_t sum = 0;
    for (int value = most; value > 0 && howmany > 0; --value) {
      const int taken = std::min(howmany, counts_[value]);
      sum += std::int64_t{taken} * value;
      howmany -= taken;
    }
    return sum;
  }

 private:
  std::vector<int> counts_;
};

}  // namespace cliquekit::named::stahl
