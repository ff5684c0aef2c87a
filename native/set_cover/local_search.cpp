#include "set_cover/local_search.hpp"

#include <algorithm>
#include <cmath>

#include "core/pool.hpp"

namespace cliquekit::set_cover {
namespace {

// Holds one set fewer than the best cover, and swaps sets. An element gains weight for as long as
// it stays uncovered.
class RowWeighting : public SetLocalSearch {
 public:
  RowWeighting(const Family& family, std::uint64_t seed)
      : sets_(family.sets),
        holders_(transpose(sets_, family.universe)),
        random_(seed),
        chosen_(family.size()),
        uncovered_(family.universe),
        uses_(family.universe),
        users_(family.universe),
        weight_(family.universe, 1),
        score_(family.size()),
        moved_(family.size()) {
    for (int element = 0; element < family.universe; ++element) uncovered_.insert(element);
    for (int set = 0; set < family.size(); ++set) score_[set] = sets_.length(set);
  }

  void run(Numbers& best, Cost goal, std::int64_t work, Meter& meter) override {
    if (best.size() < record_) {
      while (!chosen_.empty()) remove(chosen_.items().back()), book(meter);
      for (int set : best) add(set), book(meter);
    }
    const std::int64_t end = meter.spent() + work;
    while (std::ssize(best) > std::max<Cost>(goal, 1) && meter.spent() < end) {
      if (uncovered_.empty()) {
        remove(cheapest());
      } else {
        swap();
      }
      if (uncovered_.empty() && chosen_.size() < std::ssize(best)) best = chosen_.items();
      record_ = best.size();
      book(meter);
    }
  }

 private:
  void book(Meter& meter) { meter.check(std::exchange(work_, 0) + 4 * Pool::kSample); }

  void swap() {
    const int removed = cheapest();
    remove(removed);
    const Row options = holders_[uncovered_.any(random_)];
    int best = removed;
    for (int set : options) {
      if (set == removed) continue;
      if (best == removed || score_[set] > score_[best] ||
          (score_[set] == score_[best] && moved_[set] < moved_[best])) {
        best = set;
      }
    }
    add(newest_ = best);
    for (int element : uncovered_.items()) {
      ++weight_[element];
      credit(element, 1);
    }
    work_ += options.size();
  }

  int cheapest() {
    return chosen_.least(random_, [&](int a, int b) {
      if (a == newest_ || b == newest_) return b == newest_;
      return score_[a] != score_[b] ? score_[a] < score_[b] : moved_[a] < moved_[b];
    });
  }

  void credit(int element, std::int64_t amount) {
    for (int set : holders_[element]) score_[set] += amount;
    work_ += holders_.length(element);
  }

  void add(int set) {
    const std::int64_t gain = score_[set];
    for (int element : sets_[set]) {
      if (uses_[element] == 0) uncovered_.erase(element), credit(element, -weight_[element]);
      if (uses_[element] == 1) score_[users_[element]] -= weight_[element];
      ++uses_[element];
      users_[element] ^= set;
    }
    chosen_.insert(set);
    finish_move(set, gain);
  }

  void remove(int set) {
    const std::int64_t loss = score_[set];
    for (int element : sets_[set]) {
      --uses_[element];
      users_[element] ^= set;
      if (uses_[element] == 0) uncovered_.insert(element), credit(element, weight_[element]);
      if (uses_[element] == 1) score_[users_[element]] += weight_[element];
    }
    chosen_.erase(set);
    finish_move(set, loss);
  }

  void finish_move(int set, std::int64_t score) {
    score_[set] = score;
    moved_[set] = ++clock_;
    work_ += 2 * sets_.length(set);
  }

  const Sets& sets_;
  const Sets holders_;
  Random random_;
  Pool chosen_, uncovered_;
  Numbers uses_, users_;  // how many chosen sets hold an element, and the XOR of their numbers
  // The score of a set is the weight that changes sides if it is added or removed.
  std::vector<std::int64_t> weight_, score_, moved_;
  std::int64_t clock_ = 0, work_ = 0;
  std::size_t record_ = -1;
  int newest_ = -1;
};

// A move forces a set in, ejects its rivals, and fills the room that they leave greedily.
class Ejection : public SetLocalSearch {
 public:
  Ejection(const Family& family, std::uint64_t seed)
      : family_(family),
        holders_(transpose(family.sets, family.universe)),
        random_(seed),
        chosen_(family.size()),
        owner_(family.universe, -1),
        cycle_(4 * family.universe) {}

  void run(Numbers& best, Cost goal, std::int64_t work, Meter& meter) override {
    if (family_.cost(best) < record_) {
      while (!chosen_.empty()) flip(chosen_.items().back());
      for (int set : best) flip(set);
      record_ = cost_;
    }
    const std::int64_t end = meter.spent() + work;
    while (record_ > goal && family_.universe > 0 && meter.spent() < end) {
      // Each cooling takes half as long again as the last.
      if (++moves_ > cycle_) moves_ = 0, cycle_ += cycle_ / 2;
      const double temperature = 0.4 - 0.3 * moves_ / cycle_;
      const Cost before = cost_;
      meter.check(move() + 30);
      if (cost_ > before && random_.fraction() > std::exp((before - cost_) / temperature)) {
        for (auto set = flips_.rbegin(); set != flips_.rend(); ++set) flip(*set);
      } else if (cost_ < record_) {
        best = chosen_.items();
        record_ = cost_;
      }
    }
  }

 private:
  void flip(int set) {
    const bool in = !chosen_.has(set);
    in ? chosen_.insert(set) : chosen_.erase(set);
    cost_ += in ? family_.costs[set] : -family_.costs[set];
    for (int element : family_.sets[set]) owner_[element] = in ? set : -1;
  }

  bool fits(int set) const {
    return std::ranges::all_of(family_.sets[set], [&](int element) { return owner_[element] < 0; });
  }

  std::int64_t move() {
    flips_.clear();
    const Row options = holders_[random_.below(family_.universe)];
    if (options.empty()) return 0;
    const int forced = options[random_.below(options.size())];
    if (chosen_.has(forced)) return 0;
    for (int element : family_.sets[forced]) {
      if (owner_[element] >= 0) flip(flips_.emplace_back(owner_[element]));
    }
    flip(forced);
    std::int64_t work = 0;
    fillers_.clear();
    for (int ejected : flips_) {
      for (int element : family_.sets[ejected]) {
        if (owner_[element] >= 0) continue;
        for (int set : holders_[element]) {
          if (fits(set)) fillers_.emplace_back(family_.costs[set] + random_.fraction(), set);
        }
        work += 6 * holders_.length(element);
      }
    }
    flips_.push_back(forced);
    std::ranges::sort(fillers_);
    for (const auto& [key, set] : fillers_) {
      if (fits(set)) flip(flips_.emplace_back(set));
    }
    return work + 20 * (fillers_.size() + flips_.size());
  }

  const Family& family_;
  const Sets holders_;
  Random random_;
  Pool chosen_;
  Numbers owner_, flips_;
  std::vector<std::pair<double, int>> fillers_;
  Cost cost_ = 0, record_ = 1;
  std::int64_t moves_ = 0, cycle_;
};

}  // namespace

std::unique_ptr<SetLocalSearch> SetLocalSearch::of(const Family& family, std::uint64_t seed) {
  if (family.packing) return std::make_unique<Ejection>(family, seed);
  return std::make_unique<RowWeighting>(family, seed);
}

}  // namespace cliquekit::set_cover
