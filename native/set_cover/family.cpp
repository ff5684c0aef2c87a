#include "set_cover/family.hpp"

#include <stdexcept>

namespace cliquekit::set_cover {
namespace {

void require(bool holds, const char* complaint) {
  if (!holds) throw std::invalid_argument(complaint);
}

Numbers by_preference(const Family& family) {
  std::vector<std::pair<float, int>> keyed;
  keyed.reserve(family.size());
  for (int set = 0; set < family.size(); ++set) {
    const double merit = family.packing ? -family.costs[set] : family.sets.length(set);
    const double share = family.shares[set];
    keyed.emplace_back(share > 1e-3 ? -share : 1 / (1 + merit), set);
  }
  std::ranges::sort(keyed);
  Numbers order;
  for (const auto& [key, set] : keyed) order.push_back(set);
  return order;
}

}  // namespace

Family make_family(const Sets& sets, int universe, bool packing, std::span<const Cost> values,
                   Meter& meter) {
  require(std::ssize(values) == (packing ? sets.size() : 0), "expected one value for each set");
  Family family;
  family.packing = packing;
  family.universe = universe;
  family.prices.assign(universe, 0);
  std::vector<char> held(universe, packing);
  Numbers members;
  for (int set = 0; set < sets.size(); ++set) {
    members.assign(sets[set].begin(), sets[set].end());
    std::ranges::sort(members);
    require(std::ranges::adjacent_find(members) == members.end(), "a set repeats a member");
    require(!packing || (values[set] > 0 && values[set] >> 31 == 0), "a value is out of range");
    for (int element : members) held[element] = true;
    family.add(members, packing ? -values[set] : 1, set, 0);
    meter.check(4 * members.size());
  }
  require(std::ranges::count(held, false) == 0, "an element is in no set");
  return family;
}

std::vector<Family> split(const Family& family, Meter& meter) {
  DisjointSets linked(family.universe);
  for (int set = 0; set < family.size(); ++set) {
    const Row members = family.sets[set];
    for (int element : members) linked.merge(linked.leader(element), linked.leader(members[0]));
    meter.check(2 * members.size());
  }
  std::vector<Family> parts;
  auto new_part = [&] {
    parts.emplace_back().packing = family.packing;
    return static_cast<int>(parts.size()) - 1;
  };
  Numbers part_of(family.universe, -1), renumbered(family.universe), members;
  for (int element = 0; element < family.universe; ++element) {
    int& part = part_of[linked.leader(element)];
    if (part < 0) part = new_part();
    renumbered[element] = parts[part].universe++;
    parts[part].prices.push_back(family.prices[element]);
  }
  Numbers home(family.size()), place(family.size());
  for (int set = 0; set < family.size(); ++set) {
    const Row old = family.sets[set];
    home[set] = old.empty() ? new_part() : part_of[linked.leader(old[0])];
    place[set] = parts[home[set]].size();
    members.clear();
    for (int element : old) members.push_back(renumbered[element]);
    parts[home[set]].add(members, family.costs[set], set, family.shares[set]);
    meter.check(old.size());
  }
  for (Cut cut : family.cuts) {
    if (cut.sets.empty()) continue;
    const int part = home[cut.sets[0]];
    if (!std::ranges::all_of(cut.sets, [&](int set) { return home[set] == part; })) continue;
    for (int& set : cut.sets) set = place[set];
    parts[part].cuts.push_back(std::move(cut));
  }
  std::erase_if(parts, [](const Family& part) { return part.size() == 0; });
  return parts;
}

Numbers round_shares(const Family& family, Meter& meter) {
  Numbers chosen, uses(family.universe);
  auto unused = [&](int element) { return uses[element] == 0; };
  for (int set : by_preference(family)) {
    const Row members = family.sets[set];
    meter.check(members.size() + 20);
    if (family.packing ? std::ranges::all_of(members, unused)
                       : std::ranges::any_of(members, unused)) {
      chosen.push_back(set);
      for (int element : members) ++uses[element];
    }
  }
  if (family.packing) return chosen;
  std::ranges::reverse(chosen);
  return without_redundant(family.sets, chosen, std::move(uses));
}

}  // namespace cliquekit::set_cover
