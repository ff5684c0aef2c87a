#pragma once

#include "core/random.hpp"
#include "core/round.hpp"
#include "partition/breeder.hpp"

namespace cliquekit::partition {

enum class Breeding { single, duet, macol };

// Local search for a partition into `count` parts, with a population of its own on each thread.
// A round goes on where the last one ended.
class Evolution {
 public:
  // `start` is a partition into more parts. breeder.hpp explains `population` and `depth`.
  Evolution(Conflicts conflicts, int count, const Parts& start, Breeding breeding, int population,
            std::int64_t depth, std::uint64_t seed);

  // A unit of work is about a nanosecond.
  void run(Control& control, int threads, std::int64_t work);

  // Empty until one is found.
  const Parts& solution() const { return round_.best(); }
  std::int64_t spent() const { return round_.spent(); }
  std::int64_t moves() const { return moves_; }

 private:
  struct Island {
    std::unique_ptr<Breeder> breeder;
    std::unique_ptr<Tabucol> search;
    bool loaded = false;
  };

  Island make_island();
  std::int64_t advance(Island& island, Meter& meter);

  const Conflicts conflicts_;
  const int count_;
  const Parts start_;
  const Breeding breeding_;
  const int population_;
  const std::int64_t depth_;
  Random seeds_;
  Round round_;
  std::vector<Island> islands_;
  std::atomic<std::int64_t> moves_ = 0;
};

}  // namespace cliquekit::partition
