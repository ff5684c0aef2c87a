#pragma once

#include "core/sets.hpp"
#include "partition/conflicts.hpp"

namespace cliquekit::partition {

// The sizes of a part's vertices add up to `most` at the most. Each size is from 1 to `most`.
struct Capacity {
  Vertices sizes;
  int most;
};

// First fit that keeps the capacity, and puts no two members of a set of `apart` in one part. It
// places those vertices of `order` that have no part yet, and never lists the pairs of a set.
// Only a colouring may have such sets, and `start` leaves no number unused.
Parts conditioned_first_fit(Conflicts conflicts, const Sets& apart, const Capacity& capacity,
                            const Parts& start, const Vertices& order);

// Splits each part by first fit. In `order`, the vertices of a part follow each other.
Parts cut_to_size(const Parts& parts, const Capacity& capacity, const Vertices& order);

}  // namespace cliquekit::partition
