#include "set_cover/half_cuts.hpp"

#include <algorithm>
#include <cmath>

#include "core/bits.hpp"

namespace cliquekit::set_cover {
namespace {

constexpr double kNegligible = 0.004;
constexpr double kMostLoss = 0.85;
constexpr std::size_t kMostRows = 1500;  // in one elimination
constexpr int kLargestLimit = 1 << 12;

// Rows whose limits have an odd sum. Rounding half their sum gains ½, and loses half of their
// slack and of the shares of the sets with an odd factor.
struct Sum {
  Numbers rows;
  double merit = 0;
};

// The rows modulo 2, on the sets with a share. The elements come first, and then the cuts.
struct Parities {
  explicit Parities(const Family& family) {
    const double sign = family.packing ? -1 : 1;
    slack.assign(family.universe, -sign);
    odd_limit.assign(family.universe, true);
    Sets used;
    for (int set = 0; set < family.size(); ++set) {
      used.add(family.shares[set] > kNegligible ? family.sets[set] : Row());
      if (family.shares[set] == 0) continue;
      for (int element : family.sets[set]) slack[element] += sign * family.shares[set];
    }
    odd_sets = transpose(used, family.universe);
    for (const Cut& cut : family.cuts) {
      double sum = 0;
      for (std::size_t i = 0; i < cut.sets.size(); ++i) {
        const double share = family.shares[cut.sets[i]];
        sum += cut.factors[i] * share;
        if (share > kNegligible && cut.factors[i] % 2) odd_sets.members.push_back(cut.sets[i]);
      }
      odd_sets.close();
      slack.push_back(sign * (sum - cut.limit));
      odd_limit.push_back(cut.limit % 2);
    }
    for (double& amount : slack) amount = std::max(amount, 0.0);
  }

  Sets odd_sets;
  std::vector<double> slack;
  std::vector<char> odd_limit;
};

// Groups the tight rows that are linked by sets, in breadth-first order.
std::vector<Numbers> linked_rows(const Parities& parities, int sets, int rows, Random& random) {
  const Sets odd_rows = transpose(parities.odd_sets, sets);
  std::vector<char> seen(rows), crossed(sets);
  std::vector<Numbers> groups;
  for (int i = 0, shift = random.below(rows); i < rows; ++i) {
    Numbers group;
    auto reach = [&](int row) {
      if (row >= rows || seen[row] || parities.slack[row] > kMostLoss) return;
      seen[row] = true;
      group.push_back(row);
    };
    reach((i + shift) % rows);
    for (std::size_t next = 0; next < group.size() && group.size() < kMostRows; ++next) {
      for (int set : parities.odd_sets[group[next]]) {
        if (std::exchange(crossed[set], true)) continue;
        for (int row : odd_rows[set]) reach(row);
      }
    }
    if (group.size() > 2) groups.push_back(std::move(group));
  }
  return groups;
}

// Adds rows to one another so that the sets with the largest shares drop out.
class Elimination {
 public:
  Elimination(const Family& family, const Parities& parities, const Numbers& rows, Numbers& place,
              Random& random)
      : rows_(rows), best_(rows.size()) {
    std::vector<std::pair<double, int>> sets;
    for (int row : rows) {
      for (int set : parities.odd_sets[row]) {
        if (std::exchange(place[set], 0) < 0) {
          sets.emplace_back(-family.shares[set] * (1 + 0.3 * random.fraction()), set);
        }
      }
    }
    std::ranges::sort(sets);
    columns_ = static_cast<int>(sets.size());
    set_words_ = words_for(columns_);
    for (const auto& [key, set] : sets) {
      place[set] = static_cast<int>(loss_.size());
      loss_.push_back(family.shares[set]);
    }
    loss_.resize(64 * set_words_);
    for (int row : rows) {
      Line& line = lines_.emplace_back(Line{Bits<>(set_words_ + words_for(rows.size()))});
      for (int set : parities.odd_sets[row]) line.bits.set(place[set]);
      line.bits.set(static_cast<int>(loss_.size()));
      line.slack = loss_.emplace_back(parities.slack[row]);
      line.odd = parities.odd_limit[row];
    }
    for (const auto& [key, set] : sets) place[set] = -1;
  }

  void run(std::vector<Sum>& found, Meter& meter) {
    Numbers holders;
    for (int column = 0; column < columns_; ++column) {
      holders.clear();
      Line* pivot = nullptr;
      for (int i = 0; i < std::ssize(lines_); ++i) {
        Line& line = lines_[i];
        if (!contains(line.bits, column)) continue;
        holders.push_back(i);
        if (!line.used && (!pivot || line.burden() < pivot->burden())) pivot = &line;
      }
      meter.check(lines_.size());
      if (!pivot || pivot->slack > loss_[column]) continue;
      pivot->used = true;
      for (int i : holders) {
        if (&lines_[i] != pivot) add(*pivot, i);
      }
      meter.check(holders.size() * (2 * pivot->bits.words() + 20));
    }
    for (Sum& sum : best_) {
      if (sum.merit > 0) found.push_back(std::move(sum));
    }
  }

