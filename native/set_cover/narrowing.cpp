#include "set_cover/narrowing.hpp"

#include <algorithm>

#include "core/bits.hpp"

namespace cliquekit::set_cover {
namespace {

// A row with more possible supersets than this is not compared with them.
constexpr int kMostCandidates = 400;

}  // namespace

Narrowing::Incidence::Incidence(const Sets& rows)
    : rows(rows), open(rows.size(), true), queued(open), signature(rows.size(), ~Word{0}) {
  for (int row = 0; row < rows.size(); ++row) {
    count.push_back(rows.length(row));
    queue.push_back(row);
    if (rows.length(row) > 256) continue;
    signature[row] = 0;
    for (int entry : rows[row]) signature[row] |= bit(entry);
  }
}

Narrowing::Narrowing(const Family& family, Meter& meter)
    : family_(family),
      meter_(meter),
      holders_(transpose(family.sets, family.universe)),
      sets_(family.sets),
      elements_(holders_),
      prices_(family.prices) {
  meter.check(4 * family.sets.entries());
}

void Narrowing::close(Incidence& side, Incidence& other, int row) {
  if (!std::exchange(side.open[row], false)) return;
  for (int entry : side.rows[row]) {
    --other.count[entry];
    if (other.open[entry] && !std::exchange(other.queued[entry], true)) {
      other.queue.push_back(entry);
    }
  }
  meter_.check(side.rows.length(row));
}

void Narrowing::take(int set) {
  taken_.push_back(set);
  drop(set);
  for (int element : family_.sets[set]) {
    if (!elements_.open[element]) continue;
    close(elements_, sets_, element);
    if (!family_.packing) continue;
    for (int rival : holders_[element]) drop(rival);
  }
}

// Visits the other open rows that have all open entries of this one, while it stays open.
template <class Visit>
void Narrowing::for_supersets(Incidence& side, const Incidence& other, int row, Visit visit) {
  entries_.clear();
  Word signature = 0;
  int rarest = -1;
  for (int entry : side.rows[row]) {
    if (!other.open[entry]) continue;
    entries_.push_back(entry);
    signature |= bit(entry);
    if (rarest < 0 || other.count[entry] < other.count[rarest]) rarest = entry;
  }
  side.signature[row] = signature;
  meter_.check(side.rows.length(row));
  if (other.count[rarest] > kMostCandidates) return;
  std::int64_t work = other.rows.length(rarest);
  for (int larger : other.rows[rarest]) {
    if ((signature & ~side.signature[larger]) || !side.open[larger] || larger == row ||
        side.count[larger] < side.count[row]) {
      continue;
    }
    const Row has = side.rows[larger];
    auto within = [&](int entry) { return work += 8, std::ranges::binary_search(has, entry); };
    if (within(entries_.back()) && std::ranges::all_of(entries_, within)) visit(larger);
    if (!side.open[row]) break;
  }
  meter_.check(work);
}

void Narrowing::merge(int element, int into) {
  prices_[into] += prices_[element];
  close(elements_, sets_, element);
}

// An element in one set forces it. Covering an element covers those that are in all its sets.
bool Narrowing::reduce_cover_element(int element) {
  if (elements_.count[element] == 0) return false;
  if (elements_.count[element] == 1) {
    take(*std::ranges::find_if(holders_[element], [&](int set) { return is_open(set); }));
  } else {
    for_supersets(elements_, sets_, element, [&](int implied) { merge(implied, element); });
  }
  return true;
}

// A superset covers as much at the same cost.
void Narrowing::reduce_cover_set(int set) {
  if (sets_.count[set] == 0) return drop(set);
  for_supersets(sets_, elements_, set, [&](int) { drop(set); });
}

// An element forbids nothing if it is in one set, or if all its sets share another element.
void Narrowing::reduce_packing_element(int element) {
  if (elements_.count[element] <= 1) return close(elements_, sets_, element);
  for_supersets(elements_, sets_, element, [&](int stricter) { merge(element, stricter); });
}

// A set can stand in for a superset that is worth no more.
void Narrowing::reduce_packing_set(int set) {
  if (outweighs_rivals(set)) return take(set);
  for_supersets(sets_, elements_, set, [&](int larger) {
    if (family_.costs[larger] >= family_.costs[set]) drop(larger);
  });
}

// Putting a set into a packing pushes out at most one rival for each of its elements.
bool Narrowing::outweighs_rivals(int set) {
  Cost spare = -family_.costs[set];
  for (int element : family_.sets[set]) {
    if (!elements_.open[element]) continue;
    if (elements_.count[element] > kMostCandidates) return false;
    Cost dearest = 0;
    for (int rival : holders_[element]) {
      if (rival != set && is_open(rival)) dearest = std::max(dearest, -family_.costs[rival]);
      if (dearest > spare) return false;
    }
    meter_.check(holders_.length(element));
    spare -= dearest;
  }
  return true;
}

bool Narrowing::reduce() {
  Numbers batch;
  while (!elements_.queue.empty() || !sets_.queue.empty()) {
    for (Incidence* side : {&elements_, &sets_}) {
      batch.clear();
      batch.swap(side->queue);
      for (int row : batch) {
        side->queued[row] = false;
        if (!side->open[row]) continue;
        if (side == &sets_) {
          family_.packing ? reduce_packing_set(row) : reduce_cover_set(row);
        } else if (family_.packing) {
          reduce_packing_element(row);
        } else if (!reduce_cover_element(row)) {
          return false;
        }
      }
    }
  }
  return true;
}

Family Narrowing::rest() const {
  constexpr int kDropped = -1, kTaken = -2;
  Family rest;
  rest.packing = family_.packing;
  Numbers renumbered(family_.universe), place(family_.size(), kDropped), members;
  for (int element = 0; element < family_.universe; ++element) {
    if (!elements_.open[element]) continue;
    renumbered[element] = rest.universe++;
    rest.prices.push_back(prices_[element]);
  }
  for (int set = 0; set < family_.size(); ++set) {
    if (!is_open(set)) continue;
    members.clear();
    for (int element : family_.sets[set]) {
      if (elements_.open[element]) members.push_back(renumbered[element]);
    }
    place[set] = rest.size();
    rest.add(members, family_.costs[set], family_.names[set], family_.shares[set]);
    meter_.check(family_.sets.length(set));
  }
  for (int set : taken_) place[set] = kTaken;
  for (const Cut& old : family_.cuts) {
    Cut cut{{}, {}, old.limit, old.price};
    std::int64_t total = 0;
    for (std::size_t i = 0; i < old.sets.size(); ++i) {
      const int set = place[old.sets[i]];
      if (set == kTaken) cut.limit -= old.factors[i];
      if (set < 0) continue;
      cut.sets.push_back(set);
      cut.factors.push_back(old.factors[i]);
      total += old.factors[i];
    }
    meter_.check(old.sets.size());
    if (rest.packing ? total > cut.limit : cut.limit > 0) rest.cuts.push_back(std::move(cut));
  }
  return rest;
}

}  // namespace cliquekit::set_cover
