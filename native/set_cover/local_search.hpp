#pragma once

#include <memory>

#include "set_cover/family.hpp"

namespace cliquekit::set_cover {

// Row weighting (Gao, Yao, Weise and Li) for a cover; annealing with ejections for a packing.
class SetLocalSearch {
 public:
  static std::unique_ptr<SetLocalSearch> of(const Family& family, std::uint64_t seed);
  virtual ~SetLocalSearch() = default;

  // Improves the solution `best` in place, until it costs `goal` or the work is spent. It goes on
  // where the last call ended, unless `best` has been improved since.
  virtual void run(Numbers& best, Cost goal, std::int64_t work, Meter& meter) = 0;
};

}  // namespace cliquekit::set_cover
