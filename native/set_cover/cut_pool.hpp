#pragma once

#include "set_cover/family.hpp"

namespace cliquekit::set_cover {

// Cuts for a packing from what the caller knows of it. For each set with a limit above 0, the
// chosen sets that meet it share with it at most that many elements beyond their first, unless one
// alone does. The largest sets get their cuts first, until these are too many.
std::vector<Cut> overlap_cuts(const Family& family, Row limits, Meter& meter);

// Cuts of a packing that are kept out of the relaxation until it violates them.
class CutPool {
 public:
  // Takes the cuts without a price out of the family.
  explicit CutPool(Family& family);

  // `rest` is what is left after taking some sets, and names its sets by their first numbers.
  // Returns how many cuts were added to it.
  int recall(Family& rest, const Numbers& taken, Meter& meter) const;

 private:
  std::vector<Cut> cuts_;
  std::vector<std::vector<std::pair<int, int>>> terms_;  // by set: a cut, and the factor in it
};

}  // namespace cliquekit::set_cover
