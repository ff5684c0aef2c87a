#pragma once

#include "set_cover/family.hpp"

namespace cliquekit::set_cover {

// Decisions about the sets of a family, and the data reduction that follows from them.
class Narrowing {
 public:
  Narrowing(const Family& family, Meter& meter);

  bool is_open(int set) const { return sets_.open[set]; }
  void take(int set);
  void drop(int set) { close(sets_, elements_, set); }

  // Applies the rules, each of which keeps an optimum. False if no solution is left.
  bool reduce();

  const Numbers& taken() const { return taken_; }
  // The open sets and elements. The sets keep the names that they have in the family.
  Family rest() const;

 private:
  // The sets with their elements, or the elements with the sets that hold them.
  struct Incidence {
    explicit Incidence(const Sets& rows);
    const Sets& rows;
    std::vector<char> open, queued;
    Numbers count;  // of the open entries in a row
    Numbers queue;
    std::vector<std::uint64_t> signature;  // has a bit for each open entry, and maybe more
  };

  void close(Incidence& side, Incidence& other, int row);
  template <class Visit>
  void for_supersets(Incidence& side, const Incidence& other, int row, Visit visit);
  bool reduce_cover_element(int element);
  void reduce_cover_set(int set);
  void reduce_packing_element(int element);
  void reduce_packing_set(int set);
  bool outweighs_rivals(int set);
  void merge(int element, int into);

  const Family& family_;
  Meter& meter_;
  const Sets holders_;
  Incidence sets_, elements_;
  std::vector<double> prices_;
  Numbers taken_, entries_;
};

}  // namespace cliquekit::set_cover
