#pragma once

#include <optional>

#include "core/sets.hpp"
#include "partition/conflicts.hpp"

namespace cliquekit::partition {

// All maximal sets without a conflict that weigh at least `least`. Gives none if they are more
// than `limit`, or if the work is spent first. No weight is negative.
std::optional<Sets> heavy_parts(Conflicts conflicts, std::span<const std::int64_t> weights,
                                std::int64_t least, std::int64_t limit, std::int64_t work,
                                Control& control);

}  // namespace cliquekit::partition
