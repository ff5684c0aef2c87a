#include "set_cover/cut_pool.hpp"

namespace cliquekit::set_cover {
namespace {

constexpr std::int64_t kMostEntries = 4'000'000, kMostWork = 100'000'000;
constexpr double kLeastViolation = 0.05;

}  // namespace

std::vector<Cut> overlap_cuts(const Family& family, Row limits, Meter& meter) {
  const Sets holders = transpose(family.sets, family.universe);
  Numbers shared(family.size()), met;
  std::vector<Cut> cuts;
  std::int64_t entries = 0;
  const std::int64_t end = meter.spent() + kMostWork;
  for (int set : largest_first(limits)) {
    if (limits[set] <= 0 || entries > kMostEntries || meter.spent() > end) break;
    met.clear();
    for (int element : family.sets[set]) {
      for (int other : holders[element]) {
        if (shared[other]++ == 0) met.push_back(other);
      }
      meter.check(holders.length(element));
    }
    Cut& cut = cuts.emplace_back();
    cut.limit = limits[set];
    for (int other : met) {
      const int factor = std::min(std::exchange(shared[other], 0) - 1, cut.limit);
      if (factor > 0) cut.sets.push_back(other), cut.factors.push_back(factor);
    }
    entries += cut.sets.size();
  }
  return cuts;
}

CutPool::CutPool(Family& family) {
  if (!family.packing) return;
  std::vector<Cut> priced;
  for (Cut& cut : family.cuts) (cut.price > 0 ? priced : cuts_).push_back(std::move(cut));
  family.cuts = std::move(priced);
  if (!cuts_.empty()) terms_.resize(family.size());
  for (int number = 0; number < std::ssize(cuts_); ++number) {
    const Cut& cut = cuts_[number];
    for (std::size_t i = 0; i < cut.sets.size(); ++i) {
      terms_[cut.sets[i]].emplace_back(number, cut.factors[i]);
    }
  }
}

int CutPool::recall(Family& rest, const Numbers& taken, Meter& meter) const {
  if (cuts_.empty()) return 0;
  Numbers room, place(terms_.size(), -1);
  for (const Cut& cut : cuts_) room.push_back(cut.limit);
  for (int set : taken) {
    for (const auto& [cut, factor] : terms_[set]) room[cut] -= factor;
  }
  std::vector<double> load(cuts_.size());
  for (int set = 0; set < rest.size(); ++set) {
    place[rest.names[set]] = set;
    if (rest.shares[set] == 0) continue;
    for (const auto& [cut, factor] : terms_[rest.names[set]])
      load[cut] += factor * rest.shares[set];
    meter.check(terms_[rest.names[set]].size());
  }
  std::vector<std::pair<double, int>> violated;
  for (int cut = 0; cut < std::ssize(cuts_); ++cut) {
    const double excess = load[cut] - room[cut];
    if (excess > kLeastViolation) violated.emplace_back(-excess / (1 + 0.2 * room[cut]), cut);
  }
  std::ranges::sort(violated);
  violated.resize(std::min<std::size_t>(violated.size(), 10 + rest.universe / 10));
  for (const auto& [key, number] : violated) {
    const Cut& whole = cuts_[number];
    Cut cut{{}, {}, room[number]};
    for (std::size_t i = 0; i < whole.sets.size(); ++i) {
      if (place[whole.sets[i]] < 0) continue;
      cut.sets.push_back(place[whole.sets[i]]);
      cut.factors.push_back(whole.factors[i]);
    }
    rest.cuts.push_back(std::move(cut));
    meter.check(whole.sets.size());
  }
  return static_cast<int>(violated.size());
}

}  // namespace cliquekit::set_cover