 private:
  struct Line {
    Bits<> bits;  // the sets with an odd factor, and then the rows that were added up
    double slack = 0;
    int terms = 1;
    bool odd = false, used = false;
    double burden() const { return slack + 0.01 * terms; }
  };

  // The sum of `loss_` over the bits in these words, or a part of it that is already too much.
  double weigh(Line& line, int first, int end, double loss) const {
    for (int i = first; i < end; ++i) {
      for (Word rest = line.bits.word(i); rest; rest &= rest - 1) {
        if ((loss += loss_[64 * i + std::countr_zero(rest)]) > kMostLoss) return loss;
      }
    }
    return loss;
  }

  void add(Line& pivot, int target) {
    Line& line = lines_[target];
    const int words = line.bits.words();
    for (int i = 0; i < words; ++i) line.bits.word(i) ^= pivot.bits.word(i);
    line.odd ^= pivot.odd;
    line.terms = 0;
    for (int i = set_words_; i < words; ++i) {
      if (line.bits.word(i)) line.terms += std::popcount(line.bits.word(i));
    }
    line.slack = weigh(line, set_words_, words, 0);
    if (!line.odd) return;
    const double loss = weigh(line, 0, set_words_, line.slack);
    const double merit = (1 - loss) / std::sqrt(line.terms);
    if (loss > kMostLoss || merit <= best_[target].merit) return;
    best_[target] = {{}, merit};
    line.bits.for_each([&](int index) {
      if (index >= 64 * set_words_) best_[target].rows.push_back(rows_[index - 64 * set_words_]);
    });
  }

  const Numbers& rows_;
  int columns_, set_words_;
  std::vector<double> loss_;
  std::vector<Line> lines_;
  std::vector<Sum> best_;
};

// The left side is a whole number, so both sides may be rounded: up in a cover, down in a packing.
Cut halve(const Family& family, const Sets& holders, const Numbers& rows, Numbers& factor) {
  Numbers sets;
  int limit = 0;
  auto add = [&](int set, int amount) {
    if (factor[set] == 0) sets.push_back(set);
    factor[set] += amount;
  };
  for (int row : rows) {
    if (row < family.universe) {
      for (int set : holders[row]) add(set, 1);
      ++limit;
    } else {
      const Cut& cut = family.cuts[row - family.universe];
      for (std::size_t i = 0; i < cut.sets.size(); ++i) add(cut.sets[i], cut.factors[i]);
      limit += cut.limit;
    }
  }
  const int up = !family.packing;
  Cut cut;
  cut.limit = (limit + up) / 2;
  for (int set : sets) {
    const int half = std::min((std::exchange(factor[set], 0) + up) / 2, cut.limit + !up);
    if (half > 0) cut.sets.push_back(set), cut.factors.push_back(half);
  }
  return cut;
}

}  // namespace

int renew_cuts(Family& family, Random& random, Meter& meter) {
  std::erase_if(family.cuts, [](const Cut& cut) { return cut.price < 1e-4; });
  const Parities parities(family);
  std::vector<Sum> sums;
  Numbers scratch(family.size(), -1);
  // Cuts of elements alone are shorter, so these are sought on their own as well.
  for (int rows : {family.universe, parities.odd_sets.size()}) {
    for (const Numbers& group : linked_rows(parities, family.size(), rows, random)) {
      if (group.size() > 4 * kMostRows) continue;
      Elimination(family, parities, group, scratch, random).run(sums, meter);
    }
    if (family.cuts.empty()) break;
  }
  for (Sum& sum : sums) std::ranges::sort(sum.rows);
  std::ranges::sort(sums, [](const Sum& a, const Sum& b) {
    return a.merit != b.merit ? a.merit > b.merit : a.rows < b.rows;
  });

  const Sets holders = transpose(family.sets, family.universe);
  meter.check(4 * family.sets.entries());
  std::ranges::fill(scratch, 0);
  Numbers uses(parities.odd_sets.size());
  const Numbers* last = nullptr;
  int added = 0;
  std::int64_t room = family.sets.entries() / 2 + 1000;
  for (const Sum& sum : sums) {
    // Cuts from the same few rows say much the same.
    std::size_t used = 0;
    for (int row : sum.rows) used += uses[row];
    if (used > 2 * sum.rows.size() || (last && *last == sum.rows)) continue;
    Cut cut = halve(family, holders, sum.rows, scratch);
    meter.check(8 * cut.sets.size());
    if (cut.limit > kLargestLimit) continue;
    for (int row : sum.rows) ++uses[row];
    last = &sum.rows;
    room -= cut.sets.size();
    family.cuts.push_back(std::move(cut));
    ++added;
    if (room < 0) break;
  }
  return added;
}

}  // namespace cliquekit::set_cover
