// The linear relaxation of a family, in which a share of each set may be chosen.
#pragma once

#include <algorithm>

#include "core/random.hpp"
#include "set_cover/family.hpp"

namespace cliquekit::set_cover {

// Moves the shares and prices of the family towards an optimum, by coordinate descent on the
// augmented Lagrangian. Ends after about `passes`, or once the prices seem to prove a cost above
// `cutoff`, or when the bound is within `tolerance` of the optimum; false in the first case only.
// This is floating point and proves nothing.
bool relax(Family& family, double cutoff, double tolerance, int passes, Random& random,
           Meter& meter);

// What the prices prove, whatever they are, in exact arithmetic (Lagrangian duality): a solution
// costs at least the demands at their prices, plus the reduced costs of its sets.
class Proof {
 public:
  Proof(const Family& family, Meter& meter);

  Cost bound() const { return round_up(total_); }
  double fractional_bound() const { return static_cast<double>(total_) / kUnit; }
  Cost bound_with(int set) const { return round_up(total_ + std::max<Wide>(reduced_[set], 0)); }
  Cost bound_without(int set) const { return round_up(total_ - std::min<Wide>(reduced_[set], 0)); }

 private:
  using Wide = __int128;
  static constexpr int kBits = 24;
  static constexpr Cost kUnit = Cost{1} << kBits;

  static Cost round_up(Wide amount) {
    constexpr Wide kFar = Wide{1} << 62;
    return static_cast<Cost>(std::clamp((amount + kUnit - 1) >> kBits, -kFar, kFar));
  }

  Wide total_ = 0;
  std::vector<Wide> reduced_;
};

}  // namespace cliquekit::set_cover
