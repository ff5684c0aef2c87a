#include "partition/breeder.hpp"
#include "partition/crossover.hpp"

namespace cliquekit::partition {
namespace {

class Single final : public Breeder {
 public:
  explicit Single(Parts start) : start_(std::move(start)) {}
  Parts next() override { return start_; }
  std::int64_t moves_left(const Tabucol&) const override { return INT64_MAX; }
  void absorb(const Individual&, Meter&) override {}

 private:
  Parts start_;
};

// Two parents are replaced by their two children. At the end of each cycle, the best individual of
// the cycle before takes the place of one, which brings back what the pair has lost since.
class Duet final : public Breeder {
 public:
  Duet(Parts start, int count, std::int64_t depth, std::uint64_t seed)
      : size_(std::ssize(start)), count_(count), depth_(depth), random_(seed) {
    start_ = std::move(start);
  }

  Parts next() override {
    if (!start_.empty()) return start_;
    if (parents_.empty()) return at_random();
    const int first = static_cast<int>(children_.size());
    return crossover({&parents_[first], &parents_[1 - first]}, count_, true, random_);
  }

  std::int64_t moves_left(const Tabucol& search) const override {
    return start_.empty() ? depth_ - search.moves
                          : 4 * depth_ + search.moves_to_best - search.moves;
  }

  void absorb(const Individual& improved, Meter& meter) override {
    if (!start_.empty()) return start_.clear();
    if (improved.clashes <= elite_.clashes) elite_ = improved;
    children_.push_back(improved.parts);
    if (children_.size() < 2) return;
    parents_ = std::move(children_);
    children_.clear();
    if (++generation_ % kCycle != 0 && !alike(meter)) return;
    if (!former_elite_.parts.empty()) parents_[0] = std::move(former_elite_.parts);
    former_elite_ = std::move(elite_);
    elite_ = {};
    if (!alike(meter)) return;
    parents_.clear();
    former_elite_ = {};
    generation_ = 0;
    depth_ = std::min(depth_ + depth_ / 3 + 1, kDeepest);
  }

 private:
  bool alike(Meter& meter) const {
    return distance(parents_[0], parents_[1], count_, meter) <= size_ / 100;
  }

  Parts at_random() {
    Parts parts(size_);
    for (int& part : parts) part = random_.below(count_);
    return parts;
  }

  static constexpr int kCycle = 20;
  static constexpr std::int64_t kDeepest = 1LL << 40;
  const int size_, count_;
  std::int64_t depth_, generation_ = 0;
  Random random_;
  Parts start_;
  std::vector<Parts> parents_, children_;
  Individual elite_, former_elite_;
};

}  // namespace

std::unique_ptr<Breeder> make_single(Parts start) {
  return std::make_unique<Single>(std::move(start));
}

std::unique_ptr<Breeder> make_duet(Parts start, int count, std::int64_t depth, std::uint64_t seed) {
  return std::make_unique<Duet>(std::move(start), count, depth, seed);
}

}  // namespace cliquekit::partition
