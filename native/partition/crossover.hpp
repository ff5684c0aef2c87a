#pragma once

#include "core/random.hpp"
#include "partition/conflicts.hpp"

namespace cliquekit::partition {

// Builds `count` parts, each the largest that any parent has left, whose vertices then leave all
// parents. A parent that gives a part sits out for half as many turns as there are parents. The
// rest of the vertices get kNoPart. With two parents this is GPX (Galinier and Hao), and with more
// AMPaX (Lü and Hao). With `in_turn` the first parent begins.
Parts crossover(const std::vector<const Parts*>& parents, int count, bool in_turn, Random& random);

// The fewest vertices that must move to turn one partition into the other.
int distance(const Parts& one, const Parts& other, int count, Meter& meter);

// Keeps the `count` largest parts, numbered from 0. The vertices of the others get kNoPart.
Parts largest_parts(const Parts& parts, int count);

}  // namespace cliquekit::partition
