#include "set_cover/relaxation.hpp"

#include <cmath>

namespace cliquekit::set_cover {
namespace {

// Both are in units of the mean cost of an entry. A set with a reduced cost above the margin rests.
constexpr double kPenalty = 0.4, kMargin = 0.1;
constexpr int kLongestSweep = 16;

// Minimises cost · x over 0 ≤ x ≤ 1 with rows · x ≥ demand; the rows of a packing are negated.
// A pass moves each share to its best place under the penalty, and then updates the prices.
class Descent {
 public:
  Descent(const Family& family, Meter& meter) : family_(family), meter_(meter) {
    const float sign = family.packing ? -1 : 1;
    demand_.assign(family.universe, sign);
    price_ = family.prices;
    starts_.assign(family.size() + 2, 0);
    for (int set = 0; set < family.size(); ++set) starts_[set + 2] = family.sets.length(set);
    for (const Cut& cut : family.cuts) {
      for (int set : cut.sets) ++starts_[set + 2];
    }
    for (int set = 0; set < family.size(); ++set) starts_[set + 2] += starts_[set + 1];
    entries_.resize(starts_.back());
    for (int set = 0; set < family.size(); ++set) {
      for (int element : family.sets[set]) entries_[starts_[set + 1]++] = {element, sign};
      meter.check(family.sets.length(set));
    }
    for (const Cut& cut : family.cuts) {
      const float factor = sign * scale(cut);
      for (std::size_t i = 0; i < cut.sets.size(); ++i) {
        entries_[starts_[cut.sets[i] + 1]++] = {rows(), factor * cut.factors[i]};
      }
      demand_.push_back(static_cast<double>(factor) * cut.limit);
      price_.push_back(cut.price / scale(cut));
      meter.check(3 * cut.sets.size());
    }
    share_ = family.shares;
    mean_price_ = best_price_ = price_;
    double worth = 0;
    for (Cost cost : family.costs) worth += std::abs(cost);
    unit_ = worth / std::max<double>(family.sets.entries(), 1);
    penalty_ = kPenalty * unit_;
  }

  // Weighs the mean prices of the last passes, and picks the sets that the next ones will move.
  void review(Random& random) {
    double bound = 0;
    cost_ = 0;
    std::vector<double>& shortfall = pull_ = demand_;
    moving_.clear();
    const double margin = kMargin * unit_;
    for (int set = 0; set < family_.size(); ++set) {
      double reduced = family_.costs[set];
      for (const Entry& entry : column(set)) reduced -= entry.factor * mean_price_[entry.row];
      bound += std::min(reduced, 0.0);
      if (share_[set] > 0) {
        cost_ += family_.costs[set] * share_[set];
        for (const Entry& entry : column(set)) shortfall[entry.row] -= entry.factor * share_[set];
      }
      if (share_[set] > 0 || reduced < margin) moving_.push_back({set});
      meter_.check(column(set).size() + 2);
    }
    for (int row = 0; row < rows(); ++row) {
      bound += demand_[row] * mean_price_[row];
      cost_ += std::max(shortfall[row], 0.0) * (mean_price_[row] + unit_);
      pull_[row] = price_[row] + penalty_ * shortfall[row];
    }
    if (bound > bound_) bound_ = bound, best_price_ = mean_price_;
    pack(random);
  }

  void sweep(int passes) {
    std::ranges::fill(mean_price_, 0);
    for (int pass = 0; pass < passes; ++pass) {
      move_shares();
      for (int row = 0; row < rows(); ++row) {
        const double price = positive(pull_[row]);
        pull_[row] += price - price_[row];
        price_[row] = price;
        mean_price_[row] += price * (1.0 / passes);
      }
      meter_.check(2 * packed_.size() + 4 * moving_.size() + rows());
    }
    for (const Moving& set : moving_) share_[set.number] = set.share;
  }

  double bound() const { return bound_; }
  // About the cost of the shares, once they are made feasible.
  double cost() const { return cost_; }

  void store(Family& family) const {
    family.shares = share_;
    std::copy_n(best_price_.begin(), family.universe, family.prices.begin());
    int row = family.universe;
    for (Cut& cut : family.cuts) cut.price = best_price_[row++] * scale(cut);
  }

