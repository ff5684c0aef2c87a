#pragma once

#include "core/numbers.hpp"

namespace cliquekit {

// A list that knows the place of each item loses one in constant time: the last takes its place.
// Disjoint lists may share their `places`.
inline void enlist(Numbers& list, Numbers& places, int item) {
  places[item] = static_cast<int>(list.size());
  list.push_back(item);
}
inline void delist(Numbers& list, Numbers& places, int item) {
  places[list[places[item]] = list.back()] = places[item];
  list.pop_back();
}

// A set of numbers that can be changed and sampled in constant time.
class Pool {
 public:
  explicit Pool(int universe = 0) : place_(universe, -1) {}

  const Numbers& items() const { return items_; }
  int size() const { return static_cast<int>(items_.size()); }
  bool empty() const { return items_.empty(); }
  bool has(int item) const { return place_[item] >= 0; }
  int any(Random& random) const { return items_[random.below(size())]; }

  void insert(int item) {
    if (item >= std::ssize(place_)) place_.resize(item + 1, -1);
    enlist(items_, place_, item);
  }
  void erase(int item) {
    delist(items_, place_, item);
    place_[item] = -1;
  }

  // The least by `less` among all items or, if those are many, among a sample (Cai).
  template <class Less>
  int least(Random& random, Less less) const {
    const bool all = size() <= kSample;
    int found = all ? items_[0] : any(random);
    for (int i = 1; i < (all ? size() : kSample); ++i) {
      const int item = all ? items_[i] : any(random);
      if (less(item, found)) found = item;
    }
    return found;
  }

  static constexpr int kSample = 64;

 private:
  Numbers items_, place_;
};

}  // namespace cliquekit
