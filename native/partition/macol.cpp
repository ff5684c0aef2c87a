#include <cmath>

#include "partition/breeder.hpp"
#include "partition/crossover.hpp"

namespace cliquekit::partition {
namespace {

class Macol final : public Breeder {
 public:
  Macol(int size, int count, int population, std::int64_t depth, std::uint64_t seed)
      : size_(size), count_(count), population_(population), depth_(depth), random_(seed) {}

  Parts next() override { return std::ssize(pool_) < population_ ? founder() : child(); }

  std::int64_t moves_left(const Tabucol& search) const override {
    return depth_ - (search.moves - search.moves_to_best);
  }

  void absorb(const Individual& improved, Meter& meter) override {
    Member fresh{improved, {}};
    for (Member& member : pool_) {
      fresh.distances.push_back(distance(improved.parts, member.parts, count_, meter));
      member.distances.push_back(fresh.distances.back());
    }
    fresh.distances.push_back(size_);  // to itself, which must never be the nearest
    pool_.push_back(std::move(fresh));
    if (std::ssize(pool_) <= population_) return;
    // The worst goes. If that is the newcomer, it ousts the second worst one time in five.
    int leaving = worst(population_ + 1);
    if (leaving == population_ && random_.below(5) == 0) leaving = worst(population_);
    pool_.erase(pool_.begin() + leaving);
    for (Member& member : pool_) member.distances.erase(member.distances.begin() + leaving);
  }

 private:
  struct Member : Individual {
    std::vector<int> distances;
  };

  // One random vertex for each part. The search puts the others where they clash least.
  Parts founder() {
    Parts parts(size_, kNoPart);
    for (int part = 0; part < std::min(count_, size_); ++part) parts[random_.below(size_)] = part;
    return parts;
  }

  Parts child() {
    std::vector<const Parts*> parents;
    for (const Member& member : pool_) parents.push_back(&member.parts);
    const int many = std::min(2 + random_.below(5), population_);
    for (int i = 0; i < many; ++i)
      std::swap(parents[i], parents[i + random_.below(population_ - i)]);
    parents.resize(many);
    Parts parts = crossover(parents, count_, false, random_);
    for (int& part : parts) {
      if (part == kNoPart) part = random_.below(count_);
    }
    return parts;
  }

  // Of the first `many`, by clashes and by nearness to another member.
  int worst(int many) const {
    auto badness = [&](const Member& member) {
      const int nearest = std::ranges::min(member.distances);
      return nearest == 0 ? HUGE_VAL : member.clashes + std::exp(0.08 * size_ / nearest);
    };
    return std::ranges::max_element(pool_.begin(), pool_.begin() + many, {}, badness) -
           pool_.begin();
  }

  const int size_, count_, population_;
  const std::int64_t depth_;
  Random random_;
  std::vector<Member> pool_;
};

}  // namespace

std::unique_ptr<Breeder> make_macol(int size, int count, int population, std::int64_t depth,
                                    std::uint64_t seed) {
  return std::make_unique<Macol>(size, count, population, depth, seed);
}

}  // namespace cliquekit::partition
