#pragma once

#include <array>

#include "set_cover/family.hpp"

namespace cliquekit::set_cover {

struct Decision {
  Numbers take, drop;
};

// Two decisions, of which every solution follows one. The shares lean to the first.
std::array<Decision, 2> branch(const Family& family);

}  // namespace cliquekit::set_cover
