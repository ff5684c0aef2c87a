#pragma once

#include <memory>

#include "partition/conflicts.hpp"

namespace cliquekit::partition {

// A fixed number of parts, and the number of conflicting pairs inside them.
struct Individual {
  Parts parts;
  std::int64_t clashes = INT64_MAX;
};

// Tabucol (Hertz and de Werra): move a vertex that clashes to the part where it clashes least, and
// forbid the way back for a time that grows with the clashes (Galinier and Hao).
class Tabucol {
 public:
  virtual ~Tabucol() = default;

  // Vertices with kNoPart go where they clash least. Both calls return the work that they did.
  virtual std::int64_t load(const Parts& parts, Meter& meter) = 0;
  // Makes at most that many moves, and ends early if nothing clashes or the work is spent.
  virtual std::int64_t run(std::int64_t most_moves, std::int64_t most_work) = 0;

  // Since the last load.
  Individual best;
  std::int64_t moves = 0, moves_to_best = 0;
};

// The tenure is a random number below 10, plus `tenure` times the number of clashing vertices.
std::unique_ptr<Tabucol> make_tabucol(Conflicts conflicts, int count, double tenure,
                                      std::uint64_t seed);

}  // namespace cliquekit::partition
