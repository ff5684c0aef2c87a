#include "partition/evolution.hpp"

#include "core/threads.hpp"
#include "partition/crossover.hpp"

namespace cliquekit::partition {
namespace {

constexpr std::int64_t kStride = 1 << 17;

}  // namespace

Evolution::Evolution(Conflicts conflicts, int count, const Parts& start, Breeding breeding,
                     int population, std::int64_t depth, std::uint64_t seed)
    : conflicts_(conflicts),
      count_(count),
      start_(largest_parts(start, count)),
      breeding_(breeding),
      population_(population),
      depth_(depth),
      seeds_(seed) {}

Evolution::Island Evolution::make_island() {
  const std::uint64_t seed = seeds_.next();
  // A clash has two ends, so for MACOL this is about its tenure: the number of clashes.
  const double tenure = breeding_ == Breeding::macol ? 0.5 : 0.6;
  return {breeding_ == Breeding::single ? make_single(start_)
          : breeding_ == Breeding::duet
              ? make_duet(start_, count_, depth_, seed)
              : make_macol(conflicts_.size(), count_, population_, depth_, seed),
          make_tabucol(conflicts_, count_, tenure, seeds_.next())};
}

void Evolution::run(Control& control, int threads, std::int64_t work) {
  while (std::ssize(islands_) < threads) islands_.push_back(make_island());
  round_.begin(control, 0, 1, work);
  run_on_threads(threads, control, [&](int index) {
    Meter meter(control);
    try {
      while (!round_.over()) round_.spend(advance(islands_[index], meter));
    } catch (const Stopped&) {
      // Another thread may have found a solution, which must not be lost.
    }
  });
}

std::int64_t Evolution::advance(Island& island, Meter& meter) {
  Tabucol& search = *island.search;
  std::int64_t work = 0;
  if (!island.loaded) work += search.load(island.breeder->next(), meter) + 4LL * count_ * count_;
  const std::int64_t before = search.moves;
  work += search.run(island.breeder->moves_left(search), kStride);
  moves_ += search.moves - before;
  if (search.best.clashes == 0) round_.record(search.best.parts, 1);
  island.loaded = island.breeder->moves_left(search) > 0;
  if (!island.loaded) island.breeder->absorb(search.best, meter);
  return work;
}

}  // namespace cliquekit::partition
