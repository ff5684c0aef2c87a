#pragma once

#include "partition/tabu.hpp"

namespace cliquekit::partition {

// What steers a thread's tabu search: where it starts each time, and for how long it runs.
class Breeder {
 public:
  virtual ~Breeder() = default;
  virtual Parts next() = 0;
  virtual std::int64_t moves_left(const Tabucol& search) const = 0;
  // Takes the best state that the search reached from the last start.
  virtual void absorb(const Individual& improved, Meter& meter) = 0;
};

// One search from `start`, without end.
std::unique_ptr<Breeder> make_single(Parts start);

// HEAD (Moalic and Gondran), after one search from `start`. Each search makes `depth` moves at
// first, and more whenever the two parents have grown alike and are thrown away.
std::unique_ptr<Breeder> make_duet(Parts start, int count, std::int64_t depth, std::uint64_t seed);

// MACOL (Lü and Hao). A search ends after `depth` moves without a gain.
std::unique_ptr<Breeder> make_macol(int size, int count, int population, std::int64_t depth,
                                    std::uint64_t seed);

}  // namespace cliquekit::partition