 private:
  struct Entry {
    int row;
    float factor;
  };
  struct Moving {
    int number, length = 0;
    double cost = 0, step = 0, share = 0;
  };

  // Without a branch, which could not be predicted.
  static double positive(double value) { return 0.5 * (value + std::abs(value)); }
  // Keeps a long cut from being stiffer than an element. A power of two, so as to lose no digit.
  static float scale(const Cut& cut) {
    return std::ldexp(1.0f, -1 - std::ilogb(std::max(cut.limit, 1)));
  }
  int rows() const { return static_cast<int>(demand_.size()); }
  std::span<const Entry> column(int set) const {
    return {entries_.data() + starts_[set], entries_.data() + starts_[set + 1]};
  }

  // Lays the moving sets out in a random order.
  void pack(Random& random) {
    shuffle(moving_, random);
    packed_.clear();
    for (Moving& set : moving_) {
      const auto entries = column(set.number);
      double norm = 1e-9;
      for (const Entry& entry : entries) norm += entry.factor * entry.factor;
      packed_.insert(packed_.end(), entries.begin(), entries.end());
      set = {set.number, static_cast<int>(entries.size()),
             static_cast<double>(family_.costs[set.number]), 1 / (penalty_ * norm),
             share_[set.number]};
      meter_.check(2 * entries.size() + 8);
    }
  }

  void move_shares() {
    const Entry* next = packed_.data();
    for (Moving& set : moving_) {
      const std::span<const Entry> entries(next, set.length);
      next += set.length;
      double slope = set.cost;
      for (const Entry& entry : entries) slope -= entry.factor * positive(pull_[entry.row]);
      const double share = std::clamp(set.share - slope * set.step, 0.0, 1.0);
      if (share == set.share) continue;
      const double change = penalty_ * (share - set.share);
      for (const Entry& entry : entries) pull_[entry.row] -= entry.factor * change;
      set.share = share;
    }
  }

  const Family& family_;
  Meter& meter_;
  std::vector<std::int64_t> starts_;
  std::vector<Entry> entries_, packed_;
  std::vector<Moving> moving_;
  std::vector<double> demand_, share_, price_, mean_price_, best_price_;
  std::vector<double> pull_;  // a row's price, plus the penalty on its shortfall
  double unit_, penalty_, bound_ = -1e300, cost_ = 0;
};

}  // namespace

bool relax(Family& family, double cutoff, double tolerance, int passes, Random& random,
           Meter& meter) {
  Descent descent(family, meter);
  auto settled = [&] {
    descent.review(random);
    return descent.bound() > cutoff + 1e-3 || descent.cost() - descent.bound() < tolerance;
  };
  bool done = settled();
  // The first sweeps are short, since many sets move until the prices are roughly right.
  for (int length = 2; !done && passes > 0; length = std::min(2 * length, kLongestSweep)) {
    descent.sweep(length);
    passes -= length;
    done = settled();
  }
  descent.store(family);
  return done;
}

Proof::Proof(const Family& family, Meter& meter) : reduced_(family.size()) {
  const int sign = family.packing ? -1 : 1;
  auto whole = [&](double price) {
    return price > 0 ? sign * static_cast<Cost>(std::min(price, 0x1p32) * kUnit) : 0;
  };
  std::vector<Cost> prices;
  for (double price : family.prices) total_ += prices.emplace_back(whole(price));
  for (int set = 0; set < family.size(); ++set) {
    Wide reduced = family.costs[set] * kUnit;
    for (int element : family.sets[set]) reduced -= prices[element];
    reduced_[set] = reduced;
    meter.check(family.sets.length(set));
  }
  for (const Cut& cut : family.cuts) {
    const Wide price = whole(cut.price);
    total_ += price * cut.limit;
    for (std::size_t i = 0; i < cut.sets.size(); ++i) {
      reduced_[cut.sets[i]] -= price * cut.factors[i];
    }
    meter.check(cut.sets.size());
  }
  for (Wide reduced : reduced_) total_ += std::min<Wide>(reduced, 0);
}

}  // namespace cliquekit::set_cover
