#pragma once

#include "core/random.hpp"
#include "set_cover/sets.hpp"

namespace cliquekit::cover {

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
    place_[item] = size();
    items_.push_back(item);
  }
  void erase(int item) {
    place_[items_[place_[item]] = items_.back()] = place_[item];
    items_.pop_back();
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

}  // namespace cliquekit::cover
