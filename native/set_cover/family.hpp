#pragma once

#include "core/meter.hpp"
#include "core/sets.hpp"

namespace cliquekit::set_cover {

using Cost = std::int64_t;

// An inequality that every solution keeps: the factors of the chosen sets add up to at least the
// limit in a cover, and to at most the limit in a packing.
struct Cut {
  Numbers sets, factors;
  int limit = 0;
  double price = 0;
};

// Choose sets at the least cost. In a cover each costs 1, and every element must be in a chosen
// set. In a packing all costs are negative, and no element may be in two chosen sets.
struct Family {
  bool packing = false;
  int universe = 0;
  Sets sets;  // each sorted
  std::vector<Cost> costs;
  Numbers names;  // of each set, in the family that this was made from
  std::vector<Cut> cuts;
  // Where the linear relaxation stands: a share for each set, and a price for each element.
  std::vector<double> shares, prices;

  int size() const { return sets.size(); }
  Cost cost(Row chosen) const {
    Cost total = 0;
    for (int set : chosen) total += costs[set];
    return total;
  }
  void add(Row members, Cost cost, int name, double share) {
    sets.add(members);
    costs.push_back(cost);
    names.push_back(name);
    shares.push_back(share);
  }
};

// Without values, the family is to cover. Throws std::invalid_argument if it has no solution, if a
// set repeats a member, or if a value is not in [1, 2^31).
Family make_family(const Sets& sets, int universe, bool packing, std::span<const Cost> values,
                   Meter& meter);

// The parts that share no element. Their names are the numbers of the sets in `family`.
std::vector<Family> split(const Family& family, Meter& meter);

// A solution that prefers the sets with the largest shares, and then the largest or dearest.
Numbers round_shares(const Family& family, Meter& meter);

}  // namespace cliquekit::set_cover
