#pragma once

#include "core/random.hpp"
#include "set_cover/family.hpp"

namespace cliquekit::set_cover {

// Drops the cuts without a price, and adds {0, ½}-cuts (Caprara and Fischetti) that the shares
// violate: half the sum of some rows, rounded. They are found by elimination modulo 2, after
// Koster, Zymolka and Kutschka. Returns how many were added.
int renew_cuts(Family& family, Random& random, Meter& meter);

}  // namespace cliquekit::set_cover
