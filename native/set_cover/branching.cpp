#include "set_cover/branching.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

namespace cliquekit::set_cover {
namespace {

double doubt(double share) { return std::min(share, 1 - share); }

// The set in most doubt, weighed by the prices that depend on it.
int most_doubtful(const Family& family) {
  int found = 0;
  double most = -1;
  for (int set = 0; set < family.size(); ++set) {
    const double stake = family.packing ? -family.costs[set] : family.sets.length(set);
    const double score = (doubt(family.shares[set]) + 1e-6) * std::sqrt(stake);
    if (score > most) most = score, found = set;
  }
  return found;
}

// Ryan and Foster: in a packing either no chosen set holds both of two elements, or one does, and
// then no chosen set holds just one of them.
std::optional<std::array<Decision, 2>> branch_on_pair(const Family& family, Row elements) {
  const Sets holders = transpose(family.sets, family.universe);
  std::vector<double> together(family.universe);
  int first = -1, second = -1;
  double most = 0.05, share = 0;
  for (int element : elements) {
    for (int other : elements) together[other] = 0;
    for (int set : holders[element]) {
      if (family.shares[set] == 0) continue;
      for (int other : family.sets[set]) together[other] += family.shares[set];
    }
    for (int other : elements) {
      const double score = std::min(together[other], together[element] - together[other]);
      if (score > most) most = score, share = together[other], first = element, second = other;
    }
  }
  if (first < 0) return std::nullopt;
  Decision joined, parted;
  std::ranges::set_symmetric_difference(holders[first], holders[second],
                                        std::back_inserter(joined.drop));
  std::ranges::set_intersection(holders[first], holders[second], std::back_inserter(parted.drop));
  if (share < 0.4) return {{parted, joined}};
  return {{joined, parted}};
}

}  // namespace

std::array<Decision, 2> branch(const Family& family) {
  const int set = most_doubtful(family);
  if (family.packing) {
    if (auto decisions = branch_on_pair(family, family.sets[set])) return *decisions;
  }
  return {Decision{{set}, {}}, Decision{{}, {set}}};
}

}  // namespace cliquekit::set_cover
