#pragma once

#include <memory>

#include "core/random.hpp"
#include "core/round.hpp"
#include "partition/conflicts.hpp"

namespace cliquekit::partition {

// The conflict optimiser of Crombez, da Fonseca, Gerard and Gonzalez-Lorenzo. It empties a part
// into a queue. Each vertex of the queue takes the part where its conflicts weigh least and evicts
// those, and a vertex grows heavier each time that it is evicted. It needs no table, so a step
// costs the degree and memory is linear. Each thread goes its own way.
class Eviction {
 public:
  Eviction(Conflicts conflicts, const Parts& start, std::uint64_t seed);
  ~Eviction();

  // Goes on until there are only `goal` parts, or the work is spent.
  void run(Control& control, int threads, int goal, std::int64_t work);

  // Empty until one beats the start.
  const Parts& solution() const { return round_.best(); }

 private:
  class Optimizer;

  const Conflicts conflicts_;
  const Parts start_;
  Random seeds_;
  Round round_;  // its value is the number of parts saved
  std::vector<std::unique_ptr<Optimizer>> optimizers_;
};

}  // namespace cliquekit::partition
